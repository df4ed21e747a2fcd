package domain

import (
	"net/mail"
	"strings"
	"unicode"
)

// Mailbox is the form in which addresses are compared.
func Mailbox(email string) string { return strings.ToLower(strings.TrimSpace(email)) }

// CleanEmail is for every address that someone types, pastes or imports. In place, it drops the spaces around it and
// the invisible characters that came with it, and then refuses all but one bare address.
func CleanEmail(field string, email *string) error {
	*email = VisibleEmail(*email)
	if CheckEmail(*email) != nil {
		return Invalid(field, "`%s` must be one address, such as ana@example.com.", field)
	}
	return nil
}

// VisibleEmail is an address as it looks: without zero-width characters, soft hyphens and marks of direction.
func VisibleEmail(email string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point) {
			return -1
		}
		return r
	}, email)
	return strings.TrimSpace(visible)
}

// CheckEmail refuses all but one bare address. It is for one that must not be altered, such as an identity provider's.
func CheckEmail(email string) error {
	const maxLength = 254
	parsed, err := mail.ParseAddress(email)
	if err != nil || parsed.Address != email || len(email) > maxLength {
		return Invalid("email", "`email` must be one address, such as ana@example.com.")
	}
	return nil
}

// EmailDomain is what follows the @, in lower case.
func EmailDomain(email string) string { return Mailbox(email[strings.LastIndex(email, "@")+1:]) }

// IsEmailIncomplete reports an address such as uma@gmail, which only a private network could deliver to.
func IsEmailIncomplete(email string) bool { return !strings.Contains(EmailDomain(email), ".") }

// domainTypos are slips that are far more often a mistake than a domain that someone has.
var domainTypos = strings.NewReplacer(
	"@gmial.", "@gmail.", "@gmai.", "@gmail.", "@gamil.", "@gmail.", "@gnail.", "@gmail.", "@gmal.", "@gmail.",
	"@gmaill.", "@gmail.", "@gmail.co\n", "@gmail.com\n", "@gmail.cm\n", "@gmail.com\n",
	"@hotmial.", "@hotmail.", "@hotmai.", "@hotmail.", "@hotmal.", "@hotmail.", "@homail.", "@hotmail.",
	"@outlok.", "@outlook.", "@outloo.", "@outlook.", "@yaho.", "@yahoo.", "@yahooo.", "@yahoo.", "@iclod.", "@icloud.",
	".con\n", ".com\n", ".cmo\n", ".com\n", ".ocm\n", ".com\n", ".comm\n", ".com\n",
)

// EmailDoubt is a question for people about a valid address that is probably mistyped, and otherwise "".
func EmailDoubt(email string) string {
	if IsEmailIncomplete(email) {
		return "Is " + email + " complete? It lacks an ending such as .com."
	}
	// The line end anchors the endings.
	given := "@" + EmailDomain(email) + "\n"
	if likely := domainTypos.Replace(given); likely != given {
		return "Is " + email + " right? You may mean " + strings.TrimSpace(likely) + "."
	}
	return ""
}
