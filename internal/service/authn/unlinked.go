package authn

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp"
)

// These are causes of UNAUTHENTICATED, for an identity that has no account and can get none.
var (
	ErrUnverifiedAddress = errors.New("the provider gave no verified address; docs/identity.md says what to set")
	ErrOtherSubject      = errors.New("the address's user is linked to another subject; see `countersign identity`")
)

// explainNoAccount puts a more helpful refusal in place of the plain one, where there is one. It tells of an account
// only someone who has proved that its address is theirs.
func (s *Service) explainNoAccount(ctx context.Context, identity idp.Identity, refusal error) error {
	if domain.CodeOf(refusal) != domain.Unauthenticated {
		return refusal
	}
	if verifiedEmail(identity) == nil {
		return domain.Unauthenticated.Errorf("No account belongs to this identity, and the identity provider " +
			"does not say that your address is verified. Verify it there, or tell the operator.").
			Because(ErrUnverifiedAddress)
	}

	across := s.Store.AcrossOrganizations()
	isTaken, err := across.IsLinkedToOtherSubject(ctx, domain.Mailbox(identity.Email), identity.Issuer, identity.Subject)
	if err != nil {
		return fmt.Errorf("look for another identity: %w", err)
	}
	if isTaken {
		return domain.Unauthenticated.Errorf("Your account is linked to another identity at this provider. " +
			"Ask an administrator to unlink it, and sign in again.").Because(ErrOtherSubject)
	}
	return refusal
}
