package verification

import (
	"context"
	"fmt"
	"io"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
)

// Receipt is one signature's proof as a file. It has the values too, if the viewer may download what they were put on.
func (s *Service) Receipt(ctx context.Context, v *domain.Viewer, signatureID domain.ID) (*files.Download, error) {
	signature, err := s.visibleSignature(ctx, v, signatureID)
	if err != nil {
		return nil, err
	}
	version, err := collect.First(s.Authorizer.Versions(ctx, v, signature.VersionID))
	if err != nil {
		return nil, fmt.Errorf("read version: %w", err)
	}
	prove := s.Receipts
	if version != nil && version.Rights.Download {
		prove = s.ProveWithValues
	}
	receipts, err := prove(ctx, signature)
	if err != nil {
		return nil, err
	}

	write := func(w io.Writer) error {
		if _, err := w.Write(receipts[0].Marshal()); err != nil {
			return fmt.Errorf("write receipt: %w", err)
		}
		return nil
	}
	name := "receipt-" + signatureID.String() + ".json"
	return &files.Download{Name: name, ContentType: "application/json", Write: write}, nil
}

// SignatureCertificate is a sealed PDF about one signature. It shows of the document only what the viewer may see of
// it now.
func (s *Service) SignatureCertificate(
	ctx context.Context, v *domain.Viewer, signatureID domain.ID,
) (*files.Download, error) {
	signature, err := s.visibleSignature(ctx, v, signatureID)
	if err != nil {
		return nil, err
	}
	asOf := s.Store.Clock.Now()
	version, err := collect.First(s.Authorizer.Versions(ctx, v, signature.VersionID))
	if err != nil {
		return nil, fmt.Errorf("read version: %w", err)
	}
	if version == nil {
		version, err = s.redactedVersion(ctx, v, signature)
		if err != nil {
			return nil, err
		}
	}

	request := certificateRequest{viewer: v, version: version, signatureIDs: []domain.ID{signatureID}, asOf: asOf}
	return s.certificateDownload(ctx, request), nil
}

// VersionCertificate is a sealed PDF of all of a version's signatures so far, and of their count.
func (s *Service) VersionCertificate(
	ctx context.Context, v *domain.Viewer, versionID domain.ID,
) (*files.Download, error) {
	version, err := collect.First(s.Authorizer.Versions(ctx, v, versionID))
	if err != nil {
		return nil, fmt.Errorf("read version: %w", err)
	}
	if version == nil || !authz.SeesSigners(v, version.Rights) {
		return nil, files.InvalidLink()
	}

	request := certificateRequest{viewer: v, version: version}
	if err := s.addResult(ctx, &request); err != nil {
		return nil, err
	}
	return s.certificateDownload(ctx, request), nil
}

// visibleSignature refuses the link to a signature that the viewer may not see.
func (s *Service) visibleSignature(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Signature, error) {
	signature, err := collect.First(s.Authorizer.Signatures(ctx, v, id))
	if err != nil {
		return nil, fmt.Errorf("read signature: %w", err)
	}
	if signature == nil {
		return nil, files.InvalidLink()
	}
	return signature, nil
}

// redactedVersion stands in for a version that the viewer may not see. It has no rights, and tells only what the
// signature's own record does.
func (s *Service) redactedVersion(
	ctx context.Context, v *domain.Viewer, signature *domain.Signature,
) (*domain.Version, error) {
	q := s.Store.InOrganization(v.OrganizationID)
	stored, err := collect.First(q.VersionFiles(ctx, []domain.ID{signature.VersionID}))
	if err != nil {
		return nil, fmt.Errorf("read version number: %w", err)
	}
	return &domain.Version{
		ID:         signature.VersionID,
		DocumentID: signature.DocumentID,
		Number:     optional.OrZero(stored).Number,
		Document:   &domain.Document{Title: "Document " + signature.DocumentID.String()},
		File:       &domain.File{Checksum: signature.Checksum},
	}, nil
}
