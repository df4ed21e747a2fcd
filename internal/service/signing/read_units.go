package signing

import (
	"context"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// unitsHeader may grow only at its end.
var unitsHeader = []string{"Unit", "Share", "Percent", "State", "Signers", "Unit id"}

// Units reads one page of each version's units, the largest that is missing first. The caller has checked the right to
// manage them.
func (s *Service) Units(
	ctx context.Context, v *domain.Viewer, versionIDs []domain.ID, page domain.PageRequest,
) (map[domain.ID]*domain.SigningUnitConnection, error) {
	after, err := page.Start(domain.SigningUnitList, unitCursor(&domain.SigningUnit{Weight: math.MaxInt64}))
	if err != nil {
		return nil, err
	}
	list, err := unitsAfter(after)
	if err != nil {
		return nil, err
	}
	list.VersionIds = versionIDs
	list.Size = page.Limit()
	units, err := s.listUnits(ctx, v, list)
	if err != nil {
		return nil, err
	}

	count := func(ctx context.Context) (map[domain.ID]int, error) {
		return store.Totals(s.Store.InOrganization(v.OrganizationID).CountUnitsOfRequests(ctx, versionIDs))
	}
	byVersion := collect.Group(units, func(u *domain.SigningUnit) domain.ID { return u.VersionID })
	return domain.NewPages(page, domain.SigningUnitList, versionIDs, byVersion, unitCursor, count), nil
}

func unitCursor(u *domain.SigningUnit) domain.Cursor {
	return domain.Cursor{ID: u.UnitID, Key: fmt.Sprintf("%t %d %s", u.State == domain.SignerSigned, u.Weight, u.SortName)}
}

func unitsAfter(cursor domain.Cursor) (store.ListSigningUnitsParams, error) {
	hasSigned, rest, _ := strings.Cut(cursor.Key, " ")
	weightText, name, _ := strings.Cut(rest, " ")
	weight, err := strconv.ParseInt(weightText, 10, 64)
	if err != nil || weight < 0 {
		return store.ListSigningUnitsParams{}, domain.BadCursor()
	}
	return store.ListSigningUnitsParams{
		AfterSigned: hasSigned == "true",
		AfterWeight: weight,
		AfterName:   name,
		AfterID:     cursor.ID,
	}, nil
}

func (s *Service) listUnits(
	ctx context.Context, v *domain.Viewer, list store.ListSigningUnitsParams,
) ([]*domain.SigningUnit, error) {
	rows, err := s.Store.InOrganization(v.OrganizationID).ListSigningUnits(ctx, list)
	if err != nil {
		return nil, fmt.Errorf("list units: %w", err)
	}
	return collect.Map(rows, func(row *store.ListSigningUnitsRow) *domain.SigningUnit {
		unit := &domain.SigningUnit{
			VersionID: row.VersionID,
			UnitID:    row.UnitID,
			Name:      row.Name,
			SortName:  row.SortName,
			Weight:    row.Weight,
			Share:     float64(row.Weight) / float64(row.Scale) / domain.Million,
			State:     row.State,
		}
		if row.RequiredWeight > 0 {
			unit.Percent = 100 * float64(row.Weight) / float64(row.RequiredWeight)
		}
		if v.Views(domain.ResourcePeople) {
			unit.SignerNames = row.SignerNames
		}
		return unit
	}), nil
}

// ExportUnits is a version's units as CSV, for those who manage it.
func (s *Service) ExportUnits(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*files.Download, error) {
	version, err := s.versionToExport(ctx, v, versionID)
	if err != nil {
		return nil, err
	}
	units, err := s.listUnits(ctx, v, store.ListSigningUnitsParams{
		VersionIds:  []domain.ID{versionID},
		AfterWeight: math.MaxInt64,
		Size:        math.MaxInt32,
	})
	if err != nil {
		return nil, err
	}

	write := func(w io.Writer) error {
		out, err := sheet.NewWriter(w, unitsHeader)
		if err != nil {
			return err
		}
		return out.Write(collect.Map(units, unitRow)...)
	}
	return &files.Download{
		Name:        fmt.Sprintf("%s, version %d, units.csv", version.Document.Title, version.Number),
		ContentType: sheet.CSVType,
		Write:       write,
	}, nil
}

func unitRow(u *domain.SigningUnit) []string {
	return []string{
		u.Name, sixDecimals(u.Share), sixDecimals(u.Percent), string(u.State), strings.Join(u.SignerNames, ", "),
		u.UnitID.String(),
	}
}

func sixDecimals(number float64) string {
	return strconv.FormatFloat(math.Round(number*domain.Million)/domain.Million, 'f', -1, 64)
}
