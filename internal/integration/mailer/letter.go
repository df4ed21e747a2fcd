package mailer

import (
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"strings"
)

//go:embed letter.html
var layoutSource string

var layout = template.Must(template.New("letter").Parse(layoutSource))

// letter is a message put into words, ready to be laid out.
type letter struct {
	Language, Subject, Sender, Heading, Greeting string
	Body                                         []string
	NoteLabel                                    string
	Note                                         []string
	Buttons                                      []button
	CopyLink                                     string
	Closing                                      []string
	Footer                                       string
}

type button struct{ Label, URL string }

func writeLetter(m Message) (letter, error) {
	lang := languageOf(m.Locale)
	words, known := lang.kinds[m.Kind]
	if !known {
		return letter{}, fmt.Errorf("there is no message of kind %q", m.Kind)
	}
	if err := m.validate(); err != nil {
		return letter{}, err
	}
	values := map[string]string{
		"name":         oneLine(m.ToName),
		"organization": oneLine(m.Organization),
		"title":        cmp.Or(oneLine(m.Title), lang.untitled),
		"actor":        oneLine(m.Actor),
		"about":        oneLine(m.About),
		"deadline":     lang.date(m.Deadline),
		"expiresOn":    lang.date(m.ExpiresOn),
		"signedOn":     lang.date(m.SignedOn),
		"expires":      lang.expires(m.DaysLeft),
	}
	l := letter{
		Language:  lang.tag,
		Subject:   words.subject.fill(values),
		Sender:    cmp.Or(values["organization"], productName),
		Heading:   words.heading,
		Greeting:  lang.greeting.fill(values),
		Body:      fillAll(words.body, values),
		NoteLabel: lang.note,
		CopyLink:  lang.copyLink,
		Closing:   fillAll(words.closing, values),
		Footer:    lang.footer.fill(values),
	}
	if len(m.Receipt) > 0 {
		l.Body = append(l.Body, lang.attached)
	}
	for line := range strings.Lines(m.Note) {
		if line = oneLine(line); line != "" {
			l.Note = append(l.Note, line)
		}
	}
	if m.Kind == SignInLink {
		for _, account := range m.Accounts {
			label := words.button.fill(map[string]string{"name": oneLine(account.Name), "organization": oneLine(account.Organization)})
			l.Buttons = append(l.Buttons, button{label, account.URL})
		}
	} else if m.URL != "" {
		l.Buttons = []button{{words.button.fill(values), m.URL}}
	}
	return l, nil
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
func (l letter) text() string {
	blocks := append([]string{l.Greeting}, l.Body...)
	if len(l.Note) > 0 {
		blocks = append(blocks, l.NoteLabel+":\n> "+strings.Join(l.Note, "\n> "))
	}
	for _, b := range l.Buttons {
		blocks = append(blocks, b.Label+":\n"+b.URL)
	}
	blocks = append(blocks, l.Closing...)
	return strings.Join(append(blocks, l.Footer), "\n\n") + "\n"
}

func (l letter) html() (string, error) {
	var page strings.Builder
	err := layout.Execute(&page, l)
	return page.String(), err
}
