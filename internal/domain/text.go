package domain

import (
	"encoding/json"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Limits on text, in characters, and on the sizes of lists.
const (
	MaxName        = 500
	MaxDescription = 10_000
	MaxConsentText = 20_000
	MaxTags        = 50
	MaxGrants      = 1_000
	MaxAttachments = 500
	MaxPageSize    = 100
	MaxJSONBytes   = 64 << 10
)

// JSON is the text of a JSON object, or nil.
type JSON = json.RawMessage

// IsBlank says whether text shows nothing.
func IsBlank(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.In(r, unicode.White_Space, unicode.Cc, unicode.Cf, unicode.Other_Default_Ignorable_Code_Point)
	})
}

// CheckLength refuses text of more than limit characters. Nil passes.
func CheckLength(field string, text *string, limit int) error {
	if text != nil && len(*text) > limit && utf8.RuneCountInString(*text) > limit {
		return LimitExceeded.Errorf("`%s` is too long: the limit is %d characters.", field, limit).At(field)
	}
	return nil
}

// CheckText refuses text that is blank or too long.
func CheckText(field, text string, limit int) error {
	if IsBlank(text) {
		return Invalid(field, "`%s` must not be blank.", field)
	}
	return CheckLength(field, &text, limit)
}

// CleanName trims a title or name in place, and checks it.
func CleanName(field string, name *string) error {
	*name = strings.TrimSpace(*name)
	return CheckText(field, *name, MaxName)
}

// Sanitize makes text from outside fit for storing, where it cannot be refused: valid UTF-8, without NUL, and cut to a
// limit.
func Sanitize(text string, limit int) string {
	text = strings.ReplaceAll(text, "\x00", "")
	text = strings.ToValidUTF8(text, "\uFFFD")
	if len(text) > limit {
		if runes := []rune(text); len(runes) > limit {
			return string(runes[:limit])
		}
	}
	return text
}

// CheckNoNUL refuses the one character that PostgreSQL cannot store.
func CheckNoNUL(field, text string) error {
	if strings.ContainsRune(text, 0) {
		return Invalid(field, "Text must not contain a NUL character.")
	}
	return nil
}
