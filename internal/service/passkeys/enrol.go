package passkeys

import (
	"context"
	"crypto/rand"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const (
	// freshSignIn is how long after signing in a user may enrol, so that a token left behind cannot.
	freshSignIn = 15 * time.Minute
	// addressWait gives the old address time to object, after someone else has put in a new one.
	addressWait = 7 * 24 * time.Hour
	maxPasskeys = 20
)

// BeginEnrolment gives the challenge for a new passkey of the viewer's.
func (s *Service) BeginEnrolment(ctx context.Context, v *domain.Viewer) (*domain.PasskeyChallenge, error) {
	q := s.Store.InOrganization(v.OrganizationID)
	existing, err := s.checkMayEnrol(ctx, q, v)
	if err != nil {
		return nil, err
	}
	u, err := q.User(ctx, "", v.UserID)
	if err != nil {
		return nil, fmt.Errorf("read user: %w", err)
	}
	organization, err := q.Organization(ctx)
	if err != nil {
		return nil, fmt.Errorf("read organization: %w", err)
	}

	ticket := s.newTicket(forEnrolling, *v.TokenID)
	known := collect.Map(existing, func(p *domain.Passkey) []byte { return p.CredentialID })
	return newChallenge(ticket, s.Site.creationOptions(ticket.bareChallenge(), organization.Name, u, known))
}

// checkMayEnrol refuses unless only the user can be behind the viewer's token. It gives the passkeys that they have.
func (s *Service) checkMayEnrol(ctx context.Context, q *store.Queries, v *domain.Viewer) ([]*domain.Passkey, error) {
	if err := s.Site.Require(); err != nil {
		return nil, err
	}
	if err := s.checkOwnSignIn(ctx, q, v); err != nil {
		return nil, err
	}
	isVerified, err := q.IsVerifiedSince(ctx, v.UserID, string(v.Method), s.Store.Clock.Now().Add(-addressWait))
	if err != nil {
		return nil, fmt.Errorf("check changes of address: %w", err)
	}
	if !isVerified {
		return nil, domain.Forbidden.Errorf("Someone else changed your address in the last 7 days. " +
			"To add a passkey sooner, confirm the change from the mail to your old address.")
	}

	existing, err := q.PasskeysOf(ctx, v.UserID)
	if err != nil {
		return nil, fmt.Errorf("list passkeys: %w", err)
	}
	if len(existing) >= maxPasskeys {
		return nil, domain.LimitExceeded.Errorf("A user can have %d passkeys. Remove one first.", maxPasskeys)
	}
	return existing, nil
}

// checkOwnSignIn refuses a provider's JWT too: nothing says who holds it, or when its user last signed in.
func (s *Service) checkOwnSignIn(ctx context.Context, q *store.Queries, v *domain.Viewer) error {
	refusal := domain.Forbidden.Errorf("To add a passkey, sign in again: by a link to an address of your own, " +
		"with the identity provider, or with another passkey. You then have 15 minutes.")
	isOwn := v.Tier == domain.TierFull && v.Method.IsVerified() && v.IssuedBy == nil
	if !isOwn || v.TokenID == nil {
		return refusal
	}
	token, err := q.Token(ctx, *v.TokenID)
	if err != nil {
		return store.IfNoRows(err, domain.SignedOut())
	}
	if s.Store.Clock.Now().Sub(token.CreatedAt) > freshSignIn {
		return refusal
	}
	return nil
}

// Enrol stores the viewer's new passkey. It is in the log on return, so any later request takes it.
func (s *Service) Enrol(
	ctx context.Context, v *domain.Viewer, label string, answer domain.PasskeyAnswerInput,
) (*domain.Passkey, error) {
	if err := domain.CheckLength("label", &label, domain.MaxName); err != nil {
		return nil, err
	}
	passkey, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Passkey, error) {
		// The lock keeps a passkey from slipping past a change that would end it.
		if err := tx.Org.LockPeopleShared(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}
		if _, err := s.checkMayEnrol(ctx, tx.Org, v); err != nil {
			return nil, err
		}
		ticket, err := s.openTicket(forEnrolling, *v.TokenID, answer.Ticket)
		if err != nil {
			return nil, err
		}
		credential, err := s.Site.readCreation(answer.Credential, ticket.bareChallenge())
		if err != nil {
			return nil, err
		}
		if err := ticket.spend(ctx, tx); err != nil {
			return nil, err
		}
		return s.save(ctx, tx, label, credential)
	})
	if err != nil {
		return nil, err
	}
	if _, err := s.Log.Flush(ctx, v.OrganizationID); err != nil {
		return nil, fmt.Errorf("flush log: %w", err)
	}
	return passkey, nil
}

func (s *Service) save(
	ctx context.Context, tx *store.Tx, label string, credential newCredential,
) (*domain.Passkey, error) {
	u, err := tx.Org.User(ctx, "", tx.Actor.UserID)
	if err != nil {
		return nil, fmt.Errorf("read user: %w", err)
	}
	now := tx.Now()
	row := store.CreatePasskeyParams{
		ID:           domain.NewID(now),
		UserID:       u.ID,
		CredentialID: credential.id,
		Label:        label,
		Host:         s.Site.Host,
		Method:       tx.Actor.Method,
		Email:        u.Email,
		EventID:      domain.NewID(now),
		Counter:      int64(credential.counter),
		CreatedAt:    now,
	}
	row.Record, err = describeEnrolment(ctx, tx, u, row, credential)
	if err != nil {
		return nil, err
	}

	passkey, err := tx.Org.CreatePasskey(ctx, row)
	if err != nil {
		return nil, store.IfNoRows(err, domain.Conflict.Errorf("This passkey is enrolled already.").At("credential"))
	}
	entry := eventlog.Entry{
		Type:     domain.PasskeyEnrolled,
		Leaf:     &eventlog.Leaf{EventID: row.EventID, OccurredAt: now, Record: row.Record},
		Concerns: &u.ID,
		Data:     domain.EventData{UserID: &u.ID, PasskeyID: &row.ID, Method: string(row.Method)},
	}
	if err := s.Log.Record(ctx, tx, entry); err != nil {
		return nil, fmt.Errorf("record %s: %w", entry.Type, err)
	}
	return passkey, nil
}

// describeEnrolment gives the record to log.
func describeEnrolment(
	ctx context.Context, tx *store.Tx, u *domain.User, row store.CreatePasskeyParams, credential newCredential,
) (string, error) {
	record := proof.EnrolmentRecord{
		PasskeyID:      row.ID.String(),
		EventID:        row.EventID.String(),
		OrganizationID: u.OrganizationID.String(),
		UserID:         u.ID.String(),
		UserName:       u.Name,
		RPID:           row.Host,
		Algorithm:      credential.algorithm,
		PublicKey:      credential.publicKey,
		EnrolledAt:     domain.FormatTime(row.CreatedAt),
		Authentication: string(row.Method),
		VerifiedEmail:  optional.OrZero(tx.Actor.VerifiedEmail),
		Salt:           rand.Text(),
	}
	if record.CheckKey() != nil {
		return "", unusableKey()
	}
	if u.HasChangedAddress {
		change, err := tx.Org.LastAddressChange(ctx, u.ID)
		if err != nil {
			return "", fmt.Errorf("read change of address: %w", err)
		}
		record.AddressChangedAt = domain.FormatTime(change.ChangedAt)
		record.AddressChangedBy = change.ChangedBy.String()
		record.AddressChangedByName = change.ChangedByName
		record.AddressConfirmed = change.ConfirmedAt != nil
	}
	return record.Marshal(), nil
}
