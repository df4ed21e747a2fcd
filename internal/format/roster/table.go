package roster

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"
)

// cell is a value as it is stored. A workbook also has the way it is shown.
type cell struct{ text, shown string }

// record is one row of a file. Its cells last until the next record.
type record struct {
	line         int
	cells        []cell
	hasOpenQuote bool
}

func (r record) isEmpty() bool { return !slices.ContainsFunc(r.cells, hasContent) }

func hasContent(c cell) bool { return strings.TrimSpace(c.text) != "" }

// table is a text file or a sheet, with what its format says about its values.
type table struct {
	records iter.Seq2[record, error]
	header  header

	delimiter       byte // 0 in a workbook
	assumedEncoding bool
	countsFrom1904  bool
}

func (t table) isWorkbook() bool { return t.delimiter == 0 }

func (t table) read() (Roster, error) {
	b := builder{table: t, roster: Roster{Headers: t.header.written(), Problems: t.header.rivals}}
	switch {
	case t.header.line == 0:
		b.problem(1, "", "The file is empty.")
		return b.roster, nil
	case !t.header.hasName():
		b.problem(t.header.line, "", `No column is headed "Name" or "Nombre". Put a row of headers above the people, such as: name, email, unit.`)
		return b.roster, nil
	}
	for r, err := range t.records {
		if err != nil {
			return Roster{}, err
		}
		if r.line > t.header.line && !r.isEmpty() {
			b.add(r)
		}
		if len(b.roster.Rows) > MaxRows {
			return Roster{}, errTooManyRows
		}
	}
	if len(b.roster.Rows) == 0 && len(b.roster.Problems) == 0 {
		b.problem(t.header.line, "", "There is nobody below the headers.")
	}
	b.settleShares()
	b.settleDates()
	b.checkUnits()
	slices.SortStableFunc(b.roster.Problems, func(a, b Problem) int { return cmp.Compare(a.Line, b.Line) })
	return b.roster, nil
}

// builder collects rows. Shares and dates that need the rest of their column wait in doubts.
type builder struct {
	table
	roster        Roster
	shares, dates doubts
}

func (b *builder) problem(line int, field Field, message string) {
	b.roster.Problems = append(b.roster.Problems, Problem{line, b.roster.Headers[field], message})
}

// checkUnits holds the rows of one unit to one share and one last day.
func (b *builder) checkUnits() {
	for _, field := range []Field{FieldShare, FieldEndsOn} {
		first := map[string]*Row{}
		for i := range b.roster.Rows {
			row := &b.roster.Rows[i]
			value := *row.unitValue(field)
			if row.Unit == "" || value == "" {
				continue
			}
			if earlier, ok := first[row.Unit]; !ok {
				first[row.Unit] = row
			} else if other := *earlier.unitValue(field); other != value {
				b.problem(row.Line, field, fmt.Sprintf("Unit %s has %s here and %s on line %d. Give it the same value on each of its rows, or only on one.",
					quote(row.Unit), value, other, earlier.Line))
				*row.unitValue(field) = ""
			}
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
