package sheet

import (
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/countersign-io/countersign/internal/platform/collect"
)

// CSVType is the media type of what a Writer writes.
const CSVType = "text/csv; charset=utf-8"

// Writer writes a CSV file that spreadsheets open as it is meant, and in which no cell runs as a formula.
type Writer struct {
	csv *csv.Writer
}

// NewWriter writes the headings.
func NewWriter(w io.Writer, headings []string) (*Writer, error) {
	// Without the byte order mark, Excel does not read the file as UTF-8.
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return nil, fmt.Errorf("write byte order mark: %w", err)
	}
	out := &Writer{csv: csv.NewWriter(w)}
	out.csv.UseCRLF = true
	if err := out.Write(headings); err != nil {
		return nil, err
	}
	return out, nil
}

// Write adds rows, and flushes them.
func (w *Writer) Write(rows ...[]string) error {
	escaped := collect.Map(rows, func(row []string) []string { return collect.Map(row, escapeFormula) })
	if err := w.csv.WriteAll(escaped); err != nil {
		return fmt.Errorf("write rows: %w", err)
	}
	return nil
}

// A spreadsheet set to another separator splits a cell at these, so what follows one must not start a formula either.
var innerFormula = regexp.MustCompile(`([;\t\r\n][ "]*)([-=+@])`)

// escapeFormula keeps a spreadsheet from running a cell as a formula.
func escapeFormula(cell string) string {
	cell = innerFormula.ReplaceAllString(cell, "$1'$2")
	if strings.IndexAny(strings.TrimLeft(cell, " "), "=+-@\t\r\n＝＋－＠") == 0 {
		return "'" + cell
	}
	return cell
}
