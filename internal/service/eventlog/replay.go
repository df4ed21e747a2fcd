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
	viewer *domain.Viewer
	// viewerAt is a position: the viewer reflects every event before it.
	viewerAt int64
}

// CatchUp replays the events that the node's reader has passed, and then leaves the subscription to that reader.
func (s *Subscription) CatchUp(ctx context.Context) error {
	p := replay{Subscription: s}
	for s.versionID == nil && !s.connection.reader.addIfCaughtUp(s) {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := p.sendPage(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (p *replay) sendPage(ctx context.Context) error {
	clock := p.connection.reader.hub.store.Clock
	staleAt := clock.Now().Add(pageLifetime)
	events, end, err := p.readPage(ctx)
	if err != nil {
		return err
	}
	for _, e := range events {
		if !p.receiver.Replay(p.viewer, &Update{Event: e}) {
			return context.Canceled
		}
		if p.from = e.Position + 1; clock.Now().After(staleAt) {
			p.viewer = nil
			return nil
		}
	}
	if len(events) < replayPageSize {
		p.from = end
	}
	return nil
}

// readPage takes one round trip unless users have changed, so that a replay gains on a log that keeps growing.
func (p *replay) readPage(ctx context.Context) (events []*domain.Event, end int64, err error) {
	ctx, cancel := bounded(ctx)
	defer cancel()
	r := p.connection.reader
	position := r.position.Load()
	if p.viewer == nil || r.usersChangedAt.Load() >= p.viewerAt {
		if p.viewer, err = p.connection.Refresh(ctx); err != nil {
			return nil, 0, err
		}
		p.viewerAt = position
	}
	end = min(position, p.from+longestScan)
	events, err = readEvents(ctx, r.hub.store.AsViewer(p.viewer), p.filter, p.from, end, replayPageSize)
	return events, end, err
}
