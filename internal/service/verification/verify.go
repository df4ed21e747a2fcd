package verification

import (
	"context"
	"crypto/sha256"
	"errors"
	"math"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// Verify checks some signatures of one organization now. A file that several of them are on is read once.
func (s *Service) Verify(ctx context.Context, signatures ...*domain.Signature) ([]*domain.Verification, error) {
	if len(signatures) == 0 {
		return nil, nil
	}
	head, err := s.head(ctx, signatures[0].OrganizationID)
	if err != nil {
		return nil, err
	}
	stored, err := s.readStored(ctx, head.OrganizationID, signatures)
	if err != nil {
		return nil, err
	}
	checked := map[domain.ID]bool{}
	results := make([]*domain.Verification, len(signatures))
	for i, signature := range signatures {
		problems := stored.problems(signature)
		isIncluded, err := s.isIncluded(ctx, head, signature, stored.events[signature.EventID])
		if err != nil {
			return nil, err
		}
		if !isIncluded {
			problems = append(problems, domain.NotInLog)
		}
		isIntact := stored.hasFilesOf(signature)
		if isIntact {
			if isIntact, err = s.areIntact(ctx, stored.filesOf(signature), checked); err != nil {
				return nil, err
			}
		}
		if !isIntact {
			problems = append(problems, domain.FileMismatch)
		}
		results[i] = &domain.Verification{Problems: problems}
	}
	return results, nil
}

// head is as fresh as can be: a log that has been tampered with takes no more events, and must still be checked.
func (s *Service) head(ctx context.Context, organization domain.ID) (*store.LogHeadRow, error) {
	head, err := s.Log.Flush(ctx, organization)
	if domain.CodeOf(err) == domain.Internal {
		return s.Store.InOrganization(organization).LogHead(ctx)
	}
	return head, err
}

// stored is what the database says about some signatures, besides their own rows.
type stored struct {
	events   map[domain.ID]*domain.Event
	versions map[domain.ID]*store.VersionFilesRow
	files    map[domain.ID]*domain.File
}

func (s *Service) readStored(ctx context.Context, organization domain.ID, signatures []*domain.Signature) (stored, error) {
	q := s.Store.InOrganization(organization)
	events, err := s.eventsOf(ctx, organization, signatures)
	if err != nil {
		return stored{}, err
	}
	versions, err := q.VersionFiles(ctx, collect.Distinct(collect.Map(signatures, func(s *domain.Signature) domain.ID { return s.VersionID })))
	if err != nil {
		return stored{}, err
	}
	scanIDs := collect.Map(signatures, func(s *domain.Signature) domain.ID { return optional.OrZero(s.ScanFileID) })
	rows, err := q.Files(ctx, collect.Distinct(append(scanIDs, collect.Map(versions, fileOf)...)))
	return stored{
		events:   events,
		versions: collect.Index(versions, func(v *store.VersionFilesRow) domain.ID { return v.ID }),
		files:    collect.Index(rows, func(f *domain.File) domain.ID { return f.ID }),
	}, err
}

func fileOf(v *store.VersionFilesRow) domain.ID { return v.FileID }

// hasFilesOf reads no bytes. A file must still be its document's, or it could pass for erased with another one.
func (st stored) hasFilesOf(s *domain.Signature) bool {
	belongs := func(fileID domain.ID) bool { return s.DocumentID.Is(optional.OrZero(st.files[fileID]).DocumentID) }
	version := st.versions[s.VersionID]
	return version != nil && version.Checksum == s.Checksum && belongs(version.FileID) && (s.ScanFileID == nil || belongs(*s.ScanFileID))
}

// filesOf gives the signed file and any scan, of a signature that hasFilesOf has passed.
func (st stored) filesOf(s *domain.Signature) []*domain.File {
	signed := st.files[st.versions[s.VersionID].FileID]
	if s.ScanFileID == nil {
		return []*domain.File{signed}
	}
	return []*domain.File{signed, st.files[*s.ScanFileID]}
}

// problems compares a signature's row with its hash, and with the record that its event commits to.
func (st stored) problems(s *domain.Signature) (problems []domain.VerificationProblem) {
	if s.Hash != proof.HashOf(s) {
		problems = append(problems, domain.HashMismatch)
	}
	logged, err := proof.ParseSignatureRecord(s.Record)
	record := proof.RecordOf(s)
	record.VersionNumber, record.Salt = optional.OrZero(st.versions[s.VersionID]).Number, logged.Salt
	record.ScanChecksum = optional.OrZero(st.files[optional.OrZero(s.ScanFileID)]).Checksum
	e := st.events[s.EventID]
	if err != nil || record.Marshal() != s.Record || e != nil && eventlog.Digest(e) != sha256.Sum256([]byte(s.Record)) {
		problems = append(problems, domain.RecordMismatch)
	}
	return problems
}

func (s *Service) isIncluded(ctx context.Context, head *store.LogHeadRow, signature *domain.Signature, e *domain.Event) (bool, error) {
	signer, err := s.Log.Signer(head)
	if err != nil || e == nil {
		return false, err
	}
	hashes, err := proof.Inclusion(e.Position, head.Size, s.fetch(ctx, head.OrganizationID))
	if domain.CodeOf(err) == domain.Unavailable {
		return false, err
	}
	checkpoint, badCheckpoint := proof.OpenCheckpoint(head.Checkpoint, signer.VerifierKey())
	return err == nil && badCheckpoint == nil && proof.CheckInclusion(signature.Record, e.Position, hashes, checkpoint) == nil, nil
}

// areIntact reads only the files that are not in checked, and adds them.
func (s *Service) areIntact(ctx context.Context, all []*domain.File, checked map[domain.ID]bool) (_ bool, err error) {
	for _, f := range all {
		if _, isChecked := checked[f.ID]; !isChecked {
			checked[f.ID], err = s.isIntact(ctx, f)
		}
		if err != nil || !checked[f.ID] {
			return false, err
		}
	}
	return true, nil
}

// isIntact is also true of a file that was erased on purpose, even while it was being read.
func (s *Service) isIntact(ctx context.Context, f *domain.File) (bool, error) {
	err := s.Files.Check(ctx, f, f.Checksum)
	if !errors.Is(err, files.ErrAltered) {
		return true, err
	}
	if _, err := s.head(ctx, f.OrganizationID); err != nil && !store.IsNoRows(err) {
		return false, err
	}
	// The log says whether it was erased, since a status is only a column.
	erasings, err := s.Store.InOrganization(f.OrganizationID).DocumentEvents(ctx, *f.DocumentID, 0, math.MaxInt64, []string{domain.DocumentErasing}, 1)
	return len(erasings) > 0, err
}
