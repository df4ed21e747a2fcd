package eventlog

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

const (
	// maxScanLength is how many positions one statement scans for a viewer who sees little of the log.
	maxScanLength = 20_000
	// searchTimeout is how long List looks for such a viewer's events, before it gives a short page to go on from.
	searchTimeout = 10 * time.Second
	// maxIndexedTypes is the most event types that are looked up by type. A filter with more scans by position.
	maxIndexedTypes = 5
)

// List reads the events that reach the viewer, oldest first.
func (l *Log) List(
	ctx context.Context, v *domain.Viewer, filter domain.EventFilter, request domain.PageRequest,
) (*domain.EventConnection, error) {
	from, err := l.pageStart(ctx, v.OrganizationID, request)
	if err != nil {
		return nil, err
	}
	head, err := l.Flush(ctx, v.OrganizationID)
	if err != nil {
		return nil, err
	}

	var events []*domain.Event
	isComplete := func() bool { return from >= head.Size || len(events) == request.Limit() }
	deadline := l.store.Clock.Now().Add(searchTimeout)
	for !isComplete() && l.store.Clock.Now().Before(deadline) {
		end := head.Size
		if !isAuditor(v) {
			end = min(end, from+maxScanLength)
		}
		found, err := readEvents(ctx, l.store.AsViewer(v), filter, from, end, request.Limit()-len(events))
		if err != nil {
			return nil, err
		}
		events = append(events, found...)
		from = end
	}

	page := domain.NewPage(request, domain.EventList, events, (*domain.Event).LogCursor, nil)
	if isComplete() {
		return page, nil
	}

	stop, err := l.cursorAt(ctx, v.OrganizationID, from)
	if err != nil {
		return nil, err
	}
	page.StopAt(stop)
	return page, nil
}

// pageStart checks a request for a page, and gives the position at which the page starts.
func (l *Log) pageStart(ctx context.Context, organization domain.ID, request domain.PageRequest) (int64, error) {
	if _, err := request.Start(domain.EventList, domain.Cursor{}); err != nil {
		return 0, err
	}
	if request.After == nil {
		return 0, nil
	}
	return l.positionAfter(ctx, organization, *request.After)
}

// Event is nil unless the event is in the log and reaches the viewer.
func (l *Log) Event(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Event, error) {
	event, err := collect.First(l.store.AsViewer(v).EventsByID(ctx, []domain.ID{id}))
	if err != nil {
		return nil, fmt.Errorf("read event: %w", err)
	}
	return event, nil
}

// readEvents reads up to limit events between two positions, with the statement that suits the filter.
func readEvents(
	ctx context.Context, q *store.Queries, filter domain.EventFilter, from, end int64, limit int,
) ([]*domain.Event, error) {
	types := collect.Distinct(filter.Types)
	hasFewTypes := len(types) > 0 && len(types) <= maxIndexedTypes

	var events []*domain.Event
	var err error
	switch {
	case filter.DocumentID != nil:
		events, err = q.DocumentEvents(ctx, *filter.DocumentID, from, end, types, limit)
	case hasFewTypes && !slices.Contains(types, domain.SignatureCaptured):
		events, err = q.EventsOfTypes(ctx, types, from, end, limit)
	default:
		events, err = q.Events(ctx, from, end, types, limit)
	}
	if err != nil {
		return nil, fmt.Errorf("read events: %w", err)
	}
	return events, nil
}
