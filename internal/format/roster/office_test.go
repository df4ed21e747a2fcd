package roster

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// savedByLibreOffice gives XLSX files as LibreOffice saves them in another format.
func savedByLibreOffice(t *testing.T, format string, files map[string]string) map[string]string {
	dir := t.TempDir()
	arguments := []string{"-env:UserInstallation=file://" + dir, "--headless", "--convert-to", format, "--outdir", dir}
	for name, content := range files {
		path := filepath.Join(dir, name+".xlsx")
		noError(t, os.WriteFile(path, []byte(content), 0o600))
		arguments = append(arguments, path)
	}
	if output, err := exec.CommandContext(t.Context(), "soffice", arguments...).CombinedOutput(); err != nil {
		t.Fatalf("LibreOffice: %v: %s", err, output)
	}

	saved := map[string]string{}
	for name := range files {
		content, err := os.ReadFile(filepath.Join(dir, name+"."+format))
		noError(t, err)
		saved[name] = string(content)
	}
	return saved
}

// damagedWorkbook has what a spreadsheet makes of 1/4, 1/40, 1:40 and 3-12, beside numbers that only look like dates.
func damagedWorkbook(t *testing.T) string {
	w := newWorkbook(t)
	w.setRow(firstSheet, 1, "Name", "Unit", "Share")
	for i, c := range []struct {
		value  any
		format string
	}{
		{time.Date(2026, 1, 4, 0, 0, 0, 0, time.UTC), "d-mmm"},
		{time.Date(1940, 1, 1, 0, 0, 0, 0, time.UTC), "mmm-yy"},
		{time.Date(2026, 1, 4, 0, 0, 0, 0, time.UTC), "m/d"},
		{100.0 / 1440, "h:mm"},
		{3008, "#,##0"},
	} {
		w.setRow(firstSheet, i+2, "Ana", i, c.value)
		w.setFormat(fmt.Sprint("C", i+2), c.format)
	}
	w.setRow(firstSheet, 7, "Bo", time.Date(2026, 3, 12, 0, 0, 0, 0, time.UTC))
	w.setFormat("B7", "d-mmm")
	return w.saved()
}

// variedWorkbook has a hidden sheet, a comment, formulas, fractions, and strings enough to fill several records.
func variedWorkbook(t *testing.T) (file string, want []Row) {
	w := newWorkbook(t)
	w.setRow(firstSheet, 1, "Name", "Unit", "Share", "Is tenant")
	w.setRow(firstSheet, 2, "Ana", "A", 1.0/3, true, nil, "no heading")
	w.setRow(firstSheet, 3, nil, "B", nil, false)
	w.setRow(firstSheet, 4, "Cy", 5, 0.025)
	w.setFormat("C2", "# ?/?")
	w.setFormat("C4", "# ?/?")
	noError(t, w.SetCellFormula(firstSheet, "A3", `"B"&"o"`))
	noError(t, w.SetCellFormula(firstSheet, "C3", "1/4"))
	noError(t, w.AddComment(firstSheet, excelize.Comment{Cell: "A2", Text: "Moved in"}))
	want = []Row{
		{Name: "Ana", Unit: "A", Share: "1/3", Tenure: Tenant},
		{Name: "Bo", Unit: "B", Share: "0.25", Tenure: Owner},
		{Name: "Cy", Unit: "5", Share: "0.025"},
	}
	for i := range 300 {
		name := fmt.Sprint(strings.Repeat([]string{"é", "佐"}[i%2], 40+i%7), " ", i)
		w.setRow(firstSheet, 10+i, name)
		want = append(want, Row{Name: name})
	}
	w.setRow("Last year", 1, "Name", "Unit", "Share", "Email")
	w.setRow("Last year", 2, "Di", "D", 1)
	noError(t, w.SetSheetVisible("Last year", false))
	return w.saved(), want
}

func expectDatesAreProblems(t *testing.T, file string) {
	t.Helper()
	roster := read(t, file)
	expectProblems(t, roster, Problem{2, "Share", "is a date"}, Problem{3, "Share", "is a date"},
		Problem{4, "Share", "is a date"}, Problem{5, "Share", "is a date"}, Problem{7, "Unit", "is a date"})
	if share := roster.Rows[4].Share; share != "3008" {
		t.Errorf("got the share %s", share)
	}
}

func TestAShareOrUnitThatBecameADateIsAProblem(t *testing.T) {
	expectDatesAreProblems(t, damagedWorkbook(t))
}

func TestODSAndXLSGiveTheSameRows(t *testing.T) {
	for _, format := range []string{"ods", "xls"} {
		t.Run(format, func(t *testing.T) {
			t.Parallel()
			varied, variedRows := variedWorkbook(t)
			saved := savedByLibreOffice(t, format, map[string]string{
				"1900": residentsWorkbook(t, false), "1904": residentsWorkbook(t, true),
				"damaged": damagedWorkbook(t), "varied": varied,
			})

			for _, name := range []string{"1900", "1904"} {
				roster := read(t, saved[name])
				expectRows(t, roster, cleanRows...)
				if line := roster.Rows[2].Line; line != 7 {
					t.Errorf("got line %d, want 7", line)
				}
			}
			expectDatesAreProblems(t, saved["damaged"])
			roster := read(t, saved["varied"])
			expectRows(t, roster, variedRows...)
			expectUnread(t, roster, "(F)")
			expectRefusal(t, saved["varied"][:len(saved["varied"])/2], sheet.ErrUnsupported, "damaged")
		})
	}
}
