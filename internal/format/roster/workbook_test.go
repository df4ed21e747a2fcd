package roster

import (
	"archive/zip"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

const firstSheet = "Sheet1"

type testWorkbook struct {
	*excelize.File
	t testing.TB
}

func newWorkbook(t testing.TB) testWorkbook {
	w := testWorkbook{File: excelize.NewFile(), t: t}
	t.Cleanup(func() { noError(t, w.Close()) })
	return w
}

func (w testWorkbook) setRow(sheet string, line int, values ...any) {
	_, err := w.NewSheet(sheet)
	noError(w.t, err)
	noError(w.t, w.SetSheetRow(sheet, fmt.Sprint("A", line), &values))
}

func (w testWorkbook) setFormat(cell, code string) {
	style, err := w.NewStyle(&excelize.Style{CustomNumFmt: &code})
	noError(w.t, err)
	noError(w.t, w.SetCellStyle(firstSheet, cell, cell, style))
}

func (w testWorkbook) saved() string {
	buffer, err := w.WriteToBuffer()
	noError(w.t, err)
	return buffer.String()
}

// withSheetXML gives a workbook whose first sheet has this XML.
func withSheetXML(t *testing.T, content string) string {
	empty := newWorkbook(t).saved()
	from, err := zip.NewReader(strings.NewReader(empty), int64(len(empty)))
	noError(t, err)

	var file strings.Builder
	to := zip.NewWriter(&file)
	for _, part := range from.File {
		if part.Name != "xl/worksheets/sheet1.xml" {
			noError(t, to.Copy(part))
			continue
		}
		sheet, err := to.Create(part.Name)
		noError(t, err)
		_, err = io.WriteString(sheet, content)
		noError(t, err)
	}
	noError(t, to.Close())
	return file.String()
}

// residentsWorkbook holds cleanRows, with a title, merged cells and number formats.
func residentsWorkbook(t testing.TB, uses1904Dates bool) string {
	lastDay := time.Date(2031, 3, 25, 0, 0, 0, 0, time.UTC)
	w := newWorkbook(t)
	noError(t, w.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &uses1904Dates}))
	w.setRow(firstSheet, 1, "Residents")
	w.setRow(firstSheet, 3, nil, "Name", "E-mail", "Role", "Unit", "Share", "End date")
	w.setRow(firstSheet, 4, nil, "Raúl Peña", "pena@example.com", "member", "B-7", 0.0125)
	w.setRow(firstSheet, 5, nil, "Zoë Peña", "pena@example.com", "member")
	w.setRow(firstSheet, 7, nil, "Søren Ødegård", nil, "coordinator", 7, 0.75)
	w.setRow(firstSheet, 8, nil, "D'Arcy, Kim", "kim@example.com", "guest", "Stay 9", 1, lastDay)
	noError(t, w.MergeCell(firstSheet, "A1", "G1"))
	noError(t, w.MergeCell(firstSheet, "E4", "E5"))
	noError(t, w.MergeCell(firstSheet, "F4", "F5"))
	w.setFormat("F4", "0%")
	w.setFormat("E7", "000")
	w.setFormat("F7", `0.0"%"`)
	w.setFormat("G8", "mm/dd/yy")

	return w.saved()
}

func TestWorkbookGivesTheSameRowsAsText(t *testing.T) {
	for _, uses1904Dates := range []bool{false, true} {
		roster := read(t, residentsWorkbook(t, uses1904Dates))
		expectRows(t, roster, cleanRows...)
		if line := roster.Rows[2].Line; line != 7 {
			t.Errorf("got line %d, want 7", line)
		}
	}
}

func TestWorkbookNumbers(t *testing.T) {
	w := newWorkbook(t)
	w.setRow(firstSheet, 1, "name", "external id", "share")
	w.setRow(firstSheet, 2, "Ana", 123456789012, 1.234)
	w.setFormat("B2", "0.00E+00")
	expectRows(t, read(t, w.saved()), Row{Name: "Ana", ExternalID: "123456789012", Share: "1.234"})

	w.setRow(firstSheet, 3, "Bo", nil, "2,5")
	expectProblems(t, read(t, w.saved()), Problem{2, "share", "Write 1,2340 or 1234"})
}

func TestTheSheetWithTheRosterIsFound(t *testing.T) {
	w := newWorkbook(t)
	w.setRow(firstSheet, 1, "Name")
	w.setRow(firstSheet, 2, "Fill in the next sheet")
	w.setRow("People", 1, "Name", "Unit")
	w.setRow("People", 2, "Ana", "007")
	expectRows(t, read(t, w.saved()), Row{Name: "Ana", Unit: "007"})

	w.setRow("Last year", 1, "Name", "Unit")
	w.setRow("Last year", 2, "Bo", "008")
	expectProblems(t, read(t, w.saved()), Problem{1, "", `"People" and "Last year"`})

	noError(t, w.SetSheetVisible("Last year", false))
	expectRows(t, read(t, w.saved()), Row{Name: "Ana", Unit: "007"})
}

func TestWorkbookRefusals(t *testing.T) {
	const (
		start = `<worksheet><sheetData><row><c t="str"><v>name</v></c></row>`
		row   = `<row><c t="str"><v>Ana</v></c></row>`
		end   = `</sheetData></worksheet>`
	)
	whole := withSheetXML(t, start+row+end)
	expectRows(t, read(t, whole), Row{Name: "Ana"})
	expectProblems(t, read(t, newWorkbook(t).saved()), Problem{1, "", "empty"})

	expectRefusal(t, whole[:len(whole)/2], sheet.ErrUnsupported, "damaged")
	expectRefusal(t, withSheetXML(t, start+row+row[:20]), sheet.ErrUnsupported, "damaged")
	expectRefusal(t, withSheetXML(t, start+row+`<row><c t="str"><v>B & o</v></c></row>`+row+end),
		sheet.ErrUnsupported, "damaged")
	expectRefusal(t, withSheetXML(t, start+`<row r="9999999999"/>`+end), sheet.ErrUnsupported, "damaged")
	expectRefusal(t, withSheetXML(t, start+`<row><c r="XFD2"><v>1</v></c></row>`+end), sheet.ErrTooLarge, "1,000 columns")
	expectRefusal(t, withSheetXML(t, start+strings.Repeat(row, 2*MaxRows)+end), sheet.ErrTooLarge, "100,000 rows")
	expectRefusal(t, withSheetXML(t, strings.Repeat(" ", sheet.MaxBytes)), sheet.ErrTooLarge,
		"unpacks to more than the limit of 128 MiB")

	var other strings.Builder
	archive := zip.NewWriter(&other)
	_, err := archive.Create("content.xml")
	noError(t, err)
	noError(t, archive.Close())
	expectRefusal(t, other.String(), sheet.ErrUnsupported, "not CSV, TSV, XLSX")
}
