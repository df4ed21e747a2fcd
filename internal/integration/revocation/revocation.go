// Package revocation gathers what proves that certificates had not been revoked: their issuers, and a CRL or an OCSP
// response for each. It asks only at the HTTP addresses that the certificates name.
package revocation

import (
	"context"
	"crypto/sha256"
	"crypto/x509"
	"fmt"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/singleflight"

	"github.com/countersign-io/countersign/internal/format/pades"
)

const (
	maxChainLength = 8
	// gatherTimeout is for one chain, and so bounds what a server that hangs adds to a download.
	gatherTimeout = 10 * time.Second
	// cacheTime is how long data is used again, unless it expires sooner. retryTime is that for a failure.
	cacheTime = time.Hour
	retryTime = time.Minute
)

// Client keeps what it has gathered. It is safe for concurrent use.
type Client struct {
	now      func() time.Time
	inFlight singleflight.Group

	mu    sync.Mutex
	cache map[[sha256.Size]byte]*gathered
}

// gathered is the result for one chain.
type gathered struct {
	data  pades.ValidationData
	err   error
	until time.Time
}

// New takes the clock by which certificates and their status expire.
func New(now func() time.Time) *Client {
	return &Client{now: now, cache: map[[sha256.Size]byte]*gathered{}}
}

// Gather is a pades.ValidationFunc. A certificate that is revoked, or whose status cannot be had, is an error.
func (c *Client) Gather(ctx context.Context, chains []pades.Chain) (pades.ValidationData, error) {
	var all pades.ValidationData
	for _, chain := range chains {
		result, err := c.shared(ctx, chain)
		if err != nil {
			return pades.ValidationData{}, err
		}
		all.Certificates = append(all.Certificates, result.Certificates...)
		all.CRLs = append(all.CRLs, result.CRLs...)
		all.OCSPs = append(all.OCSPs, result.OCSPs...)
	}
	return all, nil
}

// shared gathers once for all who ask, so it goes on when one of them gives up.
func (c *Client) shared(ctx context.Context, chain pades.Chain) (pades.ValidationData, error) {
	key := chain.Digest()
	done := c.inFlight.DoChan(string(key[:]), func() (any, error) {
		c.mu.Lock()
		result := c.cache[key]
		c.mu.Unlock()
		if result == nil || !c.now().Before(result.until) {
			result = c.gather(context.WithoutCancel(ctx), chain)
			c.mu.Lock()
			c.cache[key] = result
			c.mu.Unlock()
		}
		return result, nil
	})

	select {
	case <-ctx.Done():
		return pades.ValidationData{}, ctx.Err()
	case answer := <-done:
		result := answer.Val.(*gathered)
		return result.data, result.err
	}
}

func (c *Client) gather(ctx context.Context, chain pades.Chain) *gathered {
	ctx, cancel := context.WithTimeout(ctx, gatherTimeout)
	defer cancel()

	now := c.now()
	result := &gathered{until: now.Add(cacheTime)}
	if err := result.addChain(ctx, chain, now); err != nil {
		return &gathered{err: err, until: c.now().Add(retryTime)}
	}
	return result
}

func (g *gathered) addChain(ctx context.Context, chain pades.Chain, now time.Time) error {
	certificate := chain[0]
	for range maxChainLength {
		g.data.Certificates = append(g.data.Certificates, certificate.Raw)
		if slices.Equal(certificate.RawSubject, certificate.RawIssuer) {
			return nil
		}
		issuer, err := findIssuer(ctx, certificate, chain)
		if err != nil {
			return fmt.Errorf("find the issuer of the certificate of %q: %w", holder(certificate), err)
		}
		if err := g.addStatus(ctx, certificate, issuer, now); err != nil {
			return fmt.Errorf("check the certificate of %q: %w", holder(certificate), err)
		}
		certificate = issuer
	}
	return fmt.Errorf("the certificate of %q has more than %d issuers", chain.Holder(), maxChainLength)
}

func holder(certificate *x509.Certificate) string { return pades.Chain{certificate}.Holder() }
