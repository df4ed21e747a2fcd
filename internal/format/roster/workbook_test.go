package roster

import (
	"archive/zip"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

const firstSheet = "Sheet1"

type book struct {
	*excelize.File
	t testing.TB
}

func newBook(t testing.TB) book {
	b := book{excelize.NewFile(), t}
	t.Cleanup(func() { must(t, b.Close()) })
	return b
}

func (b book) row(sheet string, line int, values ...any) {
	_, err := b.NewSheet(sheet)
	must(b.t, err)
	must(b.t, b.SetSheetRow(sheet, fmt.Sprint("A", line), &values))
}

func (b book) format(cell, code string) {
	style, err := b.NewStyle(&excelize.Style{CustomNumFmt: &code})
	must(b.t, err)
	must(b.t, b.SetCellStyle(firstSheet, cell, cell, style))
}

func (b book) saved() string {
	buffer, err := b.WriteToBuffer()
	must(b.t, err)
	return buffer.String()
}

// withSheet gives a workbook whose first sheet has this XML.
func withSheet(t *testing.T, content string) string {
	empty := newBook(t).saved()
	from, err := zip.NewReader(strings.NewReader(empty), int64(len(empty)))
	must(t, err)
	var file strings.Builder
	to := zip.NewWriter(&file)
	for _, part := range from.File {
		if part.Name != "xl/worksheets/sheet1.xml" {
			must(t, to.Copy(part))
			continue
		}
		w, err := to.Create(part.Name)
		must(t, err)
		_, err = io.WriteString(w, content)
		must(t, err)
	}
	must(t, to.Close())
	return file.String()
}

func TestWorkbookGivesTheSameRowsAsText(t *testing.T) {
	for _, from1904 := range []bool{false, true} {
		b := newBook(t)
		must(t, b.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
		b.row(firstSheet, 1, "Residents")
		b.row(firstSheet, 3, nil, "Name", "E-mail", "Role", "Unit", "Share", "End date")
		b.row(firstSheet, 4, nil, "Raúl Peña", "pena@example.com", "member", "B-7", 0.0125)
		b.row(firstSheet, 5, nil, "Zoë Peña", "pena@example.com", "member")
		b.row(firstSheet, 7, nil, "Søren Ødegård", nil, "coordinator", 7, 0.75)
		b.row(firstSheet, 8, nil, "D'Arcy, Kim", "kim@example.com", "guest", "Stay 9", 1, time.Date(2031, 3, 25, 0, 0, 0, 0, time.UTC))
		must(t, b.MergeCell(firstSheet, "A1", "G1"))
		must(t, b.MergeCell(firstSheet, "E4", "E5"))
		must(t, b.MergeCell(firstSheet, "F4", "F5"))
		b.format("F4", "0%")
		b.format("E7", "000")
		b.format("F7", `0.0"%"`)
		b.format("G8", "mm/dd/yy")

		roster := read(t, b.saved())
		expectRows(t, roster, cleanRows...)
		if line := roster.Rows[2].Line; line != 7 {
			t.Errorf("got line %d, want 7", line)
		}
	}
}

func TestWorkbookNumbers(t *testing.T) {
	b := newBook(t)
	b.row(firstSheet, 1, "name", "external id", "share")
	b.row(firstSheet, 2, "Ana", 123456789012, 1.234)
	b.format("B2", "0.00E+00")
	expectRows(t, read(t, b.saved()), Row{Name: "Ana", ExternalID: "123456789012", Share: "1.234"})

	b.row(firstSheet, 3, "Bo", nil, "2,5")
	expectProblems(t, read(t, b.saved()), Problem{2, "share", "Write 1,2340 or 1234"})
}

func TestTheSheetWithTheRosterIsFound(t *testing.T) {
	b := newBook(t)
	b.row(firstSheet, 1, "Name")
	b.row(firstSheet, 2, "Fill in the next sheet")
	b.row("People", 1, "Name", "Unit")
	b.row("People", 2, "Ana", "007")
	expectRows(t, read(t, b.saved()), Row{Name: "Ana", Unit: "007"})

	b.row("Last year", 1, "Name", "Unit")
	b.row("Last year", 2, "Bo", "008")
	expectProblems(t, read(t, b.saved()), Problem{1, "", `"People" and "Last year"`})

	must(t, b.SetSheetVisible("Last year", false))
	expectRows(t, read(t, b.saved()), Row{Name: "Ana", Unit: "007"})
}

func TestWorkbookRefusals(t *testing.T) {
	const (
		start = `<worksheet><sheetData><row><c t="str"><v>name</v></c></row>`
		row   = `<row><c t="str"><v>Ana</v></c></row>`
		end   = `</sheetData></worksheet>`
	)
	whole := withSheet(t, start+row+end)
	expectRows(t, read(t, whole), Row{Name: "Ana"})
	expectProblems(t, read(t, newBook(t).saved()), Problem{1, "", "empty"})

	expectRefusal(t, whole[:len(whole)/2], ErrUnsupported, "damaged")
	expectRefusal(t, withSheet(t, start+row+row[:20]), ErrUnsupported, "damaged")
	expectRefusal(t, withSheet(t, start+row+`<row><c t="str"><v>B & o</v></c></row>`+row+end), ErrUnsupported, "damaged")
	expectRefusal(t, withSheet(t, start+`<row r="9999999999"/>`+end), ErrUnsupported, "damaged")
	expectRefusal(t, withSheet(t, start+`<row><c r="XFD2"><v>1</v></c></row>`+end), ErrTooLarge, "1,000 columns")
	expectRefusal(t, withSheet(t, start+strings.Repeat(row, 2*MaxRows)+end), ErrTooLarge, "100,000 rows")
	expectRefusal(t, withSheet(t, strings.Repeat(" ", MaxBytes)), ErrTooLarge, "unpacks to more than the limit of 128 MiB")

	var other strings.Builder
	archive := zip.NewWriter(&other)
	_, err := archive.Create("content.xml")
	must(t, err)
	must(t, archive.Close())
	expectRefusal(t, other.String(), ErrUnsupported, "not CSV, TSV or XLSX")
}
