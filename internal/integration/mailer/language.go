package mailer

import (
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/platform/i18n"
)

// phrase is a sentence with {placeholders}. Its variants go from the fullest to the barest.
type phrase []string

// fill translates the first variant whose placeholders all have values. Without one it returns "".
func (p phrase) fill(lang *i18n.Language, values i18n.Values) string {
	for _, variant := range p {
		if canFill(variant, values) {
			return lang.T(variant, isolated(lang, values))
		}
	}
	return ""
}

func isolated(lang *i18n.Language, values i18n.Values) i18n.Values {
	result := i18n.Values{}
	for name, value := range values {
		result[name] = lang.Isolate(value)
	}
	return result
}

func canFill(variant string, values i18n.Values) bool {
	for name, value := range values {
		if value == "" && strings.Contains(variant, "{"+name+"}") {
			return false
		}
	}
	return true
}

// wording is what one kind of message says, in English.
type wording struct {
	subject phrase
	heading string
	body    []phrase
	button  phrase
	closing []phrase
}

// phrasebook is all that a message can say, in English.
type phrasebook struct {
	untitled        string
	note            string
	attached        string
	copyAttached    string
	copyLinked      string
	copyLink        string
	howToDispute    string
	sharedAddress   string
	whyConfirm      string
	isVote          string
	forOneDocument  string
	forAnyDocument  string
	witnessProblems map[string]string // by their kind
	outcomes        map[string]string
	doNotForward    string
	messageFrom     phrase
	token           phrase
	webhook         phrase
	greeting        phrase
	footer          phrase

	kinds map[Kind]wording
	// voteKinds take the place of those kinds when the request is a vote.
	voteKinds map[Kind]wording
}

func wordingOf(m Message) (wording, bool) {
	if words, found := english.voteKinds[m.Kind]; found && m.IsVote {
		return words, true
	}
	words, found := english.kinds[m.Kind]
	return words, found
}

// writeDate writes out a YYYY-MM-DD date; no date gives "".
func writeDate(lang *i18n.Language, day string) string {
	t, err := time.Parse(time.DateOnly, day)
	if err != nil {
		return ""
	}
	return lang.Date(t)
}

func describeExpiry(lang *i18n.Language, daysLeft int) string {
	switch {
	case daysLeft < 0:
		return lang.T("has expired")
	case daysLeft == 0:
		return lang.T("expires today")
	case daysLeft == 1:
		return lang.T("expires tomorrow")
	}
	return lang.Plural(daysLeft, "expires in {count} day", "expires in {count} days")
}
