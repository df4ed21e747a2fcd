package demo

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/lifecycle"
	"github.com/countersign-io/countersign/internal/service/templates"
)

// keptDays are the three years for which Spain has a guest's registration kept.
const keptDays = 1096

// addRegistrationForm adds a FORM with a public link for the guest suite.
func (b *builder) addRegistrationForm(ctx context.Context) error {
	retention := lifecycle.RulesUpdate{Type: domain.Form}
	retention.RetentionDays = domain.Change[int]{IsSet: true, Value: new(keptDays)}
	if _, err := b.app.Lifecycle.UpdateRules(ctx, b.admin, retention); err != nil {
		return fmt.Errorf("set the retention of forms: %w", err)
	}

	form, err := b.createTemplate(ctx, registrationText, domain.CreateTemplateInput{
		DocumentType: domain.Form,
		Category:     "LEGAL",
		Parties:      []string{"Guest"},
		ConsentText:  "These details are true. They are kept for three years after my stay, and then erased.",
		Fields: []domain.FieldInput{
			{Name: "Full name", Type: domain.FieldSignerName},
			{Name: "Date of birth", Type: domain.FieldDate},
			{Name: "Nationality", Type: domain.FieldText},
			{Name: "Kind of document", Type: domain.FieldChoice, Choices: []string{"Passport", "Identity card", "Other"}},
			{Name: "Document number", Type: domain.FieldText},
			{Name: "Home address", Type: domain.FieldText},
			{Name: "Telephone", Type: domain.FieldText},
			{Name: "Arrival", Type: domain.FieldDate},
			{Name: "Departure", Type: domain.FieldDate},
			{Name: "Signed on", Type: domain.FieldSignedOn},
			{Name: "Signature", Type: domain.FieldSignature},
		},
	})
	if err != nil {
		return err
	}

	stay := templates.Update{ID: form.ID, PublicUnitID: domain.Change[domain.ID]{IsSet: true, Value: &b.guestSuiteID}}
	if _, err := b.app.Templates.Update(ctx, b.admin, stay); err != nil {
		return fmt.Errorf("give the registration its stay: %w", err)
	}
	if _, err := b.app.Templates.SetPublic(ctx, b.admin, form.ID, true); err != nil {
		return fmt.Errorf("turn the registration's link on: %w", err)
	}
	return nil
}

func (b *builder) addProxyForm(ctx context.Context) error {
	_, err := b.createTemplate(ctx, proxyText, domain.CreateTemplateInput{
		DocumentType: domain.General,
		Category:     "ASSEMBLY",
		Parties:      []string{"Owner"},
		ConsentText:  "I give this proxy, and I agree to sign it electronically.",
		Fields: []domain.FieldInput{
			{Name: "Full name", Type: domain.FieldSignerName},
			{Name: "Apartment", Type: domain.FieldText},
			{Name: "Day of the assembly", Type: domain.FieldDate},
			{Name: "Represented by", Type: domain.FieldText},
			{Name: "Signed on", Type: domain.FieldSignedOn},
			{Name: "Signature", Type: domain.FieldSignature},
		},
	})
	return err
}

// createTemplate prints a blank for each field, and gives them all to the first party.
func (b *builder) createTemplate(
	ctx context.Context, text documentText, in domain.CreateTemplateInput,
) (*domain.Template, error) {
	var labels []string
	for i := range in.Fields {
		f := &in.Fields[i]
		f.Party = &in.Parties[0]
		f.IsRequired = true
		f.Areas = []domain.Area{{
			Page:   1,
			X:      samplefiles.BlankLeft,
			Y:      samplefiles.BlankTop(i),
			Width:  samplefiles.BlankWidth,
			Height: samplefiles.BlankHeight,
		}}
		labels = append(labels, f.Name)
	}

	var err error
	in.Name = text.title
	file := samplefiles.BlanksPDF(text.title, text.pages[0], labels...)
	in.UploadID, err = b.upload(ctx, b.admin, text.title+".pdf", file)
	if err != nil {
		return nil, err
	}
	created, err := b.app.Templates.Create(ctx, b.admin, in)
	if err != nil {
		return nil, fmt.Errorf("create the template %q: %w", text.title, err)
	}
	return created, nil
}
