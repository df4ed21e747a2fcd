package roster

import (
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

var totalLabels = sheet.NewWordSet("total, totals, subtotal, grand total, totales, total general, suma, " +
	"somme, totaux, Summe, Gesamt, Gesamtsumme, insgesamt, soma, totais, totale, totali, totaal, razem, ogółem, " +
	"المجموع, الإجمالي")

// isDecoration reports a repeated header, a total, or a row with at most a
// ruled line in the known columns.
func (b *builder) isDecoration(r sheet.Row) bool {
	var filled, repeated int
	for field, column := range b.header.columns {
		c := b.header.cell(r, field)
		if c.IsRule() {
			continue
		}
		filled++
		if strings.EqualFold(c.Stored(), b.header.titles[column]) {
			repeated++
		}
	}
	return filled == 0 || repeated == len(b.header.columns) || b.isTotal(r)
}

// isTotal takes a row with an address or an external id for a person, whatever the name.
func (b *builder) isTotal(r sheet.Row) bool {
	if b.header.cell(r, FieldEmail).HasContent() || b.header.cell(r, FieldExternalID).HasContent() {
		return false
	}
	return StartsWithTotal(r)
}

// StartsWithTotal says whether a row's first text is a word such as "Total".
func StartsWithTotal(r sheet.Row) bool { return totalLabels[sheet.Fold(firstText(r))] }

// lineProblem says why a line cannot be read as a person, cell by cell. It is "" if it can.
func lineProblem(r sheet.Row) string {
	if r.Problem == "" && isNote(r) {
		return sheet.Quote(firstText(r)) +
			" looks like a note, not a person. Remove the line, or fill in another of its columns."
	}
	return r.Problem
}

// isNote reports a lone cell such as "# moved out" or "Printed: 3 May".
func isNote(r sheet.Row) bool {
	if slices.ContainsFunc(r.Cells[1:], sheet.Cell.HasContent) {
		return false
	}
	text := firstText(r)
	return strings.Contains(text, ":") || strings.IndexAny(text, "#*(/") == 0
}

// firstText is the first cell with content.
func firstText(r sheet.Row) string {
	return r.Cell(slices.IndexFunc(r.Cells, sheet.Cell.HasContent)).Stored()
}
