package eventlog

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
	place, err := l.place(ctx, v.OrganizationID, head.Size)
	return place.Encode(domain.EventList), err
}

// place stands after the first size events of a log.
func (l *Log) place(ctx context.Context, organization domain.ID, size int64) (domain.Cursor, error) {
	if size == 0 {
		return domain.LogStart(organization), nil
	}
	last := &domain.Event{OrganizationID: organization, Position: size - 1}
	var err error
	last.ID, err = l.store.InOrganization(organization).EventIDAt(ctx, last.Position)
	return last.LogCursor(), err
}

// positionAfter refuses a cursor whose event is not in the log. After a restore another one takes its position.
func (l *Log) positionAfter(ctx context.Context, organization domain.ID, after string) (int64, error) {
	given, position, err := domain.ParseLogCursor(after, organization)
	if err != nil {
		return 0, err
	}
	place, err := l.place(ctx, organization, position)
	if store.IsNoRows(err) || err == nil && place != given {
		return 0, domain.Invalid("after", "`after` is not a place in the log. If the database was restored, read the data again and take a new cursor.")
	}
	return position, err
}

// start is the position of a stream's first event.
func (l *Log) start(ctx context.Context, organization domain.ID, after *string) (int64, error) {
	if after != nil {
		// A cursor comes from the log, so clients that reconnect all at once need not queue for the sequencer's lock.
		return l.positionAfter(ctx, organization, *after)
	}
	head, err := l.Flush(ctx, organization)
	if err != nil {
		return 0, err
	}
	return head.Size, nil
}
