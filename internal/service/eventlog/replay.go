package eventlog

import (
	"context"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

const (
	replayPageSize = 200
	// pageLifetime is how long the rights under which a page was read are trusted. A subscriber sets the pace of a
	// replay, and must not keep old rights by reading slowly.
	pageLifetime = 200 * time.Millisecond
)

// replay reads the log for one subscription, under row security.
type replay struct {
	*Subscription
	// viewer is nil when it must be read again.
	viewer *domain.Viewer
	// viewerPosition says how fresh the viewer is: it reflects every event before that position.
	viewerPosition int64
}

// CatchUp replays the events that the node's reader has passed, and then leaves the subscription to that reader.
func (s *Subscription) CatchUp(ctx context.Context) error {
	if s.watchesProgress() || s.isWatch() {
		return nil
	}

	p := replay{Subscription: s}
	for {
		isLive := s.connection.reader.subscribeIfCaughtUp(s)
		if isLive {
			return nil
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := p.sendPage(ctx); err != nil {
			return err
		}
	}
}

// sendPage sends the next page, or as much of it as the subscriber takes within pageLifetime.
func (p *replay) sendPage(ctx context.Context) error {
	clock := p.connection.reader.hub.store.Clock
	staleAt := clock.Now().Add(pageLifetime)
	events, end, err := p.readPage(ctx)
	if err != nil {
		return err
	}

	for _, e := range events {
		wantsMore := p.receiver.Replay(p.viewer, &Update{Event: e})
		if !wantsMore {
			return context.Canceled
		}
		p.from = e.Position + 1

		if clock.Now().After(staleAt) {
			p.viewer = nil
			return nil
		}
	}

	if len(events) < replayPageSize {
		p.from = end
	}
	return nil
}

// readPage gives the next events, and the position at which its scan ended. It takes one round trip unless users have
// changed, so that a replay gains on a log that keeps growing.
func (p *replay) readPage(ctx context.Context) (events []*domain.Event, end int64, err error) {
	ctx, cancel := detachWithTimeout(ctx)
	defer cancel()

	r := p.connection.reader
	position := r.position.Load()
	if p.viewer == nil || r.usersChangedAt.Load() >= p.viewerPosition {
		viewer, err := p.connection.Refresh(ctx)
		if err != nil {
			return nil, 0, err
		}
		p.viewer = viewer
		p.viewerPosition = position
	}

	end = min(position, p.from+maxScanLength)
	events, err = readEvents(ctx, r.hub.store.AsViewer(p.viewer), p.filter, p.from, end, replayPageSize)
	if err != nil {
		return nil, 0, err
	}
	return events, end, nil
}
