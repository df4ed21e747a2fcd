package mailer

import (
	"fmt"
	"strings"
	"time"
)

// phrase is a sentence with {placeholders}. Its variants go from the fullest to the barest.
type phrase []string

// fill returns the first variant whose placeholders all have values, or "".
// Values are never searched for placeholders.
func (p phrase) fill(values map[string]string) string {
	var pairs []string
	for name, value := range values {
		pairs = append(pairs, "{"+name+"}", value)
	}
	for _, variant := range p {
		if canFill(variant, values) {
			return strings.NewReplacer(pairs...).Replace(variant)
		}
	}
	return ""
}

func canFill(variant string, values map[string]string) bool {
	for name, value := range values {
		if value == "" && strings.Contains(variant, "{"+name+"}") {
			return false
		}
	}
	return true
}

// wording is what one kind of message says.
type wording struct {
	subject phrase
	heading string
	body    []phrase
	button  phrase
	closing []phrase
}

type language struct {
	tag        string
	months     [12]string
	dateFormat string // takes the day, the month's name and the year

	expired         string
	expiresToday    string
	expiresTomorrow string
	expiresInDays   string // takes the number of days

	untitled       string
	note           string
	attached       string
	copyAttached   string
	copyLinked     string
	copyLink       string
	howToDispute   string
	sharedAddress  string
	whyConfirm     string
	andMore        string // takes the number of items left out
	isVote         string
	forOneDocument string
	forAnyDocument string
	outcomes       map[string]string
	doNotForward   string
	messageFrom    phrase
	token          phrase
	webhook        phrase
	greeting       phrase
	footer         phrase

	kinds map[Kind]wording
	// voteKinds take the place of those kinds when the request is a vote.
	voteKinds map[Kind]wording
}

func (l *language) wordingOf(m Message) (wording, bool) {
	if words, found := l.voteKinds[m.Kind]; found && m.IsVote {
		return words, true
	}
	words, found := l.kinds[m.Kind]
	return words, found
}

func languageOf(locale string) *language {
	primary, _, _ := strings.Cut(strings.ReplaceAll(locale, "_", "-"), "-")
	if strings.EqualFold(primary, spanish.tag) {
		return &spanish
	}
	return &english
}

// date writes out a YYYY-MM-DD date; no date gives "".
func (l *language) date(day string) string {
	t, err := time.Parse(time.DateOnly, day)
	if err != nil {
		return ""
	}
	return fmt.Sprintf(l.dateFormat, t.Day(), l.months[t.Month()-1], t.Year())
}

func (l *language) expires(daysLeft int) string {
	switch {
	case daysLeft < 0:
		return l.expired
	case daysLeft == 0:
		return l.expiresToday
	case daysLeft == 1:
		return l.expiresTomorrow
	}
	return fmt.Sprintf(l.expiresInDays, daysLeft)
}
