package sheet

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

func openText(t *testing.T, file string, maxRows int) *Table {
	t.Helper()
	expected := NewWordSet("name, rent, from")
	score := func(headings []string) (count int) {
		for _, heading := range headings {
			if expected[Fold(heading)] {
				count++
			}
		}
		return count
	}
	table, err := Open(strings.NewReader(file), int64(len(file)), Options{MaxRows: maxRows, Score: score})
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func column(t *testing.T, table *Table, index int) []Cell {
	t.Helper()
	var cells []Cell
	for row, err := range table.Rows() {
		if err != nil {
			t.Fatal(err)
		}
		cells = append(cells, row.Cell(index))
	}
	return cells
}

func expectValues(t *testing.T, got []Value, want ...string) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(v Value, text string) bool { return v == Value{Text: text} }) {
		t.Errorf("got %+v, want %q", got, want)
	}
}

func TestATableIsFoundBelowItsTitleAndReadByColumn(t *testing.T) {
	table := openText(t, "Leases, 2031\n\nNAME;Rent;From\n---;---;---\nZo\xEB;1.250;03/04/2031\n"+
		"Name;Rent;From\nBo;-900,5;25/03/2031\nCy\n", 3)

	if table.HeadingLine != 3 || !slices.Equal(table.Headings, []string{"NAME", "Rent", "From"}) {
		t.Fatalf("got %q on line %d", table.Headings, table.HeadingLine)
	}
	names := column(t, table, 0)
	if len(names) != 3 || names[1].Line != 7 || table.Text(names[0]).Text != "Zoë" {
		t.Errorf("got %+v", names)
	}
	expectValues(t, table.Numbers(column(t, table, 1)), "1250", "-900.5", "")
	expectValues(t, table.Dates(column(t, table, 2)), "2031-04-03", "2031-03-25", "")
}

func TestRowsEndAtTheLimit(t *testing.T) {
	var last error
	for _, err := range openText(t, "name\n"+strings.Repeat("Ana\n", 1001), 1000).Rows() {
		last = err
	}
	if !errors.Is(last, ErrTooLarge) || !strings.Contains(last.Error(), "1,000 rows") {
		t.Errorf("got %v", last)
	}
}
