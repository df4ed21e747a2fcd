package authn

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

const (
	// EmailCodeLifetime is how long six digits work, from when they are mailed.
	EmailCodeLifetime = 10 * time.Minute
	maxCodeTries      = 5
)

// ErrCodeReplaced means that a newer code has been asked for since a mail was queued.
var ErrCodeReplaced = errors.New("the code has been replaced")

// NewEmailCode makes the digits for a mail that is about to be sent, and gives its reader's language. Sending the mail
// again brings other digits, and no more tries.
func (s *Service) NewEmailCode(ctx context.Context, d *domain.Delivery) (code, locale string, err error) {
	number, err := rand.Int(rand.Reader, big.NewInt(1_000_000))
	if err != nil {
		return "", "", fmt.Errorf("draw a code: %w", err)
	}
	code = fmt.Sprintf("%06d", number)

	mac := s.CodeKey.Sum(d.ID[:], []byte(code))
	expiresAt := s.Store.Clock.Now().Add(EmailCodeLifetime)
	locale, err = s.Store.InOrganization(d.OrganizationID).SetEmailCode(ctx, mac, expiresAt, d.ID)
	if err != nil {
		return "", "", store.IfNoRows(err, ErrCodeReplaced)
	}
	return code, locale, nil
}

// UseEmailCode takes the digits that were last mailed for a holder, once. It counts a try before it judges it, and
// outside any transaction, so that neither a rollback nor guesses at the same moment gain one.
func (s *Service) UseEmailCode(ctx context.Context, organization, holderID domain.ID, code string) error {
	expired := domain.Invalid("code", "This code has expired or been used. Ask for a new one.")
	q := s.Store.InOrganization(organization)
	sent, err := q.TryEmailCode(ctx, holderID)
	if err != nil {
		return store.IfNoRows(err, expired)
	}

	digits := strings.Join(strings.Fields(code), "")
	switch {
	case sent.Tries > maxCodeTries:
		return domain.RateLimited.Errorf("A code can be tried %d times. Ask for a new one.", maxCodeTries).At("code")
	case s.hasExpired(&sent.ExpiresAt):
		return expired
	case !s.CodeKey.Matches(sent.CodeMac, sent.DeliveryID[:], []byte(digits)):
		return domain.Invalid("code", "These are not the six digits of the last mail. Check them, and try again.")
	}

	if _, err := q.UseEmailCode(ctx, sent.DeliveryID); err != nil {
		return store.IfNoRows(err, expired)
	}
	return nil
}
