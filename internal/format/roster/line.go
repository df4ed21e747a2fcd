package roster

import (
	"fmt"
	"slices"
	"strings"
)

var totalLabels = newWordSet("total, totals, subtotal, grand total, totales, total general, suma")

// isDecoration reports a repeated header, a total, or a row with at most a
// ruled line in the known columns.
func (b *builder) isDecoration(r record) bool {
	var filled, repeated int
	for field, column := range b.header.columns {
		text := strings.TrimSpace(strings.TrimPrefix(b.cell(r, field).text, byteOrderMark))
		if strings.Trim(text, "-=_`") == "" {
			continue
		}
		filled++
		if strings.EqualFold(text, b.header.titles[column]) {
			repeated++
		}
	}
	return filled == 0 || repeated == len(b.header.columns) || b.isTotal(r)
}

// isTotal takes a row with an address or an external id for a person, whatever the name.
func (b *builder) isTotal(r record) bool {
	if b.cell(r, FieldEmail).hasContent() || b.cell(r, FieldExternalID).hasContent() {
		return false
	}
	return totalLabels[fold(r.firstText())]
}

// lineProblem says why a line cannot be read as a person, cell by cell. It is "" if it can.
func (b *builder) lineProblem(r record) string {
	width := len(b.header.titles)
	switch {
	case r.hasOpenQuote:
		return `A cell starts with a quote (") that is never closed.`
	case !b.isWorkbook() && len(r.cells) > width && anyHasContent(r.cells[width:]):
		return fmt.Sprintf("This line has %d cells, and the header has %d. Put quotes around a cell that contains %q.",
			len(r.cells), width, string(b.delimiter))
	case r.isNote():
		return quote(r.firstText()) +
			" looks like a note, not a person. Remove the line, or fill in another of its columns."
	default:
		return ""
	}
}

// isNote reports a lone cell such as "# moved out" or "Printed: 3 May".
func (r record) isNote() bool {
	if anyHasContent(r.cells[1:]) {
		return false
	}
	text := r.firstText()
	return strings.Contains(text, ":") || strings.IndexAny(text, "#*(/") == 0
}

// firstText is the first cell with content of a record that is not empty.
func (r record) firstText() string {
	first := slices.IndexFunc(r.cells, cell.hasContent)
	return strings.TrimSpace(r.cells[first].text)
}
