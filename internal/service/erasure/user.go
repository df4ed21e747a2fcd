package erasure

import (
	"cmp"
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/templates"
	"github.com/countersign-io/countersign/store"
)

// EraseUser takes a user's name, addresses and credentials out of the database, and erases their personal documents.
// All but the documents' bytes go in one transaction. If those fail, repeating the call or a lifecycle run goes on.
func (s *Service) EraseUser(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.User, error) {
	if err := v.RequireEdit(domain.ResourceAdmin); err != nil {
		return nil, err
	}

	u, err := store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.User, error) {
		if err := tx.Org.LockPeople(ctx); err != nil {
			return nil, fmt.Errorf("lock people: %w", err)
		}
		return s.eraseUser(ctx, tx, id)
	})
	if err != nil {
		return nil, err
	}
	if err := s.FinishDocuments(ctx, v.OrganizationID, id); err != nil {
		return nil, err
	}
	return u, nil
}

// eraseUser needs the lock on people, which also keeps a legal hold from being placed meanwhile.
func (s *Service) eraseUser(ctx context.Context, tx *store.Tx, id domain.ID) (*domain.User, error) {
	u, err := tx.Org.User(ctx, "id", id)
	if err != nil {
		return nil, fmt.Errorf("read user: %w", err)
	}
	if u.ErasedAt != nil {
		return u, nil
	}
	addresses, err := tx.Org.AddressesOf(ctx, id)
	if err != nil {
		return nil, fmt.Errorf("read addresses: %w", err)
	}
	if err := checkCanErase(ctx, tx, id, addresses); err != nil {
		return nil, err
	}

	if err := s.Templates.DropCopiesFor(ctx, tx, u, addresses); err != nil {
		return nil, err
	}
	if err := s.Documents.EraseNameFromTitles(ctx, tx, u); err != nil {
		return nil, err
	}
	// The name goes before any request closes, since the record of its outcome is permanent.
	u.Name = domain.ErasedName
	if err := tx.Org.SaveUsers(ctx, u); err != nil {
		return nil, fmt.Errorf("erase name: %w", err)
	}
	// Their documents go before they stop being a signer, which could complete a request on one.
	if err := s.beginErasingDocuments(ctx, tx, id); err != nil {
		return nil, err
	}
	if err := s.Proxies.RevokeAllOf(ctx, tx, id); err != nil {
		return nil, err
	}
	if err := s.Files.DeleteUploadsOf(ctx, tx, id); err != nil {
		return nil, err
	}
	if err := s.People.EraseAccount(ctx, tx, u); err != nil {
		return nil, err
	}
	if err := clearTraces(ctx, tx, id, addresses); err != nil {
		return nil, err
	}
	return u, nil
}

func checkCanErase(ctx context.Context, tx *store.Tx, userID domain.ID, addresses []string) error {
	isOnHold, err := tx.Org.IsUserOnHold(ctx, userID, addresses)
	if err != nil {
		return fmt.Errorf("look for a legal hold: %w", err)
	}
	if isOnHold {
		return domain.UserIsOnHold()
	}

	isAtProvider, err := tx.Org.IsUserAtProvider(ctx, userID)
	if err != nil {
		return fmt.Errorf("look for envelopes: %w", err)
	}
	if isAtProvider {
		return domain.Conflict.Errorf("A request at the signing provider names the user, and is not over. " +
			"Let it finish or revoke it, and then erase them.")
	}
	return nil
}

func (s *Service) beginErasingDocuments(ctx context.Context, tx *store.Tx, subjectID domain.ID) error {
	listed, err := tx.Org.UnerasedDocumentsAbout(ctx, subjectID)
	if err != nil {
		return fmt.Errorf("list personal documents: %w", err)
	}
	for _, unlocked := range listed {
		d, err := tx.LockDocumentRow(ctx, unlocked.ID)
		if err != nil {
			return fmt.Errorf("lock document: %w", err)
		}
		if d.Status.IsErased() {
			continue
		}
		if tx.Actor != nil {
			d.ErasedBy = &tx.Actor.UserID
		}
		if err := s.Documents.BeginErasing(ctx, tx, d); err != nil {
			return err
		}
	}
	return nil
}

// clearTraces comes after the user's sessions and links have been ended. That has waited for whoever was signing in,
// so their token is found here too.
func clearTraces(ctx context.Context, tx *store.Tx, userID domain.ID, addresses []string) error {
	// Mail that is being queued is waited for, and any later finds no address.
	if _, err := tx.Org.LockDispatch(ctx); err != nil {
		return fmt.Errorf("lock the queueing of mail: %w", err)
	}
	if err := tx.Org.DeleteMailOf(ctx, userID, addresses); err != nil {
		return fmt.Errorf("delete mail: %w", err)
	}
	if err := tx.Org.DeleteCredentialsOf(ctx, userID); err != nil {
		return fmt.Errorf("delete credentials: %w", err)
	}
	if err := tx.Org.ClearMentionsOf(ctx, addresses, userID, templates.ErasedProblem); err != nil {
		return fmt.Errorf("clear mentions: %w", err)
	}
	return tx.ForgetResponses(ctx)
}

// FinishDocuments removes the content of a subject's documents that are ERASING, and goes on after one that fails.
func (s *Service) FinishDocuments(ctx context.Context, organization, subjectID domain.ID) error {
	erasing, err := s.Store.InOrganization(organization).UnerasedDocumentsAbout(ctx, subjectID)
	if err != nil {
		return fmt.Errorf("list personal documents: %w", err)
	}

	var firstFailure error
	for _, d := range erasing {
		_, err := s.Documents.FinishErasing(ctx, d)
		firstFailure = cmp.Or(firstFailure, err)
	}
	return firstFailure
}
