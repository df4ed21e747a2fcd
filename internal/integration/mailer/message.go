// Package mailer writes Countersign's e-mail in its reader's language and sends it over SMTP.
//
// A Message holds facts. A language turns them into content, which is laid out twice, as text and as HTML, so the
// two parts cannot say different things. Names and titles are other people's text: they are reduced to one line before
// use, so they can start neither a header nor a line that looks like one of our links.
//
// Send makes one attempt on a connection of its own. Retrying is the caller's, guided by IsPermanent and
// IsAboutSender.
package mailer

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"
	"unicode"
)

// Kind says what a message is about.
type Kind string

// The kinds of message.
const (
	SignInLink           Kind = "sign_in_link"
	SigningRequest       Kind = "signing_request"
	SigningReminder      Kind = "signing_reminder"
	Receipt              Kind = "receipt"
	PaperReceipt         Kind = "paper_receipt"
	Completed            Kind = "completed"
	ExpiryReminder       Kind = "expiry_reminder"
	AreasDropped         Kind = "areas_dropped"
	Disputed             Kind = "disputed"
	ProviderProblem      Kind = "provider_problem"
	RequestEnded         Kind = "request_ended"
	AddressChanged       Kind = "address_changed"
	AdministratorRemoved Kind = "administrator_removed"
	WitnessRefused       Kind = "witness_refused"
	NewLink              Kind = "new_link"
	EmailCode            Kind = "email_code"
	CopyForOthers        Kind = "copy"
	VoteClosed           Kind = "vote_closed"
	Excluded             Kind = "excluded"
	ProxyGiven           Kind = "proxy_given"
	ProxyHeld            Kind = "proxy_held"
	ProxyRevoked         Kind = "proxy_revoked"
	ProxyRequest         Kind = "proxy_request"
	PasskeyEnrolled      Kind = "passkey_enrolled"
	PasskeyRemoved       Kind = "passkey_removed"
)

// AsksToSign is true of an invitation and of a reminder.
func (k Kind) AsksToSign() bool { return k == SigningRequest || k == SigningReminder }

// InvitesSigner says whether the message exists to bring a signing link.
func (k Kind) InvitesSigner() bool { return k.AsksToSign() || k == NewLink }

// takesReplies is false where a reply would quote a way into the reader's account.
func (k Kind) takesReplies() bool { return k != SignInLink && k != EmailCode && k != AddressChanged }

// Account is one of the accounts that share a mailbox, with its sign-in link.
type Account struct {
	Name         string
	Organization string
	URL          string
}

// Token is an access token that someone has left behind.
type Token struct {
	Label string
	User  string
}

// Result is how one question of a vote ended.
type Result struct {
	Question string
	Outcome  string // as the API spells it
}

// Message is one e-mail to one reader. A sentence whose facts are empty is left out.
type Message struct {
	ID     string // the same on every attempt, so that a repeat has the same Message-ID
	Kind   Kind
	Locale string // BCP 47; English where the server has no such language

	ToName       string
	ToAddress    string
	Organization string
	Title        string
	URL          string // where the document opens
	Actor        string // who did what the message tells of
	About        string // the subject's name, when the reader is their coordinator
	Note         string // may have several lines

	Color   string // as #rrggbb, dark enough for white text
	LogoURL string
	ReplyTo string

	Holder           string   // for a receipt: who signed by proxy
	IsVote           bool     // for an invitation or a reminder
	Results          []Result // for VoteClosed
	IsForOneDocument bool     // for ProxyGiven and ProxyHeld

	IsPersonalLink bool   // URL lets whoever has it act as the reader
	Code           string // for EmailCode

	Deadline  string // YYYY-MM-DD
	ExpiresOn string // YYYY-MM-DD
	SignedOn  string // YYYY-MM-DD
	DaysLeft  int    // for ExpiryReminder

	CanDispute      bool    // for a receipt
	NewAddress      string  // for AddressChanged, whose URL confirms the change
	Tokens          []Token // for AdministratorRemoved, as are Webhooks
	Webhooks        []string
	WitnessProblem  string    // for WitnessRefused: its kind. About is the witness
	IsSharedAddress bool      // for SignInLink
	Accounts        []Account // for SignInLink
	Receipt         []byte    // attached as receipt.json
	HasSignedCopy   bool      // the reader can download one
	SignedCopy      []byte    // attached as signed.pdf
}

func (m Message) validate() error {
	if m.Kind == SignInLink && len(m.Accounts) == 0 {
		return errors.New("a sign-in message needs an account")
	}
	for _, day := range []string{m.Deadline, m.ExpiresOn, m.SignedOn} {
		if day == "" {
			continue
		}
		if _, err := time.Parse(time.DateOnly, day); err != nil {
			return fmt.Errorf("the date %q is not YYYY-MM-DD", day)
		}
	}
	for _, link := range m.links() {
		if !isWebURL(link) {
			return errors.New("a link is not an http or https URL")
		}
	}
	return nil
}

func isWebURL(link string) bool {
	u, err := url.Parse(link)
	if err != nil {
		return false
	}
	isHTTP := u.Scheme == "https" || u.Scheme == "http"
	return isHTTP && u.Host != "" && !strings.ContainsFunc(link, unicode.IsSpace)
}

func (m Message) links() []string {
	var links []string
	if m.URL != "" {
		links = append(links, m.URL)
	}
	for _, account := range m.Accounts {
		links = append(links, account.URL)
	}
	return links
}

// oneLine makes text a single line of valid UTF-8 that cannot reverse the words around it.
func oneLine(text string) string {
	printable := strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case unicode.Is(unicode.Bidi_Control, r):
			return -1
		}
		return r
	}, text)
	return strings.Join(strings.Fields(printable), " ")
}
