package signing

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/store"
)

// attempt is one call of Sign.
type attempt struct {
	viewer *domain.Viewer
	input  domain.SignDocumentInput
	// unsigned has all that is known of the signature before the version is read.
	unsigned domain.Signature
	// With a passkey there is a ticket, and in the second of its two attempts an answer.
	ticket passkeys.Ticket
	answer *passkeys.Answer
	// recorder is the attempt's own, as a batch has no one caller's context.
	recorder store.Recorder
	result   result
}

// result has the signature, a challenge for a passkey, or the reason why there is neither.
type result struct {
	signature *domain.Signature
	challenge *domain.PasskeyChallenge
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
	a := &attempt{viewer: v, input: input, unsigned: unsigned, recorder: store.RecorderOf(ctx)}
	if err := s.readPasskey(a); err != nil {
		return nil, err
	}
	outcome := s.submit(ctx, a)
	return outcome.signature, outcome.err
}

// sign is the one path of every signature given in the app. A refusal is the attempt's own result, and has written
// nothing. An error ends the transaction.
func (vs *versionState) sign(ctx context.Context, a *attempt, signers signerIndex) (result, error) {
	if err := vs.takeVoice(ctx, a, signers); err != nil {
		return refuse(err)
	}
	if err := vs.requireSignerRights(ctx); err != nil {
		return refuse(err)
	}
	hasFinished, err := vs.hasFinished(ctx)
	if err != nil {
		return result{}, err
	}
	if hasFinished && vs.hasFile(a.input.Checksum) {
		return vs.lastSignature(ctx)
	}
	if err := vs.checkAttempt(ctx, a.input); err != nil {
		return refuse(err)
	}
	with, err := vs.checkBallot(ctx, vs.signerID(), a.input.UnitID, a.input.Votes)
	if err != nil {
		return refuse(err)
	}
	with.statement, err = vs.checkValues(ctx, a.input.Values, false, a.valuesSalt())
	if err != nil {
		return refuse(err)
	}

	signature := a.unsigned
	if a.viewer.HasChangedAddress {
		if err := vs.addAddressChange(ctx, &signature); err != nil {
			return result{}, err
		}
	}
	if vs.proxy != nil {
		if err := vs.signForGrantor(ctx, &signature); err != nil {
			return result{}, err
		}
	}
	if a.asksForChallenge() {
		return vs.challenge(ctx, a, signature, with)
	}
	if err := vs.acceptPasskey(ctx, a, &signature, &with); err != nil {
		return refuse(err)
	}

	vs.isBySigner = true
	if err := vs.addSignature(ctx, &signature, with); err != nil {
		return result{}, err
	}
	signers[signature.SignerID] = vs.Signer
	if err := vs.logEvents(ctx); err != nil {
		return result{}, err
	}
	return result{signature: &signature}, nil
}

// signerID is in whose name the actor signs.
func (vs *versionState) signerID() domain.ID {
	if vs.proxy != nil {
		return vs.proxy.GrantorID
	}
	return vs.tx.Actor.UserID
}

// refuse tells a check that said no from one that could not be made.
func refuse(err error) (result, error) {
	if code := domain.CodeOf(err); code == domain.Internal || code == domain.Unavailable {
		return result{}, err
	}
	return result{err: err}, nil
}
