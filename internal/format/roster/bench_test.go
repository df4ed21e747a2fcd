package roster

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/xuri/excelize/v2"
)

func peopleRows(count int) [][]string {
	rows := [][]string{{"Nombre", "Correo", "Rol", "Unidad", "Indiviso", "Salida"}}
	for i := range count {
		rows = append(rows, []string{
			fmt.Sprint("Inés Peña ", i), fmt.Sprintf("p%d@example.com", i), "member",
			fmt.Sprintf("%06d", i), "1,25", fmt.Sprintf("%02d/03/2031", 1+i%28),
		})
	}
	return rows
}

func asCSV(b *testing.B, rows [][]string) string { return delimited(b, ';', rows) }

func asXLSX(b *testing.B, rows [][]string) string {
	// Not kept for a cleanup, or the collector would scan it during the run.
	workbook := testWorkbook{File: excelize.NewFile(), t: b}
	for i, row := range rows {
		noError(b, workbook.SetSheetRow(firstSheet, fmt.Sprint("A", i+1), &row))
	}
	return workbook.saved()
}

// BenchmarkRead's largest files are past the limit, so they time a refusal.
func BenchmarkRead(b *testing.B) {
	for _, format := range []struct {
		name string
		save func(*testing.B, [][]string) string
	}{{"csv", asCSV}, {"xlsx", asXLSX}} {
		for _, count := range []int{10_000, 100_000, 200_000} {
			b.Run(fmt.Sprintf("%s/%d", format.name, count), func(b *testing.B) {
				file := format.save(b, peopleRows(count))
				b.ReportAllocs()
				for b.Loop() {
					roster, err := Read(strings.NewReader(file), int64(len(file)))
					if count > MaxRows && errors.Is(err, sheet.ErrTooLarge) {
						continue
					}
					if err != nil || len(roster.Rows) != count || len(roster.Problems) > 0 {
						b.Fatalf("%d rows, %d problems, error %v", len(roster.Rows), len(roster.Problems), err)
					}
				}
			})
		}
	}
}
