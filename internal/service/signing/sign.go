package signing

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// attempt is one call of Sign.
type attempt struct {
	viewer *domain.Viewer
	input  domain.SignDocumentInput
	// unsigned has all that is known of the signature before the version is read.
	unsigned domain.Signature
	result   result
}

// result has either the signature or the reason why there is none.
type result struct {
	signature *domain.Signature
	err       error
}

// Sign takes the viewer's signature. Signing again gives the first one.
func (s *Service) Sign(
	ctx context.Context, v *domain.Viewer, client domain.Client, input domain.SignDocumentInput,
) (*domain.Signature, error) {
	unsigned, err := newSignature(v, client, input)
	if err != nil {
		return nil, err
	}
	outcome := s.submit(ctx, &attempt{viewer: v, input: input, unsigned: unsigned})
	return outcome.signature, outcome.err
}

// sign is the one path of every signature given in the app. A refusal is the attempt's own result, and has written
// nothing. An error ends the transaction.
func (vs *versionState) sign(ctx context.Context, a *attempt) (result, error) {
	if err := vs.requireSignerRights(ctx); err != nil {
		return refuse(err)
	}
	if vs.hasSigned() && vs.hasFile(a.input.Checksum) {
		first, err := vs.storedSignature(ctx)
		return result{signature: first}, err
	}
	if err := vs.checkAttempt(ctx, a.input); err != nil {
		return refuse(err)
	}
	units, err := vs.unitsSignedFor(ctx, a.viewer.UserID, a.input.UnitID)
	if err != nil {
		return refuse(err)
	}
	statement, err := vs.checkValues(ctx, a.input.Values, false)
	if err != nil {
		return refuse(err)
	}

	signature := a.unsigned
	if a.viewer.HasChangedAddress {
		if err := vs.addAddressChange(ctx, &signature); err != nil {
			return result{}, err
		}
	}
	vs.isBySigner = true
	if err := vs.addSignature(ctx, &signature, enclosures{units: units, statement: statement}); err != nil {
		return result{}, err
	}
	if err := vs.logEvents(ctx); err != nil {
		return result{}, err
	}
	return result{signature: &signature}, nil
}

// refuse tells a check that said no from one that could not be made.
func refuse(err error) (result, error) {
	if code := domain.CodeOf(err); code == domain.Internal || code == domain.Unavailable {
		return result{}, err
	}
	return result{err: err}, nil
}
