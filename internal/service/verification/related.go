package verification

import (
	"context"
	"crypto/sha256"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// relatedRows is what the database says about some signatures, besides their own rows. Each map is by the row's id,
// and any row may be missing.
type relatedRows struct {
	events   map[domain.ID]*domain.Event
	versions map[domain.ID]*store.VersionFilesRow
	files    map[domain.ID]*domain.File
	// alteredValues is by signature.
	alteredValues map[domain.ID]bool
	enrolments    enrolments
}

func (s *Service) readRelatedRows(
	ctx context.Context, organization domain.ID, signatures []*domain.Signature,
) (relatedRows, error) {
	events, err := s.eventsOf(ctx, organization, signatures)
	if err != nil {
		return relatedRows{}, err
	}

	q := s.Store.InOrganization(organization)
	versionIDs := collect.Map(signatures, func(s *domain.Signature) domain.ID { return s.VersionID })
	versions, err := q.VersionFiles(ctx, collect.Distinct(versionIDs))
	if err != nil {
		return relatedRows{}, fmt.Errorf("read signed versions: %w", err)
	}

	fileIDs := collect.Map(signatures, scanIDOf)
	fileIDs = append(fileIDs, collect.Map(versions, fileIDOf)...)
	fileRows, err := q.Files(ctx, collect.Distinct(fileIDs))
	if err != nil {
		return relatedRows{}, fmt.Errorf("read signed files and scans: %w", err)
	}

	alteredValues, err := s.findAlteredValues(ctx, signatures)
	if err != nil {
		return relatedRows{}, err
	}

	enrolled, err := s.enrolmentsOf(ctx, organization, signatures)
	if err != nil {
		return relatedRows{}, err
	}

	return relatedRows{
		enrolments:    enrolled,
		events:        events,
		versions:      indexVersions(versions),
		files:         indexFiles(fileRows),
		alteredValues: alteredValues,
	}, nil
}

// scanIDOf is the zero id, which finds no file, for a signature without a scan.
func scanIDOf(s *domain.Signature) domain.ID { return optional.OrZero(s.ScanFileID) }

func fileIDOf(v *store.VersionFilesRow) domain.ID { return v.FileID }

func indexVersions(rows []*store.VersionFilesRow) map[domain.ID]*store.VersionFilesRow {
	return collect.Index(rows, func(v *store.VersionFilesRow) domain.ID { return v.ID })
}

func indexFiles(rows []*domain.File) map[domain.ID]*domain.File {
	return collect.Index(rows, func(f *domain.File) domain.ID { return f.ID })
}

// hasFilesOf reads no bytes. A file must still be its document's, or it could pass for erased with another one.
func (r relatedRows) hasFilesOf(s *domain.Signature) bool {
	version := r.versions[s.VersionID]
	if version == nil || version.Checksum != s.Checksum {
		return false
	}
	if !r.isFileOf(s.DocumentID, version.FileID) {
		return false
	}
	return s.ScanFileID == nil || r.isFileOf(s.DocumentID, *s.ScanFileID)
}

func (r relatedRows) isFileOf(documentID, fileID domain.ID) bool {
	file := r.files[fileID]
	return file != nil && documentID.Is(file.DocumentID)
}

// filesOf gives the signed file and any scan, of a signature that hasFilesOf has passed.
func (r relatedRows) filesOf(s *domain.Signature) []*domain.File {
	signed := r.files[r.versions[s.VersionID].FileID]
	if s.ScanFileID == nil {
		return []*domain.File{signed}
	}
	return []*domain.File{signed, r.files[*s.ScanFileID]}
}

// recordProblems compares a signature's row with its hash, and with the record that its event commits to.
func (r relatedRows) recordProblems(s *domain.Signature) []domain.VerificationProblem {
	var problems []domain.VerificationProblem
	if s.Hash != proof.HashOf(s) {
		problems = append(problems, domain.HashMismatch)
	}
	if !r.fieldsMatchRecord(s) || r.eventHasOtherRecord(s) || r.alteredValues[s.ID] {
		problems = append(problems, domain.RecordMismatch)
	}
	return problems
}

// fieldsMatchRecord builds the record again from the rows. Only the salt is taken from the stored record, and what has
// a check of its own: a vote's terms and what a passkey signed.
func (r relatedRows) fieldsMatchRecord(s *domain.Signature) bool {
	stored, err := proof.ParseSignatureRecord(s.Record)
	if err != nil {
		return false
	}

	rebuilt := proof.RecordOf(s)
	rebuilt.VersionNumber = optional.OrZero(r.versions[s.VersionID]).Number
	rebuilt.ScanChecksum = optional.OrZero(r.files[scanIDOf(s)]).Checksum
	rebuilt.Salt = stored.Salt
	rebuilt.Passkey = stored.Passkey
	rebuilt.SetVoteTerms(collect.Map(stored.Votes, func(v proof.CastVote) string { return v.Text }), stored.VoteTerms)
	return rebuilt.Marshal() == s.Record
}

// eventHasOtherRecord is false if the event is missing, which is a problem of its own.
func (r relatedRows) eventHasOtherRecord(s *domain.Signature) bool {
	event := r.events[s.EventID]
	return event != nil && eventlog.Digest(event) != sha256.Sum256([]byte(s.Record))
}
