package eventlog

import (
	"context"
	"sync"
	"sync/atomic"
	"unique"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// Update is one thing to send: an event, or a version's progress. Every subscriber who gets it gets the same Update.
type Update struct {
	Event    *domain.Event
	Progress *domain.SigningProgress

	mu       sync.Mutex
	rendered map[unique.Handle[string]][]byte
}

// Shared makes a result once for all subscribers who ask with the same key. Call it only within Send or Replay.
func (u *Update) Shared(key unique.Handle[string], render func() []byte) []byte {
	u.mu.Lock()
	defer u.mu.Unlock()
	result, ok := u.rendered[key]
	if !ok {
		if u.rendered == nil {
			u.rendered = map[unique.Handle[string]][]byte{}
		}
		result = render()
		u.rendered[key] = result
	}
	return result
}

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
	// isIssued only ever turns true.
	isIssued atomic.Bool

	mu       sync.Mutex
	revision int64
	isEnded  bool
}

// Progress sends a version's progress now, and after each change.
func (c *Connection) Progress(ctx context.Context, v *domain.Viewer, versionID domain.ID, receiver Receiver) (*Subscription, error) {
	r := c.reader
	position := r.position.Load()
	version, err := collect.First(r.hub.authorizer.Versions(ctx, v, versionID))
	if err != nil || version == nil {
		return nil, orMissing(err, "version")
	}
	s := &Subscription{
		connection: c, receiver: receiver, filter: domain.EventFilter{DocumentID: new(version.DocumentID)},
		versionID: &versionID, revision: -1,
	}
	s.isIssued.Store(version.Status != domain.Draft)
	if hasMoved := r.add(s) != position; hasMoved {
		// The reader may have passed a change between the read and now.
		if version, err = collect.First(r.hub.authorizer.Versions(ctx, v, versionID)); err != nil || version == nil {
			s.Stop()
			return nil, orMissing(err, "version")
		}
		s.isIssued.CompareAndSwap(false, version.Status != domain.Draft)
	}
	s.sendProgress(&Update{Progress: version.SigningProgress()})
	return s, nil
}

// Events fixes where a stream of events begins: after a cursor, or else now. Nothing is sent before CatchUp.
func (c *Connection) Events(ctx context.Context, v *domain.Viewer, filter domain.EventFilter, after *string, receiver Receiver) (*Subscription, error) {
	hub := c.reader.hub
	from, err := hub.log.start(ctx, v.OrganizationID, after)
	if err != nil {
		return nil, err
	}
	if filter.DocumentID != nil && !v.Views(domain.ResourceAudit) {
		if mayFollow, err := hub.mayFollow(ctx, v, *filter.DocumentID, after != nil); err != nil || !mayFollow {
			return nil, orMissing(err, "document")
		}
	}
	return &Subscription{connection: c, receiver: receiver, filter: filter, from: from}, nil
}

// mayFollow admits those who see a document. Those who saw it until it was erased may resume, to hear of that.
func (h *Hub) mayFollow(ctx context.Context, v *domain.Viewer, documentID domain.ID, isResuming bool) (bool, error) {
	d, err := collect.First(h.authorizer.Documents(ctx, v, documentID))
	if err != nil || d != nil || !isResuming {
		return d != nil, err
	}
	survey, err := store.NilIfNoRows(h.authorizer.LoadDocumentAccess(ctx, h.store.InOrganization(v.OrganizationID), documentID, nil))
	return survey != nil && survey.IsFormerViewer(v), err
}

func orMissing(err error, what string) error {
	if err != nil {
		return err
	}
	return domain.Missing(what)
}

// Stop ends the subscription without a word to its receiver.
func (s *Subscription) Stop() { s.end(nil) }

func (s *Subscription) end(cause error) {
	s.connection.reader.remove(s)
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.isEnded && cause != nil {
		s.receiver.End(cause)
	}
	s.isEnded = true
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
	if !s.isEnded && u.Progress.Revision > s.revision {
		s.revision = u.Progress.Revision
		s.receiver.Send(u)
	}
}
