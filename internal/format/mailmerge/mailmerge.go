// Package mailmerge reads a spreadsheet with a row for each copy of a template. It knows nothing of stored users or
// units, and leaves to its caller whether a value suits its field.
package mailmerge

import (
	"cmp"
	"io"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/format/sheet"
)

// Person is who signs as one party. What is absent, or has a problem, is empty.
type Person struct {
	Name   string
	Email  string
	Locale string
}

// Row is one copy.
type Row struct {
	// Line counts from 1, as an editor or a spreadsheet does.
	Line  int
	Title string
	Unit  string
	// People has one for each party.
	People []Person
	// Values leaves out the empty cells.
	Values []domain.FieldValue
}

// Sheet is a file as it was understood.
type Sheet struct {
	Rows []Row
	// Problems are in the order of their lines.
	Problems []roster.Problem
	// Headings are those of the columns that were found, as they are written.
	Headings map[Column]string
	// Ignored are the other headings.
	Ignored []string
}

// Read tells the format from the content. Mistakes in the table are Problems; an error wraps sheet.ErrTooLarge or
// sheet.ErrUnsupported, or comes from r.
func Read(r io.ReaderAt, size int64, template *domain.TemplateContent) (*Sheet, error) {
	meanings := newMeanings(template)
	table, err := sheet.Open(r, size, sheet.Options{MaxRows: domain.MaxCopies, Score: meanings.score})
	if err != nil {
		return nil, err
	}

	b := &builder{table: table, template: template, dates: map[string][]sheet.Cell{}}
	if table.Problem != "" {
		b.addProblem(table.HeadingLine, Column{}, table.Problem)
		return &b.Sheet, nil
	}
	b.readHeadings(meanings)
	if len(b.Problems) > 0 {
		return &b.Sheet, nil
	}

	for row, err := range table.Rows() {
		if err != nil {
			return nil, err
		}
		b.addRow(row)
	}
	if len(b.Rows) == 0 && len(b.Problems) == 0 {
		b.addProblem(table.HeadingLine, Column{}, "There is no row below the headings.")
	}
	b.readDates()
	slices.SortStableFunc(b.Problems, func(a, b roster.Problem) int { return cmp.Compare(a.Line, b.Line) })
	return &b.Sheet, nil
}

// builder collects a table's rows and problems.
type builder struct {
	Sheet
	table    *sheet.Table
	template *domain.TemplateContent
	// places has the index of each column that was found.
	places map[Column]int
	// dates has a cell for each row, by field, since a date needs the rest of its column.
	dates map[string][]sheet.Cell
}

// addProblem takes the zero Column for a problem of the whole line.
func (b *builder) addProblem(line int, column Column, message string) {
	heading := cmp.Or(b.Headings[column], column.Heading())
	b.Problems = append(b.Problems, roster.Problem{Line: line, Column: heading, Message: message})
}
