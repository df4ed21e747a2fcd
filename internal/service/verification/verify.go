package verification

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// Verify checks some signatures of one organization now. A file that several of them are on is read once.
func (s *Service) Verify(ctx context.Context, signatures ...*domain.Signature) ([]*domain.Verification, error) {
	if len(signatures) == 0 {
		return nil, nil
	}
	head, err := s.latestHead(ctx, signatures[0].OrganizationID)
	if err != nil {
		return nil, err
	}
	related, err := s.readRelatedRows(ctx, head.OrganizationID, signatures)
	if err != nil {
		return nil, err
	}

	ids := collect.Map(signatures, func(s *domain.Signature) domain.ID { return s.ID })
	disputeTimes, err := s.disputeTimes(ctx, head.OrganizationID, ids)
	if err != nil {
		return nil, err
	}

	intactFiles := map[domain.ID]bool{}
	results := make([]*domain.Verification, len(signatures))
	for i, signature := range signatures {
		problems := related.recordProblems(signature)
		if related.checkPasskey(signature) != nil {
			problems = append(problems, domain.PasskeyMismatch)
		}

		isInLog, err := s.isInLog(ctx, head, signature, related.events[signature.EventID])
		if err != nil {
			return nil, err
		}
		if !isInLog {
			problems = append(problems, domain.NotInLog)
		}

		hasIntactFiles, err := s.hasIntactFiles(ctx, signature, related, intactFiles)
		if err != nil {
			return nil, err
		}
		if !hasIntactFiles {
			problems = append(problems, domain.FileMismatch)
		}

		if _, isDisputed := disputeTimes[signature.ID]; isDisputed {
			problems = append(problems, domain.Disputed)
		}

		results[i] = &domain.Verification{Problems: problems}
	}
	return results, nil
}

// disputeTimes says when each disputed one among some signatures was disputed. It asks the log as well as the rows, so
// that deleting or changing a row hides nothing.
func (s *Service) disputeTimes(
	ctx context.Context, organization domain.ID, ids []domain.ID,
) (map[domain.ID]time.Time, error) {
	q := s.Store.InOrganization(organization)
	disputes, err := q.Disputes(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read disputes: %w", err)
	}
	events, err := q.DisputeEvents(ctx, collect.Map(ids, domain.ID.String))
	if err != nil {
		return nil, fmt.Errorf("read logged disputes: %w", err)
	}

	times := map[domain.ID]time.Time{}
	for _, dispute := range disputes {
		times[dispute.SignatureID] = dispute.DisputedAt
	}
	for _, event := range events {
		times[signatureIDOf(event)] = event.OccurredAt
	}
	return times, nil
}

// latestHead flushes the log if it can: a log that has been tampered with takes no more events, and must still be
// checked. If the head is missing, store.IsNoRows is true of the error.
func (s *Service) latestHead(ctx context.Context, organization domain.ID) (*store.LogHeadRow, error) {
	head, err := s.Log.Flush(ctx, organization)
	if err == nil {
		return head, nil
	}
	if domain.CodeOf(err) != domain.Internal {
		return nil, fmt.Errorf("flush log: %w", err)
	}

	head, err = s.Store.InOrganization(organization).LogHead(ctx)
	if err != nil {
		return nil, fmt.Errorf("read log head: %w", err)
	}
	return head, nil
}

// tryFlush logs the events that are waiting, unless the log's head is altered or missing.
func (s *Service) tryFlush(ctx context.Context, organization domain.ID) error {
	_, err := s.latestHead(ctx, organization)
	if store.IsNoRows(err) {
		return nil
	}
	return err
}

// isInLog says whether the signed checkpoint covers the signature's record at the position of its event, which is nil
// if it is missing.
func (s *Service) isInLog(
	ctx context.Context, head *store.LogHeadRow, signature *domain.Signature, event *domain.Event,
) (bool, error) {
	signer, err := s.Log.Signer(head)
	if err != nil {
		return false, fmt.Errorf("load log key: %w", err)
	}
	if event == nil {
		return false, nil
	}

	hashes, err := proof.Inclusion(event.Position, head.Size, s.hashFetcher(ctx, head.OrganizationID))
	if domain.CodeOf(err) == domain.Unavailable {
		return false, fmt.Errorf("make inclusion proof: %w", err)
	}
	if err != nil {
		return false, nil //nolint:nilerr // Short of an outage, a proof that cannot be made is the finding.
	}

	checkpoint, err := proof.OpenCheckpoint(head.Checkpoint, signer.VerifierKey())
	if err != nil {
		return false, nil //nolint:nilerr // A checkpoint that the key did not sign covers nothing.
	}
	err = proof.CheckInclusion(signature.Record, event.Position, hashes, checkpoint)
	return err == nil, nil
}

// hasIntactFiles checks the signed file and any scan. It reads only the files that are not in cache, and adds them.
func (s *Service) hasIntactFiles(
	ctx context.Context, signature *domain.Signature, related relatedRows, cache map[domain.ID]bool,
) (bool, error) {
	if !related.hasFilesOf(signature) {
		return false, nil
	}
	for _, file := range related.filesOf(signature) {
		if _, isCached := cache[file.ID]; !isCached {
			isIntact, err := s.isIntact(ctx, file)
			if err != nil {
				return false, err
			}
			cache[file.ID] = isIntact
		}
		if !cache[file.ID] {
			return false, nil
		}
	}
	return true, nil
}

// isIntact is also true of a file that was erased on purpose, even while it was being read.
func (s *Service) isIntact(ctx context.Context, file *domain.File) (bool, error) {
	err := s.Files.Check(ctx, file, file.Checksum)
	if errors.Is(err, files.ErrAltered) {
		if file.DocumentID == nil {
			return false, nil
		}
		return s.wasErased(ctx, file.OrganizationID, *file.DocumentID)
	}
	if err != nil {
		return false, fmt.Errorf("check file %s: %w", file.ID, err)
	}
	return true, nil
}

// wasErased asks the log, since a status is only a column.
func (s *Service) wasErased(ctx context.Context, organization, documentID domain.ID) (bool, error) {
	if err := s.tryFlush(ctx, organization); err != nil {
		return false, err
	}
	q := s.Store.InOrganization(organization)
	events, err := q.DocumentEvents(ctx, documentID, 0, math.MaxInt64, []string{domain.DocumentErasing}, 1)
	if err != nil {
		return false, fmt.Errorf("read erasure events: %w", err)
	}
	return len(events) > 0, nil
}
