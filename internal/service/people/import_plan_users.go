package people

import (
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// plannedUser is a user as an import would leave them.
type plannedUser struct {
	domain.User
	// stored is nil for someone new.
	stored               *domain.User
	wasAdministrator     bool
	hasChangedMembership bool
	// isReserved says of an outsider that a row has both their address and their name.
	isReserved bool

	// firstLine is the first that names them, or zero. The lines after it may add, and must not contradict.
	firstLine int
	// isEmailGiven and isRoleGiven say whether one of their lines has given that value.
	isEmailGiven bool
	isRoleGiven  bool
}

// identity finds someone who has no external id. A couple may share an address, and some people have none.
type identity struct {
	mailbox string
	name    string
}

// plainPunctuation undoes what a word processor does to apostrophes and dashes.
var plainPunctuation = strings.NewReplacer(
	"’", "'", "‘", "'", "ʼ", "'", "´", "'",
	"–", "-", "—", "-", "‐", "-", "‑", "-",
)

func identityOf(email, name string) identity {
	name = strings.Join(strings.Fields(name), " ")
	// An address may have been stored with invisible characters.
	mailbox := domain.Mailbox(domain.VisibleEmail(email))
	return identity{mailbox: mailbox, name: fulltext.Fold(plainPunctuation.Replace(name))}
}

func (u *plannedUser) identity() identity { return identityOf(optional.OrZero(u.Email), u.Name) }

func (u *plannedUser) plannedMailbox() string { return domain.Mailbox(optional.OrZero(u.Email)) }

// hasNewAddress is false for someone new.
func (u *plannedUser) hasNewAddress() bool {
	return u.stored != nil && optional.OrZero(u.stored.Mailbox) != u.plannedMailbox()
}

// needsSaving says whether the user is new or differs from the stored one. Memberships are saved apart.
func (u *plannedUser) needsSaving() bool {
	return u.stored == nil ||
		u.Name != u.stored.Name ||
		u.Locale != u.stored.Locale ||
		!optional.Equal(u.Email, u.stored.Email) ||
		!optional.Equal(u.ExternalID, u.stored.ExternalID) ||
		!optional.Equal(u.RoleKey, u.stored.RoleKey)
}

func (u *plannedUser) willBeAdministrator(roles map[string]*domain.Role) bool {
	if !changesRoleOrActivity(u.stored, &u.User) {
		return u.wasAdministrator
	}
	return u.IsActive && roles[*u.RoleKey].Defaults.Edits(domain.ResourceAdmin)
}

func (p *importPlan) indexUser(user *plannedUser) {
	p.allUsers = append(p.allUsers, user)
	p.indexIdentity(user)
}

func (p *importPlan) indexIdentity(user *plannedUser) {
	id := user.identity()
	p.byIdentity[id] = append(p.byIdentity[id], user)
	if user.ExternalID != nil {
		p.byExternalID[*user.ExternalID] = user
	} else {
		p.withoutExternalID[id] = append(p.withoutExternalID[id], user)
	}
}

// planUser finds or adds the user of a row, and applies what the row says. It is nil if the row could mean several.
func (p *importPlan) planUser(row roster.Row, role *string) *plannedUser {
	id := identityOf(row.Email, row.Name)
	user := p.findOrAddUser(row, id)
	if user == nil {
		return nil
	}

	before := user.identity()
	if user.firstLine == 0 {
		user.firstLine = row.Line
		user.Name = row.Name
		p.listedUsers = append(p.listedUsers, user)
	} else {
		p.addContradiction(user, row, role, before, id)
	}

	if row.Email != "" {
		user.isEmailGiven = true
		if user.plannedMailbox() != id.mailbox {
			user.Email = &row.Email
		}
	}
	if role != nil {
		user.isRoleGiven = true
		user.RoleKey = role
	}
	if row.Locale != "" {
		user.Locale = row.Locale
	}
	if row.ExternalID != "" {
		user.ExternalID = &row.ExternalID
		p.byExternalID[row.ExternalID] = user
	}

	if after := user.identity(); after != before {
		isUser := func(other *plannedUser) bool { return other == user }
		p.byIdentity[before] = slices.DeleteFunc(p.byIdentity[before], isUser)
		p.byIdentity[after] = append(p.byIdentity[after], user)
	}
	return user
}

// findOrAddUser matches by external id, and then by identity. If several match, it adds a problem and returns nil.
func (p *importPlan) findOrAddUser(row roster.Row, id identity) *plannedUser {
	if user := p.byExternalID[row.ExternalID]; user != nil {
		if user.IsOutsider {
			p.admit(user)
		}
		return user
	}

	matches := p.byIdentity[id]
	if row.ExternalID != "" {
		// Someone who has another external id is another person.
		matches = p.withoutExternalID[id]
	}
	if len(matches) > 1 {
		p.addProblem(row.Line, roster.FieldName,
			"%d users have this name and this address. Give each an external id to tell them apart.", len(matches))
		return nil
	}

	var user *plannedUser
	if len(matches) == 1 {
		user = matches[0]
	} else if outsider := p.findOutsider(id); outsider != nil {
		user = outsider
		p.admit(user)
	} else {
		user = p.addNewUser(row)
	}
	if row.ExternalID != "" {
		// The row is about to give them one.
		delete(p.withoutExternalID, id)
	}
	return user
}

func (p *importPlan) addNewUser(row roster.Row) *plannedUser {
	user := &plannedUser{User: domain.User{
		ID:       domain.NewID(p.tx.Now()),
		Name:     row.Name,
		Email:    optional.NilIfZero(row.Email),
		RoleKey:  new(domain.RoleMember),
		IsActive: true,
		Locale:   domain.DefaultLocale,
	}}
	p.indexUser(user)
	return user
}

// addContradiction adds a problem if a row contradicts an earlier one of the same user.
func (p *importPlan) addContradiction(user *plannedUser, row roster.Row, role *string, known, given identity) {
	switch {
	case known.name != given.name:
		p.addProblem(row.Line, roster.FieldExternalID,
			"Line %d has the same external id with another name.", user.firstLine)
	case user.isEmailGiven && row.Email != "" && known.mailbox != given.mailbox:
		p.addProblem(row.Line, roster.FieldEmail,
			"An earlier line, from line %d on, gives the same person another address.", user.firstLine)
	case user.isRoleGiven && role != nil && *user.RoleKey != *role:
		p.addProblem(row.Line, roster.FieldRole,
			"An earlier line, from line %d on, gives the same person the role %s.", user.firstLine, *user.RoleKey)
	}
}

// queryAddresses stops at an address such as uma@gmail, unless the organization already has one at that domain, as
// on a private network. Other doubts are warnings.
func (p *importPlan) queryAddresses(rows []roster.Row) {
	knownDomains := map[string]bool{}
	for _, user := range p.storedUsers {
		if !user.IsOutsider {
			knownDomains[domain.EmailDomain(optional.OrZero(user.Email))] = true
		}
	}
	for _, row := range rows {
		if row.Email == "" {
			continue
		}
		if outsider := p.outsiders[row.Email]; outsider != nil {
			p.addWarning(row.Line, roster.FieldEmail, fmt.Sprintf(
				"%q, who has no account, has this address too. The two stay apart, and share it.", outsider.Name))
		}
		doubt := domain.EmailDoubt(row.Email)
		if domain.IsEmailIncomplete(row.Email) && !knownDomains[domain.EmailDomain(row.Email)] {
			p.addProblem(row.Line, roster.FieldEmail, "%s If it is right, add this person by hand first.", doubt)
		} else if doubt != "" {
			p.addWarning(row.Line, roster.FieldEmail, doubt)
		}
	}
}

// addAdministratorProblems names the lines that checkAdministrators would refuse.
func (p *importPlan) addAdministratorProblems() {
	roles := collect.Index(p.roles, func(r *domain.Role) string { return r.Key })
	usersByMailbox := map[string]int{}
	administratorMailboxes := map[string]bool{}
	hasAdministrator := false
	for _, user := range p.allUsers {
		mailbox := user.plannedMailbox()
		usersByMailbox[mailbox]++
		if !user.willBeAdministrator(roles) {
			continue
		}
		hasAdministrator = true
		if mailbox != "" {
			administratorMailboxes[mailbox] = true
		}
	}

	for _, user := range p.listedUsers {
		mailbox := user.plannedMailbox()
		if administratorMailboxes[mailbox] && usersByMailbox[mailbox] > 1 {
			p.addProblem(user.firstLine, roster.FieldEmail, "An administrator's address cannot be shared with another user. "+
				"If this is the same person, give the name that they have now.")
		}
		if user.wasAdministrator && !hasAdministrator {
			p.addProblem(user.firstLine, roster.FieldRole, "This would remove the last administrator.")
		}
	}
}

func (p *importPlan) changedUsers() []*domain.User {
	var users []*domain.User
	for _, user := range p.listedUsers {
		if user.needsSaving() {
			users = append(users, &user.User)
		}
	}
	return users
}
