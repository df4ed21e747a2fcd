package mailer

import (
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"strings"

	"github.com/countersign-io/countersign/internal/platform/i18n"
)

//go:embed layout.html
var layoutSource string

var layout = template.Must(template.New("layout").Parse(layoutSource))

const defaultColor = "#1d4e89"

// content is a message put into words, ready to be laid out.
type content struct {
	Language      string
	IsRightToLeft bool
	Subject       string
	Sender        string
	Color         string
	LogoURL       string
	Heading       string
	Greeting      string
	Body          []string
	NoteLabel     string
	Note          []string
	Code          string
	Buttons       []button
	CopyLink      string
	Closing       []string
	Footer        string
}

type button struct {
	Label string
	URL   string
}

// localize puts a message into the words of its reader's language.
func localize(m Message) (content, error) {
	lang := i18n.For(m.Locale)
	words, known := wordingOf(m)
	if !known {
		return content{}, fmt.Errorf("there is no message of kind %q", m.Kind)
	}
	if err := m.validate(); err != nil {
		return content{}, err
	}

	values := placeholderValues(m, lang)
	c := content{
		Language:      lang.Tag,
		IsRightToLeft: lang.IsRightToLeft(),
		Subject:       words.subject.fill(lang, values),
		Sender:        cmp.Or(values["organization"], productName),
		Color:         cmp.Or(m.Color, defaultColor),
		LogoURL:       m.LogoURL,
		Code:          m.Code,
		Heading:       lang.T(words.heading),
		Greeting:      english.greeting.fill(lang, values),
		Body:          fillAll(lang, words.body, values),
		NoteLabel:     lang.T(english.note),
		Note:          noteLines(m.Note),
		Buttons:       buttonsFor(m, lang, words.button, values),
		CopyLink:      lang.T(english.copyLink),
		Closing:       fillAll(lang, words.closing, values),
		Footer:        english.footer.fill(lang, values),
	}
	c.Body = append(c.Body, credentialLines(m, lang)...)
	c.Body = append(c.Body, voteLines(m, lang)...)
	if m.WitnessProblem != "" {
		c.Body = append(c.Body, lang.T(english.witnessProblems[m.WitnessProblem]))
	}
	if len(m.Receipt) > 0 {
		c.Body = append(c.Body, lang.T(english.attached))
	}
	if len(m.SignedCopy) > 0 {
		c.Body = append(c.Body, lang.T(english.copyAttached))
	} else if m.HasSignedCopy {
		c.Body = append(c.Body, lang.T(english.copyLinked))
	}
	if m.IsSharedAddress {
		c.Body = append(c.Body, lang.T(english.sharedAddress))
	}
	if m.Kind == AddressChanged && m.URL != "" {
		c.Body = append(c.Body, lang.T(english.whyConfirm))
	}
	if m.Kind.AsksToSign() {
		c.NoteLabel = english.messageFrom.fill(lang, values)
	}
	if m.IsPersonalLink {
		c.Closing = append(c.Closing, lang.T(english.doNotForward))
	}
	if m.CanDispute {
		c.Closing = append(c.Closing, lang.T(english.howToDispute))
	}
	return c, nil
}

// credentialLines lists all webhooks, of which there are few, and the first tokens.
func credentialLines(m Message, lang *i18n.Language) []string {
	const maxTokens = 100
	var lines []string
	for _, url := range m.Webhooks {
		lines = append(lines, english.webhook.fill(lang, i18n.Values{"url": oneLine(url)}))
	}
	for _, t := range m.Tokens[:min(len(m.Tokens), maxTokens)] {
		lines = append(lines, english.token.fill(lang, i18n.Values{"label": oneLine(t.Label), "name": oneLine(t.User)}))
	}
	if rest := len(m.Tokens) - maxTokens; rest > 0 {
		lines = append(lines, lang.Plural(rest, "And {count} more token.", "And {count} more tokens."))
	}
	return lines
}

// voteLines say what is particular to a vote or a proxy.
func voteLines(m Message, lang *i18n.Language) []string {
	var lines []string
	for i, result := range m.Results {
		outcome := lang.T(english.outcomes[result.Outcome])
		lines = append(lines, fmt.Sprintf("%d. %s: %s", i+1, outcome, oneLine(result.Question)))
	}

	isAppointment := m.Kind == ProxyGiven || m.Kind == ProxyHeld
	switch {
	case m.IsVote:
		return append(lines, lang.T(english.isVote))
	case isAppointment && m.IsForOneDocument:
		return append(lines, lang.T(english.forOneDocument))
	case isAppointment:
		return append(lines, lang.T(english.forAnyDocument))
	default:
		return lines
	}
}

func placeholderValues(m Message, lang *i18n.Language) i18n.Values {
	return i18n.Values{
		"name":         oneLine(m.ToName),
		"organization": oneLine(m.Organization),
		"title":        cmp.Or(oneLine(m.Title), lang.T(english.untitled)),
		"actor":        oneLine(m.Actor),
		"holder":       oneLine(m.Holder),
		"about":        oneLine(m.About),
		"newAddress":   oneLine(m.NewAddress),
		"deadline":     writeDate(lang, m.Deadline),
		"expiresOn":    writeDate(lang, m.ExpiresOn),
		"signedOn":     writeDate(lang, m.SignedOn),
		"expires":      describeExpiry(lang, m.DaysLeft),
	}
}

func noteLines(note string) []string {
	var lines []string
	for raw := range strings.Lines(note) {
		if line := oneLine(raw); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

// buttonsFor gives a sign-in mail a button for each account, and any other mail one for its URL.
func buttonsFor(m Message, lang *i18n.Language, label phrase, values i18n.Values) []button {
	if m.Kind != SignInLink {
		if m.URL == "" {
			return nil
		}
		return []button{{Label: label.fill(lang, values), URL: m.URL}}
	}

	var buttons []button
	for _, account := range m.Accounts {
		accountValues := i18n.Values{"name": oneLine(account.Name), "organization": oneLine(account.Organization)}
		buttons = append(buttons, button{Label: label.fill(lang, accountValues), URL: account.URL})
	}
	return buttons
}

func fillAll(lang *i18n.Language, phrases []phrase, values i18n.Values) []string {
	var sentences []string
	for _, p := range phrases {
		if sentence := p.fill(lang, values); sentence != "" {
			sentences = append(sentences, sentence)
		}
	}
	return sentences
}

// text gives each link a line of its own, and quotes the note so that no line of it can pass for one.
func (c content) text() string {
	blocks := append([]string{c.Greeting}, c.Body...)
	if len(c.Note) > 0 {
		blocks = append(blocks, c.NoteLabel+":\n> "+strings.Join(c.Note, "\n> "))
	}
	if c.Code != "" {
		blocks = append(blocks, c.Code)
	}
	for _, b := range c.Buttons {
		blocks = append(blocks, b.Label+":\n"+b.URL)
	}
	blocks = append(blocks, c.Closing...)
	blocks = append(blocks, c.Footer)
	return strings.Join(blocks, "\n\n") + "\n"
}

func (c content) html() (string, error) {
	var page strings.Builder
	if err := layout.Execute(&page, c); err != nil {
		return "", fmt.Errorf("laying out the message: %w", err)
	}
	return page.String(), nil
}
