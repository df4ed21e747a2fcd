package templates

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/signing"
)

// answer is what has become of one copy.
type answer struct {
	madeCopy
	presets map[string]string
	signers []signerAnswer
}

type signerAnswer struct {
	party  string
	name   string
	email  string
	state  domain.SignerState
	values map[string]string
}

func (a *answer) status() string {
	if a.Status.IsErased() || a.CurrentVersion == nil {
		return string(a.Status)
	}
	return string(a.CurrentVersion.SigningStatus)
}

func (a *answer) signedAt() string {
	if a.CurrentVersion == nil || a.CurrentVersion.SignedAt == nil {
		return ""
	}
	return domain.FormatTime(*a.CurrentVersion.SignedAt)
}

// join puts the signers of a party of many into one cell, a line each.
func (a *answer) join(isWanted func(signerAnswer) bool, part func(signerAnswer) string) string {
	var parts []string
	for _, s := range a.signers {
		if isWanted(s) && part(s) != "" {
			parts = append(parts, part(s))
		}
	}
	return strings.Join(parts, "\n")
}

func (s *Service) readAnswers(ctx context.Context, v *domain.Viewer, made []madeCopy) ([]*answer, error) {
	answers := collect.Map(made, func(c madeCopy) *answer { return &answer{madeCopy: c} })
	byVersion := map[domain.ID]*answer{}
	for _, a := range answers {
		version := a.CurrentVersion
		if version != nil && version.Rights.Download && authz.SeesSigners(v, version.Rights) {
			byVersion[version.ID] = a
		}
	}
	versionIDs := slices.Collect(maps.Keys(byVersion))

	forms, err := s.Fields.VisibleForms(ctx, v, versionIDs)
	if err != nil {
		return nil, err
	}
	for versionID, form := range forms {
		byVersion[versionID].presets = form.Presets()
	}
	return answers, s.addSigners(ctx, v, byVersion)
}

func (s *Service) addSigners(ctx context.Context, v *domain.Viewer, byVersion map[domain.ID]*answer) error {
	q := s.Store.AsViewer(v)
	signers, err := q.SignersOfVersions(ctx, slices.Collect(maps.Keys(byVersion)))
	if err != nil {
		return fmt.Errorf("read signers: %w", err)
	}
	users, err := q.Users(ctx, collect.Map(signers, func(signer *domain.Signer) domain.ID { return signer.UserID }))
	if err != nil {
		return fmt.Errorf("read users: %w", err)
	}
	values, err := s.valuesOf(ctx, v, signers)
	if err != nil {
		return err
	}

	userByID := collect.Index(users, func(u *domain.User) domain.ID { return u.ID })
	for _, signer := range signers {
		a := byVersion[signer.VersionID]
		user := optional.OrZero(userByID[signer.UserID])
		part := signerAnswer{
			party:  optional.OrZero(signer.Party),
			name:   user.Name,
			state:  signer.State,
			values: values[keyOf(signer)],
		}
		if signer.State == domain.SignerPending && signer.Step > a.CurrentVersion.Tally.OpenStep {
			part.state = domain.SignerWaiting
		}
		if v.SeesDetailsOf(signer.UserID) {
			part.email = optional.OrZero(user.Email)
		}
		a.signers = append(a.signers, part)
	}
	return nil
}

func keyOf(signer *domain.Signer) signing.SignerKey {
	return signing.SignerKey{VersionID: signer.VersionID, SignerID: signer.UserID}
}

// valuesOf gives, by name, what those who have signed filled in.
func (s *Service) valuesOf(
	ctx context.Context, v *domain.Viewer, signers []*domain.Signer,
) (map[signing.SignerKey]map[string]string, error) {
	hasNotSigned := func(signer *domain.Signer) bool { return signer.State != domain.SignerSigned }
	signed := slices.DeleteFunc(slices.Clone(signers), hasNotSigned)
	signatures, err := s.Signing.SignaturesAt(ctx, v, collect.Map(signed, keyOf))
	if err != nil {
		return nil, fmt.Errorf("read signatures: %w", err)
	}
	records, err := s.Fields.Values(ctx, signatures...)
	if err != nil {
		return nil, err
	}

	// A signer's later signature replaces their earlier one.
	values := map[signing.SignerKey]map[string]string{}
	for i, signature := range signatures {
		byName := map[string]string{}
		for _, value := range records[i].Values {
			byName[value.Name] = value.Value
		}
		values[signing.SignerKey{VersionID: signature.VersionID, SignerID: signature.SignerID}] = byName
	}
	return values, nil
}
