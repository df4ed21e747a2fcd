package templates

import (
	"archive/zip"
	"context"
	"fmt"
	"io"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/mailmerge"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fsutil"
	"github.com/countersign-io/countersign/internal/service/files"
)

// EmptySheet is the headings of a spreadsheet for a template.
func (s *Service) EmptySheet(ctx context.Context, v *domain.Viewer, templateID domain.ID) (*files.Download, error) {
	t, err := collect.First(s.Templates(ctx, v, []domain.ID{templateID}))
	if err != nil {
		return nil, err
	}
	if t == nil {
		return nil, files.InvalidLink()
	}
	write := func(w io.Writer) error {
		_, err := sheet.NewWriter(w, mailmerge.Headings(&t.TemplateContent))
		return err
	}
	return &files.Download{Name: t.Name + ".csv", ContentType: sheet.CSVType, Write: write}, nil
}

func (s *Service) batchToDownload(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Batch, error) {
	b, err := s.Batch(ctx, v, id)
	if err != nil {
		return nil, err
	}
	if b == nil || !v.Views(domain.ResourceSignatures) {
		return nil, files.InvalidLink()
	}
	return b, nil
}

// SignedCopies is a ZIP with the whole signed copy of each document that has one, and whose copy the viewer may have.
func (s *Service) SignedCopies(ctx context.Context, v *domain.Viewer, batchID domain.ID) (*files.Download, error) {
	b, err := s.batchToDownload(ctx, v, batchID)
	if err != nil {
		return nil, err
	}

	write := func(w io.Writer) error {
		archive := zip.NewWriter(w)
		err := s.forEachPage(ctx, v, batchID, func(v *domain.Viewer, made []madeCopy) error {
			for _, c := range made {
				if err := s.addSignedCopy(ctx, v, archive, c); err != nil {
					return err
				}
			}
			return nil
		})
		if err != nil {
			return err
		}
		return archive.Close()
	}
	return &files.Download{Name: b.Name + ", signed.zip", ContentType: "application/zip", Write: write}, nil
}

func (s *Service) addSignedCopy(ctx context.Context, v *domain.Viewer, archive *zip.Writer, c madeCopy) error {
	version := c.CurrentVersion
	if version == nil || version.SignedAt == nil || version.SigningStatus == domain.Revoked {
		return nil
	}
	signed, err := s.Copies.OfVersion(ctx, v, version.ID)
	if domain.CodeOf(err) == domain.NotFound {
		return nil
	}
	if err != nil {
		return err
	}

	header := &zip.FileHeader{Name: entryName(c), Method: zip.Deflate, Modified: *version.SignedAt}
	entry, err := archive.CreateHeader(header)
	if err != nil {
		return fmt.Errorf("add to archive: %w", err)
	}
	return signed.Write(entry)
}

// entryName is unique by its line, and names no folder on any system.
func entryName(c madeCopy) string {
	const maxBytes = 250
	return fsutil.SafeName(fmt.Sprintf("%05d %s.pdf", c.line, c.Title), maxBytes)
}
