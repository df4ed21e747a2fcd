package fields

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/stamp"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// Source is a version's file as the stamper takes it. The caller has checked the right to read it.
func (s *Service) Source(ctx context.Context, q *store.Queries, fileID domain.ID) (stamp.Source, error) {
	f, err := q.File(ctx, fileID)
	if err != nil {
		return stamp.Source{}, fmt.Errorf("read file: %w", err)
	}
	return stamp.Source{
		Name:        f.Name,
		ContentType: f.ContentType,
		Size:        f.Size,
		Checksum:    f.Checksum,
		Open:        func() (io.ReadCloser, error) { return s.Files.Open(ctx, f) },
	}, nil
}

func (s *Service) inspect(
	ctx context.Context, stamper *stamp.Stamper, q *store.Queries, fileID domain.ID,
) (stamp.Info, error) {
	source, err := s.Source(ctx, q, fileID)
	if err != nil {
		return stamp.Info{}, err
	}
	info, err := stamper.Inspect(ctx, source)
	if err != nil {
		return stamp.Info{}, domain.Unavailable.Errorf("The file's pages could not be read. Try again.").Because(err)
	}
	return info, nil
}

func pagesOf(info stamp.Info) []Page {
	return collect.Map(info.Pages, func(size stamp.PageSize) Page { return Page(size) })
}

// Place checks a form's areas against the pages of a file, and notes those pages. It reads the file, so it
// belongs outside a transaction.
func (s *Service) Place(ctx context.Context, form *Form, organization, fileID domain.ID) error {
	if form.countAreas() == 0 {
		return nil
	}
	info, err := s.inspect(ctx, s.Stamper, s.Store.InOrganization(organization), fileID)
	if err != nil {
		return err
	}
	for _, f := range form.Fields {
		for _, area := range f.Areas {
			if info.NoAreasReason != "" {
				return invalid("fields", f.Name, "cannot have areas. %s", strings.TrimSuffix(info.NoAreasReason, "."))
			}
			if area.Page > len(info.Pages) {
				return invalid("fields", f.Name, "has an area on page %d, and the file has %d", area.Page, len(info.Pages))
			}
		}
	}
	form.Pages = pagesOf(info)
	return nil
}

// repeatTimeout bounds the one reading of a file that happens inside a transaction. Only signatures on the version
// that is being replaced wait for it.
const repeatTimeout = 20 * time.Second

// Refit prepares an earlier form for another file. It drops the areas, and says so, unless the pages are alike.
func (s *Service) Refit(ctx context.Context, tx *store.Tx, form *Form, fileID domain.ID) (wereDropped bool, err error) {
	if form.countAreas() == 0 {
		return false, nil
	}
	ctx, cancel := context.WithTimeout(ctx, repeatTimeout)
	defer cancel()
	info, err := s.inspect(ctx, s.Stamper, tx.Org, fileID)
	if err != nil {
		return false, err
	}
	if info.NoAreasReason == "" && slices.EqualFunc(form.Pages, pagesOf(info), isSameSize) {
		return false, nil
	}

	form.Pages = nil
	for _, f := range form.Fields {
		f.Areas = nil
	}
	return true, nil
}

// isSameSize forgives the rounding by which programs differ on the size of one paper.
func isSameSize(a, b Page) bool {
	const tolerance = 1
	return math.Abs(a.Width-b.Width) <= tolerance && math.Abs(a.Height-b.Height) <= tolerance
}

// Suggested gives the fields that a file's own form and its text tags describe. The caller has checked the right to
// download it.
func (s *Service) Suggested(ctx context.Context, f *domain.File) ([]*domain.Field, error) {
	if f.ContentType != domain.PDF {
		return []*domain.Field{}, nil
	}
	info, err := s.inspect(ctx, s.Suggester, s.Store.InOrganization(f.OrganizationID), f.ID)
	if err != nil {
		return nil, err
	}
	return collect.Map(info.Suggested, func(found stamp.SuggestedField) *domain.Field {
		return &domain.Field{
			Name:       found.Name,
			Label:      cmp.Or(found.Label, found.Name),
			Type:       domain.FieldType(found.Type),
			Party:      optional.NilIfZero(found.Party),
			IsRequired: found.IsRequired,
			Choices:    found.Choices,
			Areas:      collect.Map(found.Areas, func(area stamp.Area) domain.Area { return domain.Area(area) }),
		}
	}), nil
}
