package eventlog

import (
	"context"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/keyring"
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
	// signers caches a *proof.Signer for each organization.
	signers sync.Map

	mu sync.Mutex
	// hasNewEvents has an entry for each organization whose sequencer is running, and says whether more was queued
	// meanwhile.
	hasNewEvents map[domain.ID]bool
	isClosed     bool
	running      sync.WaitGroup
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
	return &Log{
		store:        s,
		master:       master,
		seal:         seal,
		logger:       logger,
		hasNewEvents: map[domain.ID]bool{},
	}
}

// OnAppend adds a listener, which must not block.
func (l *Log) OnAppend(listener func(Appended)) { l.listeners = append(l.listeners, listener) }

// Origin names an organization's log in its checkpoints and its key.
func Origin(organization domain.ID) string { return "countersign/" + organization.String() }

// Create starts the log of a new organization, with a key of its own.
func (l *Log) Create(ctx context.Context, tx *store.Tx) error {
	signerKey, verifierKey, err := proof.GenerateKey(Origin(tx.OrganizationID))
	if err != nil {
		return fmt.Errorf("generate log key: %w", err)
	}
	signer, err := proof.NewSigner(signerKey)
	if err != nil {
		return fmt.Errorf("parse log key: %w", err)
	}
	checkpoint, err := signer.Sign(&proof.Tree{})
	if err != nil {
		return fmt.Errorf("sign first checkpoint: %w", err)
	}

	wrappedKey := l.master.Wrap(keyring.LogKey, []byte(signerKey))
	if err := tx.Org.CreateLog(ctx, checkpoint, verifierKey, wrappedKey); err != nil {
		return fmt.Errorf("create log: %w", err)
	}
	return nil
}

// Signer unwraps the key of the log that head belongs to.
func (l *Log) Signer(head *store.LogHeadRow) (*proof.Signer, error) {
	if cached, ok := l.signers.Load(head.OrganizationID); ok {
		return cached.(*proof.Signer), nil
	}

	key, err := l.master.Unwrap(keyring.LogKey, head.WrappedSignerKey)
	if err != nil {
		return nil, fmt.Errorf("unwrap log key: %w", err)
	}
	signer, err := proof.NewSigner(string(key))
	if err != nil {
		return nil, fmt.Errorf("parse log key: %w", err)
	}

	l.signers.Store(head.OrganizationID, signer)
	return signer, nil
}
