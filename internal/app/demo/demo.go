// Package demo makes the sample community that `serve --demo` opens, through the same use cases as the API.
package demo

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/documents"
)

// Open makes the community unless it exists, and gives a new token of its administrator.
func Open(ctx context.Context, a *app.App) (token string, err error) {
	organizations, err := a.Store.AcrossOrganizations().Organizations(ctx)
	if err != nil {
		return "", err
	}
	if i := slices.IndexFunc(organizations, func(o *domain.Organization) bool { return o.IsDemo }); i >= 0 {
		administrators, err := a.Store.InOrganization(organizations[i].ID).Administrators(ctx)
		if err != nil {
			return "", err
		}
		payload, err := a.Auth.CreateOperatorToken(ctx, administrators[0], authn.TokenLifetime)
		return optional.OrZero(payload).Secret, err
	}
	payload, err := a.Auth.CreateOrganization(ctx, domain.Organization{Name: "Harbour View Residences", IsDemo: true},
		domain.CreateUserInput{Name: "Alex Morgan", Email: new("alex@example.com")})
	if err != nil {
		return "", err
	}
	b := &builder{ctx: ctx, app: a}
	b.admin = do(b, func() (*domain.Viewer, error) { return a.Auth.Authenticate(ctx, payload.Secret, "") })
	b.build()
	return payload.Secret, b.err
}

// builder skips every step after one that has failed.
type builder struct {
	ctx   context.Context
	app   *app.App
	admin *domain.Viewer
	err   error
}

func do[T any](b *builder, step func() (*T, error)) (result *T) {
	if b.err == nil {
		result, b.err = step()
	}
	if b.err != nil {
		return new(T)
	}
	return result
}

func (b *builder) build() {
	today := b.admin.Today(b.app.Clock.Now())
	var members []*domain.Viewer
	for _, resident := range residents {
		unit := b.unit(domain.CreateUnitInput{Name: resident.unit, Share: resident.share})
		members = append(members, b.person(resident.name, resident.email, domain.RoleMember, unit, domain.Occupant))
	}
	stay := b.unit(domain.CreateUnitInput{Name: "Guest suite", EndsOn: new(today.AddDays(20))})
	guest := b.person("Lena Fischer", "lena@example.com", domain.RoleGuest, stay, domain.Occupant)
	b.person("Carmen Ortiz", "carmen@example.com", domain.RoleCoordinator, stay, domain.Coordinator)

	bylaws := b.publish(b.admin, bylawsText, domain.CreateDocumentInput{Category: "LEGAL", IsPublic: true, Tags: []string{"bylaws"}, Issue: true})
	b.ask(bylaws, domain.RequestSignaturesInput{CountBy: domain.ByUser, Quorum: domain.Quorum{Numerator: 1, Denominator: 1}}, members)
	b.publish(b.admin, insuranceText, domain.CreateDocumentInput{Category: "FINANCIAL", IsPublic: true, ExpiresOn: new(today.AddDays(24)), Issue: true})
	b.inspection()
	consent := sha256.Sum256([]byte(*domain.DefaultRules[len(domain.DefaultRules)-1].ConsentText))
	b.publish(guest, visaText, domain.CreateDocumentInput{
		Category: "LEGAL", Type: domain.Visa, ExpiresOn: new(today.AddDays(5)), ConsentTextHash: new(hex.EncodeToString(consent[:])), Issue: true,
	})
	minutes := b.publish(b.admin, minutesText, domain.CreateDocumentInput{Category: "ASSEMBLY", IsPublic: true, Tags: []string{"assembly", "roof"}, Issue: true})
	b.ask(minutes, domain.RequestSignaturesInput{
		CountBy: domain.ByUnit, Quorum: domain.Quorum{Numerator: 2, Denominator: 3}, Deadline: new(today.AddDays(10)),
	}, members[len(members)-3:])
}

func (b *builder) unit(in domain.CreateUnitInput) domain.ID {
	return do(b, func() (*domain.Unit, error) { return b.app.People.CreateUnit(b.ctx, b.admin, in) }).ID
}

