package resolvers

import (
	"context"
	"maps"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
)

func (r query) Events(ctx context.Context, filter *domain.EventFilter, first int, after *string) (*domain.EventConnection, error) {
	return r.s.Log.List(ctx, viewer(ctx), optional.OrZero(filter), page(first, after))
}

func (r query) EventCursor(ctx context.Context) (string, error) {
	return r.s.Log.Cursor(ctx, viewer(ctx))
}

func (query) EventTypes(context.Context) ([]string, error) {
	return slices.Sorted(maps.Keys(domain.EventKinds)), nil
}

// topic is what a subscription asks for: a version's progress, or events.
type topic struct {
	versionID *domain.ID
	filter    domain.EventFilter
	after     *string
}

// stream is what gqlgen wants of a subscription's resolver. It holds the one update that is being shown, or else nothing,
// and the request is left with the topic.
func stream[T any](ctx context.Context, t topic, show func(*eventlog.Update) *T) (<-chan *T, error) {
	r, values := requestOf(ctx), make(chan *T, 1)
	if r.topic = &t; r.update != nil {
		values <- show(r.update)
	}
	close(values)
	return values, nil
}

func (subscription) SigningProgress(ctx context.Context, versionID domain.ID) (<-chan *domain.SigningProgress, error) {
	return stream(ctx, topic{versionID: &versionID}, func(u *eventlog.Update) *domain.SigningProgress { return u.Progress })
}

func (subscription) Events(ctx context.Context, filter *domain.EventFilter, after *string) (<-chan *domain.Event, error) {
	return stream(ctx, topic{filter: optional.OrZero(filter), after: after}, func(u *eventlog.Update) *domain.Event { return u.Event })
}

func (subscription) SigningStatusChanged(ctx context.Context, documentID *domain.ID, after *string) (<-chan *domain.SigningStatusEvent, error) {
	filter := domain.EventFilter{DocumentID: documentID, Types: []string{domain.SigningStatusChanged}}
	return stream(ctx, topic{filter: filter, after: after}, func(u *eventlog.Update) *domain.SigningStatusEvent {
		e, data := u.Event, u.Event.Details()
		return &domain.SigningStatusEvent{
			Cursor: e.Cursor(), OccurredAt: e.OccurredAt, DocumentID: *e.DocumentID, VersionID: *e.VersionID,
			PreviousStatus: data.PreviousStatus, Status: data.Status,
		}
	})
}

func (subscription) ExpiryEvents(ctx context.Context, documentID *domain.ID, after *string) (<-chan *domain.ExpiryEvent, error) {
	filter := domain.EventFilter{DocumentID: documentID, Types: slices.Collect(maps.Keys(domain.ExpiryEventKinds))}
	return stream(ctx, topic{filter: filter, after: after}, func(u *eventlog.Update) *domain.ExpiryEvent {
		e, data := u.Event, u.Event.Details()
		return &domain.ExpiryEvent{
			Cursor: e.Cursor(), OccurredAt: e.OccurredAt, Kind: domain.ExpiryEventKinds[e.Type], DocumentID: *e.DocumentID, VersionID: *e.VersionID,
			ExpiresOn: data.ExpiresOn, DaysLeft: data.DaysLeft, DocumentType: data.DocumentType,
		}
	})
}

func (event) Document(ctx context.Context, e *domain.Event) (*domain.Document, error) {
	return documentOf(ctx, e, func(e *domain.Event) *domain.ID { return e.DocumentID })
}

func (r event) Actor(ctx context.Context, e *domain.Event) (*domain.User, error) {
	if v := viewer(ctx); e.HidesActor && !v.UserID.Is(e.ActorID) && !v.Views(domain.ResourceAudit) {
		if d, err := r.Document(ctx, e); d == nil || !authz.SeesSigners(v, d.Rights) {
			return nil, err
		}
	}
	return userOf(ctx, e, func(e *domain.Event) *domain.ID { return e.ActorID })
}

func (signingStatusEvent) Version(ctx context.Context, e *domain.SigningStatusEvent) (*domain.Version, error) {
	return versionOf(ctx, e, func(e *domain.SigningStatusEvent) *domain.ID { return &e.VersionID })
}

func (r expiryEvent) Note(ctx context.Context, e *domain.ExpiryEvent) (*string, error) {
	if e.DaysLeft == nil {
		return nil, nil
	}
	rules, err := once(ctx, "rules", r.s.Lifecycle.Rules)
	if i := slices.IndexFunc(rules, func(r *domain.DocumentTypeRules) bool { return r.Type == e.DocumentType }); i >= 0 {
		return rules[i].ReminderNote, nil
	}
	return nil, err
}

func (expiryEvent) Document(ctx context.Context, e *domain.ExpiryEvent) (*domain.Document, error) {
	d, err := documentOf(ctx, e, func(e *domain.ExpiryEvent) *domain.ID { return &e.DocumentID })
	return when(d != nil && !d.Status.IsErased(), d), err
}
