package revocation

import (
	"context"
	"crypto/x509"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/format/pades"
)

// findIssuer looks among the known certificates, then among the system's roots, then where the certificate says.
func findIssuer(ctx context.Context, certificate *x509.Certificate, known pades.Chain) (*x509.Certificate, error) {
	for _, candidate := range known {
		if certificate.CheckSignatureFrom(candidate) == nil {
			return candidate, nil
		}
	}
	options := x509.VerifyOptions{CurrentTime: certificate.NotBefore, KeyUsages: []x509.ExtKeyUsage{x509.ExtKeyUsageAny}}
	if chains, err := certificate.Verify(options); err == nil && len(chains[0]) > 1 {
		return chains[0][1], nil
	}

	failure := errors.New("it did not come with the certificate, which does not say where to get it")
	for _, address := range httpAddresses(certificate.IssuingCertificateURL) {
		issuer, err := fetchIssuer(ctx, address, certificate)
		if err == nil {
			return issuer, nil
		}
		failure = fmt.Errorf("at %.200q: %w", address, err)
	}
	return nil, failure
}

func fetchIssuer(ctx context.Context, address string, certificate *x509.Certificate) (*x509.Certificate, error) {
	der, err := fetch(ctx, address, nil)
	if err != nil {
		return nil, err
	}
	issuer, err := x509.ParseCertificate(der)
	if err != nil || certificate.CheckSignatureFrom(issuer) != nil {
		return nil, errors.New("the answer is not the issuer's certificate")
	}
	return issuer, nil
}
