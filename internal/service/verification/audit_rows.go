package verification

import (
	"cmp"
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// checkRowsAgainst compares the rows in the database with what a page of the log says of them.
func (a *auditor) checkRowsAgainst(ctx context.Context, events []*domain.Event) error {
	byType := collect.Group(events, func(e *domain.Event) string { return e.Type })
	if err := a.checkCapturedSignatures(ctx, byType[domain.SignatureCaptured]); err != nil {
		return err
	}
	for _, event := range byType[domain.SigningDecided] {
		if err := a.checkDecision(ctx, event); err != nil {
			return err
		}
	}
	if err := a.checkLoggedDisputes(ctx, byType[domain.SignatureDisputed]); err != nil {
		return err
	}
	if err := a.checkLoggedPasskeys(ctx, byType); err != nil {
		return err
	}
	if err := a.checkIssuedFiles(ctx, byType[domain.VersionIssued]); err != nil {
		return err
	}
	return a.checkSigningStatuses(ctx, byType[domain.VersionIssued])
}

// checkCapturedSignatures finds the signatures that the log speaks of and the database no longer has.
func (a *auditor) checkCapturedSignatures(ctx context.Context, captured []*domain.Event) error {
	signatures, err := a.q.SignatureSummaries(ctx, collect.Map(captured, signatureIDOf))
	if err != nil {
		return fmt.Errorf("read logged signatures: %w", err)
	}
	byEvent := collect.Index(signatures, func(s *store.SignatureSummariesRow) domain.ID { return s.EventID })

	for _, event := range captured {
		signature := byEvent[event.ID]
		switch {
		case signature == nil:
			a.report("signature %s: event %s logged it, and it has been deleted", signatureIDOf(event), event.ID)
		case !eventMatchesSignature(event, signature):
			a.reportEvent(event, "it differs from signature "+signature.ID.String())
		}
	}
	return nil
}

// eventMatchesSignature checks the fields of a signature's event, which the log does not cover: that event's leaf is
// the signature's record.
func eventMatchesSignature(e *domain.Event, s *store.SignatureSummariesRow) bool {
	details := e.Details()
	return s.DocumentID.Is(e.DocumentID) &&
		s.VersionID.Is(e.VersionID) &&
		s.SignerID.Is(details.UserID) &&
		s.SignerID.Is(e.Concerns) &&
		s.SignedAt.Equal(e.OccurredAt) &&
		string(s.Method) == details.Method &&
		e.Audience == domain.Managers &&
		optional.Equal(actorOf(s), e.ActorID)
}

func actorOf(s *store.SignatureSummariesRow) *domain.ID {
	if s.Method == domain.InApp {
		return cmp.Or(s.HolderID, &s.SignerID)
	}
	return s.RecordedBy
}

// checkIssuedFiles compares each issued version's file with the checksum that was logged.
func (a *auditor) checkIssuedFiles(ctx context.Context, issued []*domain.Event) error {
	versions, err := a.q.VersionFiles(ctx, collect.Map(issued, versionIDOf))
	if err != nil {
		return fmt.Errorf("read issued versions: %w", err)
	}
	fileRows, err := a.q.Files(ctx, collect.Distinct(collect.Map(versions, fileIDOf)))
	if err != nil {
		return fmt.Errorf("read issued files: %w", err)
	}
	versionByID := indexVersions(versions)
	fileByID := indexFiles(fileRows)

	for _, event := range issued {
		version := optional.OrZero(versionByID[versionIDOf(event)])
		if !isIssuedFile(fileByID[version.FileID], event) {
			a.report("version %s of document %s: it is missing, or its file is not the one that was issued",
				versionIDOf(event), documentIDOf(event))
		}
	}
	return nil
}

func isIssuedFile(file *domain.File, issued *domain.Event) bool {
	return file != nil &&
		file.Checksum == issued.Details().Checksum &&
		optional.Equal(file.DocumentID, issued.DocumentID)
}

// checkSigningStatuses finds a revocation that was undone, and a version that passes for signed.
func (a *auditor) checkSigningStatuses(ctx context.Context, issued []*domain.Event) error {
	documentIDs := collect.Distinct(collect.Map(issued, documentIDOf))
	mismatches, err := a.q.StatusMismatches(ctx, documentIDs, collect.Map(issued, versionIDOf))
	if err != nil {
		return fmt.Errorf("compare signing statuses: %w", err)
	}
	for _, version := range mismatches {
		a.report("version %s of document %s: its signing status is %s, and the log says %s",
			version.ID, version.DocumentID, version.Stored, version.Logged)
	}
	return nil
}

// These give the zero id, which finds no row, for an event that lacks the field.

func documentIDOf(e *domain.Event) domain.ID  { return optional.OrZero(e.DocumentID) }
func versionIDOf(e *domain.Event) domain.ID   { return optional.OrZero(e.VersionID) }
func signatureIDOf(e *domain.Event) domain.ID { return optional.OrZero(e.Details().SignatureID) }
