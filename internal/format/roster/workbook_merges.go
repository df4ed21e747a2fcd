package roster

import (
	"iter"
	"regexp"

	"github.com/xuri/excelize/v2"
)

const maxMerges = 10 * MaxRows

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
	value    cell
	lastLine int
}

// fill repeats a merged cell on each of its rows, as when a couple's unit is written once.
func (m merges) fill(records iter.Seq2[record, error], h header) iter.Seq2[record, error] {
	if len(m) == 0 {
		return records
	}
	return func(yield func(record, error) bool) {
		latest := make([]mergedCell, len(h.titles))
		for r, err := range records {
			if r.line > h.line && !r.isEmpty() {
				m.fillRecord(&r, h, latest)
			}
			if !yield(r, err) {
				return
			}
		}
	}
}

func (m merges) fillRecord(r *record, h header, latest []mergedCell) {
	if missing := len(h.titles) - len(r.cells); missing > 0 {
		r.cells = append(r.cells, make([]cell, missing)...)
	}
	for _, column := range h.columns {
		if lastLine, ok := m[position{line: r.line, column: column}]; ok {
			latest[column] = mergedCell{value: r.cells[column], lastLine: lastLine}
		} else if r.line <= latest[column].lastLine {
			r.cells[column] = latest[column].value
		}
	}
}
