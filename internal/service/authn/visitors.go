package authn

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// AdmitVisitor gives a SIGN token to a signer of a version who has just confirmed their address by a code. The link
// behind the token is a mailed one whose own code nobody ever learns.
func (s *Service) AdmitVisitor(
	ctx context.Context, tx *store.Tx, signer *domain.User, version *domain.Version,
) (*domain.AccessTokenPayload, error) {
	stored := &domain.SigningLink{UserID: signer.ID, Kind: domain.Mailed, Mailbox: signer.Mailbox}
	if _, err := s.saveLink(ctx, tx.Org, stored, version); err != nil {
		return nil, err
	}
	link, err := lockLiveLink(ctx, tx, stored.ID)
	if err != nil {
		return nil, err
	}

	t := link.newToken(tx.Now())
	if err := link.verifyByMail(ctx, tx, t, domain.EmailCode); err != nil {
		return nil, err
	}
	return saveLinkToken(ctx, tx, t)
}
