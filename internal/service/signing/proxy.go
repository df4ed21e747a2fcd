package signing

import (
	"context"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// signerIndex has the rows of a batch's signers, by user. A nil entry is someone who is not asked.
type signerIndex map[domain.ID]*domain.Signer

// takeVoice makes the signer whoever an attempt signs for: the actor, or the grantor of a proxy that they may use.
func (vs *versionState) takeVoice(ctx context.Context, a *attempt, signers signerIndex) error {
	vs.proxy = nil
	vs.Signer = signers[a.viewer.UserID]
	if a.input.ProxyID == nil {
		return nil
	}

	proxy, err := vs.lockHeldProxy(ctx, *a.input.ProxyID)
	if err != nil {
		return err
	}
	if signers[proxy.GrantorID] == nil {
		signers[proxy.GrantorID], err = collect.First(vs.tx.Org.SignersOf(ctx, vs.Version.ID, []domain.ID{proxy.GrantorID}))
		if err != nil {
			return fmt.Errorf("read grantor: %w", err)
		}
	}
	vs.proxy = proxy
	vs.Signer = signers[proxy.GrantorID]
	return nil
}

// lockHeldProxy gives a proxy that the actor may use on this version now.
func (vs *versionState) lockHeldProxy(ctx context.Context, id domain.ID) (*domain.Proxy, error) {
	proxy, err := store.NilIfNoRows(vs.tx.Org.LockProxy(ctx, id))
	if err != nil {
		return nil, fmt.Errorf("read proxy: %w", err)
	}
	switch {
	case proxy == nil || proxy.HolderID != vs.tx.Actor.UserID:
		return nil, domain.Missing("proxy").At("proxyId")
	case proxy.RevokedAt != nil:
		return nil, domain.Forbidden.Errorf("This proxy has been revoked.").At("proxyId")
	case !proxy.ExpiresAt.After(vs.tx.Now()):
		return nil, domain.Forbidden.Errorf("This proxy was valid until %s.", proxy.ValidUntil).At("proxyId")
	}

	isApplicable, err := vs.tx.Org.IsProxyApplicable(ctx, id, vs.Version.ID)
	if err != nil {
		return nil, fmt.Errorf("check proxy: %w", err)
	}
	if !isApplicable {
		return nil, vs.whyProxyDoesNotApply(ctx)
	}
	return proxy, nil
}

// whyProxyDoesNotApply says nothing of a version that the actor may not see.
func (vs *versionState) whyProxyDoesNotApply(ctx context.Context) error {
	if _, err := vs.service.Authorizer.Version(ctx, vs.tx, vs.Version.ID, domain.ActionView); err != nil {
		return err
	}
	if err := vs.checkOpen(); err != nil {
		return err
	}
	if vs.Request != nil && !vs.Request.AllowsProxies {
		return domain.Forbidden.Errorf("Whoever made this request has not allowed proxies.").At("proxyId")
	}
	return domain.Forbidden.Errorf("This proxy is not for this version, or its grantor cannot sign it.").At("proxyId")
}

// lastSignature answers someone who signs again. A holder gets only what they gave themselves.
func (vs *versionState) lastSignature(ctx context.Context) (result, error) {
	last, err := vs.storedSignature(ctx)
	if err != nil {
		return result{}, err
	}
	if vs.proxy != nil && !vs.proxy.HolderID.Is(last.HolderID) {
		return refuse(grantorHasAnswered())
	}
	return result{signature: last}, nil
}

func grantorHasAnswered() error {
	return domain.Conflict.Errorf("The grantor has answered already, in person or through someone else.").At("proxyId")
}

// checkProxy adds what holds only when signing for another.
func (vs *versionState) checkProxy(ctx context.Context) error {
	if vs.proxy == nil {
		return nil
	}
	if vs.Signer.State == domain.SignerDeclined {
		return grantorHasAnswered()
	}
	if err := vs.checkGrantorsIdentity(ctx); err != nil {
		return err
	}

	organization, err := vs.tx.Org.Organization(ctx)
	if err != nil {
		return fmt.Errorf("read organization: %w", err)
	}
	if organization.MaxProxies == nil {
		return nil
	}
	// The document's lock is held, so no other signature of this holder is on its way.
	others, err := vs.tx.Org.CountStoodFor(ctx, vs.proxy.HolderID, vs.Version.ID, vs.proxy.GrantorID)
	if err != nil {
		return fmt.Errorf("count proxies used: %w", err)
	}
	if others >= *organization.MaxProxies {
		return domain.LimitExceeded.
			Errorf("One person may stand for at most %d others in one request.", *organization.MaxProxies).
			At("proxyId")
	}
	return nil
}

// checkGrantorsIdentity keeps a proxy from being a way around requireVerifiedIdentity.
func (vs *versionState) checkGrantorsIdentity(ctx context.Context) error {
	isScannedPaper := vs.proxy.ScanFileID != nil
	if !vs.Request.RequireVerifiedIdentity || isScannedPaper {
		return nil
	}

	isVerified, err := wasAppointedVerified(ctx, vs.tx.Org, vs.proxy, vs.Request.RequestedAt)
	if err != nil {
		return err
	}
	if !isVerified {
		return domain.Forbidden.Errorf("This request needs a verified identity, and the grantor had none when appointing " +
			"you. They can appoint you again after signing in by a link to their own address.").At("proxyId")
	}
	return nil
}

// wasAppointedVerified says whether only its grantor can have appointed a proxy, going by their address at a time.
func wasAppointedVerified(ctx context.Context, q *store.Queries, proxy *domain.Proxy, since time.Time) (bool, error) {
	method := optional.OrZero(proxy.Authentication)
	switch {
	case !method.IsVerified():
		return false, nil
	case proxy.AppointedAt.Before(since):
		return true, nil
	case method == domain.IdentityProvider:
		return q.IsVerifiedSince(ctx, proxy.GrantorID, string(method), since)
	default:
		return q.IsTrustedAddress(ctx, proxy.GrantorID, domain.Mailbox(optional.OrZero(proxy.VerifiedEmail)), since)
	}
}

// signForGrantor turns the actor's signature into one in the grantor's name. How it was given stays the actor's.
func (vs *versionState) signForGrantor(ctx context.Context, s *domain.Signature) error {
	grantor, err := vs.tx.Org.User(ctx, "", vs.proxy.GrantorID)
	if err != nil {
		return fmt.Errorf("read grantor: %w", err)
	}
	s.ProxyID = &vs.proxy.ID
	s.HolderID = &vs.proxy.HolderID
	s.HolderName = new(s.SignerName)
	s.SignerID = grantor.ID
	s.SignerName = grantor.Name
	return nil
}
