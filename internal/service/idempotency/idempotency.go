// Package idempotency makes a mutation act once, however often and wherever it is sent with the same key.
//
// One execution at a time holds a key, under a lease. The transaction that acts also stores its outcome, and fails if
// the lease has passed to another. So "once" rests on that transaction alone, and the lease only spares needless work.
package idempotency

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strconv"
	"time"
	"unicode/utf8"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/store"
)

const (
	lifetime     = 24 * time.Hour
	maxKeyLength = 255
	// leaseDuration is the longest that a retry waits for a node that has died.
	leaseDuration = 5 * time.Second
	firstWait     = 10 * time.Millisecond
	longestWait   = 250 * time.Millisecond
)

// Service is safe for concurrent use.
type Service struct {
	Store  *store.Store
	Key    keyring.MAC
	Logger *slog.Logger
}

// Request is a mutation with its key.
type Request struct {
	// Viewer is nil without a token.
	Viewer *domain.Viewer
	Key    string
	// Text is the same exactly for the same operation and variables.
	Text []byte
}

// errHeld means that another execution has the key for now.
var errHeld = errors.New("the idempotency key is held")

// Begin waits for any other execution of the request. The call that it gives either has the first one's response, or
// holds the key and must be finished.
func (s *Service) Begin(ctx context.Context, request Request) (*Call, error) {
	if length := utf8.RuneCountInString(request.Key); length == 0 || length > maxKeyLength {
		return nil, domain.Invalid("idempotencyKey", "An idempotency key has from 1 to %d characters.", maxKeyLength)
	}
	call, err := s.newCall(request)
	if err != nil {
		return nil, err
	}

	for wait := firstWait; ; wait = min(2*wait, longestWait) {
		err := call.claim(ctx)
		if err == nil {
			return call, nil
		}
		if !errors.Is(err, errHeld) {
			return nil, err
		}
		select {
		case <-ctx.Done():
			return nil, domain.Unavailable.Errorf("The first call with this idempotency key is still running. Try again.")
		case <-time.After(wait):
		}
	}
}

func (s *Service) newCall(request Request) (*Call, error) {
	secret := s.Key.Sum(scopeOf(request), []byte(request.Key))
	dataKey, err := keyring.NewDataKey(keyring.MAC(secret).For("data"))
	if err != nil {
		return nil, fmt.Errorf("derive the call's key: %w", err)
	}

	call := &Call{
		service: s,
		id:      keyring.MAC(secret).For("id"),
		request: keyring.MAC(secret).For("request").Sum(limitsOf(request.Viewer), request.Text),
		holder:  domain.NewID(s.Store.Clock.Now()),
		dataKey: dataKey,
	}
	if request.Viewer != nil {
		call.organizationID = &request.Viewer.OrganizationID
	}
	return call, nil
}

// scopeOf says whose keys these are. A token never gets what one of another tier or link was answered. Without a token
// there is no user, so a key counts only together with its request.
func scopeOf(request Request) []byte {
	v := request.Viewer
	if v == nil {
		return fmt.Appendf(nil, "anonymous %d %s", len(request.Text), request.Text)
	}
	var linkID domain.ID
	if v.Link != nil {
		linkID = v.Link.ID
	}
	return fmt.Appendf(nil, "user %s %s %s %s ", v.OrganizationID, v.UserID, linkID, v.Tier)
}

// limitsOf is what else can make two tokens of one scope see differently.
func limitsOf(v *domain.Viewer) []byte {
	if v == nil {
		return nil
	}
	needsCode := v.Link != nil && v.Link.NeedsEmailCode
	return []byte(strconv.FormatBool(v.SharesMailbox()) + strconv.FormatBool(needsCode))
}

// Schedule adds the background work.
func (s *Service) Schedule(runner *jobs.Runner) {
	runner.Every(10*time.Minute, "idempotency.sweep", s.Sweep)
}

// Sweep removes the keys whose day is over.
func (s *Service) Sweep(ctx context.Context) error {
	if err := s.Store.AcrossOrganizations().DeleteExpiredIdempotencyKeys(ctx, s.Store.Clock.Now()); err != nil {
		return fmt.Errorf("delete expired idempotency keys: %w", err)
	}
	return nil
}
