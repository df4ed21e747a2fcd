package proxies

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

const (
	defaultDays = 90
	maxDays     = 3650
	// maxInForce bounds what one grantor can have stored, and mailed to others.
	maxInForce = 100
)

// Appoint gives a holder the authority to sign for the viewer or, from paper, for someone else.
func (s *Service) Appoint(ctx context.Context, v *domain.Viewer, in domain.AppointProxyInput) (*domain.Proxy, error) {
	proxy, err := newProxy(v, in, s.Store.Clock.Now())
	if err != nil {
		return nil, err
	}

	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Proxy, error) {
		if err := tx.Org.LockPeopleShared(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}
		if err := tx.Org.LockUser(ctx, proxy.GrantorID); err != nil {
			return nil, fmt.Errorf("lock grantor: %w", err)
		}
		if err := s.checkVersion(ctx, tx, &proxy); err != nil {
			return nil, err
		}
		return s.save(ctx, tx, proxy, in.UploadID)
	})
}

// newProxy checks what needs no database.
func newProxy(v *domain.Viewer, in domain.AppointProxyInput, now time.Time) (domain.Proxy, error) {
	if err := v.RequireEdit(domain.ResourceSignatures); err != nil {
		return domain.Proxy{}, err
	}
	today := v.Today(now)
	proxy := domain.Proxy{
		OrganizationID: v.OrganizationID,
		GrantorID:      *cmp.Or(in.GrantorID, &v.UserID),
		HolderID:       in.HolderID,
		VersionID:      in.VersionID,
		ValidUntil:     *cmp.Or(in.ValidUntil, new(today.AddDays(defaultDays))),
	}
	proxy.ExpiresAt = proxy.ValidUntil.End(v.TimeZone)

	isForAnother := proxy.GrantorID != v.UserID
	if isForAnother || in.UploadID != nil {
		if err := checkPaper(v, in); err != nil {
			return domain.Proxy{}, err
		}
		proxy.EnteredBy = &v.UserID
	} else {
		proxy.Authentication = &v.Method
		proxy.VerifiedEmail = v.VerifiedEmail
	}

	switch {
	case proxy.HolderID == proxy.GrantorID:
		return domain.Proxy{}, domain.Invalid("holderId", "Nobody is their own proxy.")
	case proxy.ValidUntil < today || proxy.ValidUntil > today.AddDays(maxDays):
		return domain.Proxy{}, domain.Invalid("validUntil", "`validUntil` must be from today to %d days on.", maxDays)
	default:
		return proxy, nil
	}
}

func checkPaper(v *domain.Viewer, in domain.AppointProxyInput) error {
	if err := v.RequireEdit(domain.ResourcePublishing); err != nil {
		return err
	}
	if in.UploadID == nil {
		return domain.Invalid("uploadId", "A proxy of someone else needs the scan of the paper that they signed.")
	}
	// It would show them documents that they could not otherwise see, on nobody's word but their own.
	if in.VersionID == nil && in.HolderID == v.UserID && !v.IsAdministrator() {
		return domain.Forbidden.Errorf("A proxy to yourself for any document must be entered by someone else. " +
			"You can enter one for a version that you manage.")
	}
	return nil
}

// checkVersion refuses a proxy for a version on which it could not be used, or which it would show to someone against
// the will of those who manage it.
func (s *Service) checkVersion(ctx context.Context, tx *store.Tx, proxy *domain.Proxy) error {
	if proxy.VersionID == nil {
		return nil
	}
	action := domain.ActionView
	if proxy.EnteredBy != nil {
		action = domain.ActionManage
	}
	version, err := s.Authorizer.Version(ctx, tx, *proxy.VersionID, action)
	if err != nil {
		return err
	}
	state, err := tx.Org.VersionSigning(ctx, version.ID, proxy.GrantorID)
	if err != nil {
		return fmt.Errorf("read signing: %w", err)
	}

	switch {
	case state.Request == nil || !state.Request.IsOpen || state.Request.VoteClosedAt != nil:
		return domain.InvalidTransition.Errorf("The version has no request that is open.")
	case !state.Request.AllowsProxies:
		return domain.Forbidden.Errorf("Whoever made this request has not allowed proxies.")
	case state.Signer == nil || !state.Signer.IsReader:
		return domain.Forbidden.Errorf("Only someone who is asked themselves can appoint a proxy, which is not passed on.")
	case version.IsPersonal && !version.Rights.Manage:
		return domain.Forbidden.Errorf("A proxy would show this personal document to someone else. " +
			"Ask whoever manages it to ask that person instead.")
	default:
		return nil
	}
}

func (s *Service) save(
	ctx context.Context, tx *store.Tx, proxy domain.Proxy, uploadID *domain.ID,
) (*domain.Proxy, error) {
	grantor, holder, err := readPeople(ctx, tx, &proxy)
	if err != nil {
		return nil, err
	}

	data := domain.EventData{Method: string(optional.OrZero(proxy.Authentication)), ExpiresOn: &proxy.ValidUntil}
	if uploadID != nil {
		use := files.UseKey(files.UseAsProxy, grantor.ID, holder.ID, optional.OrZero(proxy.VersionID))
		title := "Proxy: " + grantor.Name + " → " + holder.Name
		scan, isRetry, err := s.Documents.KeepScan(ctx, tx, *uploadID, use, title, grantor)
		if err != nil {
			return nil, err
		}
		if isRetry {
			return tx.Org.ProxyWithScan(ctx, grantor.ID, scan.ID)
		}
		proxy.ScanFileID = &scan.ID
		data.Method = string(domain.ManualPaper)
		data.Checksum = scan.Checksum
	}

	proxy.AppointedAt = tx.Now()
	proxy.ID = domain.NewID(proxy.AppointedAt)
	if err := tx.Org.CreateProxy(ctx, &proxy); err != nil {
		return nil, fmt.Errorf("store proxy: %w", err)
	}
	return &proxy, s.record(ctx, tx, domain.ProxyAppointed, &proxy, data)
}

// readPeople refuses a grantor or a holder who cannot be one.
func readPeople(ctx context.Context, tx *store.Tx, proxy *domain.Proxy) (grantor, holder *domain.User, err error) {
	grantor, err = tx.Org.User(ctx, "grantorId", proxy.GrantorID)
	if err != nil {
		return nil, nil, fmt.Errorf("read grantor: %w", err)
	}
	holder, err = tx.Org.User(ctx, "holderId", proxy.HolderID)
	if err != nil {
		return nil, nil, fmt.Errorf("read holder: %w", err)
	}
	inForce, err := tx.Org.CountProxiesInForce(ctx, grantor.ID, tx.Now())
	if err != nil {
		return nil, nil, fmt.Errorf("count proxies: %w", err)
	}

	switch {
	case !grantor.IsActive:
		return nil, nil, domain.Invalid("grantorId", "The grantor is not active, so could be neither told nor revoke it.")
	case !holder.IsActive:
		return nil, nil, domain.Invalid("holderId", "The holder is not active.")
	case inForce >= maxInForce:
		return nil, nil, domain.LimitExceeded.Errorf("One user can have %d proxies in force. Revoke one.", maxInForce)
	default:
		return grantor, holder, errors.Join(
			grantor.CheckIsPerson("grantorId"), holder.CheckIsPerson("holderId"), holder.CheckIsMember("holderId"))
	}
}
