package signing

import (
	"context"
	"crypto/rand"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
)

// ChallengePasskey takes an attempt through every check of Sign, and gives the challenge that commits to what would be
// signed. It writes nothing.
func (s *Service) ChallengePasskey(
	ctx context.Context, v *domain.Viewer, client domain.Client, input domain.SignDocumentInput,
) (*domain.PasskeyChallenge, error) {
	unsigned, err := newSignature(v, client, input)
	if err != nil {
		return nil, err
	}
	ticket, err := s.Passkeys.NewSigningTicket(v)
	if err != nil {
		return nil, err
	}

	outcome := s.submit(ctx, &attempt{viewer: v, input: input, unsigned: unsigned, ticket: ticket})
	if outcome.signature != nil {
		return nil, domain.Conflict.Errorf("This has been signed already.")
	}
	return outcome.challenge, outcome.err
}

// readPasskey takes in the passkey's answer, if the attempt has one.
func (s *Service) readPasskey(a *attempt) error {
	if a.input.Passkey == nil {
		return nil
	}
	answer, err := s.Passkeys.ReadSignature(a.viewer, *a.input.Passkey)
	if err != nil {
		return err
	}
	a.ticket = answer.Ticket
	a.answer = answer
	return nil
}

func (a *attempt) asksForChallenge() bool { return a.ticket != nil && a.answer == nil }

func (a *attempt) valuesSalt() string {
	if a.ticket != nil {
		return a.ticket.Salt()
	}
	return rand.Text()
}

// challenge takes a copy of the signature, since completing it is only a trial.
func (vs *versionState) challenge(
	ctx context.Context, a *attempt, s domain.Signature, with enclosures,
) (result, error) {
	record := vs.completeSignature(&s, with)
	challenge, err := vs.service.Passkeys.ChallengeToSign(ctx, vs.tx, a.ticket, record, vs.Request)
	if err != nil {
		return refuse(err)
	}
	return result{challenge: challenge}, nil
}

// acceptPasskey is an attempt's last check, since it spends the challenge. Without a passkey it reads nothing.
func (vs *versionState) acceptPasskey(ctx context.Context, a *attempt, s *domain.Signature, with *enclosures) error {
	if a.answer == nil {
		return vs.checkNeedsNoPasskey()
	}
	trial := *s
	record := vs.completeSignature(&trial, *with)

	var err error
	s.PasskeyID, with.passkey, err = vs.service.Passkeys.AcceptSignature(ctx, vs.tx, a.answer, record, vs.Request)
	return err
}

func (vs *versionState) checkNeedsNoPasskey() error {
	if vs.Request != nil && vs.Request.RequirePasskey() {
		return domain.Forbidden.Errorf("This request takes only signatures that are made with the signer's own passkey.")
	}
	return nil
}

// demandPasskeys sets a new request's terms, so that only passkeys count that are in the log by now.
func (vs *versionState) demandPasskeys(ctx context.Context, terms *domain.SigningRequest) error {
	if terms.Method != domain.InApp {
		return domain.Invalid("requirePasskey", "A passkey signs only in the app, so the method must be IN_APP.")
	}
	head, err := vs.tx.Org.LogHead(ctx)
	if err != nil {
		return fmt.Errorf("read log head: %w", err)
	}
	terms.PasskeysBefore = head.Size
	// Only the server's word says that a grantor appointed a holder.
	terms.AllowsProxies = false
	return nil
}
