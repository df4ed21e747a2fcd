package delivery

import (
	"context"
	"errors"
	"fmt"
	"net/netip"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

const (
	// visitorCodeEvent marks the deliveries that go with the hour's sweep, since their addresses are nobody's yet.
	visitorCodeEvent = "template_code.requested"

	// maxHourlyCodesPerNetwork leaves room for an assembly that shares one.
	maxHourlyCodesPerNetwork = 100
	maxDailyCodesPerLink     = 1000
)

// Visitor is someone at a template's public link who has given an address.
type Visitor struct {
	OrganizationID domain.ID
	TemplateID     domain.ID
	// HolderID stands for the link and the address together.
	HolderID  domain.ID
	Email     string
	Locale    string
	IPAddress string
}

// MailVisitorCode mails six digits within the limits on the visitor's network, their address, the link and the
// organization. None of them says whether the address is known.
func (s *Service) MailVisitorCode(ctx context.Context, visitor Visitor) error {
	key := "network " + visitor.TemplateID.String() + networkOf(visitor.IPAddress)
	isAllowed, err := s.isWithinHourlyLimit(ctx, key, maxHourlyCodesPerNetwork)
	if err != nil {
		return err
	}
	if !isAllowed {
		return domain.RateLimited.Errorf("One network can ask for %d codes an hour. Try later.", maxHourlyCodesPerNetwork)
	}
	if err := s.CheckCanSendCode(ctx, visitor.OrganizationID, domain.Mailbox(visitor.Email)); err != nil {
		return err
	}

	// A refusal rolls the daily counts back, so that it uses up none of the others.
	return s.Store.WithServerTx(ctx, visitor.OrganizationID, func(tx *store.Tx) error {
		const byAddress = "One address can ask for %d codes a day. Try tomorrow."
		if err := countDailyCodes(ctx, tx, visitor.HolderID, maxDailyEmailCodes, byAddress); err != nil {
			return err
		}
		const byLink = "This link sends %d codes a day. Try tomorrow."
		if err := countDailyCodes(ctx, tx, visitor.TemplateID, maxDailyCodesPerLink, byLink); err != nil {
			return err
		}
		err := s.CountOutsiderMail(ctx, tx.Org, visitor.OrganizationID)
		if errors.Is(err, ErrOutsiderLimit) {
			return domain.RateLimited.Errorf("The organization has sent all the mail that it may today. Try tomorrow.")
		}
		if err != nil {
			return err
		}
		return s.queueCode(ctx, tx, visitorCodeEvent, visitor.HolderID, visitor.Email, visitor.Locale)
	})
}

func countDailyCodes(ctx context.Context, tx *store.Tx, ownerID domain.ID, limit int, refusal string) error {
	count, err := tx.Org.CountDaily(ctx, "email codes", ownerID, domain.DateOf(tx.Now(), "UTC"), 1)
	if err != nil {
		return fmt.Errorf("count codes: %w", err)
	}
	if count > limit {
		return domain.RateLimited.Errorf(refusal, limit)
	}
	return nil
}

// networkOf takes all IPv6 addresses of one /64 for one, since every home has that many.
func networkOf(ipAddress string) string {
	const homePrefix = 64
	address, err := netip.ParseAddr(ipAddress)
	if err != nil || address.Unmap().Is4() {
		return ipAddress
	}
	return netip.PrefixFrom(address.WithZone(""), homePrefix).Masked().String()
}
