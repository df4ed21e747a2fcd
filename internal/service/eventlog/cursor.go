package eventlog

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// Cursor points after every event committed so far.
func (l *Log) Cursor(ctx context.Context, v *domain.Viewer) (string, error) {
	head, err := l.Flush(ctx, v.OrganizationID)
	if err != nil {
		return "", err
	}
	cursor, err := l.cursorAt(ctx, v.OrganizationID, head.Size)
	if err != nil {
		return "", err
	}
	return cursor.Encode(domain.EventList), nil
}

// cursorAt points after the first size events of a log.
func (l *Log) cursorAt(ctx context.Context, organization domain.ID, size int64) (domain.Cursor, error) {
	if size == 0 {
		return domain.LogStart(organization), nil
	}

	position := size - 1
	id, err := l.store.InOrganization(organization).EventIDAt(ctx, position)
	if err != nil {
		return domain.Cursor{}, fmt.Errorf("read the event at position %d: %w", position, err)
	}
	last := &domain.Event{OrganizationID: organization, ID: id, Position: position}
	return last.LogCursor(), nil
}

// positionAfter gives the position that a cursor points to. It refuses a cursor whose event is not in the log: after a
// restore, another event takes that position.
func (l *Log) positionAfter(ctx context.Context, organization domain.ID, after string) (int64, error) {
	given, position, err := domain.ParseLogCursor(after, organization)
	if err != nil {
		return 0, err
	}

	actual, err := l.cursorAt(ctx, organization, position)
	switch {
	case store.IsNoRows(err):
		return 0, unknownCursor()
	case err != nil:
		return 0, err
	case actual != given:
		return 0, unknownCursor()
	default:
		return position, nil
	}
}

func unknownCursor() error {
	return domain.Invalid("after",
		"`after` is not a place in the log. If the database was restored, read the data again and take a new cursor.")
}

// startPosition is the position of a stream's first event.
func (l *Log) startPosition(ctx context.Context, organization domain.ID, after *string) (int64, error) {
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
