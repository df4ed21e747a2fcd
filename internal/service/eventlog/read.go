package eventlog

import (
	"context"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

const (
	// longestScan bounds one statement for a viewer who sees little of the log.
	longestScan = 20_000
	// longestSearch is how long List looks for such a viewer's events, before it gives a short page to go on from.
	longestSearch = 10 * time.Second
)

// List reads the events that reach the viewer, oldest first.
func (l *Log) List(ctx context.Context, v *domain.Viewer, filter domain.EventFilter, request domain.PageRequest) (*domain.EventConnection, error) {
	_, err := request.Start(domain.EventList, domain.Cursor{})
	var from int64
	if err == nil && request.After != nil {
		from, err = l.positionAfter(ctx, v.OrganizationID, *request.After)
	}
	if err != nil {
		return nil, err
	}
	head, err := l.Flush(ctx, v.OrganizationID)
	if err != nil {
		return nil, err
	}
	var events []*domain.Event
	isDone := func() bool { return from >= head.Size || len(events) == request.Limit() }
	for stopAt := l.store.Clock.Now().Add(longestSearch); !isDone() && l.store.Clock.Now().Before(stopAt); {
		end := head.Size
		if !v.Views(domain.ResourceAudit) {
			end = min(end, from+longestScan)
		}
		found, err := readEvents(ctx, l.store.AsViewer(v), filter, from, end, request.Limit()-len(events))
		if err != nil {
			return nil, err
		}
		events, from = append(events, found...), end
	}
	page := domain.NewPage(request, domain.EventList, events, (*domain.Event).LogCursor, nil)
	if isDone() {
		return page, nil
	}
	stop, err := l.place(ctx, v.OrganizationID, from)
	page.StopAt(stop)
	return page, err
}

// Event is nil unless the event is in the log and reaches the viewer.
func (l *Log) Event(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Event, error) {
	return collect.First(l.store.AsViewer(v).EventsByID(ctx, []domain.ID{id}))
}

func readEvents(ctx context.Context, q *store.Queries, filter domain.EventFilter, from, end int64, size int) ([]*domain.Event, error) {
	const fewTypes = 5
	switch types := collect.Distinct(filter.Types); {
	case filter.DocumentID != nil:
		return q.DocumentEvents(ctx, *filter.DocumentID, from, end, types, size)
	case len(types) > 0 && len(types) <= fewTypes && !slices.Contains(types, domain.SignatureCaptured):
		return q.EventsOfTypes(ctx, types, from, end, size)
	default:
		return q.Events(ctx, from, end, types, size)
	}
}
