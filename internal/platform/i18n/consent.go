package i18n

import (
	"slices"
	"sync"
)

// builtInConsents are the wordings that the product proposes, and so can show to each signer in their own language.
//
//i18n:messages
var builtInConsents = []string{
	"I have read this document and agree to sign it electronically.",
	"I have read this document and agree to vote on it electronically.",
	"I agree that a copy of my passport is stored, encrypted, to register my stay. " +
		"It is shown to those who manage my stay, it is erased after the stay ends, and I can delete it sooner.",
	"I agree that a copy of my visa is stored, encrypted, to register my stay. " +
		"It is shown to those who manage my stay, it is erased after the stay ends, and I can delete it sooner.",
}

// englishConsents gives the English of a built-in wording in any language.
var englishConsents = sync.OnceValue(func() map[string]string {
	byWording := map[string]string{}
	for _, language := range All() {
		for _, english := range builtInConsents {
			byWording[language.T(english)] = english
		}
	}
	return byWording
})

// Consent translates a built-in wording from any language. Any other is its author's, and stays as it is.
func (l *Language) Consent(wording string) string {
	if english, isBuiltIn := englishConsents()[wording]; isBuiltIn {
		return l.T(english)
	}
	return wording
}

// ConsentsFor lists what someone may be shown for a wording: itself first, and then its translations.
func ConsentsFor(wording string) []string {
	wordings := []string{wording}
	for _, language := range All() {
		if translation := language.Consent(wording); !slices.Contains(wordings, translation) {
			wordings = append(wordings, translation)
		}
	}
	return wordings
}
