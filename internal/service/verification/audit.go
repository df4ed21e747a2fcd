package verification

import (
	"bytes"
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// Audit checks everything, one page at a time. Its findings hold ids, never content.
type Audit struct {
	// Saved are checkpoints from earlier. Only they can show a log that was cut short, or rewritten by someone who has
	// the key.
	Saved []string
	// Found is told of each alteration.
	Found func(finding string)
	// Progress is called after each page.
	Progress func()

	// Counts of what has been checked, and found.
	Organizations int
	Events        int
	Signatures    int
	Files         int
	Outcomes      int
	Findings      int
	// Unrecorded counts the decided requests that have no outcome. Release 1 logged none, so that is no finding.
	Unrecorded int
}

func (a *Audit) report(format string, args ...any) {
	a.Findings++
	a.Found(fmt.Sprintf(format, args...))
}

// checkpointsByOrigin are saved checkpoints, by the name of their log.
type checkpointsByOrigin map[string][]string

// Audit returns an error only if something could not be checked.
func (s *Service) Audit(ctx context.Context, audit *Audit) error {
	saved := checkpointsByOrigin{}
	for _, checkpoint := range audit.Saved {
		origin, err := proof.CheckpointOrigin(checkpoint)
		if err != nil {
			return fmt.Errorf("a saved checkpoint cannot be read: %w", err)
		}
		saved[origin] = append(saved[origin], checkpoint)
	}

	err := s.Store.ForEachOrganization(ctx, func(o *domain.Organization) error {
		audit.Organizations++
		a := &auditor{Audit: audit, service: s, q: s.Store.InOrganization(o.ID), organization: o.ID}
		return a.checkOrganization(ctx, saved)
	})
	if err != nil {
		return fmt.Errorf("check organizations: %w", err)
	}

	// Each log has removed its own checkpoints.
	for origin := range saved {
		audit.report("log %s: a saved checkpoint is of this log, and the database does not have it", origin)
	}
	return nil
}

// auditor is an Audit within one organization.
type auditor struct {
	*Audit

	service      *Service
	q            *store.Queries
	organization domain.ID
	// intactSources spare reading a template's bytes again for each of its copies.
	intactSources map[domain.ID]*domain.File
}

func (a *auditor) checkOrganization(ctx context.Context, saved checkpointsByOrigin) error {
	if err := a.checkLog(ctx, saved); err != nil {
		return err
	}
	if err := a.checkSignatures(ctx); err != nil {
		return err
	}
	if err := a.checkStoredOutcomes(ctx); err != nil {
		return err
	}
	if err := a.checkStoredDisputes(ctx); err != nil {
		return err
	}
	if err := a.checkStoredPasskeys(ctx); err != nil {
		return err
	}
	return a.checkFiles(ctx)
}

func (a *auditor) checkSignatures(ctx context.Context) error {
	var after domain.ID
	for {
		page, err := a.q.SignaturesAfter(ctx, after)
		if err != nil {
			return fmt.Errorf("read signatures: %w", err)
		}
		if len(page) == 0 {
			return nil
		}

		// A running server may have taken these signatures a moment ago.
		if err := a.service.tryFlush(ctx, a.organization); err != nil {
			return err
		}
		related, err := a.service.readRelatedRows(ctx, a.organization, page)
		if err != nil {
			return err
		}
		for _, signature := range page {
			a.checkSignature(signature, related)
		}

		after = page[len(page)-1].ID
		a.Signatures += len(page)
		a.Progress()
	}
}

var problemDescriptions = map[domain.VerificationProblem]string{
	domain.HashMismatch:   "its hash is not that of its fields",
	domain.RecordMismatch: "its fields differ from the logged record",
}

func (a *auditor) checkSignature(s *domain.Signature, related relatedRows) {
	for _, problem := range related.recordProblems(s) {
		a.report("signature %s: %s (%s)", s.ID, problemDescriptions[problem], problem)
	}
	if err := related.checkPasskey(s); err != nil {
		a.report("signature %s: %s (%s)", s.ID, err, domain.PasskeyMismatch)
	}
	if event := related.events[s.EventID]; event == nil || event.Type != domain.SignatureCaptured {
		a.report("signature %s: it is not in the log (%s)", s.ID, domain.NotInLog)
	}
	if !related.hasFilesOf(s) {
		a.report("signature %s: version %s no longer has the file that was signed (%s)",
			s.ID, s.VersionID, domain.FileMismatch)
	}
}

func (a *auditor) checkFiles(ctx context.Context) error {
	a.intactSources = map[domain.ID]*domain.File{}
	var after domain.ID
	for {
		page, err := a.q.StoredFiles(ctx, after)
		if err != nil {
			return fmt.Errorf("list files: %w", err)
		}
		if len(page) == 0 {
			return nil
		}

		for _, file := range page {
			if err := a.checkFile(ctx, file); err != nil {
				return err
			}
			a.Files++
			a.Progress()
		}
		after = page[len(page)-1].ID
	}
}

func (a *auditor) checkFile(ctx context.Context, file *domain.File) error {
	if file.SourceID != nil && readsAlike(file, a.intactSources[*file.SourceID]) {
		return nil
	}
	isIntact, err := a.service.isIntact(ctx, file)
	if err != nil {
		return err
	}
	if isIntact {
		if file.TemplateID != nil {
			a.intactSources[file.ID] = file
		}
		return nil
	}

	// A draft may have removed the file since the page was read.
	current, err := a.q.File(ctx, file.ID)
	if err != nil {
		return fmt.Errorf("read file %s again: %w", file.ID, err)
	}
	wasRemovedMeanwhile := file.State == domain.FileStored && current.State != domain.FileStored
	if wasRemovedMeanwhile {
		return nil
	}

	if file.TemplateID != nil {
		a.report("file %s of template %s: its bytes are missing or altered (%s)",
			file.ID, *file.TemplateID, domain.FileMismatch)
		return nil
	}
	a.report("file %s of document %s: its bytes are missing or altered (%s)",
		file.ID, *file.DocumentID, domain.FileMismatch)
	return nil
}

// readsAlike says that a copy's file has the same object, key and checksum as its source, which may be nil.
func readsAlike(file, source *domain.File) bool {
	return source != nil &&
		optional.Equal(file.ObjectKey, source.ObjectKey) &&
		bytes.Equal(file.WrappedKey, source.WrappedKey) &&
		file.IsEncrypted == source.IsEncrypted &&
		file.Checksum == source.Checksum
}
