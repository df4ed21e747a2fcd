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

func (r query) Events(
	ctx context.Context, filter *domain.EventFilter, first int, after *string,
) (*domain.EventConnection, error) {
	return r.services.Log.List(ctx, viewer(ctx), optional.OrZero(filter), page(first, after))
}

func (r query) EventCursor(ctx context.Context) (string, error) {
	return r.services.Log.Cursor(ctx, viewer(ctx))
}

func (query) EventTypes(context.Context) ([]string, error) {
	return slices.Sorted(maps.Keys(domain.EventKinds)), nil
}

// topic is what a subscription asks for: a version's progress, events, or to run again after some types of event.
type topic struct {
	watchedTypes []string
	versionID    *domain.ID
	filter       domain.EventFilter
	after        *string
}

// updateChannel is what gqlgen wants of a subscription's resolver. It holds the one update that is being executed, or
// else nothing, and the request is left with the topic.
func updateChannel[T any](ctx context.Context, t topic, convert func(*eventlog.Update) *T) <-chan *T {
	r := requestOf(ctx)
	r.topic = &t

	values := make(chan *T, 1)
	if r.update != nil {
		values <- convert(r.update)
	}
	close(values)
	return values
}

func (subscription) SigningProgress(ctx context.Context, versionID domain.ID) (<-chan *domain.SigningProgress, error) {
	t := topic{versionID: &versionID}
	return updateChannel(ctx, t, func(u *eventlog.Update) *domain.SigningProgress { return u.Progress }), nil
}

func (subscription) Events(
	ctx context.Context, filter *domain.EventFilter, after *string,
) (<-chan *domain.Event, error) {
	t := topic{filter: optional.OrZero(filter), after: after}
	return updateChannel(ctx, t, func(u *eventlog.Update) *domain.Event { return u.Event }), nil
}

func (subscription) SigningStatusChanged(
	ctx context.Context, documentID *domain.ID, after *string,
) (<-chan *domain.SigningStatusEvent, error) {
	filter := domain.EventFilter{DocumentID: documentID, Types: []string{domain.SigningStatusChanged}}
	return updateChannel(ctx, topic{filter: filter, after: after}, toSigningStatusEvent), nil
}

func toSigningStatusEvent(u *eventlog.Update) *domain.SigningStatusEvent {
	e := u.Event
	data := e.Details()
	return &domain.SigningStatusEvent{
		Cursor:         e.Cursor(),
		OccurredAt:     e.OccurredAt,
		DocumentID:     *e.DocumentID,
		VersionID:      *e.VersionID,
		PreviousStatus: data.PreviousStatus,
		Status:         data.Status,
	}
}

func (subscription) ExpiryEvents(
	ctx context.Context, documentID *domain.ID, after *string,
) (<-chan *domain.ExpiryEvent, error) {
	filter := domain.EventFilter{DocumentID: documentID, Types: slices.Collect(maps.Keys(domain.ExpiryEventKinds))}
	return updateChannel(ctx, topic{filter: filter, after: after}, toExpiryEvent), nil
}

func toExpiryEvent(u *eventlog.Update) *domain.ExpiryEvent {
	e := u.Event
	data := e.Details()
	return &domain.ExpiryEvent{
		Cursor:       e.Cursor(),
		OccurredAt:   e.OccurredAt,
		Kind:         domain.ExpiryEventKinds[e.Type],
		DocumentID:   *e.DocumentID,
		VersionID:    *e.VersionID,
		ExpiresOn:    data.ExpiresOn,
		DaysLeft:     data.DaysLeft,
		DocumentType: data.DocumentType,
	}
}

func (event) Document(ctx context.Context, e *domain.Event) (*domain.Document, error) {
	return loadDocument(ctx, e, func(e *domain.Event) *domain.ID { return e.DocumentID })
}

func (r event) Actor(ctx context.Context, e *domain.Event) (*domain.User, error) {
	isVisible, err := r.seesActor(ctx, e)
	if err != nil {
		return nil, err
	}
	if !isVisible {
		return nil, nil //nolint:nilnil // The field is null for those who may not see it.
	}
	return loadUser(ctx, e, func(e *domain.Event) *domain.ID { return e.ActorID })
}

func (r event) TokenIssuedBy(ctx context.Context, e *domain.Event) (*domain.User, error) {
	isVisible, err := r.seesActor(ctx, e)
	if err != nil {
		return nil, err
	}
	if !isVisible {
		return nil, nil //nolint:nilnil // The field is null for those who may not see it.
	}
	return loadUser(ctx, e, (*domain.Event).TokenIssuerID)
}

// seesActor shows a hidden actor only to themselves, to auditors, and to those who see the document's signers.
func (r event) seesActor(ctx context.Context, e *domain.Event) (bool, error) {
	v := viewer(ctx)
	if !e.HidesActor || v.UserID.Is(e.ActorID) || v.Views(domain.ResourceAudit) {
		return true, nil
	}

	d, err := r.Document(ctx, e)
	if err != nil {
		return false, err
	}
	return d != nil && authz.SeesSigners(v, d.Rights), nil
}

func (signingStatusEvent) Version(ctx context.Context, e *domain.SigningStatusEvent) (*domain.Version, error) {
	return loadVersion(ctx, e, func(e *domain.SigningStatusEvent) *domain.ID { return &e.VersionID })
}

func (r expiryEvent) Note(ctx context.Context, e *domain.ExpiryEvent) (*string, error) {
	if e.DaysLeft == nil {
		return nil, nil //nolint:nilnil // Only a reminder has a note.
	}
	rules, err := loadOnce(ctx, "rules", r.services.Lifecycle.Rules)
	if err != nil {
		return nil, err
	}

	i := slices.IndexFunc(rules, func(r *domain.DocumentTypeRules) bool { return r.Type == e.DocumentType })
	if i < 0 {
		return nil, nil //nolint:nilnil // A type without rules has no note.
	}
	return rules[i].ReminderNote, nil
}

func (expiryEvent) Document(ctx context.Context, e *domain.ExpiryEvent) (*domain.Document, error) {
	d, err := loadDocument(ctx, e, func(e *domain.ExpiryEvent) *domain.ID { return &e.DocumentID })
	if err != nil {
		return nil, err
	}
	return onlyIf(d != nil && !d.Status.IsErased(), d), nil
}
