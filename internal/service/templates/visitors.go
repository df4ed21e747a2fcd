package templates

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/delivery"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// deadLink is the one answer for every public link that does not work, whatever the reason.
func deadLink() error {
	return domain.NotFound.Errorf("This link no longer works. Ask whoever gave it to you for a new one.").At("code")
}

// findPublic gives the template behind a link that can make copies now.
func (s *Service) findPublic(ctx context.Context, code string) (*domain.Template, error) {
	t, err := s.Store.AcrossOrganizations().FindPublicTemplate(ctx, hashCode(code))
	if err != nil {
		return nil, store.IfNoRows(err, deadLink())
	}
	err = s.Store.WithServerTx(ctx, t.OrganizationID, func(tx *store.Tx) error {
		if err := actAs(ctx, tx, *t.PublishedBy, nil); err != nil {
			return err
		}
		return checkCanRunLink(ctx, tx, t)
	})
	return t, hideRefusal(err)
}

// hideRefusal keeps from a visitor why the link's owner can no longer run it.
func hideRefusal(err error) error {
	if _, isRefused := refusalOf(err); isRefused {
		return deadLink()
	}
	return err
}

// Public describes a public link to anyone who has it.
func (s *Service) Public(ctx context.Context, code string) (*domain.PublicTemplate, error) {
	t, err := s.findPublic(ctx, code)
	if err != nil {
		return nil, err
	}
	q := s.Store.InOrganization(t.OrganizationID)
	organization, err := q.Organization(ctx)
	if err != nil {
		return nil, fmt.Errorf("read organization: %w", err)
	}
	b, err := collect.First(q.PublicBatches(ctx, []domain.ID{t.ID}))
	if err != nil {
		return nil, fmt.Errorf("read the link's batch: %w", err)
	}

	return &domain.PublicTemplate{
		Name:             t.Name,
		OrganizationName: organization.Name,
		Branding:         organization.Branding(s.PublicURL),
		IsFull:           b.Total >= t.PublicLimit,
	}, nil
}

// holderOf names a code that is for one link and one address, and tells nothing of either.
func (s *Service) holderOf(t *domain.Template, email string) domain.ID {
	return domain.ID(s.LinkKey.Sum([]byte("holder"), t.ID[:], []byte(domain.Mailbox(email))))
}

// RequestCode mails six digits to a visitor. It does so for a link that is full too, since they may have a copy.
func (s *Service) RequestCode(ctx context.Context, client domain.Client, code, email string, locale *string) error {
	t, err := s.findPublic(ctx, code)
	if err != nil {
		return err
	}
	language := optional.OrZero(locale)
	if err := errors.Join(domain.CleanEmail("email", &email), domain.CleanLocale(&language)); err != nil {
		return err
	}

	return s.Delivery.MailVisitorCode(ctx, delivery.Visitor{
		OrganizationID: t.OrganizationID,
		TemplateID:     t.ID,
		HolderID:       s.holderOf(t, email),
		Email:          email,
		Locale:         language,
		IPAddress:      client.IPAddress,
	})
}

// Open takes a visitor's code, and only then makes their copy or finds it. It gives a SIGN token for that.
func (s *Service) Open(ctx context.Context, in domain.OpenTemplateInput) (*domain.AccessTokenPayload, error) {
	t, err := s.findPublic(ctx, in.Code)
	if err != nil {
		return nil, err
	}
	// A slip in these must not use the code up.
	language := optional.OrZero(in.Locale)
	err = errors.Join(
		domain.CleanName("name", &in.Name),
		domain.CleanEmail("email", &in.Email),
		domain.CleanLocale(&language),
	)
	if err != nil {
		return nil, err
	}

	err = s.Authn.UseEmailCode(ctx, t.OrganizationID, s.holderOf(t, in.Email), in.EmailCode)
	if refusal, isCoded := errors.AsType[*domain.Error](err); isCoded && refusal.Field == "code" {
		return nil, refusal.At("emailCode")
	}
	if err != nil {
		return nil, err
	}

	admit := func(tx *store.Tx) (*domain.AccessTokenPayload, error) { return s.admit(ctx, tx, t.ID, in) }
	return store.WithServerTxResult(ctx, s.Store, t.OrganizationID, admit)
}

// admit holds the template's lock, so that two visits at once make one copy, and none passes the limit.
func (s *Service) admit(
	ctx context.Context, tx *store.Tx, templateID domain.ID, in domain.OpenTemplateInput,
) (*domain.AccessTokenPayload, error) {
	t, err := lock(ctx, tx, templateID)
	if err != nil {
		return nil, hideRefusal(err)
	}
	if !bytes.Equal(t.PublicCodeHash, hashCode(in.Code)) {
		return nil, deadLink()
	}
	b, err := collect.First(tx.Org.PublicBatches(ctx, []domain.ID{t.ID}))
	if err != nil {
		return nil, fmt.Errorf("read the link's batch: %w", err)
	}
	m, err := s.newMaker(ctx, tx, b, t)
	if err != nil {
		return nil, hideRefusal(err)
	}

	visitor, err := m.findOrAdd(ctx, domain.OutsiderInput{Name: in.Name, Email: &in.Email, Locale: in.Locale})
	if err != nil {
		return nil, err
	}
	versionID, err := tx.Org.VisitorsCopy(ctx, visitor.ID, b.ID, t.PublicUnitID)
	if store.IsNoRows(err) {
		versionID, err = m.makeForVisitor(ctx, t, visitor)
	}
	if err != nil {
		return nil, err
	}

	version, err := tx.Org.VersionRow(ctx, versionID)
	if err != nil {
		return nil, fmt.Errorf("read the visitor's copy: %w", err)
	}
	return s.Authn.AdmitVisitor(ctx, tx, visitor, version)
}

// makeForVisitor gives the new copy's version.
func (m *maker) makeForVisitor(ctx context.Context, t *domain.Template, visitor *domain.User) (domain.ID, error) {
	b := m.batch
	if b.Total >= t.PublicLimit {
		return domain.ID{}, domain.LimitExceeded.Errorf("This form takes no more answers. Tell whoever gave you the link.")
	}
	if slices.Contains(t.PublicSignerIDs, visitor.ID) {
		return domain.ID{}, domain.Invalid("email", "You sign this form as another party, and cannot be its first too.")
	}

	p := &plannedCopy{Line: b.Total + 1, Title: defaultTitle(t.Name, visitor.Name), UnitID: t.PublicUnitID}
	p.isByVisitor = true
	for i, userID := range slices.Concat([]domain.ID{visitor.ID}, t.PublicSignerIDs) {
		p.Signers = append(p.Signers, domain.SignersInput{UserID: &userID, Party: &t.Parties[i], Step: i + 1})
	}
	d, err := m.makeCopy(ctx, p)
	if err != nil {
		return domain.ID{}, err
	}

	// They have it on screen, and need no invitation.
	if err := m.tx.Org.MarkInvited(ctx, *d.CurrentVersionID, visitor.ID); err != nil {
		return domain.ID{}, fmt.Errorf("mark as invited: %w", err)
	}
	if err := m.tx.Org.CountInBatch(ctx, b.ID, p.Line, p.Line, 0); err != nil {
		return domain.ID{}, fmt.Errorf("count copies: %w", err)
	}
	return *d.CurrentVersionID, m.Log.Record(ctx, m.tx, eventlog.Entry{
		Type:      domain.TemplateVisited,
		Document:  d,
		VersionID: d.CurrentVersionID,
		Concerns:  &visitor.ID,
		Data:      domain.EventData{TemplateID: &t.ID, BatchID: &b.ID, UserID: &visitor.ID},
	})
}
