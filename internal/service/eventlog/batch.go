package eventlog

import (
	"context"
	"maps"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/store"
)

// audience is a document's subscribers as of one batch, and what decides their rights.
type audience struct {
	members []member
	survey  *authz.DocumentAccess
	// isSettled says that the batch has only signatures for the document, and that no check is due. A signature takes no
	// right away, so whoever watched the progress still may.
	isSettled bool
	// hasHeardOfErasing says that the document's erasing is in the log by the end of the batch, so nothing more is due.
	hasHeardOfErasing bool
}

// member holds the viewer that was surveyed, since the connection's may change meanwhile.
type member struct {
	*Subscription
	viewer *domain.Viewer
}

// handOut sends one batch of events, and makes the checks that are due.
func (r *reader) handOut(ctx context.Context, events []*domain.Event) {
	audiences, stale := r.takeBatch(events)
	r.reload(ctx, stale)
	now := r.hub.store.Clock.Now()
	for _, a := range audiences {
		a.members = slices.DeleteFunc(a.members, func(m member) bool { return m.connection.isSignedOut(now) })
		for i := range a.members {
			a.members[i].viewer = a.members[i].connection.viewer.Load()
		}
	}
	wide := audiences[everywhere].members
	delete(audiences, everywhere)
	byDocument := collect.Group(events, func(e *domain.Event) domain.ID { return optional.OrZero(e.DocumentID) })
	for document, a := range audiences {
		r.survey(ctx, document, a, wide, byDocument[document])
	}
	if ctx.Err() != nil {
		return
	}
	for _, e := range events {
		update, a := &Update{Event: e}, &audience{}
		if e.DocumentID != nil {
			a = audiences[*e.DocumentID]
		}
		for _, members := range [][]member{a.members, wide} {
			for _, m := range members {
				if m.versionID == nil && e.Position >= m.from && m.filter.Matches(e) && authz.CanSeeEvent(m.viewer, e, a.survey) {
					m.sendEvent(update)
				}
			}
		}
	}
	for document, a := range audiences {
		if !a.isSettled {
			a.endLost(byDocument[document])
		}
		a.sendProgress(byDocument[document])
	}
}

// takeBatch moves the position past the events. It returns who was subscribed at that moment to the documents that must be
// surveyed, and the connections whose viewer the events may have changed.
func (r *reader) takeBatch(events []*domain.Event) (audiences map[domain.ID]*audience, stale []*Connection) {
	r.mu.Lock()
	defer r.mu.Unlock()
	audiences = map[domain.ID]*audience{everywhere: {}}
	users, changesAll := map[domain.ID]bool{}, false
	for _, e := range events {
		if e.DocumentID != nil {
			earlier := audiences[*e.DocumentID]
			audiences[*e.DocumentID] = &audience{isSettled: e.Type == domain.SignatureCaptured && (earlier == nil || earlier.isSettled)}
		}
		if domain.EventKinds[e.Type].ChangesUsers {
			users[optional.OrZero(e.Concerns)], changesAll = true, changesAll || e.Concerns == nil
			r.usersChangedAt.Store(e.Position)
		}
		r.position.Store(e.Position + 1)
	}
	affected := maps.Keys(users)
	if changesAll {
		affected = maps.Keys(r.connections)
	}
	for user := range affected {
		stale = append(stale, r.connections[user]...)
	}
	now := r.hub.store.Clock.Now()
	// A move also changes who coordinates the mover's personal documents.
	hasMoved := slices.ContainsFunc(events, func(e *domain.Event) bool { return e.Type == domain.MembershipChanged })
	for document, at := range r.checkAt {
		if !at.After(now) || hasMoved || len(stale) > 0 && (changesAll || r.isWatchedBy(document, users)) {
			audiences[document] = &audience{}
			r.checkAt[document] = now.AddDate(1, 0, 0)
		}
	}
	for document, a := range audiences {
		a.members = make([]member, 0, len(r.subscriptions[document]))
		for s := range r.subscriptions[document] {
			a.members = append(a.members, member{Subscription: s})
		}
	}
	return audiences, stale
}

func (r *reader) isWatchedBy(document domain.ID, users map[domain.ID]bool) bool {
	for s := range r.subscriptions[document] {
		if users[s.connection.viewer.Load().UserID] {
			return true
		}
	}
	return false
}

func (r *reader) reload(ctx context.Context, connections []*Connection) {
	r.persist(ctx, func(ctx context.Context) error {
		viewers, err := r.hub.authorizer.Reload(ctx, collect.Map(connections, func(c *Connection) *domain.Viewer { return c.viewer.Load() })...)
		for i, v := range viewers {
			if v == nil {
				connections[i].signOut()
			} else {
				connections[i].viewer.Store(v)
			}
		}
		return err
	})
}

