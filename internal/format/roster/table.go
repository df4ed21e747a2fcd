package roster

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// readTable turns the lines below the header into rows and problems.
func readTable(table *sheet.Table) (Roster, error) {
	h := parseHeader(table.HeadingLine, table.Headings)
	b := builder{table: table, header: h, roster: Roster{Headers: h.publicTitles(), Problems: h.duplicates}}
	if table.Problem != "" {
		b.addProblem(h.line, "", table.Problem)
		return b.roster, nil
	}
	if !h.hasName() {
		b.addProblem(h.line, "",
			`No column is headed "Name" or "Nombre". Put a row of headers above the people, such as: name, email, unit.`)
		return b.roster, nil
	}

	for r, err := range table.Rows() {
		if err != nil {
			return Roster{}, err
		}
		b.addRecord(r)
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

// builder collects a table's rows and problems.
type builder struct {
	table  *sheet.Table
	header header
	roster Roster
	// shares and dates have a cell for each row, since those need the rest of their column.
	shares []sheet.Cell
	dates  []sheet.Cell
}

// addProblem takes an empty field for a problem of the whole line.
func (b *builder) addProblem(line int, field Field, message string) {
	column := cmp.Or(b.roster.Headers[field], b.header.title(field))
	b.roster.Problems = append(b.roster.Problems, Problem{Line: line, Column: column, Message: message})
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
