package people

import (
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// person is a user as an import would leave them.
type person struct {
	domain.User
	// stored is nil for someone new.
	stored           *domain.User
	wasAdministrator bool
	hasJoined        bool
	// line is the first that names them, or zero. The lines after it may add, and must not contradict.
	line              int
	hasEmail, hasRole bool
}

// identity finds someone who has no external id. A couple may share an address, and some people have none.
type identity struct{ mailbox, name string }

// asTyped undoes what a word processor does to apostrophes and dashes.
var asTyped = strings.NewReplacer("’", "'", "‘", "'", "ʼ", "'", "´", "'", "–", "-", "—", "-", "‐", "-", "‑", "-")

func identityOf(email, name string) identity {
	return identity{domain.Mailbox(email), fulltext.Fold(asTyped.Replace(strings.Join(strings.Fields(name), " ")))}
}

func (who *person) identity() identity { return identityOf(optional.OrZero(who.Email), who.Name) }

func (who *person) isRowChanged() bool {
	return who.stored == nil || who.Name != who.stored.Name || who.Locale != who.stored.Locale || !optional.Equal(who.Email, who.stored.Email) ||
		!optional.Equal(who.ExternalID, who.stored.ExternalID) || !optional.Equal(who.RoleKey, who.stored.RoleKey)
}

func (p *plan) index(who *person) {
	id := who.identity()
	p.everyone, p.byIdentity[id] = append(p.everyone, who), append(p.byIdentity[id], who)
	if who.ExternalID != nil {
		p.byExternalID[*who.ExternalID] = who
	} else {
		p.withoutID[id] = append(p.withoutID[id], who)
	}
}

// place finds or adds the person of a row, and takes over what the row says. It is nil if the row could mean several.
func (p *plan) place(row roster.Row, role *string) *person {
	who, id := p.byExternalID[row.ExternalID], identityOf(row.Email, row.Name)
	if who == nil {
		alike := p.byIdentity[id]
		if row.ExternalID != "" {
			alike = p.withoutID[id]
		}
		if len(alike) > 1 {
			p.complain(row.Line, roster.FieldName, "%d users have this name and this address. Give each an external id to tell them apart.", len(alike))
			return nil
		}
		if len(alike) == 0 {
			alike = []*person{{User: domain.User{
				ID: domain.NewID(p.tx.Now()), Name: row.Name, Email: optional.NilIfZero(row.Email), RoleKey: new(domain.RoleMember),
				IsActive: true, Locale: domain.DefaultLocale,
			}}}
			p.index(alike[0])
		}
		if who = alike[0]; row.ExternalID != "" {
			delete(p.withoutID, id)
		}
	}
	p.takeOver(who, row, id, role)
	return who
}

func (p *plan) takeOver(who *person, row roster.Row, id identity, role *string) {
	was := who.identity()
	switch {
	case who.line == 0:
		who.line, who.Name, p.people = row.Line, row.Name, append(p.people, who)
	case was.name != id.name:
		p.complain(row.Line, roster.FieldExternalID, "Line %d has the same external id with another name.", who.line)
	case who.hasEmail && row.Email != "" && was.mailbox != id.mailbox:
		p.complain(row.Line, roster.FieldEmail, "An earlier line, from line %d on, gives the same person another address.", who.line)
	case who.hasRole && role != nil && *who.RoleKey != *role:
		p.complain(row.Line, roster.FieldRole, "An earlier line, from line %d on, gives the same person the role %s.", who.line, *who.RoleKey)
	}
	if who.hasEmail = who.hasEmail || row.Email != ""; row.Email != "" && was.mailbox != id.mailbox {
		who.Email = &row.Email
	}
	if role != nil {
		who.RoleKey, who.hasRole = role, true
	}
	if row.Locale != "" {
		who.Locale = row.Locale
	}
	if row.ExternalID != "" {
		who.ExternalID, p.byExternalID[row.ExternalID] = &row.ExternalID, who
	}
	if now := who.identity(); now != was {
		p.byIdentity[was] = slices.DeleteFunc(p.byIdentity[was], func(other *person) bool { return other == who })
		p.byIdentity[now] = append(p.byIdentity[now], who)
	}
}

// checkAdministrators names the lines that mustStayAdministered would refuse.
func (p *plan) checkAdministrators() {
	roles := collect.Index(p.roles, func(r *domain.Role) string { return r.Key })
	administrators, mailboxes, isAdministered := map[string]bool{}, map[string]int{}, false
	for _, who := range p.everyone {
		mailbox := domain.Mailbox(optional.OrZero(who.Email))
		isAdministrator := who.wasAdministrator
		if changesStanding(who.stored, &who.User) {
			isAdministrator = who.IsActive && roles[*who.RoleKey].Defaults.Edits(domain.ResourceAdmin)
		}
		mailboxes[mailbox]++
		if isAdministrator {
			isAdministered, administrators[mailbox] = true, mailbox != ""
		}
	}
	for _, who := range p.people {
		if mailbox := domain.Mailbox(optional.OrZero(who.Email)); administrators[mailbox] && mailboxes[mailbox] > 1 {
			p.complain(who.line, roster.FieldEmail, "An administrator's address cannot be shared with another user. If this is the same person, give the name that they have now.")
		}
		if !isAdministered && who.wasAdministrator {
			p.complain(who.line, roster.FieldRole, "This would remove the last administrator.")
		}
	}
}
