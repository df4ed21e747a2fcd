package eventlog

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"log/slog"
	"sync"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// Log records events. It is safe for concurrent use.
type Log struct {
	store  *store.Store
	master *keyring.Master
	seal   keyring.MAC
	logger *slog.Logger

	// listeners are added before the log is used.
	listeners []func(Appended)

	mu sync.Mutex
	// again has an entry for each organization whose sequencer is running, and says whether more was queued meanwhile.
	again    map[domain.ID]bool
	isClosed bool
	running  sync.WaitGroup
	signers  sync.Map
}

// Appended says that this node has extended a log.
type Appended struct {
	Organization domain.ID
	Size         int64
	// Lag is how long the oldest of the new events had waited.
	Lag time.Duration
}

// NewLog returns a Log. The seal marks the events that this installation queued.
func NewLog(s *store.Store, master *keyring.Master, seal keyring.MAC, logger *slog.Logger) *Log {
	return &Log{store: s, master: master, seal: seal, logger: logger, again: map[domain.ID]bool{}}
}

// OnAppend adds a listener, which must not block.
func (l *Log) OnAppend(listener func(Appended)) { l.listeners = append(l.listeners, listener) }

// Origin names an organization's log in its checkpoints and its key.
func Origin(organization domain.ID) string { return "countersign/" + organization.String() }

// Create starts the log of a new organization, with a key of its own.
func (l *Log) Create(ctx context.Context, tx *store.Tx) error {
	signerKey, verifierKey, err := proof.GenerateKey(Origin(tx.OrganizationID))
	if err != nil {
		return err
	}
	signer, err := proof.NewSigner(signerKey)
	if err != nil {
		return err
	}
	checkpoint, err := signer.Sign(&proof.Tree{})
	if err != nil {
		return err
	}
	return tx.Org.CreateLog(ctx, checkpoint, verifierKey, l.master.Wrap(keyring.LogKey, []byte(signerKey)))
}

// Signer unwraps the key of the log that head is of.
func (l *Log) Signer(head *store.LogHeadRow) (*proof.Signer, error) {
	if known, ok := l.signers.Load(head.OrganizationID); ok {
		return known.(*proof.Signer), nil
	}
	key, err := l.master.Unwrap(keyring.LogKey, head.WrappedSignerKey)
	if err != nil {
		return nil, err
	}
	signer, err := proof.NewSigner(string(key))
	if err == nil {
		l.signers.Store(head.OrganizationID, signer)
	}
	return signer, err
}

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
	kind, now := domain.EventKinds[entry.Type], tx.Now()
	e := &domain.Event{
		OrganizationID: tx.OrganizationID, ID: domain.NewID(now), Type: entry.Type, OccurredAt: now, VersionID: entry.VersionID,
		Audience: kind.Audience, Concerns: entry.Concerns, Resource: optional.NilIfZero(kind.Resource), HidesActor: entry.HidesActor,
		Progress: entry.Progress, Salt: make([]byte, 16),
	}
	_, _ = rand.Read(e.Salt)
	if tx.Actor != nil {
		e.ActorID = &tx.Actor.UserID
	}
	if d := entry.Document; d != nil {
		e.DocumentID, e.IsPersonal = &d.ID, d.IsPersonal
	}
	var digest [sha256.Size]byte
	if s := entry.Signature; s != nil {
		digest = sha256.Sum256([]byte(s.Record))
		e.ID, e.OccurredAt = s.EventID, s.SignedAt
		entry.Data.SignatureID, entry.Data.RecordHash = &s.ID, hex.EncodeToString(digest[:])
	}
	var err error
	if e.Data, err = json.Marshal(entry.Data); err != nil {
		return err
	}
	if entry.Signature == nil {
		digest = Digest(e)
	}
	tx.AfterCommit(func() { l.wake(tx.OrganizationID) })
	return tx.Org.QueueEvent(ctx, e, digest[:], l.seal.Sum(tx.OrganizationID[:], e.ID[:], digest[:]))
}
