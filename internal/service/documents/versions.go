package documents

import (
	"context"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// NewVersion is the argument of createVersion. What is not set is taken from the current version.
type NewVersion struct {
	DocumentID                                        domain.ID
	UploadID, ExpectedVersionID                       *domain.ID
	ChangeSummary                                     *string
	Metadata                                          domain.Change[domain.JSON]
	ExpiresOn                                         domain.Change[domain.Date]
	CarryForwardEvidence, Issue, RepeatSigningRequest bool
}

// CreateVersion adds a version after the current one.
func (s *Service) CreateVersion(ctx context.Context, v *domain.Viewer, in NewVersion) (*domain.Version, error) {
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Version, error) {
		d, err := s.Authorizer.LockDocument(ctx, tx, in.DocumentID, domain.ActionEdit)
		if err != nil {
			return nil, err
		}
		var upload *domain.File
		if in.UploadID != nil {
			if upload, err = s.Files.Claim(ctx, tx, *in.UploadID, files.UseKey(files.UseAsVersion, d.ID)); err != nil {
				return nil, err
			}
			if upload.ResultID != nil {
				return s.Authorizer.Version(ctx, tx, *upload.ResultID, domain.ActionView)
			}
		}
		next, err := followCurrent(ctx, tx, d, in)
		if err != nil {
			return nil, err
		}
		if err := s.addVersion(ctx, tx, d, next, upload, in); err != nil {
			return nil, err
		}
		return s.Authorizer.Version(ctx, tx, next.ID, domain.ActionView)
	})
}

// followCurrent describes the version after the current one.
func followCurrent(ctx context.Context, tx *store.Tx, d *domain.Document, in NewVersion) (*domain.Version, error) {
	draft, err := store.NilIfNoRows(tx.Org.DraftRow(ctx, d.ID))
	if err != nil {
		return nil, err
	}
	if draft != nil {
		return nil, domain.Conflict.Errorf("The document has a draft. Issue or discard it first.")
	}
	if in.ExpectedVersionID != nil && !in.ExpectedVersionID.Is(d.CurrentVersionID) {
		return nil, domain.Conflict.Errorf("Another version has been issued since you read the document. Read it again.").At("expectedVersionId")
	}
	current, err := tx.Org.VersionRow(ctx, *d.CurrentVersionID)
	if err != nil {
		return nil, err
	}
	next := &domain.Version{
		Number: current.Number + 1, PreviousVersionID: &current.ID, File: d.CurrentVersion.File,
		ChangeSummary: in.ChangeSummary, Metadata: current.Metadata, ExpiresOn: current.ExpiresOn,
	}
	return next, revise(tx, d, next, in.Metadata, in.ExpiresOn)
}

// revise applies changes to a draft, and checks it.
func revise(tx *store.Tx, d *domain.Document, draft *domain.Version, metadata domain.Change[domain.JSON], expiresOn domain.Change[domain.Date]) error {
	metadata.Reset(&draft.Metadata)
	expiresOn.Apply(&draft.ExpiresOn)
	if err := domain.CheckLength("changeSummary", draft.ChangeSummary, domain.MaxDescription); err != nil || !expiresOn.IsSet {
		return err
	}
	return domain.CheckExpiry(d.Type, draft.ExpiresOn, tx.Actor.Today(tx.Now()))
}

func (s *Service) addVersion(ctx context.Context, tx *store.Tx, d *domain.Document, next *domain.Version, upload *domain.File, in NewVersion) (err error) {
	if upload != nil {
		if err := s.admit(ctx, tx, d, upload); err != nil {
			return err
		}
		next.File = upload
	}
	if err = addDraft(ctx, tx, d, next); err == nil && upload != nil {
		err = s.Files.Attach(ctx, tx, upload, d, next.ID)
	}
	if err == nil && in.CarryForwardEvidence {
		err = carryEvidence(ctx, tx, next)
	}
	if err != nil {
		return err
	}
	if in.Issue {
		return s.issue(ctx, tx, next, in.RepeatSigningRequest)
	}
	return s.recordVersion(ctx, tx, domain.VersionDrafted, next, domain.EventData{})
}

