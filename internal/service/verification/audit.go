package verification

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/store"
)

// Audit checks everything, one page at a time. Its findings hold ids, never content.
type Audit struct {
	// Saved are checkpoints from earlier. Only they can show a log that was cut short, or rewritten by someone who has the key.
	Saved []string
	// Found is told of each alteration.
	Found func(finding string)
	// Progress is called after each page.
	Progress func()

	// Counts of what has been checked, and found.
	Organizations, Events, Signatures, Files, Findings int
}

// auditor is an Audit within one organization.
type auditor struct {
	*Audit
	service      *Service
	q            *store.Queries
	organization domain.ID
}

func (a *Audit) report(format string, args ...any) {
	a.Findings++
	a.Found(fmt.Sprintf(format, args...))
}

// Audit returns an error only if something could not be checked.
func (s *Service) Audit(ctx context.Context, audit *Audit) error {
	saved := map[string][]string{}
	for _, checkpoint := range audit.Saved {
		origin, err := proof.CheckpointOrigin(checkpoint)
		if err != nil {
			return fmt.Errorf("a saved checkpoint cannot be read: %w", err)
		}
		saved[origin] = append(saved[origin], checkpoint)
	}
	err := s.Store.ForEachOrganization(ctx, func(o *domain.Organization) error {
		a := &auditor{Audit: audit, service: s, q: s.Store.InOrganization(o.ID), organization: o.ID}
		audit.Organizations++
		if err := a.checkLog(ctx, saved); err != nil {
			return err
		}
		if err := a.checkSignatures(ctx); err != nil {
			return err
		}
		return a.checkFiles(ctx)
	})
	if err != nil {
		return err
	}
	for origin := range saved {
		audit.report("log %s: a saved checkpoint is of this log, and the database does not have it", origin)
	}
	return nil
}

var signatureFindings = map[domain.VerificationProblem]string{
	domain.HashMismatch:   "its hash is not that of its fields",
	domain.RecordMismatch: "its fields differ from the logged record",
}

func (a *auditor) checkSignatures(ctx context.Context) error {
	for after := (domain.ID{}); ; a.Progress() {
		signatures, err := a.q.SignaturesAfter(ctx, after)
		if err != nil || len(signatures) == 0 {
			return err
		}
		// A running server may have taken these signatures a moment ago.
		if _, err := a.service.head(ctx, a.organization); err != nil && !store.IsNoRows(err) {
			return err
		}
		stored, err := a.service.readStored(ctx, a.organization, signatures)
		if err != nil {
			return err
		}
		for _, s := range signatures {
			for _, problem := range stored.problems(s) {
				a.report("signature %s: %s (%s)", s.ID, signatureFindings[problem], problem)
			}
			if e := stored.events[s.EventID]; e == nil || e.Type != domain.SignatureCaptured {
				a.report("signature %s: it is not in the log (%s)", s.ID, domain.NotInLog)
			}
			if !stored.hasFilesOf(s) {
				a.report("signature %s: version %s no longer has the file that was signed (%s)", s.ID, s.VersionID, domain.FileMismatch)
			}
		}
		after, a.Signatures = signatures[len(signatures)-1].ID, a.Signatures+len(signatures)
	}
}

func (a *auditor) checkFiles(ctx context.Context) error {
	for after := (domain.ID{}); ; {
		page, err := a.q.StoredFiles(ctx, after)
		if err != nil || len(page) == 0 {
			return err
		}
		for _, f := range page {
			if err := a.checkFile(ctx, f); err != nil {
				return err
			}
			after, a.Files = f.ID, a.Files+1
			a.Progress()
		}
	}
}

func (a *auditor) checkFile(ctx context.Context, f *domain.File) error {
	if isIntact, err := a.service.isIntact(ctx, f); err != nil || isIntact {
		return err
	}
	// A draft may have let go of it since the page was read.
	if now, err := a.q.File(ctx, f.ID); err != nil || f.State == domain.FileStored && now.State != domain.FileStored {
		return err
	}
	a.report("file %s of document %s: its bytes are missing or altered (%s)", f.ID, *f.DocumentID, domain.FileMismatch)
	return nil
}
