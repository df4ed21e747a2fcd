package resolvers

import (
	"cmp"
	"context"
	"time"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/signing"
)

func (r signingRequest) invitation(ctx context.Context, request *domain.SigningRequest) (*domain.Invitation, error) {
	fetch := indexed(r.services.Signing.Invitations, func(i *domain.Invitation) domain.ID { return i.VersionID })
	invitation, err := load(ctx, "invitations", request, requestVersionID, fetch)
	return cmp.Or(invitation, domain.DefaultInvitation()), err
}

func (r signingRequest) Message(ctx context.Context, request *domain.SigningRequest) (*string, error) {
	v, err := r.Version(ctx, request)
	if err != nil {
		return nil, err
	}
	invitation, err := r.invitation(ctx, request)
	return onlyIf(v.Rights.Download, invitation.Message), err
}

func (r signingRequest) CopyTo(ctx context.Context, request *domain.SigningRequest) ([]string, error) {
	canManage, err := r.canManage(ctx, request)
	if err != nil || !canManage {
		return nil, err
	}
	invitation, err := r.invitation(ctx, request)
	return emptyIfNil(invitation.CopyTo), err
}

func (r signingRequest) HasCopyRecipients(ctx context.Context, request *domain.SigningRequest) (bool, error) {
	invitation, err := r.invitation(ctx, request)
	return invitation.HasCopyRecipients(), err
}

func (r signingRequest) Notify(ctx context.Context, request *domain.SigningRequest) (bool, error) {
	invitation, err := r.invitation(ctx, request)
	return invitation.Notify, err
}

func signerKey(s *domain.Signer) *signing.SignerKey {
	return &signing.SignerKey{VersionID: s.VersionID, SignerID: s.UserID}
}

func (r signer) trail(ctx context.Context, s *domain.Signer) (domain.SignerTrail, error) {
	fetch := indexed(r.services.Signing.Trails, func(t *domain.SignerTrail) signing.SignerKey {
		return signing.SignerKey{VersionID: t.VersionID, SignerID: t.UserID}
	})
	trail, err := load(ctx, "trails", s, signerKey, fetch)
	return optional.OrZero(trail), err
}

func (r signer) SentAt(ctx context.Context, s *domain.Signer) (*time.Time, error) {
	trail, err := r.trail(ctx, s)
	return trail.SentAt, err
}

func (r signer) OpenedAt(ctx context.Context, s *domain.Signer) (*time.Time, error) {
	trail, err := r.trail(ctx, s)
	return trail.OpenedAt, err
}

func keyIfManaged(s *domain.Signer) *signing.SignerKey {
	return onlyIf(s.IsManagedByViewer, signerKey(s))
}

func (r signer) Mail(ctx context.Context, s *domain.Signer) (*graph.SignerMail, error) {
	fetch := indexed(r.services.Delivery.LastSignerMail, func(d *domain.Delivery) signing.SignerKey {
		return signing.SignerKey{VersionID: *d.VersionID, SignerID: *d.UserID}
	})
	d, err := load(ctx, "signers' mail", s, keyIfManaged, fetch)
	if err != nil || d == nil {
		return nil, err
	}

	showsError := d.State != domain.DeliveryDelivered && viewer(ctx).SeesDetailsOf(s.UserID)
	return &graph.SignerMail{State: d.State, Error: onlyIf(showsError, translateIfAny(ctx, d.LastError))}, nil
}

func (r signer) Links(ctx context.Context, s *domain.Signer) ([]*domain.SigningLink, error) {
	if !s.IsManagedByViewer {
		return nil, nil
	}
	links, err := load(ctx, "signers' links", s, keyIfManaged, r.services.Authn.SigningLinksOf)
	return emptyIfNil(links), err
}
