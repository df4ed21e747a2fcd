package people

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/store"
)

// followAddressChanges takes users as they were before their addresses changed. It keeps the history, from which the
// old addresses are mailed, and ends what was opened through them.
func (s *Service) followAddressChanges(ctx context.Context, tx *store.Tx, before []*domain.User) error {
	if len(before) == 0 {
		return nil
	}
	userIDs := collect.Map(before, func(u *domain.User) domain.ID { return u.ID })
	byMail := []string{string(domain.EmailLink), string(domain.SharedEmailLink)}
	if err := tx.Org.EndSessions(ctx, tx.Now(), userIDs, byMail); err != nil {
		return fmt.Errorf("end sessions by mail: %w", err)
	}
	if err := tx.Org.EndSigningLinks(ctx, tx.Now(), userIDs); err != nil {
		return fmt.Errorf("end signing links: %w", err)
	}
	if err := s.Passkeys.End(ctx, tx, userIDs, passkeys.AddressChanged); err != nil {
		return err
	}
	if err := s.unlinkUntrustedIdentities(ctx, tx, userIDs); err != nil {
		return err
	}

	holder, err := tokenHolder(ctx, tx)
	if err != nil {
		return err
	}
	if err := tx.RecordAddressChanges(ctx, before, holder); err != nil {
		return fmt.Errorf("record changes of address: %w", err)
	}
	return nil
}

// tokenHolder is the last other user who had the actor's token in hand, or else the actor. A change that is made with
// such a token does not count as the actor's own.
func tokenHolder(ctx context.Context, tx *store.Tx) (domain.ID, error) {
	issuers, err := tx.ActorsTokenIssuers(ctx)
	if err != nil {
		return domain.ID{}, err
	}
	for _, issuer := range slices.Backward(issuers) {
		if issuer != tx.Actor.UserID {
			return issuer, nil
		}
	}
	return tx.Actor.UserID, nil
}

// unlinkUntrustedIdentities keeps someone who put in an address of their own from staying linked to the account after
// they have put the real one back.
func (s *Service) unlinkUntrustedIdentities(ctx context.Context, tx *store.Tx, userIDs []domain.ID) error {
	unlinked, err := tx.Org.UnlinkUntrustedIdentities(ctx, userIDs)
	if err != nil {
		return fmt.Errorf("unlink identities: %w", err)
	}
	return s.followUnlinking(ctx, tx, unlinked, "")
}

// SharedAddresses lists every address that several users have, active or not.
func (s *Service) SharedAddresses(ctx context.Context, v *domain.Viewer) ([]*domain.SharedAddress, error) {
	if err := v.RequireView(domain.ResourcePeople); err != nil {
		return nil, err
	}
	users, err := s.Store.AsViewer(v).UsersSharingAddresses(ctx, nil)
	if err != nil {
		return nil, fmt.Errorf("list shared addresses: %w", err)
	}

	addresses := []*domain.SharedAddress{}
	for _, u := range users {
		if len(addresses) == 0 || addresses[len(addresses)-1].Email != *u.Mailbox {
			addresses = append(addresses, &domain.SharedAddress{Email: *u.Mailbox})
		}
		last := addresses[len(addresses)-1]
		last.Users = append(last.Users, u)
	}
	return addresses, nil
}

// SharedMailboxes says which of the mailboxes several users have.
func (s *Service) SharedMailboxes(ctx context.Context, v *domain.Viewer, mailboxes []string) (map[string]bool, error) {
	users, err := s.Store.AsViewer(v).UsersSharingAddresses(ctx, mailboxes)
	if err != nil {
		return nil, fmt.Errorf("find shared addresses: %w", err)
	}
	return collect.Set(collect.Map(users, func(u *domain.User) string { return *u.Mailbox })), nil
}
