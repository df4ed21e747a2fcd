package revocation

import (
	"context"
	"crypto/x509"
	"errors"
	"fmt"
	"time"

	"golang.org/x/crypto/ocsp"
)

// ErrRevoked means that the issuer has withdrawn a certificate.
var ErrRevoked = errors.New("it was revoked")

// addStatus adds a CRL, or else an OCSP response. There is nothing to add for a certificate that names neither, or
// for one that has expired, which issuers no longer list.
func (g *gathered) addStatus(ctx context.Context, certificate, issuer *x509.Certificate, now time.Time) error {
	namesNone := len(certificate.CRLDistributionPoints) == 0 && len(certificate.OCSPServer) == 0
	if namesNone || now.After(certificate.NotAfter) {
		return nil
	}

	sources := []struct {
		addresses []string
		add       func(context.Context, string, question) error
	}{
		{certificate.CRLDistributionPoints, g.addCRL},
		{certificate.OCSPServer, g.addOCSP},
	}
	failure := errors.New("it names no CRL and no OCSP responder that HTTP reaches")
	for _, source := range sources {
		for _, address := range httpAddresses(source.addresses) {
			err := source.add(ctx, address, question{certificate: certificate, issuer: issuer, now: now})
			if err == nil || errors.Is(err, ErrRevoked) {
				return err
			}
			failure = fmt.Errorf("at %.200q: %w", address, err)
		}
	}
	return failure
}

type question struct {
	certificate *x509.Certificate
	issuer      *x509.Certificate
	now         time.Time
}

func (g *gathered) addCRL(ctx context.Context, address string, q question) error {
	der, err := fetch(ctx, address, nil)
	if err != nil {
		return err
	}
	list, err := x509.ParseRevocationList(der)
	if err != nil || list.CheckSignatureFrom(q.issuer) != nil {
		return errors.New("the answer is not a CRL that the issuer signed")
	}
	for _, entry := range list.RevokedCertificateEntries {
		if entry.SerialNumber.Cmp(q.certificate.SerialNumber) == 0 {
			return revokedAt(entry.RevocationTime)
		}
	}

	if err := g.useUntil(list.NextUpdate, q.now); err != nil {
		return err
	}
	g.data.CRLs = append(g.data.CRLs, list.Raw)
	return nil
}

func (g *gathered) addOCSP(ctx context.Context, address string, q question) error {
	request, err := ocsp.CreateRequest(q.certificate, q.issuer, nil)
	if err != nil {
		return fmt.Errorf("make the OCSP request: %w", err)
	}
	der, err := fetch(ctx, address, request)
	if err != nil {
		return err
	}
	response, err := ocsp.ParseResponseForCert(der, q.certificate, q.issuer)
	if err != nil {
		return fmt.Errorf("the answer is not an OCSP response for the issuer: %w", err)
	}
	if response.Status == ocsp.Revoked {
		return revokedAt(response.RevokedAt)
	}
	if response.Status != ocsp.Good {
		return errors.New("the responder does not know it")
	}

	if err := g.useUntil(response.NextUpdate, q.now); err != nil {
		return err
	}
	g.data.OCSPs = append(g.data.OCSPs, der)
	if response.Certificate != nil {
		g.data.Certificates = append(g.data.Certificates, response.Certificate.Raw)
	}
	return nil
}

func revokedAt(t time.Time) error {
	return fmt.Errorf("%w at %s", ErrRevoked, t.UTC().Format(time.RFC3339))
}

// useUntil refuses an answer that is out of date, and keeps it no longer than it lasts. It need not say.
func (g *gathered) useUntil(nextUpdate, now time.Time) error {
	if nextUpdate.IsZero() {
		return nil
	}
	if nextUpdate.Before(now) {
		return fmt.Errorf("the answer has been out of date since %s", nextUpdate.UTC().Format(time.RFC3339))
	}
	if nextUpdate.Before(g.until) {
		g.until = nextUpdate
	}
	return nil
}
