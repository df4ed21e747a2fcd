package store

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
)

// FitShareScale multiplies a request's weights, if need be, so that the share of every unit that it may come to ask is
// a whole number. The caller counts the request again.
func (q *Queries) FitShareScale(ctx context.Context, versionID domain.ID) error {
	denominators, err := q.ShareDenominators(ctx)
	if err != nil {
		return fmt.Errorf("read denominators: %w", err)
	}
	if len(denominators) == 0 {
		return nil
	}
	current, err := q.ShareScale(ctx, versionID)
	if err != nil {
		return fmt.Errorf("read scale: %w", err)
	}
	total, err := q.ShareTotal(ctx)
	if err != nil {
		return fmt.Errorf("add up shares: %w", err)
	}

	// The organization's own fractions always fit. With those that it had earlier they may not, and are then rounded.
	scale, fits := domain.CommonDenominator(append(denominators, current), total)
	if !fits || scale == current {
		return nil
	}
	return q.multiplyShareScale(ctx, versionID, scale/current)
}

// CheckSharesFit refuses shares that are too large to be counted exactly beside the organization's fractions.
func (q *Queries) CheckSharesFit(ctx context.Context) error {
	denominators, err := q.ShareDenominators(ctx)
	if err != nil {
		return fmt.Errorf("read denominators: %w", err)
	}
	if len(denominators) == 0 {
		return nil
	}
	total, err := q.ShareTotal(ctx)
	if err != nil {
		return fmt.Errorf("add up shares: %w", err)
	}
	if _, fits := domain.CommonDenominator(denominators, total); !fits {
		return domain.Invalid("share", "`share` is too large to be counted exactly beside the other units' fractions.")
	}
	return nil
}