func (b *builder) person(name, email, role string, unit domain.ID, relation domain.UnitRelation) *domain.Viewer {
	a := b.app
	u := do(b, func() (*domain.User, error) {
		return a.People.CreateUser(b.ctx, b.admin, domain.CreateUserInput{Name: name, Email: &email, Role: &role})
	})
	do(b, func() (*domain.Unit, error) { return a.People.SetMembership(b.ctx, b.admin, unit, u.ID, &relation) })
	token := do(b, func() (*domain.AccessTokenPayload, error) {
		return a.Auth.CreateToken(b.ctx, b.admin, domain.CreateAccessTokenInput{
			UserID: u.ID, Label: "Demo", Tier: domain.TierFull, ExpiresAt: new(a.Clock.Now().Add(time.Minute)),
		})
	})
	return do(b, func() (*domain.Viewer, error) { return a.Auth.Authenticate(b.ctx, token.Secret, "") })
}

func (b *builder) upload(as *domain.Viewer, name string, content []byte) domain.ID {
	return do(b, func() (*domain.UploadPayload, error) {
		upload, err := b.app.Files.CreateUpload(b.ctx, as, domain.CreateUploadInput{FileName: name, Encrypt: true})
		if err != nil {
			return nil, err
		}
		return upload, b.app.Files.Receive(b.ctx, as, upload.UploadID, bytes.NewReader(content), int64(len(content)))
	}).UploadID
}

func (b *builder) publish(as *domain.Viewer, t text, in domain.CreateDocumentInput) *domain.Document {
	if in.Title, in.Description = t.title, &t.summary; in.Type == "" {
		in.Type = domain.General
	}
	in.UploadID = b.upload(as, t.title+".pdf", samplefiles.PDF(t.title, t.pages...))
	return do(b, func() (*domain.Document, error) { return b.app.Documents.Create(b.ctx, as, in) })
}

func (b *builder) ask(d *domain.Document, in domain.RequestSignaturesInput, signers []*domain.Viewer) {
	in.VersionID, in.Method = optional.OrZero(d.CurrentVersionID), domain.InApp
	in.Signers = []domain.SignersInput{{Role: new(domain.RoleMember), Step: 1}}
	in.ConsentText = "I have read this document, and I agree to sign it electronically."
	version := do(b, func() (*domain.Version, error) { return b.app.Signing.Request(b.ctx, b.admin, in) })
	for _, signer := range signers {
		do(b, func() (*domain.Signature, error) {
			return b.app.Signing.Sign(b.ctx, signer, domain.Client{}, domain.SignDocumentInput{
				VersionID: version.ID, Checksum: version.File.Checksum, ConsentText: in.ConsentText, Type: domain.Typed, Data: &signer.Name,
			})
		})
	}
}

// inspection has an issued version with locked evidence, and a draft that carries it forward.
func (b *builder) inspection() {
	s := b.app.Documents
	d := b.publish(b.admin, inspectionText, domain.CreateDocumentInput{Category: "OPERATIONAL", IsPublic: true, Tags: []string{"roof"}})
	draft := do(b, func() (*domain.Version, error) { return collect.First(s.Drafts(b.ctx, b.admin, []domain.ID{d.ID})) })
	evidence := b.upload(b.admin, "Moisture readings.pdf", samplefiles.PDF(readingsText.title, readingsText.pages...))
	do(b, func() (*domain.Attachment, error) {
		return s.AddAttachment(b.ctx, b.admin, domain.AddAttachmentInput{VersionID: draft.ID, UploadID: evidence, Caption: &readingsText.summary})
	})
	do(b, func() (*domain.Version, error) { return s.Issue(b.ctx, b.admin, draft.ID, false) })
	do(b, func() (*domain.Version, error) {
		return s.CreateVersion(b.ctx, b.admin, documents.NewVersion{DocumentID: d.ID, ChangeSummary: new("Second visit, after the rain"), CarryForwardEvidence: true})
	})
}
