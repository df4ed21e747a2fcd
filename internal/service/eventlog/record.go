package eventlog

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"time"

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
	// Leaf is set where something that is stored must name its event.
	Leaf *Leaf
}

// Leaf gives an event its id and time. A signature, an outcome and an enrolment also have a record, which the log then
// commits to in place of the event's own.
type Leaf struct {
	EventID    domain.ID
	OccurredAt time.Time
	Record     string
}

// Record queues an event with the change that it is about. The caller holds the lock of what changed.
func (l *Log) Record(ctx context.Context, tx *store.Tx, entry Entry) error {
	e := newEvent(tx, &entry)
	if entry.Leaf != nil {
		e.ID = entry.Leaf.EventID
		e.OccurredAt = entry.Leaf.OccurredAt
	}

	var digest [sha256.Size]byte
	if hasOwnRecord(e) {
		digest = sha256.Sum256([]byte(entry.Leaf.Record))
		entry.Data.RecordHash = hex.EncodeToString(digest[:])
	}
	data, err := json.Marshal(entry.Data)
	if err != nil {
		return fmt.Errorf("encode %s event: %w", entry.Type, err)
	}
	e.Data = data
	if tx.Actor != nil && tx.Actor.IssuedBy != nil {
		e.SetTokenIssuer(*tx.Actor.IssuedBy)
	}
	if !hasOwnRecord(e) {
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