// survey covers the document's own subscribers, and those of the wide ones who need a right to get one of its events.
func (r *reader) survey(ctx context.Context, document domain.ID, a *audience, wide []member, events []*domain.Event) {
	var viewers []*domain.Viewer
	for _, m := range a.members {
		if !a.isSettled || m.versionID == nil {
			viewers = append(viewers, m.viewer)
		}
	}
	for _, m := range wide {
		if !m.viewer.Views(domain.ResourceAudit) && slices.ContainsFunc(events, m.filter.Matches) {
			viewers = append(viewers, m.viewer)
		}
	}
	if len(viewers) == 0 {
		return
	}
	r.persist(ctx, func(ctx context.Context) (err error) {
		q := r.hub.store.InOrganization(r.organization)
		// An auditor may name a document that does not exist.
		if a.survey, err = store.NilIfNoRows(r.hub.authorizer.LoadDocumentAccess(ctx, q, document, viewers)); a.survey == nil || !a.survey.Document.Status.IsErased() {
			return err
		}
		erased, err := q.DocumentEvents(ctx, document, 0, r.position.Load(), []string{domain.DocumentErased}, 1)
		a.hasHeardOfErasing = len(erased) > 0
		return err
	})
	r.mu.Lock()
	defer r.mu.Unlock()
	if at, isWatched := r.checkAt[document]; isWatched && a.survey != nil && a.survey.ValidUntil.Before(at) {
		r.checkAt[document] = a.survey.ValidUntil
	}
}

// isSignedOut holds expiry to the server's clock, whatever the timer has done.
func (c *Connection) isSignedOut(now time.Time) bool {
	expiresAt := c.viewer.Load().ExpiresAt
	if expiresAt != nil && !expiresAt.After(now) {
		c.signOut()
		return true
	}
	return false
}

// endLost ends the subscriptions whose viewer no longer sees the document or the version.
func (a *audience) endLost(events []*domain.Event) {
	has := func(eventType string, versionID *domain.ID) bool {
		return slices.ContainsFunc(events, func(e *domain.Event) bool { return e.Type == eventType && versionID.Is(e.VersionID) })
	}
	a.members = slices.DeleteFunc(a.members, func(m member) bool {
		var keeps bool
		if m.versionID != nil {
			if !m.isIssued.Load() && has(domain.VersionIssued, m.versionID) {
				m.isIssued.Store(true)
			}
			isDraft := !m.isIssued.Load()
			keeps = a.survey != nil && a.survey.VersionRights(m.viewer, *m.versionID, isDraft).View &&
				(!isDraft || !has(domain.VersionDiscarded, m.versionID))
		} else {
			// Those who saw a document stay until they have heard that it is erased.
			keeps = m.viewer.Views(domain.ResourceAudit) || a.survey != nil && (a.survey.Rights(m.viewer).View || !a.hasHeardOfErasing && a.survey.IsFormerViewer(m.viewer))
		}
		if !keeps {
			m.end(domain.NotFound.Errorf("The document is gone, or you may no longer see it."))
		}
		return !keeps
	})
}

// sendProgress sends each step while that is cheap, and otherwise the last of a burst.
func (a *audience) sendProgress(events []*domain.Event) {
	const mostSends = 1000
	steps := map[domain.ID][]*Update{}
	for _, e := range events {
		if e.Progress != nil {
			steps[e.Progress.VersionID] = append(steps[e.Progress.VersionID], &Update{Progress: e.Progress})
		}
	}
	for versionID, updates := range steps {
		if len(updates)*len(a.members) > mostSends {
			updates = updates[len(updates)-1:]
		}
		onEveryCore(a.members, func(m member) {
			if versionID.Is(m.versionID) {
				for _, update := range updates {
					m.sendProgress(update)
				}
			}
		})
	}
}

// onEveryCore shares out a large audience, because nearly all of a send is the kernel's work.
func onEveryCore(members []member, send func(member)) {
	const leastShare = 250
	sendTo := func(share []member) {
		for _, m := range share {
			send(m)
		}
	}
	var sending sync.WaitGroup
	for size := max(leastShare, 1+len(members)/runtime.GOMAXPROCS(0)); len(members) > size; members = members[size:] {
		share := members[:size]
		sending.Go(func() { sendTo(share) })
	}
	sendTo(members)
	sending.Wait()
}
