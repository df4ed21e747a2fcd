package people

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// errRehearsed rolls back a dry run that applied its plan.
var errRehearsed = errors.New("the import was only rehearsed")

// ImportRoster creates and updates users, units and memberships from a file, all or nothing. Only an import that is
// applied uses the upload up, and its bytes are then removed.
func (s *Service) ImportRoster(
	ctx context.Context, v *domain.Viewer, uploadID domain.ID, dryRun bool, columns []domain.RosterColumnInput,
) (*domain.ImportRosterPayload, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}

	// The file is read before the lock on people is taken.
	upload, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.File, error) {
		return s.claimRoster(ctx, tx, uploadID)
	})
	if err != nil {
		return nil, err
	}
	if upload.ResultID != nil {
		return storedResult(upload, dryRun)
	}
	parsed, err := s.readRoster(ctx, upload, columns)
	if err != nil {
		return nil, err
	}

	var rehearsed *domain.ImportRosterPayload
	result, err := withEditTx(ctx, s, v, domain.ResourceAdmin, func(tx *store.Tx) (*domain.ImportRosterPayload, error) {
		result, err := s.importParsed(ctx, tx, uploadID, parsed, dryRun)
		if err == nil && dryRun {
			rehearsed = result
			return nil, errRehearsed
		}
		return result, err
	})
	if errors.Is(err, errRehearsed) {
		return rehearsed, nil
	}
	return result, err
}

// importParsed is the part of ImportRoster that runs under the lock on people. The caller rolls back a dry run.
func (s *Service) importParsed(
	ctx context.Context, tx *store.Tx, uploadID domain.ID, parsed roster.Roster, dryRun bool,
) (*domain.ImportRosterPayload, error) {
	// Another call may have imported the upload while this one read it.
	upload, err := s.claimRoster(ctx, tx, uploadID)
	if err != nil {
		return nil, err
	}
	if upload.ResultID != nil {
		return storedResult(upload, dryRun)
	}

	plan, err := newImportPlan(ctx, tx, parsed)
	if err != nil {
		return nil, err
	}
	result := plan.result()
	if len(result.Problems) > 0 {
		return result, nil
	}

	// What follows for open requests is found by doing it, so that a preview cannot differ from the import.
	before, err := readOpenRequests(ctx, tx)
	if err != nil {
		return nil, err
	}
	if dryRun && len(before) == 0 {
		return result, nil
	}
	if err := s.applyPlan(ctx, tx, plan, result.Created+result.Updated); err != nil {
		return nil, err
	}
	after, err := readOpenRequests(ctx, tx)
	if err != nil {
		return nil, err
	}
	plan.countMail(result, before, after)
	if dryRun {
		return result, nil
	}

	result.Applied = true
	upload.ResultID = &upload.ID
	upload.Result, err = json.Marshal(result)
	if err != nil {
		return nil, fmt.Errorf("encode import result: %w", err)
	}
	if err := s.Files.Release(ctx, tx, upload); err != nil {
		return nil, fmt.Errorf("release upload: %w", err)
	}
	return result, nil
}

func (s *Service) claimRoster(ctx context.Context, tx *store.Tx, uploadID domain.ID) (*domain.File, error) {
	upload, err := s.Files.Claim(ctx, tx, uploadID, files.UseAsRoster)
	if err != nil {
		return nil, fmt.Errorf("claim upload: %w", err)
	}
	return upload, nil
}

// storedResult answers a retry with the result of the import that used the upload.
func storedResult(upload *domain.File, dryRun bool) (*domain.ImportRosterPayload, error) {
	if dryRun {
		return nil, domain.Conflict.Errorf(
			"This roster has been imported already. Upload it again to see what it would do now.").At("uploadId")
	}

	var result *domain.ImportRosterPayload
	if err := json.Unmarshal(upload.Result, &result); err != nil {
		return nil, fmt.Errorf("decode stored import result: %w", err)
	}
	return result, nil
}

func (s *Service) readRoster(
	ctx context.Context, upload *domain.File, columns []domain.RosterColumnInput,
) (roster.Roster, error) {
	assignments := collect.Map(columns, func(c domain.RosterColumnInput) roster.Assignment {
		return roster.Assignment{Heading: c.Heading, Field: roster.Field(optional.OrZero(c.Field))}
	})
	return files.ReadSheet(ctx, s.Files, upload, func(r io.ReaderAt, size int64) (roster.Roster, error) {
		return roster.Read(r, size, assignments...)
	})
}

// applyPlan writes a plan. userCount is how many users it creates or updates.
func (s *Service) applyPlan(ctx context.Context, tx *store.Tx, plan *importPlan, userCount int) error {
	units := plan.changedUnits()

	if err := tx.Org.Replan(ctx); err != nil {
		return fmt.Errorf("replan statements: %w", err)
	}
	if err := tx.Org.SaveUnits(ctx, units...); err != nil {
		return fmt.Errorf("save units: %w", err)
	}
	if err := s.saveUsers(ctx, tx, plan.storedUsers, plan.changedUsers()...); err != nil {
		return err
	}
	if err := tx.Org.SaveMemberships(ctx, plan.changedMemberships()...); err != nil {
		return fmt.Errorf("save memberships: %w", err)
	}
	if err := s.recordEvent(ctx, tx, domain.RosterImported, domain.EventData{Count: &userCount}); err != nil {
		return err
	}
	if err := checkAdministrators(ctx, tx); err != nil {
		return err
	}

	if len(units) > 0 {
		if err := tx.Org.ScheduleErasures(ctx, nil); err != nil {
			return fmt.Errorf("schedule erasures: %w", err)
		}
	}
	// A new fraction changes the scale of the weights, though nobody moves.
	if userCount > 0 || slices.ContainsFunc(units, func(u *domain.Unit) bool { return u.ShareDenominator > 0 }) {
		if err := s.Signing.SyncAllUsers(ctx, tx); err != nil {
			return fmt.Errorf("sync signers: %w", err)
		}
	} else if len(units) > 0 {
		if err := s.Signing.SyncOwners(ctx, tx); err != nil {
			return fmt.Errorf("sync owners: %w", err)
		}
	}
	return nil
}
