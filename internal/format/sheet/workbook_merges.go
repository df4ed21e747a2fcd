package sheet

import (
	"iter"
	"regexp"

	"github.com/xuri/excelize/v2"
)

const maxMerges = 1_000_000

var mergedRange = regexp.MustCompile(`mergeCell\s+ref="([A-Z]+\d+):([A-Z]+\d+)"`)

// merges gives the last line of each cell that is merged downwards.
type merges map[position]int

type position struct {
	line   int // From 1.
	column int // From 0.
}

// findMerges takes the XML that follows a sheet's rows.
func findMerges(trailer []byte) merges {
	found := merges{}
	for _, match := range mergedRange.FindAllSubmatch(trailer, maxMerges) {
		column, top, err := excelize.CellNameToCoordinates(string(match[1]))
		if err != nil {
			continue
		}
		_, bottom, err := excelize.CellNameToCoordinates(string(match[2]))
		if err != nil {
			continue
		}
		if bottom > top {
			found[position{line: top, column: column - 1}] = bottom
		}
	}
	return found
}

// mergedCell is the latest merged cell of a column.
type mergedCell struct {
	value    Cell
	lastLine int
}

// fill repeats a merged cell on each of its rows, as when a couple's unit is written once.
func (m merges) fill(records iter.Seq2[Row, error], headingLine, width int) iter.Seq2[Row, error] {
	if len(m) == 0 {
		return records
	}
	return func(yield func(Row, error) bool) {
		latest := make([]mergedCell, width)
		for r, err := range records {
			if r.Line > headingLine && !r.isEmpty() {
				m.fillRecord(&r, latest)
			}
			if !yield(r, err) {
				return
			}
		}
	}
}

func (m merges) fillRecord(r *Row, latest []mergedCell) {
	if missing := len(latest) - len(r.Cells); missing > 0 {
		r.Cells = append(r.Cells, make([]Cell, missing)...)
	}
	for column := range latest {
		if lastLine, ok := m[position{line: r.Line, column: column}]; ok {
			latest[column] = mergedCell{value: r.Cells[column], lastLine: lastLine}
		} else if r.Line <= latest[column].lastLine {
			r.Cells[column] = latest[column].value
		}
	}
}
