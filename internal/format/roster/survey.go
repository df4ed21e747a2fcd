package roster

import (
	"bytes"
	"encoding/xml"
	"iter"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

const (
	workbookPart = "xl/workbook.xml"
	mostMerges   = 10 * MaxRows
)

var (
	mergedRange = regexp.MustCompile(`mergeCell\s+ref="([A-Z]+\d+):([A-Z]+\d+)"`)
	rowNumber   = regexp.MustCompile(`^<row[^>]*\sr="(\d+)"`)
)

// surveySheet learns from a sheet's bytes what excelize's stream does not tell:
// where it should end, that it is far too long to be worth parsing, and which
// cells are merged.
func surveySheet(book *excelize.File, sheet string) (found merges, lines int, err error) {
	content := sheetContent(book, sheet)
	end := bytes.LastIndex(content, []byte("sheetData"))
	if end < 0 || !bytes.Contains(content[end:], []byte("worksheet>")) {
		return nil, 0, errDamagedWorkbook
	}
	filled := 0
	for row := range bytes.SplitSeq(content[:end], []byte("row>")) {
		if bytes.Count(row, []byte("</v>")) > bytes.Count(row, []byte("<v></v>")) || bytes.Contains(row, []byte("</is>")) {
			filled++
		}
	}
	const undecided = 1_000 // Titles and totals are not people, so close calls are counted by reading.
	if filled > MaxRows+undecided {
		return nil, 0, errTooManyRows
	}
	found = merges{}
	for _, match := range mergedRange.FindAllSubmatch(content[end:], mostMerges) {
		column, top, topErr := excelize.CellNameToCoordinates(string(match[1]))
		_, bottom, bottomErr := excelize.CellNameToCoordinates(string(match[2]))
		if topErr == nil && bottomErr == nil && bottom > top {
			found[place{top, column - 1}] = bottom
		}
	}
	return found, lastLine(content[:end]), nil
}

func lastLine(rows []byte) int {
	if match := rowNumber.FindSubmatch(rows[max(bytes.LastIndex(rows, []byte("<row")), 0):]); match != nil {
		line, _ := strconv.Atoi(string(match[1]))
		return line
	}
	return bytes.Count(rows, []byte("<row"))
}

func sheetContent(book *excelize.File, sheet string) []byte {
	part := func(name string) []byte {
		stored, _ := book.Pkg.Load(name)
		content, _ := stored.([]byte)
		return content
	}
	var links struct {
		Relationship []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		}
	}
	if xml.Unmarshal(part("xl/_rels/workbook.xml.rels"), &links) != nil {
		return nil
	}
	for _, entry := range book.WorkBook.Sheets.Sheet {
		for _, link := range links.Relationship {
			if entry.Name != sheet || link.ID != entry.ID {
				continue
			}
			if fromRoot, ok := strings.CutPrefix(link.Target, "/"); ok {
				return part(fromRoot)
			}
			return part(path.Join("xl", link.Target))
		}
	}
	return nil
}

// merges gives the last line of each cell that is merged downwards.
type merges map[place]int

type place struct{ line, column int }

// fill repeats a merged cell on each of its rows, as when a couple's unit is written once.
func (m merges) fill(records iter.Seq2[record, error], h header) iter.Seq2[record, error] {
	if len(m) == 0 {
		return records
	}
	return func(yield func(record, error) bool) {
		above, until := make([]cell, len(h.titles)), make([]int, len(h.titles))
		for r, err := range records {
			if r.line > h.line && !r.isEmpty() {
				r.cells = append(r.cells, make([]cell, max(len(h.titles)-len(r.cells), 0))...)
				for _, column := range h.columns {
					if bottom, ok := m[place{r.line, column}]; ok {
						above[column], until[column] = r.cells[column], bottom
					} else if r.line <= until[column] {
						r.cells[column] = above[column]
					}
				}
			}
			if !yield(r, err) {
				return
			}
		}
	}
}
