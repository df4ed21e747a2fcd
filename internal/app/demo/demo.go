// Package demo makes the sample community that `serve --demo` opens, through the same use cases as the API.
package demo

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/documents"
)

// Open makes the community unless it exists, and gives a new token of its administrator.
func Open(ctx context.Context, a *app.App) (token string, err error) {
	organizations, err := a.Store.AcrossOrganizations().Organizations(ctx)
	if err != nil {
		return "", fmt.Errorf("list organizations: %w", err)
	}
	for _, organization := range organizations {
		if organization.IsDemo {
			return newAdminToken(ctx, a, organization.ID)
		}
	}
	return create(ctx, a)
}

func newAdminToken(ctx context.Context, a *app.App, organizationID domain.ID) (string, error) {
	administrators, err := a.Store.InOrganization(organizationID).Administrators(ctx)
	if err != nil {
		return "", fmt.Errorf("list administrators: %w", err)
	}
	token, err := a.Authn.CreateOperatorToken(ctx, administrators[0], authn.TokenLifetime)
	if err != nil {
		return "", fmt.Errorf("create a token: %w", err)
	}
	return token.Secret, nil
}

func create(ctx context.Context, a *app.App) (string, error) {
	token, err := a.Authn.CreateOrganization(ctx,
		domain.Organization{Name: "Harbour View Residences", IsDemo: true},
		domain.CreateUserInput{Name: "Alex Morgan", Email: new("alex@example.com")})
	if err != nil {
		return "", fmt.Errorf("create the organization: %w", err)
	}
	admin, err := a.Authn.Authenticate(ctx, token.Secret, "")
	if err != nil {
		return "", fmt.Errorf("sign in as the administrator: %w", err)
	}

	b := &builder{app: a, admin: admin, today: admin.Today(a.Clock.Now())}
	steps := []func(context.Context) error{
		b.addResidents,
		b.addGuestSuite,
		b.addBylaws,
		b.addInsurance,
		b.addInspection,
		b.addVisa,
		b.addVote,
		b.addMinutes,
		b.addRegistrationForm,
		b.addProxyForm,
	}
	for _, step := range steps {
		if err := step(ctx); err != nil {
			return "", err
		}
	}
	return token.Secret, nil
}

func (b *builder) addResidents(ctx context.Context) error {
	for _, resident := range residents {
		unitID, err := b.createUnit(ctx, domain.CreateUnitInput{Name: resident.unit, Share: resident.share})
		if err != nil {
			return err
		}
		member, err := b.createPerson(ctx, person{
			name:     resident.name,
			email:    resident.email,
			role:     domain.RoleMember,
			unitID:   unitID,
			relation: domain.Occupant,
		})
		if err != nil {
			return err
		}
		b.members = append(b.members, member)
	}
	return nil
}

// addGuestSuite adds a stay that ends soon, with its guest and its coordinator.
func (b *builder) addGuestSuite(ctx context.Context) error {
	unitID, err := b.createUnit(ctx, domain.CreateUnitInput{Name: "Guest suite", EndsOn: new(b.today.AddDays(20))})
	if err != nil {
		return err
	}

	b.guestSuiteID = unitID
	b.guest, err = b.createPerson(ctx, person{
		name:     "Lena Fischer",
		email:    "lena@example.com",
		role:     domain.RoleGuest,
		unitID:   unitID,
		relation: domain.Occupant,
	})
	if err != nil {
		return err
	}

	_, err = b.createPerson(ctx, person{
		name:     "Carmen Ortiz",
		email:    "carmen@example.com",
		role:     domain.RoleCoordinator,
		unitID:   unitID,
		relation: domain.Coordinator,
	})
	return err
}

// addBylaws adds a document that every member has signed.
func (b *builder) addBylaws(ctx context.Context) error {
	bylaws, err := b.createDocument(ctx, b.admin, bylawsText, domain.CreateDocumentInput{
		Category: "LEGAL",
		IsPublic: true,
		Tags:     []string{"bylaws"},
		Issue:    true,
	})
	if err != nil {
		return err
	}
	return b.collectSignatures(ctx, bylaws, b.members, domain.RequestSignaturesInput{
		CountBy: domain.ByUser,
		Quorum:  domain.Quorum{Numerator: 1, Denominator: 1},
	})
}

// addInsurance adds a document that expires soon.
func (b *builder) addInsurance(ctx context.Context) error {
	_, err := b.createDocument(ctx, b.admin, insuranceText, domain.CreateDocumentInput{
		Category:  "FINANCIAL",
		IsPublic:  true,
		ExpiresOn: new(b.today.AddDays(24)),
		Issue:     true,
	})
	return err
}

// addInspection adds an issued version with locked evidence, and a draft that carries it forward.
func (b *builder) addInspection(ctx context.Context) error {
	report, err := b.createDocument(ctx, b.admin, inspectionText, domain.CreateDocumentInput{
		Category: "OPERATIONAL",
		IsPublic: true,
		Tags:     []string{"roof"},
	})
	if err != nil {
		return err
	}
	drafts, err := b.app.Documents.Drafts(ctx, b.admin, []domain.ID{report.ID})
	if err != nil {
		return fmt.Errorf("read the report's draft: %w", err)
	}
	draft := drafts[0]

	uploadID, err := b.uploadPDF(ctx, b.admin, readingsText)
	if err != nil {
		return err
	}
	_, err = b.app.Documents.AddAttachment(ctx, b.admin, domain.AddAttachmentInput{
		VersionID: draft.ID,
		UploadID:  uploadID,
		Caption:   &readingsText.summary,
	})
	if err != nil {
		return fmt.Errorf("attach the readings: %w", err)
	}
	if _, err := b.app.Documents.Issue(ctx, b.admin, draft.ID, false); err != nil {
		return fmt.Errorf("issue the report: %w", err)
	}

	_, err = b.app.Documents.CreateVersion(ctx, b.admin, documents.NewVersion{
		DocumentID:           report.ID,
		ChangeSummary:        new("Second visit, after the rain"),
		CarryForwardEvidence: true,
	})
	if err != nil {
		return fmt.Errorf("draft the report's second version: %w", err)
	}
	return nil
}

// addVisa adds a personal document, which the guest uploads with her consent.
func (b *builder) addVisa(ctx context.Context) error {
	isForVisas := func(rules domain.DocumentTypeRules) bool { return rules.Type == domain.Visa }
	visaRules := domain.DefaultRules[slices.IndexFunc(domain.DefaultRules, isForVisas)]
	consentHash := sha256.Sum256([]byte(*visaRules.ConsentText))

	_, err := b.createDocument(ctx, b.guest, visaText, domain.CreateDocumentInput{
		Category:        "LEGAL",
		Type:            domain.Visa,
		ExpiresOn:       new(b.today.AddDays(5)),
		ConsentTextHash: new(hex.EncodeToString(consentHash[:])),
		Issue:           true,
	})
	return err
}

// addMinutes adds a document that three members have signed, too few for its quorum.
func (b *builder) addMinutes(ctx context.Context) error {
	minutes, err := b.createDocument(ctx, b.admin, minutesText, domain.CreateDocumentInput{
		Category: "ASSEMBLY",
		IsPublic: true,
		Tags:     []string{"assembly", "roof"},
		Issue:    true,
	})
	if err != nil {
		return err
	}

	signers := b.members[len(b.members)-3:]
	return b.collectSignatures(ctx, minutes, signers, domain.RequestSignaturesInput{
		CountBy:  domain.ByUnit,
		Quorum:   domain.Quorum{Numerator: 2, Denominator: 3},
		Deadline: new(b.today.AddDays(10)),
	})
}
