package people

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// ImportRoster creates and updates users, units and memberships from a file, all or nothing. Only an import that is
// applied uses the upload up, and its bytes are then removed.
func (s *Service) ImportRoster(ctx context.Context, v *domain.Viewer, uploadID domain.ID, dryRun bool) (*domain.ImportRosterPayload, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}
	upload, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.File, error) { return s.Files.Claim(ctx, tx, uploadID, files.UseAsRoster) })
	if err != nil {
		return nil, err
	}
	if upload.ResultID != nil {
		return firstResult(upload, dryRun)
	}
	table, err := s.readRoster(ctx, upload)
	if err != nil {
		return nil, err
	}
	return change(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.ImportRosterPayload, error) {
		upload, err := s.Files.Claim(ctx, tx, uploadID, files.UseAsRoster)
		if err != nil {
			return nil, err
		}
		if upload.ResultID != nil {
			return firstResult(upload, dryRun)
		}
		p, err := newPlan(ctx, tx, table)
		if err != nil {
			return nil, err
		}
		result := p.result()
		if dryRun || len(result.Problems) > 0 {
			return result, nil
		}
		result.Applied, upload.ResultID = true, &upload.ID
		if upload.Result, err = json.Marshal(result); err != nil {
			return nil, err
		}
		return result, errors.Join(s.Files.Release(ctx, tx, upload), s.apply(ctx, tx, p, result))
	})
}

func firstResult(upload *domain.File, dryRun bool) (result *domain.ImportRosterPayload, err error) {
	if dryRun {
		return nil, domain.Conflict.Errorf("This roster has been imported already. Upload it again to see what it would do now.").At("uploadId")
	}
	err = json.Unmarshal(upload.Result, &result)
	return result, err
}

func (s *Service) readRoster(ctx context.Context, upload *domain.File) (roster.Roster, error) {
	unsupported := func(reason string) error {
		return domain.UnsupportedFileType.Errorf("%s The file's content is %s.", reason, upload.ContentType).At("uploadId")
	}
	if upload.State != domain.FileStored {
		return roster.Roster{}, unsupported("A roster is a CSV, TSV or XLSX file.")
	}
	content, err := s.Files.Open(ctx, upload)
	if err != nil {
		return roster.Roster{}, err
	}
	defer content.Close()
	table, err := roster.Read(content, content.Size())
	switch {
	case errors.Is(err, roster.ErrTooLarge):
		return table, domain.LimitExceeded.Errorf("%s", err).At("uploadId")
	case errors.Is(err, roster.ErrUnsupported):
		return table, unsupported(err.Error())
	default:
		return table, err
	}
}

func (s *Service) apply(ctx context.Context, tx *store.Tx, p *plan, result *domain.ImportRosterPayload) error {
	var users []*domain.User
	for _, person := range p.people {
		if person.isRowChanged() {
			users = append(users, &person.User)
		}
	}
	units := p.changedUnits()
	err := errors.Join(tx.Org.Replan(ctx), tx.Org.SaveUnits(ctx, units...), saveUsers(ctx, tx, p.stored, users...), tx.Org.SaveMemberships(ctx, p.memberships...),
		s.record(ctx, tx, domain.RosterImported, domain.EventData{Count: new(result.Created + result.Updated)}), mustStayAdministered(ctx, tx))
	if err == nil && len(units) > 0 {
		err = tx.Org.ScheduleErasures(ctx, nil)
	}
	if err != nil || result.Created+result.Updated == 0 {
		return err
	}
	return s.Signing.SyncAllUsers(ctx, tx)
}
