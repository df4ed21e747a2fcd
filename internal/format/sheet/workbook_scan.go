package sheet

import (
	"bytes"
	"encoding/xml"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// rowCountMargin allows for titles and ruled lines. A sheet that is within it of the limit is counted by reading it.
const rowCountMargin = 1_000

var rowNumber = regexp.MustCompile(`^<row[^>]*\sr="(\d+)"`)

// sheetLayout is what excelize's stream of rows does not tell.
type sheetLayout struct {
	// lastLine is where the stream should end.
	lastLine int
	merges   merges
}

// scanSheet searches a sheet's XML without parsing it, and so is quick to refuse one that is far too long.
func scanSheet(workbook *excelize.File, sheet string, maxRows int) (sheetLayout, error) {
	content := sheetXML(workbook, sheet)
	end := bytes.LastIndex(content, []byte("sheetData"))
	if end < 0 {
		return sheetLayout{}, errDamagedWorkbook
	}
	rows := content[:end]
	trailer := content[end:]

	if !bytes.Contains(trailer, []byte("worksheet>")) {
		return sheetLayout{}, errDamagedWorkbook
	}
	if countFilledRows(rows) > maxRows+rowCountMargin {
		return sheetLayout{}, tooManyRows(maxRows)
	}
	return sheetLayout{lastLine: findLastLine(rows), merges: findMerges(trailer)}, nil
}

func countFilledRows(rows []byte) int {
	count := 0
	for row := range bytes.SplitSeq(rows, []byte("row>")) {
		hasValue := bytes.Count(row, []byte("</v>")) > bytes.Count(row, []byte("<v></v>"))
		if hasValue || bytes.Contains(row, []byte("</is>")) { // Or an inline string.
			count++
		}
	}
	return count
}

// findLastLine counts the rows if the last has no number.
func findLastLine(rows []byte) int {
	lastRow := rows[max(bytes.LastIndex(rows, []byte("<row")), 0):]
	if match := rowNumber.FindSubmatch(lastRow); match != nil {
		line, _ := strconv.Atoi(string(match[1]))
		return line
	}
	return bytes.Count(rows, []byte("<row"))
}

// sheetXML is nil if the workbook's relationships do not lead to the sheet.
func sheetXML(workbook *excelize.File, sheet string) []byte {
	var relationships struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := xml.Unmarshal(partContent(workbook, "xl/_rels/workbook.xml.rels"), &relationships); err != nil {
		return nil
	}

	for _, entry := range workbook.WorkBook.Sheets.Sheet {
		if entry.Name != sheet {
			continue
		}
		for _, relationship := range relationships.All {
			if relationship.ID == entry.ID {
				return partContent(workbook, partName(relationship.Target))
			}
		}
	}
	return nil
}

// partName resolves the target of one of the workbook's relationships.
func partName(target string) string {
	if fromRoot, ok := strings.CutPrefix(target, "/"); ok {
		return fromRoot
	}
	return path.Join("xl", target)
}

// partContent is nil if the archive has no such file.
func partContent(workbook *excelize.File, name string) []byte {
	stored, _ := workbook.Pkg.Load(name)
	content, _ := stored.([]byte)
	return content
}
