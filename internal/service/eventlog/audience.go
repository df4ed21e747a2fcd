package eventlog

import (
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authz"
)

const (
	// maxProgressSends is how many sends the steps of one version may cost in a batch, before only the last is sent.
	maxProgressSends = 1000
	// minChunkSize is the fewest subscribers that are worth a goroutine of their own.
	minChunkSize = 250
)

// audience is a document's subscribers as of one batch, and what decides their rights.
type audience struct {
	subscribers []subscriber
	// access is nil if the document does not exist, or if nobody had to be checked.
	access *authz.DocumentAccess
	// keepsRights says that the batch has only events for the document that take no right away, such as signatures, and
	// that no check is due. So whoever watched the progress still may.
	keepsRights bool
	// isErasureLogged says that document.erased is in the log by the end of the batch, so no more events will come.
	isErasureLogged bool
}

// subscriber holds the viewer whose access was loaded, since the connection's may change meanwhile.
type subscriber struct {
	*Subscription
	viewer *domain.Viewer
}

// dropExpired signs out the subscribers whose credential has expired, and leaves them out of the batch. It goes by the
// server's clock, whatever the connection's timer has done.
func (a *audience) dropExpired(now time.Time) {
	a.subscribers = slices.DeleteFunc(a.subscribers, func(s subscriber) bool {
		if !s.connection.isExpired(now) {
			return false
		}
		s.connection.signOut()
		return true
	})
}

func (a *audience) snapshotViewers() {
	for i := range a.subscribers {
		a.subscribers[i].viewer = a.subscribers[i].connection.viewer.Load()
	}
}

// viewersToCheck lists whose access to the document must be loaded: its own subscribers, and those of the unscoped ones
// who need a right to get one of its events.
func (a *audience) viewersToCheck(unscoped []subscriber, events []*domain.Event) []*domain.Viewer {
	var viewers []*domain.Viewer
	for _, s := range a.subscribers {
		isUnaffected := a.keepsRights && s.watchesProgress()
		if !isUnaffected {
			viewers = append(viewers, s.viewer)
		}
	}
	for _, s := range unscoped {
		if !isAuditor(s.viewer) && slices.ContainsFunc(events, s.filter.Matches) {
			viewers = append(viewers, s.viewer)
		}
	}
	return viewers
}

// isAuditor says whether the viewer may follow the log without a right to each document.
func isAuditor(v *domain.Viewer) bool { return v.Views(domain.ResourceAudit) }

// endLostSubscriptions ends the subscriptions whose viewer no longer sees the document or the version.
func (a *audience) endLostSubscriptions(events []*domain.Event) {
	a.subscribers = slices.DeleteFunc(a.subscribers, func(s subscriber) bool {
		var mayStay bool
		if s.watchesProgress() {
			s.noteIssue(events)
			mayStay = a.allowsProgress(s, events)
		} else {
			mayStay = a.allowsEvents(s.viewer)
		}

		if !mayStay {
			s.end(domain.NotFound.Errorf("The document is gone, or you may no longer see it."))
		}
		return !mayStay
	})
}

// noteIssue records that the watched draft is now issued, if the events say so.
func (s *Subscription) noteIssue(events []*domain.Event) {
	if !s.isIssued.Load() && hasVersionEvent(events, domain.VersionIssued, s.versionID) {
		s.isIssued.Store(true)
	}
}

// allowsProgress says whether the subscriber still sees the version that they watch.
func (a *audience) allowsProgress(s subscriber, events []*domain.Event) bool {
	isDraft := !s.isIssued.Load()
	if a.access == nil || !a.access.VersionRights(s.viewer, *s.versionID, isDraft).View {
		return false
	}
	isDiscarded := isDraft && hasVersionEvent(events, domain.VersionDiscarded, s.versionID)
	return !isDiscarded
}

// allowsEvents says whether the viewer may go on following the document's events.
func (a *audience) allowsEvents(v *domain.Viewer) bool {
	switch {
	case isAuditor(v):
		return true
	case a.access == nil:
		return false
	case a.access.Rights(v).View:
		return true
	default:
		// Those who saw a document stay until they have been told that it is erased.
		return !a.isErasureLogged && a.access.IsFormerViewer(v)
	}
}

func hasVersionEvent(events []*domain.Event, eventType string, versionID *domain.ID) bool {
	return slices.ContainsFunc(events, func(e *domain.Event) bool {
		return e.Type == eventType && versionID.Is(e.VersionID)
	})
}

// sendProgress sends each step while that is cheap, and otherwise the last of a burst.
func (a *audience) sendProgress(events []*domain.Event) {
	steps := map[domain.ID][]*Update{}
	for _, e := range events {
		if e.Progress != nil {
			steps[e.Progress.VersionID] = append(steps[e.Progress.VersionID], &Update{Progress: e.Progress})
		}
	}

	for versionID, updates := range steps {
		if len(updates)*len(a.subscribers) > maxProgressSends {
			updates = updates[len(updates)-1:]
		}
		sendInParallel(a.subscribers, func(s subscriber) {
			if !versionID.Is(s.versionID) {
				return
			}
			for _, update := range updates {
				s.sendProgress(update)
			}
		})
	}
}

// sendInParallel splits a large audience among the cores, because nearly all of a send is the kernel's work.
func sendInParallel(subscribers []subscriber, send func(subscriber)) {
	sendChunk := func(chunk []subscriber) {
		for _, s := range chunk {
			send(s)
		}
	}

	var sending sync.WaitGroup
	chunkSize := max(minChunkSize, 1+len(subscribers)/runtime.GOMAXPROCS(0))
	for len(subscribers) > chunkSize {
		chunk := subscribers[:chunkSize]
		sending.Go(func() { sendChunk(chunk) })
		subscribers = subscribers[chunkSize:]
	}

	// The last chunk, which for a small audience is all of it, needs no goroutine.
	sendChunk(subscribers)
	sending.Wait()
}
