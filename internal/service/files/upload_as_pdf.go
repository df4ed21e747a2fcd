package files

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// UnusedUpload gives a publisher one of their own uploads that has arrived and is not used yet.
func (s *Service) UnusedUpload(ctx context.Context, v *domain.Viewer, uploadID domain.ID) (*domain.File, error) {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return nil, err
	}
	f, err := s.Store.InOrganization(v.OrganizationID).File(ctx, uploadID)
	if store.IsNoRows(err) {
		return nil, uploadNotFound()
	}
	if err != nil {
		return nil, fmt.Errorf("read upload: %w", err)
	}
	// Once it is a document's file, the document's rights decide.
	if f.UploadedBy != v.UserID || f.UsedFor != nil || f.State != domain.FileStored {
		return nil, uploadNotFound()
	}
	return f, nil
}

// uploadAsPDF converts one of the viewer's unused uploads while they wait, and stores nothing. So a sender can issue
// the PDF without the file ever being part of a document.
func (s *Service) uploadAsPDF(ctx context.Context, v *domain.Viewer, uploadID domain.ID) (*Download, error) {
	f, err := s.UnusedUpload(ctx, v, uploadID)
	if domain.CodeOf(err) == domain.UploadFailed {
		return nil, InvalidLink()
	}
	if err != nil {
		return nil, err
	}
	if !slices.Contains(s.convertibleTypes(), f.ContentType) {
		return nil, domain.UnsupportedFileType.Errorf("This server makes no PDF of %s.", f.ContentType)
	}

	content, err := s.Open(ctx, f)
	if err != nil {
		return nil, err
	}
	defer content.Close()
	converted, err := s.convert(ctx, f, content)
	if err != nil {
		return nil, domain.Unavailable.Errorf("The file could not be converted now. Try again in a moment.").Because(err)
	}
	if converted == nil {
		return nil, domain.InvalidInput.Errorf("No PDF can be made of this file. It may be damaged, or have a password.")
	}

	reader := bytes.NewReader(converted)
	pdf := &Content{SectionReader: io.NewSectionReader(reader, 0, reader.Size()), Closer: io.NopCloser(reader)}
	return asPDF(f, pdf), nil
}

// asPDF is the download of a PDF that was made of a file.
func asPDF(f *domain.File, pdf *Content) *Download {
	name := strings.TrimSuffix(f.Name, path.Ext(f.Name)) + ".pdf"
	return &Download{Name: name, ContentType: domain.PDF, Content: pdf}
}
