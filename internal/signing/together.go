package signing

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// An assembly signs one version at the same moment, and each signature needs the document's lock until it is on disk. So
// those who arrive while a transaction is running are taken together in the next one, with one lock, one read and one
// commit. Nobody waits for company: a lone signer starts at once.

const (
	mostTogether    = 64
	togetherTimeout = time.Minute
)

// attempt is one call of Sign.
type attempt struct {
	viewer *domain.Viewer
	input  domain.SignDocumentInput
	given  domain.Signature

	// Once done is closed, the attempt has a signature or an error, or else is left to be made alone.
	done      chan struct{}
	signature *domain.Signature
	err       error
}

type lineKey struct{ organization, version domain.ID }

// lines hold the attempts that wait, by version. A version has an entry while a goroutine works on its line.
type lines struct {
	mu      sync.Mutex
	waiting map[lineKey][]*attempt
}

// join says whether the line has to be started.
func (l *lines) join(key lineKey, a *attempt) (isNew bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.waiting == nil {
		l.waiting = map[lineKey][]*attempt{}
	}
	waiting, isWorked := l.waiting[key]
	l.waiting[key] = append(waiting, a)
	return !isWorked
}

func (l *lines) next(key lineKey) []*attempt {
	l.mu.Lock()
	defer l.mu.Unlock()
	waiting := l.waiting[key]
	if len(waiting) == 0 {
		delete(l.waiting, key)
		return nil
	}
	n := min(len(waiting), mostTogether)
	l.waiting[key] = waiting[n:]
	return waiting[:n]
}

// signTogether gives neither a signature nor an error to an attempt that is refused or repeated: it is then made alone.
func (s *Service) signTogether(ctx context.Context, a *attempt) (*domain.Signature, error) {
	key := lineKey{a.viewer.OrganizationID, a.input.VersionID}
	if a.done = make(chan struct{}); s.lines.join(key, a) {
		go s.workLine(context.WithoutCancel(ctx), key)
	}
	select {
	case <-a.done:
		return a.signature, a.err
	case <-ctx.Done():
		return nil, domain.Unavailable.Errorf("The signature is taking too long. Sign again: it will be counted once.").Because(ctx.Err())
	}
}

func (s *Service) workLine(ctx context.Context, key lineKey) {
	for attempts := s.lines.next(key); attempts != nil; attempts = s.lines.next(key) {
		working, cancel := context.WithTimeout(ctx, togetherTimeout)
		err := s.Store.ChangeAsServer(working, key.organization, func(tx *store.Tx) (err error) {
			// Alone, the attempt that panics fails by itself, on a goroutine that reports it.
			defer func() {
				if recover() != nil {
					err = errors.New("a signature panicked")
				}
			}()
			return s.takeAll(working, tx, key.version, attempts)
		})
		cancel()
		for _, a := range attempts {
			if err != nil {
				a.signature = nil
			}
			if domain.CodeOf(err) == domain.Unavailable {
				a.err = err
			}
			close(a.done)
		}
	}
}

func (s *Service) takeAll(ctx context.Context, tx *store.Tx, versionID domain.ID, attempts []*attempt) error {
	sh, err := s.lock(ctx, tx, versionID, attempts[0].viewer.UserID)
	if err != nil {
		return err
	}
	signers := []*domain.Signer{sh.Signer}
	if len(attempts) > 1 || sh.Signer == nil {
		if signers, err = tx.Org.SignersOf(ctx, versionID, domain.Map(attempts, func(a *attempt) domain.ID { return a.viewer.UserID })); err != nil {
			return err
		}
	}
	byUser, isChanged := domain.Index(signers, func(signer *domain.Signer) domain.ID { return signer.UserID }), false
	for _, a := range attempts {
		tx.Actor, sh.Signer, a.signature = a.viewer, byUser[a.viewer.UserID], nil
		if sh.Signer == nil || sh.hasSigned() || !sh.Signer.IsReader || !s.Gate.AdmitSigner(a.viewer, sh.Version) || !a.viewer.Edits(domain.ResourceSignatures) {
			continue
		}
		if sh.mustAdmit(a) != nil {
			continue
		}
		// Any failure from here on undoes them all, and each is then made alone.
		if a.signature, err = sh.sign(ctx, a); err == nil {
			err = sh.record(ctx)
		}
		if err != nil {
			return err
		}
		sh.Signer.State, isChanged = domain.SignerSigned, true
	}
	if !isChanged {
		return nil
	}
	return tx.Org.SaveTally(ctx, sh.Version)
}
