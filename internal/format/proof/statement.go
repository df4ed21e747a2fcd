package proof

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"
)

// SignStatement signs a statement with the log's key; OpenStatement returns it unchanged.
//
// Whatever it says, the note is no checkpoint: its first line has spaces, which an origin cannot have,
// and its second line is not a number.
func (s *Signer) SignStatement(statement string) (string, error) {
	if !isStatement(statement) {
		return "", errors.New("a statement must be UTF-8 text with no control character but newline")
	}
	return s.signNote(statementHeader(s.key.Name()) + statement + "\n")
}

func isStatement(text string) bool {
	isForbidden := func(r rune) bool { return r != '\n' && unicode.IsControl(r) }
	return text != "" && utf8.ValidString(text) && !strings.ContainsFunc(text, isForbidden)
}

// OpenStatement checks a note made by SignStatement and returns its statement.
func OpenStatement(signed, verifierKey string) (string, error) {
	text, origin, err := openNote("statement", signed, verifierKey)
	if err != nil {
		return "", err
	}
	statement, ok := strings.CutPrefix(text, statementHeader(origin))
	if !ok {
		return "", errors.New("the signed note is not a statement")
	}
	return strings.TrimSuffix(statement, "\n"), nil
}

func statementHeader(origin string) string {
	return "countersign statement v1\norigin " + origin + "\n"
}
