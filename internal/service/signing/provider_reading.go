package signing

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// reading is an envelope as the provider has it, beside what we have.
type reading struct {
	// envelope is empty if isGone.
	envelope documenso.Envelope
	isGone   bool
	stored   *store.VersionSigning
	asked    map[int64]*domain.Signer
}

// askedAtProvider gives a version's signers by the provider's ids for them, each with a ProviderEmail.
func askedAtProvider(ctx context.Context, q *store.Queries, versionID domain.ID) (map[int64]*domain.Signer, error) {
	signers, err := q.AllSigners(ctx, versionID)
	if err != nil {
		return nil, fmt.Errorf("read signers: %w", err)
	}

	asked := map[int64]*domain.Signer{}
	for _, signer := range signers {
		if signer.ProviderRecipientID == nil {
			continue
		}
		if signer.ProviderEmail == nil { // A node of release 1 sent it during the upgrade.
			user, err := q.User(ctx, "", signer.UserID)
			if err != nil {
				return nil, fmt.Errorf("read signer's address: %w", err)
			}
			signer.ProviderEmail = new(optional.OrZero(user.Email))
		}
		asked[*signer.ProviderRecipientID] = signer
	}
	return asked, nil
}

func hasAddressOf(recipient documenso.Recipient, signer *domain.Signer) bool {
	return recipient.Email != "" && domain.Mailbox(recipient.Email) == domain.Mailbox(*signer.ProviderEmail)
}

// speaksFor says whether a recipient is still the signer who was asked. The provider's team can give its id to anyone.
func speaksFor(recipient documenso.Recipient, signer *domain.Signer) bool {
	return signer != nil && hasAddressOf(recipient, signer) && recipient.Role == documenso.RoleSigner
}

// isSignatureOf asks for a time too, because the provider marks some recipients as signed who have done nothing.
func isSignatureOf(recipient documenso.Recipient, signer *domain.Signer) bool {
	return speaksFor(recipient, signer) && recipient.Signed && !recipient.SignedAt.IsZero()
}

func isRefusalOf(recipient documenso.Recipient, signer *domain.Signer) bool {
	return speaksFor(recipient, signer) && recipient.Rejected
}

// isOver says that the request needs no more signatures.
func (r *reading) isOver() bool {
	return !r.stored.Request.IsOpen || r.stored.Version.SigningStatus == domain.Signed
}

func (r *reading) count(matches func(documenso.Recipient, *domain.Signer) bool) int {
	var count int
	for _, recipient := range r.envelope.Recipients {
		if matches(recipient, r.asked[recipient.ID]) {
			count++
		}
	}
	return count
}

// isSignedByThoseAsked must hold for the provider's sealed file to be the request's.
func (r *reading) isSignedByThoseAsked() bool { return r.count(isSignatureOf) == len(r.asked) }

func (r *reading) awaitsSeal() bool {
	isUnsigned := func(recipient documenso.Recipient) bool { return !recipient.Signed }
	tally := r.stored.Version.Tally
	return r.isSignedByThoseAsked() && !slices.ContainsFunc(r.envelope.Recipients, isUnsigned) &&
		tally.Signed == tally.Required
}

// lastActivity is the latest of the known time, the request and the signatures, and not in the future.
func (r *reading) lastActivity(known *time.Time, now time.Time) time.Time {
	times := []time.Time{optional.OrZero(known), r.stored.Request.RequestedAt}
	for _, recipient := range r.envelope.Recipients {
		if !recipient.SignedAt.After(now) {
			times = append(times, recipient.SignedAt)
		}
	}
	return slices.MaxFunc(times, time.Time.Compare)
}
