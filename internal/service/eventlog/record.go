package eventlog

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

const saltSize = 16

// Entry is an event to record. Its actor is that of the transaction.
type Entry struct {
	Type      string
	Document  *domain.Document
	VersionID *domain.ID
	Data      domain.EventData
	// The next three are those of domain.Event.
	Concerns   *domain.ID
	HidesActor bool
	Progress   *domain.SigningProgress
	// Signature is set on signature.captured, whose leaf is the signature's own record.
	Signature *domain.Signature
}

// Record queues an event with the change that it is about. The caller holds the lock of what changed.
func (l *Log) Record(ctx context.Context, tx *store.Tx, entry Entry) error {
	e := newEvent(tx, &entry)

	var digest [sha256.Size]byte
	if signature := entry.Signature; signature != nil {
		digest = sha256.Sum256([]byte(signature.Record))
		e.ID = signature.EventID
		e.OccurredAt = signature.SignedAt
		entry.Data.SignatureID = &signature.ID
		entry.Data.RecordHash = hex.EncodeToString(digest[:])
	}

	data, err := json.Marshal(entry.Data)
	if err != nil {
		return fmt.Errorf("encode %s event: %w", entry.Type, err)
	}
	e.Data = data
	if entry.Signature == nil {
		digest = Digest(e)
	}

	tx.AfterCommit(func() { l.wakeSequencer(tx.OrganizationID) })
	seal := l.seal.Sum(tx.OrganizationID[:], e.ID[:], digest[:])
	if err := tx.Org.QueueEvent(ctx, e, digest[:], seal); err != nil {
		return fmt.Errorf("queue %s event: %w", entry.Type, err)
	}
	return nil
}

// newEvent fills in all of an event but its data.
func newEvent(tx *store.Tx, entry *Entry) *domain.Event {
	kind := domain.EventKinds[entry.Type]
	now := tx.Now()
	e := &domain.Event{
		OrganizationID: tx.OrganizationID,
		ID:             domain.NewID(now),
		Type:           entry.Type,
		OccurredAt:     now,
		VersionID:      entry.VersionID,
		Audience:       kind.Audience,
		Concerns:       entry.Concerns,
		Resource:       optional.NilIfZero(kind.Resource),
		HidesActor:     entry.HidesActor,
		Progress:       entry.Progress,
		Salt:           make([]byte, saltSize),
	}
	_, _ = rand.Read(e.Salt) // It never fails.

	if tx.Actor != nil {
		e.ActorID = &tx.Actor.UserID
	}
	if entry.Document != nil {
		e.DocumentID = &entry.Document.ID
		e.IsPersonal = entry.Document.IsPersonal
	}
	return e
}
