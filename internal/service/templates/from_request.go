package templates

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/store"
)

// unnamedParty is what signers without a party become.
const unnamedParty = "Signer"

// CreateFromRequest makes a template of a version's request. It gets bytes of its own, so that erasing the document
// stays what it was.
func (s *Service) CreateFromRequest(
	ctx context.Context, v *domain.Viewer, versionID domain.ID, name string,
) (*domain.Template, error) {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return nil, err
	}
	if err := domain.CleanName("name", &name); err != nil {
		return nil, err
	}

	in := domain.CreateTemplateInput{Name: name}
	preparing := store.WithoutRecorder(ctx)
	source, err := store.WithTxResult(preparing, s.Store, v, func(tx *store.Tx) (*domain.File, error) {
		return s.readRequest(ctx, tx, versionID, &in)
	})
	if err != nil {
		return nil, err
	}
	in.UploadID, err = s.uploadAgain(preparing, v, source)
	if err != nil {
		return nil, err
	}
	return s.Create(ctx, v, in)
}

// readRequest fills in what a template takes from a request, and gives the file.
func (s *Service) readRequest(
	ctx context.Context, tx *store.Tx, versionID domain.ID, in *domain.CreateTemplateInput,
) (*domain.File, error) {
	version, err := s.Authorizer.Version(ctx, tx, versionID, domain.ActionManage)
	if err != nil {
		return nil, err
	}
	if err := authz.Require(version.Document, version.Rights, domain.ActionDownload); err != nil {
		return nil, err
	}
	if err := tx.Actor.RequireView(domain.ResourceSignatures); err != nil {
		return nil, err
	}
	state, err := tx.Org.VersionSigning(ctx, versionID, domain.ID{})
	if err != nil {
		return nil, fmt.Errorf("read request: %w", err)
	}
	if state.Request == nil || state.Request.IsVote || version.Document.Type.BelongsToStay() {
		return nil, domain.Invalid("versionId",
			"A template is made from a version with a signing request, and not from a vote, a passport or a visa.")
	}

	groups, err := tx.Org.SignerGroups(ctx, []domain.ID{versionID})
	if err != nil {
		return nil, fmt.Errorf("read signer groups: %w", err)
	}
	form, err := s.Fields.Form(ctx, tx.Org, versionID)
	if err != nil {
		return nil, err
	}
	if version.IsPersonal {
		for _, f := range form.Fields {
			f.PresetValue = nil // Everyone who may publish will see the template.
		}
	}

	in.DocumentType = version.Document.Type
	in.Category = version.Document.Category
	in.ConsentText = state.Request.ConsentText
	in.Parties = partiesOf(groups, form.Fields)
	in.Fields = fields.Inputs(form.Fields)
	return tx.Org.File(ctx, version.FileID)
}

// partiesOf takes groups in the order of their steps. Each that has no party becomes one, unless there are too many.
func partiesOf(groups []*domain.SignerGroup, requestFields []*domain.Field) []string {
	unnamed := collect.CountTrue(collect.Map(groups, func(g *domain.SignerGroup) bool { return g.Party == nil })...)
	isNumbered := unnamed > 1 && len(groups) <= domain.MaxParties

	var parties []string
	for i, group := range groups {
		switch {
		case group.Party != nil:
			parties = append(parties, *group.Party)
		case isNumbered:
			parties = append(parties, fmt.Sprintf("%s %d", unnamedParty, i+1))
		default:
			parties = append(parties, unnamedParty)
		}
	}
	// A party's signers may have been removed since.
	for _, f := range requestFields {
		if f.Party != nil {
			parties = append(parties, *f.Party)
		}
	}
	return collect.Distinct(parties)
}

func (s *Service) uploadAgain(ctx context.Context, v *domain.Viewer, f *domain.File) (domain.ID, error) {
	content, err := s.Files.Open(ctx, f)
	if err != nil {
		return domain.ID{}, err
	}
	defer content.Close()

	input := domain.CreateUploadInput{FileName: f.Name, Size: &f.Size, Checksum: &f.Checksum, Encrypt: true}
	upload, err := s.Files.CreateUpload(ctx, v, input)
	if err != nil {
		return domain.ID{}, err
	}
	return upload.UploadID, s.Files.Receive(ctx, v, upload.UploadID, content, f.Size)
}
