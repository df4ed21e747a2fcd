package sheet

import (
	"fmt"
	"iter"
	"slices"
	"strings"
)

// maxRowsBeforeHeadings counts only rows with content.
const maxRowsBeforeHeadings = 50

// Table is a text file or one sheet of a workbook.
type Table struct {
	// HeadingLine counts from 1, as an editor or a spreadsheet does.
	HeadingLine int
	// Headings are cleaned. If no row has a score, they are the first row with several cells, or else with any.
	Headings []string
	// Problem is set if the file is empty, or if two sheets fit equally. It is a sentence for people.
	Problem string

	records iter.Seq2[Row, error]
	score   int
	maxRows int

	delimiter         byte // 0 in a workbook
	isEncodingGuessed bool
	uses1904Dates     bool
}

// Row is one line below the headings.
type Row struct {
	Line int
	// Cells last until the next row, and may be fewer than the headings. A Cell itself can be kept.
	Cells []Cell
	// Problem is set if the line cannot be split into the table's columns. It is a sentence for people.
	Problem string
	// HasOpenQuote is the problem after which not even the first cells can be trusted.
	HasOpenQuote bool
}

// Cell is empty for a column that the row does not reach.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{Line: r.Line}
	}
	return r.Cells[column]
}

func (r Row) isEmpty() bool { return !anyHasContent(r.Cells) }

// findTable takes for the headings the earliest of the first rows with the best score.
func findTable(records iter.Seq2[Row, error], options Options) (*Table, error) {
	t := &Table{HeadingLine: 1, records: records, maxRows: options.MaxRows}
	seen := 0
	for r, err := range records {
		if err != nil {
			return nil, err
		}
		if r.isEmpty() {
			continue
		}

		headings := make([]string, len(r.Cells))
		for i, c := range r.Cells {
			headings[i] = Clean(c.stored)
		}
		candidate := Table{Headings: headings, score: options.Score(headings)}
		if candidate.fitsBetterThan(t) {
			t.HeadingLine = r.Line
			t.Headings = headings
			t.score = candidate.score
		}
		seen++
		if seen > maxRowsBeforeHeadings {
			break
		}
	}
	if t.Headings == nil {
		t.Problem = "The file is empty."
	}
	return t, nil
}

// fitsBetterThan goes by the scores. Where nothing is recognized, headings are more likely than a title to be several.
func (t *Table) fitsBetterThan(other *Table) bool {
	const several = 2
	if t.score > 0 || other.score > 0 {
		return t.score > other.score
	}
	return min(t.headingCount(), several) > min(other.headingCount(), several)
}

func (t *Table) headingCount() int {
	count := 0
	for _, heading := range t.Headings {
		if heading != "" {
			count++
		}
	}
	return count
}

// Rows streams what is below the headings, without empty rows, ruled lines and repeated headings. A merged cell is on
// each of its rows. It can be ranged over many times, and ends at its first error.
func (t *Table) Rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		count := 0
		for r, err := range t.records {
			if err != nil {
				yield(Row{}, err)
				return
			}
			if r.Line <= t.HeadingLine || t.isDecoration(r) {
				continue
			}

			count++
			if count > t.maxRows {
				yield(Row{}, tooManyRows(t.maxRows))
				return
			}
			for i := range r.Cells {
				r.Cells[i].Line = r.Line
			}
			r.Problem = t.lineProblem(r)
			if !yield(r, nil) {
				return
			}
		}
	}
}

func (t *Table) isWorkbook() bool { return t.delimiter == 0 }

func (t *Table) isDecoration(r Row) bool {
	if r.HasOpenQuote {
		return false
	}
	isValue := func(c Cell) bool { return !c.IsRule() }
	if !slices.ContainsFunc(r.Cells, isValue) {
		return true
	}
	for column, heading := range t.Headings {
		if !strings.EqualFold(r.Cell(column).Stored(), heading) {
			return false
		}
	}
	return true
}

func (t *Table) lineProblem(r Row) string {
	width := len(t.Headings)
	switch {
	case r.HasOpenQuote:
		return `A cell starts with a quote (") that is never closed.`
	case !t.isWorkbook() && len(r.Cells) > width && anyHasContent(r.Cells[width:]):
		return fmt.Sprintf("This line has %d cells, and the header has %d. Put quotes around a cell that contains %q.",
			len(r.Cells), width, string(t.delimiter))
	default:
		return ""
	}
}
