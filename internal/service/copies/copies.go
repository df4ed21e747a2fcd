// Package copies gives the signed copy of a version: its pages with the values and signatures on them, sealed.
//
// A copy is made when it is downloaded or mailed, and is never stored. So it holds up no signature, shows everything
// so far, and leaves nothing that erasing would have to find.
package copies

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/stamp"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/verification"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store        *store.Store
	Authorizer   *authz.Authorizer
	Files        *files.Service
	Fields       *fields.Service
	Verification *verification.Service
	Stamper      *stamp.Stamper
}

// MayGetWhole says whether the viewer for whom a version was read may have the copy with everyone's signatures.
// request is nil if there is none, and own if the viewer is not among the signers.
func MayGetWhole(v *domain.Viewer, version *domain.Version, request *domain.SigningRequest, own *domain.Signer) bool {
	if version.SignedAt == nil || !version.Rights.Download {
		return false
	}
	if authz.SeesSigners(v, version.Rights) {
		return true
	}
	isSigner := own != nil && own.IsReader && v.Views(domain.ResourceSignatures)
	return isSigner && request != nil && request.SharesSignedCopy
}

// OfVersion is the copy with every signature so far.
func (s *Service) OfVersion(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*files.Download, error) {
	j, err := s.newJob(ctx, v, versionID)
	if err != nil {
		return nil, err
	}
	if !MayGetWhole(v, j.version, j.state.Request, j.state.Signer) {
		return nil, files.InvalidLink()
	}
	return j.download(ctx), nil
}

// OfSignature is the copy with one signature and its values alone.
func (s *Service) OfSignature(ctx context.Context, v *domain.Viewer, signatureID domain.ID) (*files.Download, error) {
	signature, err := collect.First(s.Authorizer.Signatures(ctx, v, signatureID))
	if err != nil {
		return nil, fmt.Errorf("read signature: %w", err)
	}
	if signature == nil {
		return nil, files.InvalidLink()
	}
	j, err := s.newJob(ctx, v, signature.VersionID)
	if err != nil {
		return nil, err
	}
	j.only = signature
	return j.download(ctx), nil
}

// ErrNoCopy means that a user may have neither the whole copy nor one of their own.
var ErrNoCopy = errors.New("the user has no signed copy")

// For is the whole copy if the viewer may have it, and else their own.
func (s *Service) For(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*files.Download, error) {
	j, err := s.newJob(ctx, v, versionID)
	if domain.CodeOf(err) == domain.NotFound {
		return nil, ErrNoCopy
	}
	if err != nil {
		return nil, err
	}
	if MayGetWhole(v, j.version, j.state.Request, j.state.Signer) {
		return j.download(ctx), nil
	}

	j.only, err = s.Store.AsViewer(v).SignatureOf(ctx, versionID, v.UserID)
	if err != nil {
		return nil, store.IfNoRows(err, ErrNoCopy)
	}
	return j.download(ctx), nil
}

// newJob refuses a viewer who may not download the version's file.
func (s *Service) newJob(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*job, error) {
	asOf := s.Store.Clock.Now()
	version, err := collect.First(s.Authorizer.Versions(ctx, v, versionID))
	if err != nil {
		return nil, fmt.Errorf("read version: %w", err)
	}
	if version == nil || !version.Rights.Download {
		return nil, files.InvalidLink()
	}
	q := s.Store.InOrganization(v.OrganizationID)
	state, err := q.VersionSigning(ctx, versionID, v.UserID)
	if err != nil {
		return nil, fmt.Errorf("read request: %w", err)
	}
	return &job{service: s, q: q, viewer: v, version: version, state: state, asOf: asOf}, nil
}
