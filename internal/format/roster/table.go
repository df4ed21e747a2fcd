package roster

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// readTable turns the lines below the header into rows and problems.
func readTable(table *sheet.Table, assignments []Assignment) (Roster, error) {
	if problem := headingProblem(table); problem != "" {
		return Roster{Problems: []Problem{{Line: table.HeadingLine, Message: problem}}}, nil
	}
	b, err := newBuilder(table, assignments)
	if err != nil {
		return Roster{}, err
	}

	h := b.header
	for r, err := range table.Rows() {
		if err != nil {
			return Roster{}, err
		}
		if h.hasName() {
			b.addRecord(r)
		}
		b.noteValues(r)
	}
	b.roster.Columns = b.columns()
	if !h.hasName() {
		b.addProblem(h.line, "", `No column is headed "Name" or "Nombre". Say which column has the names, `+
			"or put a row of headers above the people, such as: name, email, unit.")
		return b.roster, nil
	}
	if len(b.roster.Rows) == 0 && len(b.roster.Problems) == 0 {
		b.addProblem(h.line, "", "There is nobody below the headers.")
	}

	b.readShares()
	b.readDates()
	b.requireOneValuePerUnit(FieldShare)
	b.requireOneValuePerUnit(FieldEndsOn)
	slices.SortStableFunc(b.roster.Problems, func(a, b Problem) int { return cmp.Compare(a.Line, b.Line) })
	return b.roster, nil
}

func headingProblem(table *sheet.Table) string {
	if table.Problem == "" && slices.ContainsFunc(table.Headings, isEmail) {
		// Whatever the user assigned, taking this line for headings would lose its person.
		return `The list begins with a person. Put a row of headers above, such as: "Name", "E-mail", "Unit".`
	}
	return table.Problem
}

// newBuilder decides what each column is: by the user's word, then by its heading, and then by its values.
func newBuilder(table *sheet.Table, assignments []Assignment) (*builder, error) {
	titles, err := titlesOf(table)
	if err != nil {
		return nil, err
	}
	h := newHeader(table.HeadingLine, titles)
	if err := h.assign(assignments); err != nil {
		return nil, err
	}
	h.addKnownColumns()
	warnings, err := guessColumns(h, table)
	if err != nil {
		return nil, err
	}
	h.splitName()
	h.dropUnusable()

	return &builder{
		table:          table,
		header:         h,
		roster:         Roster{Headers: h.fieldTitles(), Problems: h.duplicates, Warnings: warnings},
		examples:       map[int]string{},
		tenureOfAll:    h.tenureOfName(),
		asksForTenants: tenureOfHeading(h.title(FieldSignsForUnit)) == Tenant,
	}, nil
}

// titlesOf adds an empty title for each column of a workbook that has values to the right of the last heading.
func titlesOf(table *sheet.Table) ([]string, error) {
	width := len(table.Headings)
	seen := 0
	for r, err := range table.Rows() {
		if err != nil {
			return nil, err
		}
		if r.Problem == "" {
			width = max(width, len(r.Cells))
		}
		seen++
		if seen == sampleSize {
			break
		}
	}
	return widen(table.Headings, width), nil
}

func widen(titles []string, width int) []string {
	return slices.Concat(titles, make([]string, max(width-len(titles), 0)))
}

// builder collects a table's rows and problems.
type builder struct {
	table  *sheet.Table
	header *header
	roster Roster
	// examples has each column's first value so far.
	examples map[int]string
	// tenureOfAll is what the heading of the names says, and asksForTenants that "yes" means one.
	tenureOfAll    Tenure
	asksForTenants bool
	// shares and dates have a cell for each row, since those need the rest of their column.
	shares []sheet.Cell
	dates  []sheet.Cell
}

// addProblem takes an empty field for a problem of the whole line.
func (b *builder) addProblem(line int, field Field, message string) {
	b.roster.Problems = append(b.roster.Problems, Problem{Line: line, Column: b.roster.Headers[field], Message: message})
}

func (b *builder) addWarning(line int, field Field, message string) {
	b.roster.Warnings = append(b.roster.Warnings, Problem{Line: line, Column: b.roster.Headers[field], Message: message})
}

func (b *builder) readDates() {
	for i, value := range b.table.Dates(b.dates) {
		row := &b.roster.Rows[i]
		row.EndsOn = value.Text
		if value.Problem != "" {
			b.addProblem(row.Line, FieldEndsOn, value.Problem)
		}
	}
}

// requireOneValuePerUnit makes a problem of each share or last day that differs from the unit's first.
func (b *builder) requireOneValuePerUnit(field Field) {
	firstRows := map[string]*Row{}
	for i := range b.roster.Rows {
		row := &b.roster.Rows[i]
		value := row.unitValue(field)
		if row.Unit == "" || *value == "" {
			continue
		}

		first, ok := firstRows[row.Unit]
		if !ok {
			firstRows[row.Unit] = row
			continue
		}
		if firstValue := *first.unitValue(field); firstValue != *value {
			const format = "Unit %s has %s here and %s on line %d. " +
				"Give it the same value on each of its rows, or only on one."
			b.addProblem(row.Line, field, fmt.Sprintf(format, sheet.Quote(row.Unit), *value, firstValue, first.Line))
			*value = ""
		}
	}
}

// unitValue is the row's share or last day, which belong to its unit.
func (r *Row) unitValue(field Field) *string {
	if field == FieldShare {
		return &r.Share
	}
	return &r.EndsOn
}
