package people

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	_ "image/jpeg" // A logo is a JPEG or a PNG, which every mail program shows.
	_ "image/png"
	"io"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

const maxLogoSide = 4096

var logoLimits = domain.FileLimits{MaxBytes: domain.MiB, ContentTypes: []string{"image/png", "image/jpeg"}}

// BrandingUpdate is the part of updateOrganization that signers see.
type BrandingUpdate struct {
	BrandColor   domain.Change[string]
	LogoUploadID domain.Change[domain.ID]
	ReplyTo      domain.Change[string]
	EmbedOrigins domain.Change[[]string]
}

// applyTo changes all of o but its logo, and returns all that is wrong with the input.
func (in BrandingUpdate) applyTo(o *domain.Organization) error {
	in.BrandColor.Apply(&o.BrandColor)
	in.ReplyTo.Apply(&o.ReplyTo)
	in.EmbedOrigins.Reset(&o.EmbedOrigins)

	colorErr := domain.CheckColor("brandColor", o.BrandColor)
	var replyErr, originsErr error
	if o.ReplyTo != nil {
		replyErr = domain.CleanEmail("replyTo", o.ReplyTo)
	}
	o.EmbedOrigins, originsErr = domain.CleanOrigins("embedOrigins", o.EmbedOrigins)
	return errors.Join(colorErr, replyErr, originsErr)
}

func (s *Service) updateBranding(ctx context.Context, tx *store.Tx, o *domain.Organization, in BrandingUpdate) error {
	if err := in.applyTo(o); err != nil {
		return err
	}

	if uploadID := in.LogoUploadID.Value; uploadID != nil {
		err := s.saveLogo(ctx, tx, o, *uploadID)
		if problem, found := errors.AsType[*domain.Error](err); found && problem.Field != "" {
			return problem.At("logoUploadId")
		}
		if err != nil {
			return err
		}
	} else if in.LogoUploadID.IsSet {
		o.LogoChecksum = nil
		if err := tx.Org.DeleteLogo(ctx); err != nil {
			return fmt.Errorf("delete logo: %w", err)
		}
	}

	if err := tx.Org.SetBranding(ctx, o.BrandColor, o.ReplyTo, o.LogoChecksum, o.EmbedOrigins); err != nil {
		return fmt.Errorf("save branding: %w", err)
	}
	return nil
}

// saveLogo moves an upload into the database, since it is small, public, and no document's.
func (s *Service) saveLogo(ctx context.Context, tx *store.Tx, o *domain.Organization, uploadID domain.ID) error {
	upload, err := s.Files.Claim(ctx, tx, uploadID, files.UseAsLogo)
	if err != nil {
		return err
	}
	if isRetry := upload.ResultID != nil; isRetry {
		return nil
	}
	if err := s.Files.CheckLimits(ctx, tx, upload, logoLimits, false); err != nil {
		return err
	}
	content, err := s.readLogo(ctx, upload)
	if err != nil {
		return err
	}

	o.LogoChecksum = &upload.Checksum
	if err := tx.Org.SetLogo(ctx, upload.ContentType, content); err != nil {
		return fmt.Errorf("save logo: %w", err)
	}
	upload.ResultID = &o.ID
	return s.Files.Release(ctx, tx, upload)
}

// readLogo decodes only the picture's header.
func (s *Service) readLogo(ctx context.Context, upload *domain.File) ([]byte, error) {
	stored, err := s.Files.Open(ctx, upload)
	if err != nil {
		return nil, err
	}
	defer stored.Close()
	content, err := io.ReadAll(stored)
	if err != nil {
		return nil, fmt.Errorf("read logo: %w", err)
	}

	size, _, err := image.DecodeConfig(bytes.NewReader(content))
	if err != nil || max(size.Width, size.Height) > maxLogoSide {
		return nil, domain.Invalid("logoUploadId", "A logo must be a picture of at most %d pixels a side.", maxLogoSide)
	}
	return content, nil
}

// Logo is for anyone who knows its checksum.
func (s *Service) Logo(ctx context.Context, organization domain.ID, checksum string) (*store.LogoRow, error) {
	q := s.Store.InOrganization(organization)
	o, err := q.Organization(ctx)
	if err != nil {
		return nil, store.IfNoRows(err, domain.Missing("logo"))
	}
	if optional.OrZero(o.LogoChecksum) != checksum {
		return nil, domain.Missing("logo")
	}

	logo, err := q.Logo(ctx)
	if err != nil {
		return nil, store.IfNoRows(err, domain.Missing("logo"))
	}
	return logo, nil
}

// EmbedOrigins is for anyone, since the signing page's header names them. An unknown organization has none.
func (s *Service) EmbedOrigins(ctx context.Context, organization domain.ID) ([]string, error) {
	o, err := store.NilIfNoRows(s.Store.InOrganization(organization).Organization(ctx))
	if err != nil {
		return nil, fmt.Errorf("read organization: %w", err)
	}
	return optional.OrZero(o).EmbedOrigins, nil
}
