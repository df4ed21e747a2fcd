package passkeys

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/store"
)

// ChallengeLifetime is how long a challenge can be answered.
const ChallengeLifetime = 5 * time.Minute

// A ticket is its expiry, random bytes, and a MAC of both.
const (
	expirySize     = 8
	ticketBodySize = expirySize + 16
	ticketSize     = ticketBodySize + sha256.Size
)

// purpose keeps a ticket for one ceremony from passing for another's.
type purpose string

const (
	forEnrolling purpose = "enrol"
	forSigningIn purpose = "sign in"
	forSigning   purpose = "sign"
)

// Ticket is one challenge's secret, which only its client keeps.
type Ticket []byte

// newTicket is for one holder: a token when enrolling, a user when signing, and the zero id when signing in.
func (s *Service) newTicket(p purpose, holder domain.ID) Ticket {
	body := make([]byte, ticketBodySize)
	binary.BigEndian.PutUint64(body, uint64(s.Store.Clock.Now().Add(ChallengeLifetime).Unix()))
	_, _ = rand.Read(body[expirySize:]) // It never fails.
	return append(body, s.TicketKey.For(string(p)).Sum(holder[:], body)...)
}

func (s *Service) openTicket(p purpose, holder domain.ID, text string) (Ticket, error) {
	if err := s.Site.Require(); err != nil {
		return nil, err
	}
	ticket, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil || len(ticket) != ticketSize {
		return nil, staleChallenge()
	}
	isOurs := s.TicketKey.For(string(p)).Matches(ticket[ticketBodySize:], holder[:], ticket[:ticketBodySize])
	if !isOurs || !Ticket(ticket).expiresAt().After(s.Store.Clock.Now()) {
		return nil, staleChallenge()
	}
	return ticket, nil
}

func staleChallenge() error {
	return domain.Invalid("ticket", "This challenge has expired or been used. Try again.")
}

func (t Ticket) expiresAt() time.Time { return time.Unix(int64(binary.BigEndian.Uint64(t)), 0) }

func (t Ticket) derive(name string) string {
	digest := sha256.Sum256(append([]byte(name), t...))
	return hex.EncodeToString(digest[:16])
}

// Nonce makes a challenge unique. It is public.
func (t Ticket) Nonce() string { return t.derive("nonce") }

// Salt is for the values that a passkey signs, which must hash alike twice. The nonce does not reveal it, so erased
// values stay beyond guessing.
func (t Ticket) Salt() string { return t.derive("salt") }

// bareChallenge commits to nothing, and is that of no statement.
func (t Ticket) bareChallenge() []byte { return proof.PasskeyChallenge(t.Nonce()) }

// spend refuses a ticket that has been spent, and then writes nothing.
func (t Ticket) spend(ctx context.Context, tx *store.Tx) error {
	_, err := tx.Org.SpendPasskeyChallenge(ctx, t.Nonce(), t.expiresAt())
	if store.IsNoRows(err) {
		return staleChallenge()
	}
	if err != nil {
		return fmt.Errorf("spend challenge: %w", err)
	}
	return nil
}

func newChallenge[T creationOptions | requestOptions](t Ticket, options T) (*domain.PasskeyChallenge, error) {
	text, err := json.Marshal(options)
	if err != nil {
		return nil, fmt.Errorf("encode options: %w", err)
	}
	return &domain.PasskeyChallenge{Ticket: base64.RawURLEncoding.EncodeToString(t), Options: text}, nil
}
