package roster

import (
	"archive/zip"
	"bytes"
	"fmt"
	"iter"
	"slices"

	"github.com/xuri/excelize/v2"
)

const (
	// maxSheetColumns is as wide as Excel writes, also into CSV when whole rows are formatted.
	maxSheetColumns = excelize.MaxColumns

	workbookPart = "xl/workbook.xml"
)

func readWorkbook(data []byte) (roster Roster, err error) {
	if err := checkArchive(data); err != nil {
		return Roster{}, err
	}

	// excelize trusts the indexes that it finds in a file.
	defer func() {
		if recover() != nil {
			roster = Roster{}
			err = errDamagedWorkbook
		}
	}()

	// With equal limits nothing is unpacked to temporary files, where it would lie unencrypted.
	options := excelize.Options{UnzipSizeLimit: MaxBytes, UnzipXMLSizeLimit: MaxBytes}
	workbook, err := excelize.OpenReader(bytes.NewReader(data), options)
	if err != nil {
		return Roster{}, errDamagedWorkbook
	}
	defer func() { _ = workbook.Close() }()

	return readBestSheet(workbook)
}

func readBestSheet(workbook *excelize.File) (Roster, error) {
	sheets, err := bestSheets(workbook)
	if err != nil {
		return Roster{}, err
	}
	layout, err := scanSheet(workbook, sheets[0])
	if err != nil {
		return Roster{}, err
	}
	records := sheetRecords(workbook, sheets[0], layout.lastLine)
	h, err := findHeader(records)
	if err != nil {
		return Roster{}, err
	}

	if len(sheets) > 1 && h.hasName() {
		const format = "The sheets %s and %s both look like the roster. Put everyone on one sheet, or hide the other."
		problem := Problem{Line: h.line, Message: fmt.Sprintf(format, quote(sheets[0]), quote(sheets[1]))}
		return Roster{Headers: h.publicTitles(), Problems: []Problem{problem}}, nil
	}

	properties, err := workbook.GetWorkbookProps()
	if err != nil {
		return Roster{}, errDamagedWorkbook
	}
	t := table{
		records:       layout.merges.fill(records, h),
		header:        h,
		uses1904Dates: properties.Date1904 != nil && *properties.Date1904,
	}
	return t.read()
}

// checkArchive unpacks nothing. archive/zip later holds each part to the size that it declares.
func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errDamagedWorkbook
	}

	remaining := uint64(MaxBytes)
	for _, part := range archive.File {
		if part.UncompressedSize64 > remaining {
			return errWorkbookTooLarge
		}
		remaining -= part.UncompressedSize64
	}

	if !slices.ContainsFunc(archive.File, func(part *zip.File) bool { return part.Name == workbookPart }) {
		return errOtherFormat
	}
	return nil
}

// bestSheets gives the visible sheets whose header names the most columns: at least one.
func bestSheets(workbook *excelize.File) ([]string, error) {
	visible := slices.DeleteFunc(workbook.GetSheetList(), func(sheet string) bool {
		isVisible, _ := workbook.GetSheetVisible(sheet)
		return !isVisible
	})
	switch len(visible) {
	case 0:
		return nil, errDamagedWorkbook
	case 1:
		return visible, nil // Unread, so one that is too long is refused before its strings are parsed.
	}

	var best []string
	bestScore := 0
	for _, sheet := range visible {
		h, err := findHeader(sheetRecords(workbook, sheet, 0))
		if err != nil {
			return nil, err
		}
		switch score := h.score(); {
		case score > bestScore:
			best = []string{sheet}
			bestScore = score
		case score == bestScore:
			best = append(best, sheet)
		}
	}
	return best, nil
}

// sheetRecords streams a sheet twice, side by side, as excelize gives either the
// stored values (exact shares, dates as day counts) or the formatted ones (007, 1.25%).
// Its stream ends in silence at broken XML, so ending before lastLine is an error.
func sheetRecords(workbook *excelize.File, sheet string, lastLine int) iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		stored, storedErr := workbook.Rows(sheet)
		formatted, formattedErr := workbook.Rows(sheet)
		if storedErr != nil || formattedErr != nil {
			yield(record{}, errDamagedWorkbook)
			return
		}

		line := 0
		for stored.Next() && formatted.Next() {
			line++
			cells, err := readCells(stored, formatted)
			if err != nil {
				yield(record{}, err)
				return
			}
			if !yield(record{line: line, cells: cells}, nil) {
				return
			}
		}
		if stored.Error() != nil || line < lastLine {
			yield(record{}, errDamagedWorkbook)
		}
	}
}

// readCells pairs up the current row of both streams.
func readCells(stored, formatted *excelize.Rows) ([]cell, error) {
	storedValues, err := stored.Columns(excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, errDamagedWorkbook
	}
	formattedValues, err := formatted.Columns()
	if err != nil {
		return nil, errDamagedWorkbook
	}
	if len(storedValues) > MaxColumns {
		return nil, errTooManyColumns
	}

	cells := make([]cell, len(storedValues))
	for i, value := range storedValues {
		cells[i].text = value
		if i < len(formattedValues) {
			cells[i].formatted = formattedValues[i]
		}
	}
	return cells, nil
}
