package delivery

import (
	"context"
	"fmt"
	"math"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

const (
	dispatchPageSize = 200
	// dispatchTimeout is for one page of events.
	dispatchTimeout = time.Minute
)

// dispatchNow returns once every event committed so far has its deliveries.
func (s *Service) dispatchNow(ctx context.Context, organization domain.ID) error {
	if _, err := s.Log.Flush(ctx, organization); err != nil {
		return fmt.Errorf("flush log: %w", err)
	}
	return s.dispatch(ctx, organization)
}

// dispatch turns an organization's new events into deliveries, with a transaction for each page of them.
func (s *Service) dispatch(ctx context.Context, organization domain.ID) error {
	for {
		var hasMore bool
		pageCtx, cancel := context.WithTimeout(ctx, dispatchTimeout)
		err := s.Store.WithServerTx(pageCtx, organization, func(tx *store.Tx) error {
			var err error
			hasMore, err = s.dispatchPage(pageCtx, tx)
			return err
		})
		cancel()
		if err != nil {
			return fmt.Errorf("dispatch events: %w", err)
		}
		if !hasMore {
			return nil
		}
	}
}

func (s *Service) dispatchPage(ctx context.Context, tx *store.Tx) (hasMore bool, err error) {
	position, err := tx.Org.LockDispatch(ctx)
	if err != nil {
		return false, fmt.Errorf("lock dispatch position: %w", err)
	}
	webhooks, err := tx.Org.Webhooks(ctx)
	if err != nil {
		return false, fmt.Errorf("list webhooks: %w", err)
	}
	if len(webhooks) == 0 && s.Mail == nil {
		if err := tx.Org.SkipDispatch(ctx); err != nil {
			return false, fmt.Errorf("skip events: %w", err)
		}
		return false, nil
	}

	events, err := tx.Org.Events(ctx, position, math.MaxInt64, nil, dispatchPageSize)
	if err != nil {
		return false, fmt.Errorf("read events: %w", err)
	}
	if len(events) == 0 {
		return false, nil
	}

	out := s.newOutbox(tx)
	for _, e := range events {
		if err := out.addWebhookCalls(ctx, e, webhooks); err != nil {
			return false, err
		}
		if err := out.addEventMail(ctx, e); err != nil {
			return false, err
		}
	}

	next := events[len(events)-1].Position + 1
	if err := tx.Org.AdvanceDispatch(ctx, next); err != nil {
		return false, fmt.Errorf("advance dispatch position: %w", err)
	}
	return len(events) == dispatchPageSize, nil
}
