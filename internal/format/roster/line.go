package roster

import (
	"fmt"
	"slices"
	"strings"
)

var totals = newVocabulary(map[string]string{"total": "total, totals, subtotal, grand total, totales, total general, suma"})

// isDecoration reports a repeated header, a total, or a row with at most a
// ruled line in the known columns.
func (b *builder) isDecoration(r record) bool {
	filled, repeated := 0, 0
	for field, column := range b.header.columns {
		text := strings.TrimSpace(strings.TrimPrefix(b.cell(r, field).text, "\uFEFF"))
		if strings.Trim(text, "-=_`") == "" {
			continue
		}
		if filled++; strings.EqualFold(text, b.header.titles[column]) {
			repeated++
		}
	}
	if filled == 0 || repeated == len(b.header.columns) {
		return true
	}
	return !hasContent(b.cell(r, FieldEmail)) && !hasContent(b.cell(r, FieldExternalID)) && totals[fold(r.firstText())] != ""
}

// fault says why a line cannot be taken for a person, cell by cell.
func (b *builder) fault(r record) string {
	width := len(b.header.titles)
	switch {
	case r.hasOpenQuote:
		return `A cell starts with a quote (") that is never closed.`
	case !b.isWorkbook() && len(r.cells) > width && slices.ContainsFunc(r.cells[width:], hasContent):
		return fmt.Sprintf("This line has %d cells, and the header has %d. Put quotes around a cell that contains %q.",
			len(r.cells), width, string(b.delimiter))
	case r.isNote():
		return quote(r.firstText()) + " looks like a note, not a person. Remove the line, or fill in another of its columns."
	}
	return ""
}

// isNote reports a lone cell such as "# moved out" or "Printed: 3 May".
func (r record) isNote() bool {
	if slices.ContainsFunc(r.cells[1:], hasContent) {
		return false
	}
	text := r.firstText()
	return strings.Contains(text, ":") || strings.IndexAny(text, "#*(/") == 0
}

// firstText is the first cell with content of a record that is not empty.
func (r record) firstText() string {
	return strings.TrimSpace(r.cells[slices.IndexFunc(r.cells, hasContent)].text)
}
