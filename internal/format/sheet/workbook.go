package sheet

import (
	"bytes"
	"iter"
	"slices"

	"github.com/xuri/excelize/v2"
)

const (
	// maxSheetColumns is as wide as Excel writes, also into CSV when whole rows are formatted.
	maxSheetColumns = excelize.MaxColumns

	workbookPart = "xl/workbook.xml"
)

func openWorkbook(data []byte, options Options) (t *Table, err error) {
	defer recoverAsDamaged(&err)

	// With equal limits nothing is unpacked to temporary files, where it would lie unencrypted.
	// So there is also nothing to close.
	limits := excelize.Options{UnzipSizeLimit: MaxBytes, UnzipXMLSizeLimit: MaxBytes}
	workbook, err := excelize.OpenReader(bytes.NewReader(data), limits)
	if err != nil {
		return nil, errDamagedWorkbook
	}
	return openBestSheet(workbook, options)
}

// recoverAsDamaged is deferred around libraries, which trust the indexes that they find in a file.
func recoverAsDamaged(err *error) {
	if recover() != nil {
		*err = errDamagedWorkbook
	}
}

func openBestSheet(workbook *excelize.File, options Options) (*Table, error) {
	choice, err := chooseSheet(workbook, options)
	if err != nil {
		return nil, err
	}
	layout, err := scanSheet(workbook, choice.bestName, options.MaxRows)
	if err != nil {
		return nil, err
	}
	t, err := findTable(sheetRecords(workbook, choice.bestName, layout.lastLine), options)
	if err != nil {
		return nil, err
	}
	choice.addProblemTo(t)

	properties, err := workbook.GetWorkbookProps()
	if err != nil {
		return nil, errDamagedWorkbook
	}
	t.uses1904Dates = properties.Date1904 != nil && *properties.Date1904
	t.records = layout.merges.fill(t.records, t.HeadingLine, len(t.Headings))
	return t, nil
}

// chooseSheet looks at the visible sheets.
func chooseSheet(workbook *excelize.File, options Options) (*sheetChoice, error) {
	visible := slices.DeleteFunc(workbook.GetSheetList(), func(sheet string) bool {
		isVisible, _ := workbook.GetSheetVisible(sheet)
		return !isVisible
	})
	switch len(visible) {
	case 0:
		return nil, errDamagedWorkbook
	case 1:
		// Unread, so one that is too long is refused before its strings are parsed.
		return &sheetChoice{bestName: visible[0]}, nil
	}

	var choice sheetChoice
	for _, sheet := range visible {
		t, err := findTable(sheetRecords(workbook, sheet, 0), options)
		if err != nil {
			return nil, err
		}
		choice.consider(sheet, t)
	}
	return &choice, nil
}

// sheetRecords streams a sheet twice, side by side, as excelize gives either the
// stored values (exact shares, dates as day counts) or the formatted ones (007, 1.25%).
// Its stream ends in silence at broken XML, so ending before lastLine is an error.
func sheetRecords(workbook *excelize.File, sheet string, lastLine int) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		stored, storedErr := workbook.Rows(sheet)
		formatted, formattedErr := workbook.Rows(sheet)
		if storedErr != nil || formattedErr != nil {
			yield(Row{}, errDamagedWorkbook)
			return
		}

		line := 0
		for {
			cells, hasRow, err := nextRow(stored, formatted)
			if err != nil {
				yield(Row{}, err)
				return
			}
			if !hasRow {
				break
			}
			line++
			if !yield(Row{Line: line, Cells: cells}, nil) {
				return
			}
		}
		if stored.Error() != nil || line < lastLine {
			yield(Row{}, errDamagedWorkbook)
		}
	}
}

func nextRow(stored, formatted *excelize.Rows) (cells []Cell, hasRow bool, err error) {
	defer recoverAsDamaged(&err)
	if !stored.Next() || !formatted.Next() {
		return nil, false, nil
	}
	cells, err = readCells(stored, formatted)
	return cells, true, err
}

// readCells pairs up the current row of both streams.
func readCells(stored, formatted *excelize.Rows) ([]Cell, error) {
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

	cells := make([]Cell, len(storedValues))
	for i, value := range storedValues {
		cells[i].stored = value
		if i < len(formattedValues) {
			cells[i].shown = formattedValues[i]
		}
	}
	return cells, nil
}
