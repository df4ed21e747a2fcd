package mailer

import (
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"strings"
)

//go:embed layout.html
var layoutSource string

var layout = template.Must(template.New("layout").Parse(layoutSource))

const defaultColor = "#1d4e89"

// content is a message put into words, ready to be laid out.
type content struct {
	Language  string
	Subject   string
	Sender    string
	Color     string
	LogoURL   string
	Heading   string
	Greeting  string
	Body      []string
	NoteLabel string
	Note      []string
	Code      string
	Buttons   []button
	CopyLink  string
	Closing   []string
	Footer    string
}

type button struct {
	Label string
	URL   string
}

// localize puts a message into the words of its reader's language.
func localize(m Message) (content, error) {
	lang := languageOf(m.Locale)
	words, known := lang.wordingOf(m)
	if !known {
		return content{}, fmt.Errorf("there is no message of kind %q", m.Kind)
	}
	if err := m.validate(); err != nil {
		return content{}, err
	}

	values := placeholderValues(m, lang)
	c := content{
		Language:  lang.tag,
		Subject:   words.subject.fill(values),
		Sender:    cmp.Or(values["organization"], productName),
		Color:     cmp.Or(m.Color, defaultColor),
		LogoURL:   m.LogoURL,
		Code:      m.Code,
		Heading:   words.heading,
		Greeting:  lang.greeting.fill(values),
		Body:      fillAll(words.body, values),
		NoteLabel: lang.note,
		Note:      noteLines(m.Note),
		Buttons:   buttonsFor(m, words.button, values),
		CopyLink:  lang.copyLink,
		Closing:   fillAll(words.closing, values),
		Footer:    lang.footer.fill(values),
	}
	c.Body = append(c.Body, credentialLines(m, lang)...)
	c.Body = append(c.Body, voteLines(m, lang)...)
	if len(m.Receipt) > 0 {
		c.Body = append(c.Body, lang.attached)
	}
	if len(m.SignedCopy) > 0 {
		c.Body = append(c.Body, lang.copyAttached)
	} else if m.HasSignedCopy {
		c.Body = append(c.Body, lang.copyLinked)
	}
	if m.IsSharedAddress {
		c.Body = append(c.Body, lang.sharedAddress)
	}
	if m.Kind == AddressChanged && m.URL != "" {
		c.Body = append(c.Body, lang.whyConfirm)
	}
	if m.Kind.AsksToSign() {
		c.NoteLabel = lang.messageFrom.fill(values)
	}
	if m.IsPersonalLink {
		c.Closing = append(c.Closing, lang.doNotForward)
	}
	if m.CanDispute {
		c.Closing = append(c.Closing, lang.howToDispute)
	}
	return c, nil
}

// credentialLines lists all webhooks, of which there are few, and the first tokens.
func credentialLines(m Message, lang *language) []string {
	const maxTokens = 100
	var lines []string
	for _, url := range m.Webhooks {
		lines = append(lines, lang.webhook.fill(map[string]string{"url": oneLine(url)}))
	}
	for _, t := range m.Tokens[:min(len(m.Tokens), maxTokens)] {
		lines = append(lines, lang.token.fill(map[string]string{"label": oneLine(t.Label), "name": oneLine(t.User)}))
	}
	if len(m.Tokens) > maxTokens {
		lines = append(lines, fmt.Sprintf(lang.andMore, len(m.Tokens)-maxTokens))
	}
	return lines
}

// voteLines say what is particular to a vote or a proxy.
func voteLines(m Message, lang *language) []string {
	var lines []string
	for i, result := range m.Results {
		lines = append(lines, fmt.Sprintf("%d. %s: %s", i+1, lang.outcomes[result.Outcome], oneLine(result.Question)))
	}

	isAppointment := m.Kind == ProxyGiven || m.Kind == ProxyHeld
	switch {
	case m.IsVote:
		return append(lines, lang.isVote)
	case isAppointment && m.IsForOneDocument:
		return append(lines, lang.forOneDocument)
	case isAppointment:
		return append(lines, lang.forAnyDocument)
	default:
		return lines
	}
}

func placeholderValues(m Message, lang *language) map[string]string {
	return map[string]string{
		"name":         oneLine(m.ToName),
		"organization": oneLine(m.Organization),
		"title":        cmp.Or(oneLine(m.Title), lang.untitled),
		"actor":        oneLine(m.Actor),
		"holder":       oneLine(m.Holder),
		"about":        oneLine(m.About),
		"newAddress":   oneLine(m.NewAddress),
		"deadline":     lang.date(m.Deadline),
		"expiresOn":    lang.date(m.ExpiresOn),
		"signedOn":     lang.date(m.SignedOn),
		"expires":      lang.expires(m.DaysLeft),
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
func buttonsFor(m Message, label phrase, values map[string]string) []button {
	if m.Kind != SignInLink {
		if m.URL == "" {
			return nil
		}
		return []button{{Label: label.fill(values), URL: m.URL}}
	}

	var buttons []button
	for _, account := range m.Accounts {
		accountValues := map[string]string{"name": oneLine(account.Name), "organization": oneLine(account.Organization)}
		buttons = append(buttons, button{Label: label.fill(accountValues), URL: account.URL})
	}
	return buttons
}

func fillAll(phrases []phrase, values map[string]string) []string {
	var sentences []string
	for _, p := range phrases {
		if sentence := p.fill(values); sentence != "" {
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
