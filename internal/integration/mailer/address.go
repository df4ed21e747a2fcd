package mailer

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/net/idna"
)

// withASCIIDomain writes an address's domain in Punycode, which every server takes. Nothing of the kind exists for the
// part before the @.
func withASCIIDomain(address string) (string, error) {
	address = strings.TrimSpace(address)
	domainStart := strings.LastIndexByte(address, '@') + 1
	domain := address[domainStart:]
	if domainStart == 0 || isASCII(domain) {
		return address, nil
	}
	ascii, err := idna.Lookup.ToASCII(domain)
	if err != nil {
		return "", fmt.Errorf("%q is not a valid domain", domain)
	}
	return address[:domainStart] + ascii, nil
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
}

// checkWithoutUTF8 refuses the addresses that a server without SMTPUTF8 would refuse or garble.
func checkWithoutUTF8(from, to string) error {
	const cause = "address has letters outside ASCII before its @, and the mail server does not take those (SMTPUTF8)"
	switch {
	case !isASCII(from):
		return &sendError{text: "the sender's " + cause, fault: senderFault}
	case !isASCII(to):
		return &sendError{text: "the recipient's " + cause, fault: messageFault}
	default:
		return nil
	}
}
