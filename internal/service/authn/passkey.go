package authn

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// SignInWithPasskey trades a passkey's answer for a token, which ends with the passkey.
func (s *Service) SignInWithPasskey(
	ctx context.Context, input domain.PasskeyAnswerInput,
) (*domain.AccessTokenPayload, error) {
	answer, organization, err := s.Passkeys.ReadSignIn(ctx, input)
	if err != nil {
		return nil, err
	}
	issue := func(tx *store.Tx) (*domain.AccessTokenPayload, error) {
		if err := tx.Org.LockPeopleShared(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}
		passkey, err := s.Passkeys.AcceptSignIn(ctx, tx, answer)
		if err != nil {
			return nil, err
		}
		return s.issueToken(ctx, tx, &domain.AccessToken{
			UserID:    passkey.UserID,
			Label:     "Passkey",
			Tier:      domain.TierFull,
			Method:    domain.ByPasskey,
			PasskeyID: &passkey.ID,
		})
	}
	return store.WithServerTxResult(ctx, s.Store, organization, issue)
}
