package erasure

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// OrganizationDeletion is what the operator asks for.
type OrganizationDeletion struct {
	ID domain.ID
	// ConfirmedName must be the organization's.
	ConfirmedName string
	// IgnoresKeepSigned deletes what keepSignedYears protects too. Nothing overrides a legal hold.
	IgnoresKeepSigned bool
}

// DeleteOrganization is for the operator. The rows go in one transaction, which notes the objects that are then
// removed. So after a crash the organization is either whole, or has only noted objects left, which another call or a
// server's sweep removes.
func (s *Service) DeleteOrganization(ctx context.Context, in OrganizationDeletion) error {
	o, err := store.NilIfNoRows(s.Store.InOrganization(in.ID).Organization(ctx))
	if err != nil {
		return fmt.Errorf("read organization: %w", err)
	}
	if o == nil {
		err = s.checkHasObjectsLeft(ctx, in.ID)
	} else {
		err = s.deleteRows(ctx, o, in)
	}
	if err != nil {
		return err
	}

	if err := s.Files.RemoveDeletedObjects(ctx, in.ID); err != nil {
		return fmt.Errorf("the organization is deleted, but not all of its files yet; run this again: %w", err)
	}
	// A request that was under way may have added a row that refers to no other, such as an event.
	return s.Store.DeleteOrganization(ctx, in.ID, in.checkUnprotected)
}

func (s *Service) checkHasObjectsLeft(ctx context.Context, id domain.ID) error {
	keys, err := s.Store.AcrossOrganizations().DeletedObjects(ctx, id)
	if err != nil {
		return fmt.Errorf("list objects that are left: %w", err)
	}
	if len(keys) == 0 {
		return domain.NotFound.Errorf("No organization has this id. If it was being deleted, nothing of it is left.")
	}
	return nil
}

func (s *Service) deleteRows(ctx context.Context, o *domain.Organization, in OrganizationDeletion) error {
	q := s.Store.InOrganization(o.ID)
	contents, err := q.OrganizationContents(ctx, s.Store.Clock.Now())
	if err != nil {
		return fmt.Errorf("count the organization's contents: %w", err)
	}
	if err := in.checkUnprotected(store.ProtectedDocuments{Held: contents.Held, Kept: contents.Kept}); err != nil {
		return err
	}
	if in.ConfirmedName != o.Name {
		return domain.InvalidInput.Errorf("Nothing was deleted. To delete %q for good (people: %d, documents: %d, "+
			"signatures: %d), give its name with --confirm.", o.Name, contents.Users, contents.Documents, contents.Signatures)
	}

	// Once the rows are gone, nothing could tell that the bytes are in another store.
	if err := s.Files.CheckStore(ctx); err != nil {
		return err
	}
	withEnvelopes, err := q.DocumentsWithEnvelopes(ctx)
	if err != nil {
		return fmt.Errorf("list documents at the signing provider: %w", err)
	}
	for _, d := range withEnvelopes {
		if err := s.Signing.DeleteEnvelopes(ctx, d); err != nil {
			return err
		}
	}
	return s.Store.DeleteOrganization(ctx, o.ID, in.checkUnprotected)
}

func (in OrganizationDeletion) checkUnprotected(protected store.ProtectedDocuments) error {
	if protected.Held > 0 {
		return domain.LegalHold.Errorf("Nothing was deleted, because of documents on legal hold (%d). "+
			"An administrator of the organization can lift the holds.", protected.Held)
	}
	if protected.Kept > 0 && !in.IgnoresKeepSigned {
		return domain.LegalHold.Errorf("Nothing was deleted, because of documents that `keepSignedYears` keeps (%d). "+
			"Hand over an export, and add --ignore-keep-signed.", protected.Kept)
	}
	return nil
}
