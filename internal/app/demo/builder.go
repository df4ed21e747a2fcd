package demo

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// builder adds people and documents to the community.
type builder struct {
	app   *app.App
	admin *domain.Viewer
	today domain.Date

	// The people whom earlier steps have added.
	members []*domain.Viewer
	guest   *domain.Viewer

	guestSuiteID domain.ID
}

func (b *builder) createUnit(ctx context.Context, in domain.CreateUnitInput) (domain.ID, error) {
	unit, err := b.app.People.CreateUnit(ctx, b.admin, in)
	if err != nil {
		return domain.ID{}, fmt.Errorf("create unit %s: %w", in.Name, err)
	}
	return unit.ID, nil
}

type person struct {
	name     string
	email    string
	role     string
	unitID   domain.ID
	relation domain.UnitRelation
}

// createPerson adds a user to a unit, and signs in as that user.
func (b *builder) createPerson(ctx context.Context, p person) (*domain.Viewer, error) {
	in := domain.CreateUserInput{Name: p.name, Email: &p.email, Role: &p.role}
	user, err := b.app.People.CreateUser(ctx, b.admin, in)
	if err != nil {
		return nil, fmt.Errorf("create user %s: %w", p.name, err)
	}
	if _, err := b.app.People.SetMembership(ctx, b.admin, p.unitID, user.ID, &p.relation, nil); err != nil {
		return nil, fmt.Errorf("add %s to a unit: %w", p.name, err)
	}

	token, err := b.app.Authn.CreateToken(ctx, b.admin, domain.CreateAccessTokenInput{
		UserID:    user.ID,
		Label:     "Demo",
		Tier:      domain.TierFull,
		ExpiresAt: new(b.app.Clock.Now().Add(time.Minute)),
	})
	if err != nil {
		return nil, fmt.Errorf("create a token for %s: %w", p.name, err)
	}
	viewer, err := b.app.Authn.Authenticate(ctx, token.Secret, "")
	if err != nil {
		return nil, fmt.Errorf("sign in as %s: %w", p.name, err)
	}
	return viewer, nil
}

// uploadPDF gives the id of a finished upload of the text.
func (b *builder) uploadPDF(ctx context.Context, uploader *domain.Viewer, text documentText) (domain.ID, error) {
	return b.upload(ctx, uploader, text.title+".pdf", samplefiles.PDF(text.title, text.pages...))
}

func (b *builder) upload(ctx context.Context, uploader *domain.Viewer, name string, file []byte) (domain.ID, error) {
	upload, err := b.app.Files.CreateUpload(ctx, uploader, domain.CreateUploadInput{FileName: name, Encrypt: true})
	if err != nil {
		return domain.ID{}, fmt.Errorf("begin the upload of %s: %w", name, err)
	}

	content := bytes.NewReader(file)
	if err := b.app.Files.Receive(ctx, uploader, upload.UploadID, content, content.Size()); err != nil {
		return domain.ID{}, fmt.Errorf("upload %s: %w", name, err)
	}
	return upload.UploadID, nil
}

// createDocument takes the title, the description and the file from the text, and all else from the input.
func (b *builder) createDocument(
	ctx context.Context, creator *domain.Viewer, text documentText, in domain.CreateDocumentInput,
) (*domain.Document, error) {
	uploadID, err := b.uploadPDF(ctx, creator, text)
	if err != nil {
		return nil, err
	}

	in.Title = text.title
	in.Description = &text.summary
	in.Type = cmp.Or(in.Type, domain.General)
	in.UploadID = uploadID
	document, err := b.app.Documents.Create(ctx, creator, in)
	if err != nil {
		return nil, fmt.Errorf("create %q: %w", text.title, err)
	}
	return document, nil
}

// collectSignatures asks every member to sign a document's current version, and has the signers do so.
func (b *builder) collectSignatures(
	ctx context.Context, document *domain.Document, signers []*domain.Viewer, in domain.RequestSignaturesInput,
) error {
	in.VersionID = optional.OrZero(document.CurrentVersionID)
	in.Method = domain.InApp
	in.Notify = true
	in.AllowProxies = true
	in.Signers = []domain.SignersInput{{Role: new(domain.RoleMember), Step: 1}}
	in.ConsentText = "I have read this document, and I agree to sign it electronically."
	version, err := b.app.Signing.Request(ctx, b.admin, in)
	if err != nil {
		return fmt.Errorf("request signatures on %q: %w", document.Title, err)
	}

	for _, signer := range signers {
		_, err := b.app.Signing.Sign(ctx, signer, domain.Client{}, domain.SignDocumentInput{
			VersionID:   version.ID,
			Checksum:    version.File.Checksum,
			ConsentText: in.ConsentText,
			Type:        domain.Typed,
			Data:        &signer.Name,
		})
		if err != nil {
			return fmt.Errorf("sign %q as %s: %w", document.Title, signer.Name, err)
		}
	}
	return nil
}
