package eventlog

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// Receiver is the far end of a subscription. Its methods are never called at the same time.
type Receiver interface {
	// Send must not block.
	Send(*Update)
	// Replay waits for the subscriber, and says whether to go on.
	Replay(*domain.Viewer, *Update) bool
	// End says why nothing more will come.
	End(error)
}

// Subscription is to the events that pass a filter, or to the progress of one version.
type Subscription struct {
	connection *Connection
	receiver   Receiver
	// filter names the document of either kind, if there is one.
	filter domain.EventFilter
	// from is the position of the first event that the reader is to send.
	from int64
	// versionID is set for progress.
	versionID *domain.ID
	// watchedTypes is set by Watch.
	watchedTypes []string
	// isIssued says that the version is no longer a draft. It only ever turns true.
	isIssued atomic.Bool

	mu sync.Mutex
	// sentRevision is that of the last progress that was sent.
	sentRevision int64
	isEnded      bool
}

// Progress sends a version's progress now, and after each change.
func (c *Connection) Progress(
	ctx context.Context, v *domain.Viewer, versionID domain.ID, receiver Receiver,
) (*Subscription, error) {
	r := c.reader
	readAt := r.position.Load()
	version, err := r.hub.visibleVersion(ctx, v, versionID)
	if err != nil {
		return nil, err
	}

	s := &Subscription{
		connection:   c,
		receiver:     receiver,
		filter:       domain.EventFilter{DocumentID: new(version.DocumentID)},
		versionID:    &versionID,
		sentRevision: -1,
	}
	s.isIssued.Store(version.Status != domain.Draft)

	subscribedAt := r.subscribe(s)
	if subscribedAt != readAt {
		// The reader may have passed a change between the read and now.
		version, err = r.hub.visibleVersion(ctx, v, versionID)
		if err != nil {
			s.Stop()
			return nil, err
		}
		if version.Status != domain.Draft {
			s.isIssued.Store(true)
		}
	}

	s.sendProgress(&Update{Progress: version.SigningProgress()})
	return s, nil
}

// visibleVersion is NOT_FOUND if the version is missing or hidden.
func (h *Hub) visibleVersion(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Version, error) {
	version, err := collect.First(h.authorizer.Versions(ctx, v, id))
	if err != nil {
		return nil, fmt.Errorf("read version: %w", err)
	}
	if version == nil {
		return nil, domain.Missing("version")
	}
	return version, nil
}

// Events fixes where a stream of events begins: after a cursor, or else now. Nothing is sent before CatchUp.
func (c *Connection) Events(
	ctx context.Context, v *domain.Viewer, filter domain.EventFilter, after *string, receiver Receiver,
) (*Subscription, error) {
	hub := c.reader.hub
	from, err := hub.log.startPosition(ctx, v.OrganizationID, after)
	if err != nil {
		return nil, err
	}

	if filter.DocumentID != nil && !isAuditor(v) {
		isResuming := after != nil
		if err := hub.checkCanFollow(ctx, v, *filter.DocumentID, isResuming); err != nil {
			return nil, err
		}
	}
	return &Subscription{connection: c, receiver: receiver, filter: filter, from: from}, nil
}

// checkCanFollow allows those who see a document. Those who saw it until it was erased may resume, to be told of that.
func (h *Hub) checkCanFollow(ctx context.Context, v *domain.Viewer, documentID domain.ID, isResuming bool) error {
	d, err := collect.First(h.authorizer.Documents(ctx, v, documentID))
	if err != nil {
		return fmt.Errorf("read document: %w", err)
	}
	if d != nil {
		return nil
	}
	if !isResuming {
		return domain.Missing("document")
	}

	q := h.store.InOrganization(v.OrganizationID)
	access, err := store.NilIfNoRows(h.authorizer.LoadDocumentAccess(ctx, q, documentID, nil))
	if err != nil {
		return fmt.Errorf("load document access: %w", err)
	}
	if access == nil || !access.IsFormerViewer(v) {
		return domain.Missing("document")
	}
	return nil
}

// Stop ends the subscription without telling its receiver.
func (s *Subscription) Stop() { s.end(nil) }

func (s *Subscription) end(cause error) {
	s.connection.reader.unsubscribe(s)

	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.isEnded && cause != nil {
		s.receiver.End(cause)
	}
	s.isEnded = true
}

func (s *Subscription) watchesProgress() bool { return s.versionID != nil }

// wants says whether the subscription asks for the event. It checks no right.
func (s *Subscription) wants(e *domain.Event) bool {
	return !s.watchesProgress() && e.Position >= s.from && s.filter.Matches(e)
}

func (s *Subscription) sendEvent(u *Update) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.isEnded {
		s.receiver.Send(u)
	}
}

// sendProgress never goes back to an earlier state.
func (s *Subscription) sendProgress(u *Update) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.isEnded && u.Progress.Revision > s.sentRevision {
		s.sentRevision = u.Progress.Revision
		s.receiver.Send(u)
	}
}
