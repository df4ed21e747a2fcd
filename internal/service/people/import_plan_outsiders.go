package people

import (
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
)

// An outsider is known only by an address that a sender typed, so a row needs no more than that to mean them. One whom
// no row means takes no part in an import.

func (p *importPlan) indexOutsider(stored *domain.User) {
	user := &plannedUser{User: *stored, stored: stored}
	p.allUsers = append(p.allUsers, user)
	if mailbox := user.identity().mailbox; mailbox != "" {
		p.outsiders[mailbox] = user
	}
	if user.ExternalID != nil {
		p.byExternalID[*user.ExternalID] = user
	}
}

// reserveOutsiders keeps an outsider's signatures from going to their partner, who is listed first at the same address.
func (p *importPlan) reserveOutsiders(rows []roster.Row) {
	if len(p.outsiders) == 0 {
		return
	}
	for _, row := range rows {
		id := identityOf(row.Email, row.Name)
		if outsider := p.outsiders[id.mailbox]; outsider != nil && outsider.identity() == id {
			outsider.isReserved = true
		}
	}
}

// findOutsider is nil unless a row that fits no member means an outsider.
func (p *importPlan) findOutsider(id identity) *plannedUser {
	outsider := p.outsiders[id.mailbox]
	if outsider == nil || (outsider.isReserved && outsider.identity() != id) {
		return nil
	}
	return outsider
}

// admit makes an outsider a member, who keeps their id and their signatures.
func (p *importPlan) admit(outsider *plannedUser) {
	delete(p.outsiders, outsider.identity().mailbox)
	outsider.IsOutsider = false
	outsider.RoleKey = new(domain.RoleMember)
	p.indexIdentity(outsider)
}
