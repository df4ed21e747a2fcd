package signing

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/fields"
)

// newForm checks a request's fields, against the version's file too. Someone who may not make the request learns
// nothing of the file from it.
func (s *Service) newForm(
	ctx context.Context, v *domain.Viewer, input domain.RequestSignaturesInput,
) (*fields.Form, error) {
	if len(input.Fields) == 0 {
		return &fields.Form{}, nil
	}
	version, err := s.manage(ctx, v, input.VersionID, func(vs *versionState) error { return vs.checkMayRequest() })
	if err != nil {
		return nil, err
	}
	return s.NewForm(ctx, input, version.OrganizationID, version.FileID)
}

// NewForm checks a request's fields against a file that the caller may read. It belongs outside a transaction.
func (s *Service) NewForm(
	ctx context.Context, input domain.RequestSignaturesInput, organization, fileID domain.ID,
) (*fields.Form, error) {
	if input.Method == domain.ExternalProvider {
		return nil, domain.Invalid("fields", "The external provider asks for no fields. Use the method IN_APP.")
	}

	parties := map[string]bool{}
	for _, signers := range input.Signers {
		if signers.Party != nil {
			parties[*signers.Party] = true
		}
	}
	form, err := fields.NewForm(input.Fields, parties)
	if err != nil {
		return nil, err
	}
	if err := s.Fields.Place(ctx, form, organization, fileID); err != nil {
		return nil, err
	}
	return form, nil
}

// repeatForm gives an earlier request's fields for this version, and says whether they lost their areas.
func (vs *versionState) repeatForm(ctx context.Context, earlier *domain.SigningRequest) (*fields.Form, bool, error) {
	if !earlier.HasFields {
		return &fields.Form{}, false, nil
	}
	form, err := vs.service.Fields.Form(ctx, vs.tx.Org, earlier.VersionID)
	if err != nil {
		return nil, false, err
	}
	earlierVersion, err := vs.tx.Org.VersionRow(ctx, earlier.VersionID)
	if err != nil {
		return nil, false, fmt.Errorf("read earlier version: %w", err)
	}
	if earlierVersion.FileID == vs.Version.FileID {
		return form, false, nil
	}
	wereDropped, err := vs.service.Fields.Refit(ctx, vs.tx, form, vs.Version.FileID)
	if err != nil {
		return nil, false, err
	}
	return form, wereDropped, nil
}

// loadForm reads the request's fields once for a transaction. It is empty if there are none.
func (vs *versionState) loadForm(ctx context.Context) (*fields.Form, error) {
	if vs.form != nil {
		return vs.form, nil
	}
	form := &fields.Form{}
	if vs.Request != nil && vs.Request.HasFields {
		var err error
		form, err = vs.service.Fields.Form(ctx, vs.tx.Org, vs.Version.ID)
		if err != nil {
			return nil, err
		}
	}
	vs.form = form
	return form, nil
}

// checkValues checks what the signer filled in, and gives the statement that their signature covers, if any.
func (vs *versionState) checkValues(
	ctx context.Context, values []domain.FieldValue, isOnPaper bool, salt string,
) (string, error) {
	form, err := vs.loadForm(ctx)
	if err != nil {
		return "", err
	}
	if len(form.Fields) == 0 && len(values) == 0 {
		return "", nil
	}
	party := optional.OrZero(vs.Signer).Party
	kept, err := form.Check(fields.Answer{Party: party, Values: values, IsOnPaper: isOnPaper})
	if err != nil {
		return "", err
	}
	return form.Statement(party, kept, salt), nil
}

// syncParties follows a change to who is asked: that of one user, or with nil of all.
func (vs *versionState) syncParties(ctx context.Context, userID *domain.ID) error {
	if !vs.Request.HasParties {
		return nil
	}
	if err := vs.tx.Org.SyncParties(ctx, vs.Version.ID, userID); err != nil {
		return fmt.Errorf("sync parties: %w", err)
	}
	return nil
}

// checkPartiesRemain refuses to leave a required field with nobody who is asked for it, or has answered it.
func (vs *versionState) checkPartiesRemain(ctx context.Context) error {
	if !vs.Request.HasFields || !vs.Request.HasParties {
		return nil
	}
	form, err := vs.loadForm(ctx)
	if err != nil {
		return err
	}
	groups, err := vs.tx.Org.SignerGroups(ctx, []domain.ID{vs.Version.ID})
	if err != nil {
		return fmt.Errorf("read signer groups: %w", err)
	}
	counted, err := vs.tx.Org.PartySizes(ctx, vs.Version.ID)
	if err != nil {
		return fmt.Errorf("count parties: %w", err)
	}

	remains := map[string]bool{}
	for _, group := range groups {
		remains[optional.OrZero(group.Party)] = true
	}
	for _, party := range counted {
		remains[party.Party] = true
	}
	for _, f := range form.Fields {
		isNeeded := f.IsRequired && f.PresetValue == nil && f.Party != nil
		if isNeeded && !remains[*f.Party] {
			return domain.Invalid("add",
				"Nobody would be left to fill in the field %q. Add someone as the party %q in the same call.", f.Name, *f.Party)
		}
	}
	return nil
}

func hasParty(g *domain.SignerGroup) bool { return g.Party != nil }

// namesMany is false only for an entry that names one user.
func namesMany(g *domain.SignerGroup) bool { return g.UserID == nil }

// CheckParty lets nil pass.
func CheckParty(field string, party *string) error {
	if party == nil {
		return nil
	}
	if domain.IsBlank(*party) {
		return domain.Invalid(field, "A `party` must not be blank.")
	}
	if r, found := pdf.Unprintable(*party); found {
		return domain.Invalid(field, "A `party` has the character %U, which cannot be printed on the signed copy.", r)
	}
	return domain.CheckLength(field, party, domain.MaxName)
}
