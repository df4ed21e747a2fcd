package roster

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"
)

type cell struct {
	// text is the value as it is stored.
	text string
	// formatted is the value as a workbook shows it, and empty in a text file.
	formatted string
}

func (c cell) hasContent() bool { return strings.TrimSpace(c.text) != "" }

func (c cell) isPercentage() bool { return strings.Contains(c.formatted, "%") }

func anyHasContent(cells []cell) bool { return slices.ContainsFunc(cells, cell.hasContent) }

// record is one row of a file. Its cells last until the next record.
type record struct {
	line         int
	cells        []cell
	hasOpenQuote bool
}

func (r record) isEmpty() bool { return !anyHasContent(r.cells) }

// table is a text file or a sheet, with what its format says about its values.
type table struct {
	records iter.Seq2[record, error]
	header  header

	delimiter         byte // 0 in a workbook
	isEncodingGuessed bool
	uses1904Dates     bool
}

func (t table) isWorkbook() bool { return t.delimiter == 0 }

// read turns the records below the header into rows and problems.
func (t table) read() (Roster, error) {
	b := builder{table: t, roster: Roster{Headers: t.header.publicTitles(), Problems: t.header.duplicates}}
	if t.header.line == 0 {
		b.addProblem(1, "", "The file is empty.")
		return b.roster, nil
	}
	if !t.header.hasName() {
		b.addProblem(t.header.line, "",
			`No column is headed "Name" or "Nombre". Put a row of headers above the people, such as: name, email, unit.`)
		return b.roster, nil
	}

	for r, err := range t.records {
		if err != nil {
			return Roster{}, err
		}
		if r.line > t.header.line && !r.isEmpty() {
			b.addRecord(r)
		}
		if len(b.roster.Rows) > MaxRows {
			return Roster{}, errTooManyRows
		}
	}
	if len(b.roster.Rows) == 0 && len(b.roster.Problems) == 0 {
		b.addProblem(t.header.line, "", "There is nobody below the headers.")
	}

	b.resolveShares()
	b.resolveDates()
	b.requireOneValuePerUnit(FieldShare)
	b.requireOneValuePerUnit(FieldEndsOn)
	slices.SortStableFunc(b.roster.Problems, func(a, b Problem) int { return cmp.Compare(a.Line, b.Line) })
	return b.roster, nil
}

// builder collects a table's rows and problems.
type builder struct {
	table
	roster Roster
	// shares and dates hold the cells that need the rest of their column.
	shares ambiguities
	dates  ambiguities
}

// addProblem takes an empty field for a problem of the whole line.
func (b *builder) addProblem(line int, field Field, message string) {
	b.roster.Problems = append(b.roster.Problems, Problem{Line: line, Column: b.roster.Headers[field], Message: message})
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
			b.addProblem(row.Line, field, fmt.Sprintf(format, quote(row.Unit), *value, firstValue, first.Line))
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
