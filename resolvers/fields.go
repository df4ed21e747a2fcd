package resolvers

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/copies"
	"github.com/countersign-io/countersign/internal/service/files"
)

func (r signingRequest) Fields(ctx context.Context, request *domain.SigningRequest) ([]*domain.Field, error) {
	idIfAny := func(r *domain.SigningRequest) *domain.ID { return onlyIf(r.HasFields, &r.VersionID) }
	form, err := load(ctx, "forms", request, idIfAny, r.services.Fields.VisibleForms)
	if err != nil {
		return nil, err
	}
	if form == nil {
		return nil, nil
	}
	v, err := r.Version(ctx, request)
	if err != nil {
		return nil, err
	}
	if v.Rights.Download {
		return form.Fields, nil
	}

	// What the sender filled in is content, like the file.
	return collect.Map(form.Fields, func(f *domain.Field) *domain.Field {
		withoutPreset := *f
		withoutPreset.PresetValue = nil
		return &withoutPreset
	}), nil
}

func (r signingRequest) FilledFields(
	ctx context.Context, request *domain.SigningRequest,
) ([]*domain.FilledField, error) {
	v, err := r.Version(ctx, request)
	if err != nil {
		return nil, err
	}
	isVisible, err := r.managesOrSigns(ctx, request)
	if err != nil {
		return nil, err
	}
	if !isVisible {
		voices, err := r.ViewerVoices(ctx, request)
		if err != nil {
			return nil, err
		}
		isVisible = slices.ContainsFunc(voices, func(voice *domain.Voice) bool { return voice.ProxyID != nil })
	}
	if !isVisible || !v.Rights.Download {
		return nil, nil
	}
	if !request.HasFields {
		return []*domain.FilledField{}, nil
	}
	return r.services.Fields.Filled(ctx, viewer(ctx), request.VersionID)
}

// canDownload says whether the viewer may read the file that a signature is on, and so its values too.
func (r signature) canDownload(ctx context.Context, s *domain.Signature) (bool, error) {
	v, err := r.Version(ctx, s)
	if err != nil {
		return false, err
	}
	return v != nil && v.Rights.Download, nil
}

func (r signature) Values(ctx context.Context, s *domain.Signature) ([]*domain.FieldValue, error) {
	if s.ValuesHash == nil {
		return nil, nil
	}
	canDownload, err := r.canDownload(ctx, s)
	if err != nil {
		return nil, err
	}
	if !canDownload {
		return nil, nil
	}
	record, err := loadForSignature(ctx, "values", s, r.services.Fields.Values)
	if err != nil {
		return nil, err
	}
	return collect.Map(record.Values, func(value domain.FieldValue) *domain.FieldValue { return &value }), nil
}

func (r signature) SignedCopy(ctx context.Context, s *domain.Signature) (*domain.Link, error) {
	canDownload, err := r.canDownload(ctx, s)
	if err != nil {
		return nil, err
	}
	return onlyIf(canDownload, r.services.Files.Links.Make(viewer(ctx), files.SignatureCopyLink, s.ID)), nil
}

func (r version) SignedCopy(ctx context.Context, v *domain.Version) (*domain.Link, error) {
	if v.SignedAt == nil {
		return nil, nil //nolint:nilnil // The field is null until the version is SIGNED.
	}
	request, err := r.SigningRequest(ctx, v)
	if err != nil {
		return nil, err
	}
	fetch := indexed(r.services.Signing.ViewerSigners, func(s *domain.Signer) domain.ID { return s.VersionID })
	idIfSigned := func(v *domain.Version) *domain.ID { return onlyIf(v.SignedAt != nil, &v.ID) }
	own, err := load(ctx, "viewer's signers", v, idIfSigned, fetch)
	if err != nil {
		return nil, err
	}

	mayGet := copies.MayGetWhole(viewer(ctx), v, request, own)
	return onlyIf(mayGet, r.services.Files.Links.Make(viewer(ctx), files.VersionCopyLink, v.ID)), nil
}

func (r file) SuggestedFields(ctx context.Context, f *domain.File) ([]*domain.Field, error) {
	if !f.CanDownload || f.State != domain.FileStored {
		return nil, nil
	}
	return r.services.Fields.Suggested(ctx, f)
}
