package domain

import (
	"errors"
	"strings"

	"golang.org/x/text/language"
)

const maxLocaleLength = 50

// Clean normalizes the fields that a caller gave but the address, and returns all that is wrong with them.
func (u *User) Clean() error {
	u.ExternalID = TrimOrNil(u.ExternalID)

	nameErr := CleanName("name", &u.Name)
	externalIDErr := CheckLength("externalId", u.ExternalID, MaxName)
	localeErr := CleanLocale(&u.Locale)
	return errors.Join(nameErr, externalIDErr, localeErr)
}

// CleanAddress takes a blank address for none.
func (u *User) CleanAddress() error {
	if u.Email == nil || VisibleEmail(*u.Email) == "" {
		u.Email = nil
		return nil
	}
	u.Email = new(*u.Email) // The caller's input stays as it was.
	return CleanEmail("email", u.Email)
}

// TrimOrNil takes blank text for none.
func TrimOrNil(text *string) *string {
	if text == nil || strings.TrimSpace(*text) == "" {
		return nil
	}
	return new(strings.TrimSpace(*text))
}

// CleanLocale checks a language tag, or that none was chosen.
func CleanLocale(locale *string) error {
	if *locale == DefaultLocale {
		return nil
	}
	return CleanGivenLocale(locale)
}

// CleanGivenLocale checks a language tag.
func CleanGivenLocale(locale *string) error {
	if !isLocale(*locale) {
		return Invalid("locale", "`locale` must be a BCP 47 tag, such as en or es-CO.")
	}
	*locale = strings.ReplaceAll(*locale, "_", "-")
	return nil
}

func isLocale(text string) bool {
	_, err := language.Parse(text)
	return err == nil && len(text) <= maxLocaleLength
}
