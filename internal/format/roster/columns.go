package roster

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
)

// maxExampleLength is how much of a value shows what its column holds.
const maxExampleLength = 60

// Column is one that has values, or that is read.
type Column struct {
	// Heading is unique. Where the file's is empty or repeated, the column's letter follows it, as in "E-mail (D)".
	Heading string
	// Field is empty if the column is not read.
	Field Field
	// Example is its first value.
	Example string
}

// Assignment is the user's word on a column. An empty Field leaves it out.
type Assignment struct {
	Heading string
	Field   Field
}

func (a Assignment) names(heading string) bool {
	return heading != "" && strings.EqualFold(heading, sheet.Clean(a.Heading))
}

// labels gives each column's Column.Heading.
func (h *header) labels() []string {
	labels := make([]string, len(h.titles))
	isTaken := map[string]bool{"": true}
	for column, title := range h.titles {
		label := domain.Sanitize(title, maxTitleBytes)
		if isTaken[strings.ToLower(label)] {
			letter, _ := excelize.ColumnNumberToName(column + 1) // No file is read that is wider than Excel.
			label = strings.TrimSpace(label + " (" + letter + ")")
		}
		isTaken[strings.ToLower(label)] = true
		labels[column] = label
	}
	return labels
}

// assign refuses what cannot be meant, since going on would read the file otherwise than the user said.
func (h *header) assign(assignments []Assignment) error {
	labels := h.labels()
	for _, a := range assignments {
		column := slices.IndexFunc(labels, a.names)
		switch {
		case a.Field != "" && !slices.Contains(fields, a.Field):
			return domain.Invalid("columns", "%s is not a field of a roster. They are: %s.",
				sheet.Quote(string(a.Field)), strings.Trim(fmt.Sprint(fields), "[]"))
		case column < 0:
			return domain.Invalid("columns", "The file has no column %s.", sheet.Quote(a.Heading))
		case h.isAssigned[column]:
			return domain.Invalid("columns", "`columns` names %s twice.", sheet.Quote(a.Heading))
		case h.has(a.Field):
			return domain.Invalid("columns", "Only one column can be the %s.", a.Field)
		}

		h.isAssigned[column] = true
		if a.Field != "" {
			h.columns[a.Field] = column
		}
	}
	return nil
}

// noteValues keeps each column's first value.
func (b *builder) noteValues(r sheet.Row) {
	if r.Problem != "" {
		return
	}
	if len(r.Cells) > len(b.header.titles) {
		b.header.titles = widen(b.header.titles, len(r.Cells))
	}
	for column, c := range r.Cells {
		if b.examples[column] != "" || c.IsRule() {
			continue
		}
		if text := c.Figures(); !sheet.IsPlaceholder(text) {
			b.examples[column] = domain.Sanitize(text, maxExampleLength)
		}
	}
}

func (b *builder) columns() []Column {
	var columns []Column
	for column, label := range b.header.labels() {
		c := Column{Heading: label, Field: b.header.fieldAt(column), Example: b.examples[column]}
		if c.Field != "" || c.Example != "" {
			columns = append(columns, c)
		}
	}
	return columns
}
