package delivery

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer"
	"github.com/countersign-io/countersign/internal/service/copies"
	"github.com/countersign-io/countersign/store"
)

const (
	// maxAttachedCopySize is the most that a mail carries. A larger copy is only linked.
	maxAttachedCopySize = 10 * domain.MiB
	// copyTimeout leaves most of a delivery's lease for sending it.
	copyTimeout = 20 * time.Second
)

var errCopyTooLarge = errors.New("the signed copy is too large to attach")

// cappedBuffer refuses to grow past what a mail carries.
type cappedBuffer struct {
	content []byte
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	if len(b.content)+len(p) > maxAttachedCopySize {
		return 0, errCopyTooLarge
	}
	b.content = append(b.content, p...)
	return len(p), nil
}

// addSignedCopy attaches the copy that the recipient may have. The mail only points to it if it is personal or too
// large, or cannot be made now.
func (s *Service) addSignedCopy(
	ctx context.Context, recipient *domain.Viewer, v *domain.Version, m *mailer.Message,
) error {
	ctx, cancel := context.WithTimeout(ctx, copyTimeout)
	defer cancel()
	download, err := s.Copies.For(ctx, recipient.ReadingIn(m.Locale), v.ID)
	if errors.Is(err, copies.ErrNoCopy) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("find signed copy: %w", err)
	}

	m.HasSignedCopy = true
	if v.IsPersonal || v.File.Size > maxAttachedCopySize {
		return nil
	}
	var buffer cappedBuffer
	switch err := download.Write(&buffer); {
	case err == nil:
		m.SignedCopy = buffer.content
	case !errors.Is(err, errCopyTooLarge):
		s.Logger.Warn("a signed copy could not be attached", "version", v.ID, "error", err)
	}
	return nil
}

// signedAfterCompletion says whether a signer missed the mail that brought the others their copies. A version without
// a request has no such mail.
func signedAfterCompletion(state *store.VersionSigning, signature *domain.Signature) bool {
	if state.Request != nil && state.Request.IsVote {
		return false // Nobody is mailed a copy of a vote.
	}
	signedAt := state.Version.SignedAt
	return signedAt != nil && (state.Request == nil || signature.SignedAt.After(*signedAt))
}
