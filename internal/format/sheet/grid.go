package sheet

import (
	"iter"
	"maps"
	"slices"
)

// maxGridCells bounds the memory of a workbook that is held whole. A file can repeat a cell at no cost to itself.
const maxGridCells = 3_000_000

// grid is a visible sheet of an ODS or XLS workbook. Neither can be read a sheet or a row at a time.
type grid struct {
	name string
	// rows has those with content, by line.
	rows   map[int][]Cell
	merges merges
}

// gridBook collects the sheets of a workbook.
type gridBook struct {
	grids         []*grid
	uses1904Dates bool
	cellCount     int
}

func (b *gridBook) addGrid(name string) *grid {
	g := &grid{name: name, rows: map[int][]Cell{}, merges: merges{}}
	b.grids = append(b.grids, g)
	return g
}

// set leaves out an empty cell, so that formatting far from the table costs nothing.
func (b *gridBook) set(g *grid, at position, c Cell) error {
	if !c.HasContent() {
		return nil
	}
	if at.column >= MaxColumns {
		return errTooManyColumns
	}

	row := g.rows[at.line]
	if missing := at.column + 1 - len(row); missing > 0 {
		b.cellCount += missing
		row = append(row, make([]Cell, missing)...)
	}
	if b.cellCount > maxGridCells {
		return errTooManyCells
	}
	row[at.column] = c
	g.rows[at.line] = row
	return nil
}

func (b *gridBook) open(options Options) (*Table, error) {
	var choice sheetChoice
	var best *grid
	for _, g := range b.grids {
		t, err := findTable(g.records(), options)
		if err != nil {
			return nil, err
		}
		if choice.consider(g.name, t) {
			best = g
		}
	}
	if best == nil {
		return nil, errDamagedWorkbook
	}

	t := choice.best
	choice.addProblemTo(t)
	t.uses1904Dates = b.uses1904Dates
	t.records = best.merges.fill(t.records, t.HeadingLine, len(t.Headings))
	return t, nil
}

func (g *grid) records() iter.Seq2[Row, error] {
	lines := slices.Sorted(maps.Keys(g.rows))
	return func(yield func(Row, error) bool) {
		var cells []Cell // A copy, since filling in merged cells writes to it.
		for _, line := range lines {
			cells = append(cells[:0], g.rows[line]...)
			if !yield(Row{Line: line, Cells: cells}, nil) {
				return
			}
		}
	}
}
