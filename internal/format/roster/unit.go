package roster

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// unitPrefixes are the columns that come before a unit's own name, in their order.
var unitPrefixes = []Field{FieldBuilding, FieldEntrance, FieldFloor}

// readUnit names the unit with its building, so that North 101 and South 101 are two.
func (b *builder) readUnit(r sheet.Row, row *Row) {
	own := b.identifier(r, FieldUnit)
	if own == "" {
		return
	}

	var parts []string
	for _, field := range unitPrefixes {
		part := b.identifier(r, field)
		if part == "" && b.examples[b.header.columns[field]] != "" && b.header.has(field) {
			b.addWarning(r.Line, field, "Earlier rows have a "+string(field)+", and this one has none. "+
				"Its unit is not the same as one of that name in a "+string(field)+".")
		}
		if part != "" && !startsWithWord(own, part) {
			parts = append(parts, part)
		}
	}

	row.Unit = own
	if len(parts) > 0 {
		row.ShortUnit = own
		row.Unit = b.storable(r.Line, FieldUnit, sheet.Value{Text: strings.Join(append(parts, own), " ")})
	}
}

// startsWithWord is true for the unit A-101 in the building A, and false for 101 in the building 1.
func startsWithWord(text, word string) bool {
	rest, ok := strings.CutPrefix(strings.ToLower(text), strings.ToLower(word))
	next, _ := utf8.DecodeRuneInString(rest)
	return ok && rest != "" && !unicode.IsLetter(next) && !unicode.IsDigit(next)
}
