package templates

import (
	"errors"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/mailmerge"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/signing"
)

// signersColumn stands for a column where an entry of `signers` names no outsider.
const signersColumn = "signers"

// checkedSigner is who signs a copy as one party.
type checkedSigner struct {
	domain.SignerPreview
	// identity is equal for entries that name the same signers, and empty for one with a problem.
	identity string
	// user is nil for a group, and for someone who is new.
	user *domain.User
}

type naming struct {
	name string
	line int
}

// checkSigners gives each entry its party, and the step that follows from the order of the parties.
func (c *check) checkSigners(p *plannedCopy) []checkedSigner {
	checked := make([]checkedSigner, len(p.Signers))
	for i := range p.Signers {
		entry := &p.Signers[i]
		entry.Party = &c.template.Parties[i]
		entry.Step = i + 1
		checked[i] = c.checkSigner(p.Line, entry)
		checked[i].Party = *entry.Party

		isSame := func(earlier checkedSigner) bool { return earlier.identity == checked[i].identity }
		if checked[i].identity != "" && slices.ContainsFunc(checked[:i], isSame) {
			column := signersColumn
			if entry.Outsider != nil {
				column = c.heading(mailmerge.Email, *entry.Party)
			}
			c.tell(p.Line, column, "The same signers cannot be two parties.")
		}
	}
	return checked
}

func (c *check) checkSigner(line int, entry *domain.SignersInput) checkedSigner {
	isEveryone := optional.OrZero(entry.Everyone)
	kinds := collect.CountTrue(
		entry.UserID != nil, entry.UnitID != nil, entry.Role != nil, isEveryone, entry.Outsider != nil)
	switch {
	case kinds != 1:
		c.tell(line, signersColumn,
			"Each entry needs exactly one of `userId`, `unitId`, `role`, `everyone` and `outsider`.")
	case entry.OwnersOnly && !isEveryone && entry.Role == nil:
		c.tell(line, signersColumn, "`ownersOnly` goes with `everyone` or `role`.")
	case entry.Outsider != nil:
		return c.checkPerson(line, *entry.Party, entry.Outsider)
	case entry.UserID != nil:
		if u := c.directory.users[*entry.UserID]; u != nil && u.IsActive && !u.IsService {
			return checkedSigner{SignerPreview: domain.SignerPreview{Name: u.Name}, identity: u.ID.String(), user: u}
		}
		c.tell(line, signersColumn, "The party %q is no active user.", *entry.Party)
	case c.template.DocumentType.IsPersonal():
		c.tell(line, signersColumn, "Only named users can be asked to sign a personal document.")
	default:
		if name, identity := c.directory.group(entry); identity != "" {
			return checkedSigner{SignerPreview: domain.SignerPreview{Name: name}, identity: identity}
		}
		c.tell(line, signersColumn, "The party %q is no unit or role with an active user.", *entry.Party)
	}
	return checkedSigner{}
}

// checkPerson finds whom a name and an address mean, as the request will.
func (c *check) checkPerson(line int, party string, person *domain.OutsiderInput) checkedSigner {
	emailColumn := c.heading(mailmerge.Email, party)
	known := c.directory.usersAt(person.Email)
	isNameless := domain.IsBlank(person.Name)
	if isNameless && len(known) == 1 {
		person.Name = known[0].Name
	}

	checked := checkedSigner{SignerPreview: domain.SignerPreview{Name: person.Name, Email: person.Email}}
	named := c.cleanPerson(line, party, *person)
	if named == nil {
		return checked
	}
	if named.Email == nil {
		checked.identity = fmt.Sprintf("new on line %d as %s", line, party)
		return checked
	}

	user, err := signing.PickPerson(known, named)
	switch {
	case errors.Is(err, signing.ErrUnknownPerson):
		checked.identity = "new at " + domain.Mailbox(*named.Email)
		if len(known) > 1 {
			// Where an address is shared, each name is another person.
			checked.identity += " as " + fulltext.Fold(named.Name)
		}
	case c.tellIfRefused(line, emailColumn, err):
		return checked
	case !user.IsActive:
		c.tell(line, emailColumn, "The address %s belongs to someone who is not active.", *named.Email)
		return checked
	default:
		checked.identity = user.ID.String()
		checked.user = user
	}
	if !isNameless {
		c.checkHasOneName(line, emailColumn, checked.identity, named)
	}
	return checked
}

// cleanPerson is nil after a problem. It tells each under its own column.
func (c *check) cleanPerson(line int, party string, person domain.OutsiderInput) *domain.User {
	u := &domain.User{Name: person.Name, Email: person.Email}
	nameColumn := c.heading(mailmerge.Name, party)
	emailColumn := c.heading(mailmerge.Email, party)
	locale := optional.OrZero(person.Locale)

	if domain.IsBlank(u.Name) {
		c.tell(line, nameColumn, "The name is missing.")
	}
	problems := collect.CountTrue(
		c.tellIfRefused(line, nameColumn, domain.CleanName("name", &u.Name)),
		c.tellIfRefused(line, emailColumn, u.CleanAddress()),
		c.tellIfRefused(line, c.heading(mailmerge.Language, party), domain.CleanLocale(&locale)),
	)
	// In a spreadsheet, that is more likely an oversight than a plan.
	if u.Email == nil && c.input.UploadID != nil && c.input.Notify {
		c.tell(line, emailColumn, "The address is missing. To hand out links yourself, send without mail.")
	}
	if problems > 0 {
		return nil
	}
	return u
}

// checkHasOneName keeps a couple with one address from becoming one signer, whose copies would all be in one name.
func (c *check) checkHasOneName(line int, column, identity string, named *domain.User) {
	first, isKnown := c.firstNamed[identity]
	if !isKnown {
		c.firstNamed[identity] = naming{name: named.Name, line: line}
		return
	}
	if fulltext.Fold(first.name) != fulltext.Fold(named.Name) {
		c.tell(line, column, "Line %d gives the address %s to %s, and an address means one person. "+
			"Write the same name, or another address.", first.line, *named.Email, sheet.Quote(first.name))
	}
}