func (s *Service) admit(ctx context.Context, tx *store.Tx, d *domain.Document, upload *domain.File) error {
	rules, err := tx.Org.Rules(ctx, d.Type)
	if err != nil {
		return err
	}
	return s.Files.CheckLimits(ctx, tx, upload, rules.FileLimits, d.IsPersonal)
}

func addDraft(ctx context.Context, tx *store.Tx, d *domain.Document, draft *domain.Version) error {
	draft.CreatedAt = tx.Now()
	draft.ID, draft.Document, draft.DocumentID, draft.IsPersonal = domain.NewID(draft.CreatedAt), d, d.ID, d.IsPersonal
	draft.FileID, draft.UploadedBy = draft.File.ID, tx.Actor.UserID
	return tx.Org.CreateDraft(ctx, draft)
}

func (s *Service) recordVersion(ctx context.Context, tx *store.Tx, eventType string, version *domain.Version, data domain.EventData) error {
	data.Number = version.Number
	return s.Log.Record(ctx, tx, eventlog.Entry{Type: eventType, Document: version.Document, VersionID: &version.ID, Data: data})
}

// issue makes a draft current, and supersedes what it replaces.
func (s *Service) issue(ctx context.Context, tx *store.Tx, draft *domain.Version, repeatRequest bool) (err error) {
	d, now := draft.Document, tx.Now()
	today := tx.Actor.Today(now)
	if err := domain.CheckExpiry(d.Type, draft.ExpiresOn, today); err != nil {
		return err
	}
	var earlier *domain.SigningRequest
	if d.CurrentVersionID != nil {
		earlier, err = s.Signing.Supersede(ctx, tx, *d.CurrentVersionID)
	} else if d.Type == domain.Visa {
		err = s.supersedeVisas(ctx, tx, d)
	}
	var noticeDueOn *domain.Date
	if draft.ExpiresOn != nil {
		// The next lifecycle run works out when the first reminder is due.
		noticeDueOn = new(today.AddDays(-1))
	}
	d.CurrentVersionID, d.UpdatedAt = &draft.ID, now
	err = errors.Join(err, tx.Org.IssueDraft(ctx, draft.ID, &now, noticeDueOn), tx.Org.UpdateDocument(ctx, d), tx.Org.DropOutdatedText(ctx, d.ID),
		s.recordVersion(ctx, tx, domain.VersionIssued, draft, domain.EventData{Checksum: draft.File.Checksum, ExpiresOn: draft.ExpiresOn}))
	if err != nil || !repeatRequest {
		return err
	}
	return s.Signing.Repeat(ctx, tx, earlier, draft.ID)
}

// supersedeVisas points each older visa of the same subject and stay to this one, whether or not the actor can see it.
// One that was a draft until a newer one came is itself superseded.
func (s *Service) supersedeVisas(ctx context.Context, tx *store.Tx, visa *domain.Document) error {
	// Two visas that are issued together must see each other.
	if err := tx.Org.LockUser(ctx, *visa.SubjectID); err != nil {
		return err
	}
	oldestFirst, err := tx.Org.IssuedVisas(ctx, *visa.SubjectID, *visa.UnitID)
	if err != nil {
		return err
	}
	for _, id := range oldestFirst {
		if id.Compare(visa.ID) > 0 {
			return s.supersede(ctx, tx, visa, id)
		}
		older, err := tx.LockDocumentRow(ctx, id)
		if err != nil {
			return err
		}
		if err := s.supersede(ctx, tx, older, visa.ID); err != nil {
			return err
		}
	}
	return nil
}

// supersede leaves the newer visa out of its event, which also reaches those who see only the older one.
func (s *Service) supersede(ctx context.Context, tx *store.Tx, older *domain.Document, newerID domain.ID) error {
	if older.Status.IsErased() || older.SupersededBy != nil {
		return nil
	}
	older.SupersededBy = &newerID
	return s.save(ctx, tx, older, domain.DocumentSuperseded, domain.EventData{})
}
