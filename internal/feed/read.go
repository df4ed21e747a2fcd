package feed

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// Cursor stands after every event committed so far.
func (l *Log) Cursor(ctx context.Context, v *domain.Viewer) (string, error) {
	head, err := l.Flush(ctx, v.OrganizationID)
	if err != nil {
		return "", err
	}
	return domain.LogCursor(v.OrganizationID, head.Size), nil
}

// List reads the events that reach the viewer, oldest first.
func (l *Log) List(ctx context.Context, v *domain.Viewer, filter domain.EventFilter, page domain.PageRequest) (*domain.EventConnection, error) {
	if _, err := page.Start(domain.EventList, domain.Cursor{}); err != nil {
		return nil, err
	}
	head, err := l.Flush(ctx, v.OrganizationID)
	if err != nil {
		return nil, err
	}
	var from int64
	if page.After != nil {
		if from, err = domain.ParseLogCursor(*page.After, v.OrganizationID, head.Size); err != nil {
			return nil, err
		}
	}
	events, err := readEvents(ctx, l.store.AsViewer(v), filter, from, head.Size, page.Limit())
	return domain.NewPage(page, domain.EventList, events, (*domain.Event).Place, nil), err
}

// start is the position of a stream's first event.
func (l *Log) start(ctx context.Context, organization domain.ID, after *string) (int64, error) {
	if after == nil {
		head, err := l.Flush(ctx, organization)
		if err != nil {
			return 0, err
		}
		return head.Size, nil
	}
	// A cursor comes from the log, so clients that reconnect all at once need not queue for the sequencer's lock.
	head, err := l.store.InOrganization(organization).LogHead(ctx)
	if err != nil {
		return 0, err
	}
	return domain.ParseLogCursor(*after, organization, head.Size)
}

// Event is nil unless the event is in the log and reaches the viewer.
func (l *Log) Event(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Event, error) {
	return domain.First(l.store.AsViewer(v).EventsByID(ctx, []domain.ID{id}))
}

func readEvents(ctx context.Context, q *store.Queries, filter domain.EventFilter, from, end int64, size int) ([]*domain.Event, error) {
	if filter.DocumentID != nil {
		return q.DocumentEvents(ctx, *filter.DocumentID, from, end, filter.Types, size)
	}
	return q.Events(ctx, from, end, filter.Types, size)
}
