package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

const sharedAddressWarning = "Another user has this e-mail address too. A link to it verifies neither of them, and " +
	"opens none of their personal documents. If this is one person twice, take the address off one account."

const mistypedAddressWarning = "This e-mail address may be incomplete or mistyped. Check what follows the @."

func (r query) SharedAddresses(ctx context.Context) ([]*domain.SharedAddress, error) {
	return r.services.People.SharedAddresses(ctx, viewer(ctx))
}

func (r user) SharesAddress(ctx context.Context, u *domain.User) (*bool, error) {
	v := viewer(ctx)
	if !v.SeesDetailsOf(u.ID) {
		return nil, nil //nolint:nilnil // The field is null for those who may not see it.
	}
	mailboxOf := func(u *domain.User) *string { return u.Mailbox }
	isShared, err := load(ctx, "shared mailboxes", u, mailboxOf, r.services.People.SharedMailboxes)
	if err != nil {
		return nil, err
	}
	return &isShared, nil
}

func (r userPayload) Warnings(ctx context.Context, payload *graph.UserPayload) ([]string, error) {
	isShared, err := user(r).SharesAddress(ctx, payload.User)
	if err != nil {
		return nil, err
	}
	var warnings []string
	if optional.OrZero(isShared) {
		warnings = append(warnings, translate(ctx, sharedAddressWarning))
	}
	if u := payload.User; u.Email != nil && viewer(ctx).SeesDetailsOf(u.ID) && domain.EmailDoubt(*u.Email) != "" {
		warnings = append(warnings, translate(ctx, mistypedAddressWarning))
	}
	return warnings, nil
}

func (r mutation) ConfirmAddressChange(ctx context.Context, code string) (*graph.ConfirmAddressChangePayload, error) {
	email, err := r.services.Authn.ConfirmAddressChange(ctx, code)
	if err != nil {
		return nil, err
	}
	return &graph.ConfirmAddressChangePayload{Email: email}, nil
}

func (signature) AddressChange(ctx context.Context, s *domain.Signature) (*graph.SignatureAddressChange, error) {
	if s.AddressChangedAt == nil {
		return nil, nil //nolint:nilnil // The address had never been changed.
	}
	changedBy, err := loadUser(ctx, s, func(s *domain.Signature) *domain.ID { return s.AddressChangedBy })
	if err != nil {
		return nil, err
	}
	return &graph.SignatureAddressChange{
		ChangedAt:   *s.AddressChangedAt,
		ChangedBy:   changedBy,
		IsConfirmed: s.AddressConfirmed,
	}, nil
}
