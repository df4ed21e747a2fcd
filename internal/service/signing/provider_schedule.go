package signing

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/store"
)

const (
	// Without a webhook, an envelope is polled often while something has just happened, and then ever more seldom.
	minPollDelay = 10 * time.Second
	maxPollDelay = 2 * time.Hour
	// With one, polls only catch what it has lost.
	minPollDelayWithWebhook = time.Minute
	maxPollDelayWithWebhook = 12 * time.Hour

	maxFailureDelay = 6 * time.Hour
	// maxProviderPause caps the wait that the provider can ask for.
	maxProviderPause = 24 * time.Hour
	// quotaPause is for a quota that has run out, of which the provider does not say until when.
	quotaPause = time.Hour
)

// pollDelay is the wait before the next poll of an envelope that has been quiet for so long. Failures in a row only
// ever make it longer.
func pollDelay(quiet time.Duration, failures int, hasWebhook bool) time.Duration {
	delay := min(max(quiet/8, minPollDelay), maxPollDelay)
	if hasWebhook {
		delay = min(max(quiet*3, minPollDelayWithWebhook), maxPollDelayWithWebhook)
	}

	const maxDoublings = 16
	afterFailures := min(minPollDelay<<min(failures, maxDoublings), maxFailureDelay)
	return max(delay, afterFailures)
}

// checkProviderPause is UNAVAILABLE while the provider has asked any node to wait.
func (s *Service) checkProviderPause(ctx context.Context) error {
	endsAt, err := s.Store.AcrossOrganizations().ProviderPause(ctx, s.Store.Clock.Now())
	if store.IsNoRows(err) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("look for a pause of the provider: %w", err)
	}
	return domain.Unavailable.Errorf("The signing provider has asked not to be called before %s. Try again then.",
		endsAt.UTC().Format(time.RFC3339))
}

// heedProvider begins the pause that a call's error asks for, if it asks for one, and gives that error back.
func (s *Service) heedProvider(ctx context.Context, callErr error) error {
	refusal, ok := errors.AsType[*documenso.Error](callErr)
	if !ok {
		return callErr
	}
	wait := min(refusal.RetryAfter, maxProviderPause)
	if wait == 0 && refusal.StatusCode == http.StatusTooManyRequests {
		wait = quotaPause
	}
	if wait == 0 {
		return callErr
	}

	if err := s.Store.AcrossOrganizations().PauseProvider(ctx, s.Store.Clock.Now().Add(wait)); err != nil {
		return errors.Join(callErr, fmt.Errorf("pause the provider: %w", err))
	}
	return callErr
}
