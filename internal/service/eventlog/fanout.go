package eventlog

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/store"
)

// fanOut sends one batch of events, and makes the access checks that are due.
func (r *reader) fanOut(ctx context.Context, events []*domain.Event) {
	audiences, stale := r.beginBatch(events)
	r.reloadViewers(ctx, stale)

	now := r.hub.store.Clock.Now()
	for _, a := range audiences {
		a.dropExpired(now)
		a.snapshotViewers()
	}

	unscoped := wakeWatches(audiences[allDocuments].subscribers, events)
	delete(audiences, allDocuments)

	byDocument := collect.Group(events, func(e *domain.Event) domain.ID { return optional.OrZero(e.DocumentID) })
	for document, a := range audiences {
		r.loadAccess(ctx, document, a, a.viewersToCheck(unscoped, byDocument[document]))
	}
	if ctx.Err() != nil {
		return
	}

	for _, e := range events {
		update := &Update{Event: e}
		if e.DocumentID == nil {
			sendEventTo(unscoped, update, nil)
			continue
		}
		a := audiences[*e.DocumentID]
		sendEventTo(a.subscribers, update, a.access)
		sendEventTo(unscoped, update, a.access)
	}

	for document, a := range audiences {
		if !a.keepsRights {
			a.endLostSubscriptions(byDocument[document])
		}
		a.sendProgress(byDocument[document])
	}
}

// sendEventTo sends an event to the subscribers who want it and may see it.
func sendEventTo(subscribers []subscriber, update *Update, access *authz.DocumentAccess) {
	for _, s := range subscribers {
		if s.wants(update.Event) && authz.CanSeeEvent(s.viewer, update.Event, access) {
			s.sendEvent(update)
		}
	}
}

// changedUsers says whose viewers a batch may have changed.
type changedUsers struct {
	ids map[domain.ID]bool
	all bool
}

// beginBatch moves the reader's position past the events. It returns who was subscribed at that moment to the documents
// that have an event or are due for a check, and the connections whose viewer the events may have changed.
func (r *reader) beginBatch(events []*domain.Event) (audiences map[domain.ID]*audience, stale []*Connection) {
	r.mu.Lock()
	defer r.mu.Unlock()

	audiences = map[domain.ID]*audience{allDocuments: {}}
	changed := changedUsers{ids: map[domain.ID]bool{}}
	for _, e := range events {
		if e.DocumentID != nil {
			earlier := audiences[*e.DocumentID]
			keptRights := earlier == nil || earlier.keepsRights
			audiences[*e.DocumentID] = &audience{keepsRights: keptRights && domain.EventKinds[e.Type].KeepsRights}
		}
		if domain.EventKinds[e.Type].ChangesUsers {
			changed.ids[optional.OrZero(e.Concerns)] = true
			changed.all = changed.all || e.Concerns == nil
			r.usersChangedAt.Store(e.Position)
		}
		r.position.Store(e.Position + 1)
	}
	stale = r.connectionsOfLocked(changed)

	now := r.hub.store.Clock.Now()
	changesOthersRights := slices.ContainsFunc(events, reachesOthers)
	for document, at := range r.nextCheckAt {
		isDue := changesOthersRights || !at.After(now)
		if isDue || (len(stale) > 0 && r.isWatchedByLocked(document, changed)) {
			audiences[document] = &audience{}
			r.nextCheckAt[document] = now.AddDate(1, 0, 0) // loadAccess brings this forward if a right expires sooner.
		}
	}

	for document, a := range audiences {
		a.subscribers = make([]subscriber, 0, len(r.subscriptions[document]))
		for s := range r.subscriptions[document] {
			a.subscribers = append(a.subscribers, subscriber{Subscription: s})
		}
	}
	return audiences, stale
}

// reachesOthers is true of an event about one user that may take a document from another: from the coordinator of a
// unit that they leave, or from the holder of their proxy.
func reachesOthers(e *domain.Event) bool {
	return e.Type == domain.MembershipChanged || e.Type == domain.ProxyRevoked
}

func (r *reader) connectionsOfLocked(users changedUsers) []*Connection {
	var connections []*Connection
	if users.all {
		for _, ofUser := range r.connections {
			connections = append(connections, ofUser...)
		}
		return connections
	}

	for user := range users.ids {
		connections = append(connections, r.connections[user]...)
	}
	return connections
}

// isWatchedByLocked says whether one of the users may be among the document's subscribers.
func (r *reader) isWatchedByLocked(document domain.ID, users changedUsers) bool {
	if users.all {
		return true
	}
	for s := range r.subscriptions[document] {
		if users.ids[s.connection.viewer.Load().UserID] {
			return true
		}
	}
	return false
}

// reloadViewers reads the connections' viewers again, and signs out those who are gone.
func (r *reader) reloadViewers(ctx context.Context, connections []*Connection) {
	r.retry(ctx, func(ctx context.Context) error {
		known := collect.Map(connections, func(c *Connection) *domain.Viewer { return c.viewer.Load() })
		fresh, err := r.hub.authorizer.Reload(ctx, known...)
		if err != nil {
			return fmt.Errorf("reload viewers: %w", err)
		}

		for i, v := range fresh {
			if v == nil {
				connections[i].signOut()
			} else {
				connections[i].viewer.Store(v)
			}
		}
		return nil
	})
}

// loadAccess fills in the audience's access for the viewers, and schedules a check for when that may change by itself.
func (r *reader) loadAccess(ctx context.Context, document domain.ID, a *audience, viewers []*domain.Viewer) {
	if len(viewers) == 0 {
		return
	}
	r.retry(ctx, func(ctx context.Context) error { return r.readAccess(ctx, document, a, viewers) })

	r.mu.Lock()
	defer r.mu.Unlock()
	at, isWatched := r.nextCheckAt[document]
	if isWatched && a.access != nil && a.access.ValidUntil.Before(at) {
		r.nextCheckAt[document] = a.access.ValidUntil
	}
}

// readAccess is one attempt of loadAccess.
func (r *reader) readAccess(ctx context.Context, document domain.ID, a *audience, viewers []*domain.Viewer) error {
	q := r.hub.store.InOrganization(r.organization)
	access, err := r.hub.authorizer.LoadDocumentAccess(ctx, q, document, viewers)
	if store.IsNoRows(err) {
		// An auditor may name a document that does not exist.
		a.access = nil
		return nil
	}
	if err != nil {
		return fmt.Errorf("load document access: %w", err)
	}
	a.access = access
	if !access.Document.Status.IsErased() {
		return nil
	}

	erased, err := q.DocumentEvents(ctx, document, 0, r.position.Load(), []string{domain.DocumentErased}, 1)
	if err != nil {
		return fmt.Errorf("look for the event of erasing: %w", err)
	}
	a.isErasureLogged = len(erased) > 0
	return nil
}
