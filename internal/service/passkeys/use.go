package passkeys

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/store"
)

// BeginSignIn gives a challenge that any passkey of this site can answer.
func (s *Service) BeginSignIn() (*domain.PasskeyChallenge, error) {
	if err := s.Site.Require(); err != nil {
		return nil, err
	}
	ticket := s.newTicket(forSigningIn, domain.ID{})
	return newChallenge(ticket, s.Site.requestOptions(ticket.bareChallenge(), nil))
}

// ReadSignIn reads an answer to BeginSignIn, and finds its passkey's organization.
func (s *Service) ReadSignIn(ctx context.Context, input domain.PasskeyAnswerInput) (*Answer, domain.ID, error) {
	answer, err := s.readAnswer(forSigningIn, domain.ID{}, input)
	if err != nil {
		return nil, domain.ID{}, err
	}
	organization, err := s.Store.AcrossOrganizations().FindPasskey(ctx, answer.credentialID)
	if err != nil {
		return nil, domain.ID{}, store.IfNoRows(err, unknownPasskey())
	}
	return answer, organization, nil
}

// AcceptSignIn checks an answer and spends its challenge.
func (s *Service) AcceptSignIn(ctx context.Context, tx *store.Tx, answer *Answer) (*domain.Passkey, error) {
	locked, err := s.lock(ctx, tx, answer)
	if err != nil {
		return nil, err
	}
	asserted, err := s.verify(&locked.Passkey, answer, answer.Ticket.bareChallenge())
	if err != nil {
		return nil, err
	}
	if asserted.IsFramed {
		return nil, domain.Invalid("credential", "A passkey cannot sign in from inside another site's page.")
	}
	return &locked.Passkey, use(ctx, tx, &locked.Passkey, answer, asserted)
}

// NewSigningTicket starts a signature by the viewer.
func (s *Service) NewSigningTicket(v *domain.Viewer) (Ticket, error) {
	if err := s.Site.Require(); err != nil {
		return nil, err
	}
	return s.newTicket(forSigning, v.UserID), nil
}

// ChallengeToSign asks those of the actor's passkeys that count for a request, which may be nil, to sign a record.
func (s *Service) ChallengeToSign(
	ctx context.Context, tx *store.Tx, ticket Ticket, record proof.SignatureRecord, request *domain.SigningRequest,
) (*domain.PasskeyChallenge, error) {
	live, err := tx.Org.LivePasskeysOf(ctx, tx.Actor.UserID, s.Site.Host)
	if err != nil {
		return nil, fmt.Errorf("list passkeys: %w", err)
	}
	var allowed [][]byte
	for _, passkey := range live {
		if request.TakesPasskey(passkey.Position) {
			allowed = append(allowed, passkey.CredentialID)
		}
	}
	if len(live) == 0 {
		return nil, domain.Forbidden.Errorf("You have no passkey for %s.", s.Site.Host)
	}
	if len(allowed) == 0 {
		return nil, enrolledTooLate()
	}

	challenge, err := challengeOf(record, ticket)
	if err != nil {
		return nil, err
	}
	return newChallenge(ticket, s.Site.requestOptions(challenge, allowed))
}

func challengeOf(record proof.SignatureRecord, ticket Ticket) ([]byte, error) {
	statement, err := record.PasskeyStatement(ticket.Nonce())
	if err != nil {
		return nil, fmt.Errorf("write the passkey's statement: %w", err)
	}
	return proof.PasskeyChallenge(statement), nil
}

// ReadSignature reads the viewer's answer to ChallengeToSign.
func (s *Service) ReadSignature(v *domain.Viewer, input domain.PasskeyAnswerInput) (*Answer, error) {
	return s.readAnswer(forSigning, v.UserID, input)
}

// AcceptSignature checks that the actor's passkey signed the record, and spends the challenge. A refusal has written
// nothing. It gives the passkey's id, and what the record is to hold of it.
func (s *Service) AcceptSignature(
	ctx context.Context, tx *store.Tx, answer *Answer, record proof.SignatureRecord, request *domain.SigningRequest,
) (*domain.ID, *proof.PasskeyUse, error) {
	locked, err := s.lock(ctx, tx, answer)
	if err != nil {
		return nil, nil, err
	}
	passkey := &locked.Passkey
	if passkey.UserID != tx.Actor.UserID {
		return nil, nil, unknownPasskey()
	}
	if !request.TakesPasskey(locked.Position) {
		return nil, nil, enrolledTooLate()
	}

	challenge, err := challengeOf(record, answer.Ticket)
	if err != nil {
		return nil, nil, err
	}
	asserted, err := s.verify(passkey, answer, challenge)
	if err != nil {
		return nil, nil, err
	}
	if err := use(ctx, tx, passkey, answer, asserted); err != nil {
		return nil, nil, err
	}
	return &passkey.ID, proof.NewPasskeyUse(passkey.Record, answer.Ticket.Nonce(), answer.assertion), nil
}

func unknownPasskey() error {
	return domain.Invalid("credential", "This passkey has been removed, or is not one of yours here.")
}

func enrolledTooLate() error {
	return domain.Forbidden.Errorf("This request takes only a passkey that was added before it was made. " +
		"Ask its sender to send a new version.")
}

// lock keeps the answer's passkey from being removed, so nothing that it did comes after its removal in the log.
func (s *Service) lock(ctx context.Context, tx *store.Tx, answer *Answer) (*store.LockPasskeyRow, error) {
	locked, err := store.NilIfNoRows(tx.Org.LockPasskey(ctx, answer.credentialID))
	if err != nil {
		return nil, fmt.Errorf("lock passkey: %w", err)
	}
	if locked == nil || locked.Position < 0 || locked.Passkey.Host != s.Site.Host {
		return nil, unknownPasskey()
	}
	return locked, nil
}

func (s *Service) verify(passkey *domain.Passkey, answer *Answer, challenge []byte) (proof.Asserted, error) {
	enrolment, err := proof.ParseEnrolmentRecord(passkey.Record)
	if err != nil {
		return proof.Asserted{}, fmt.Errorf("read passkey %s: %w", passkey.ID, err)
	}
	asserted, err := answer.assertion.Verify(enrolment, challenge)
	switch {
	case errors.Is(err, proof.ErrOtherChallenge):
		return proof.Asserted{}, domain.Conflict.
			Errorf("The passkey answered another challenge, or something has changed since. Try again.").
			At("credential")
	case err != nil:
		return proof.Asserted{}, domain.Invalid("credential", "The passkey's answer is refused: %s.", err)
	case asserted.Origin != s.Site.Origin:
		return proof.Asserted{}, domain.Invalid("credential", "A passkey works only on the pages of %s.", s.Site.Origin)
	default:
		return asserted, nil
	}
}

// use spends the challenge of a verified answer, and notes the passkey's counter.
func use(ctx context.Context, tx *store.Tx, passkey *domain.Passkey, answer *Answer, asserted proof.Asserted) error {
	counter := int64(asserted.Counter)
	if passkey.Counter > 0 && counter <= passkey.Counter {
		return domain.Invalid("credential", "This answer is no newer than the passkey's last. Try again; "+
			"if it keeps happening, the passkey may have been copied, so remove it.")
	}
	if err := answer.Ticket.spend(ctx, tx); err != nil {
		return err
	}
	if err := tx.Org.TouchPasskey(ctx, counter, tx.Now(), passkey.ID); err != nil {
		return fmt.Errorf("note use of passkey: %w", err)
	}
	return nil
}
