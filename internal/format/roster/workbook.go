package roster

import (
	"archive/zip"
	"bytes"
	"fmt"
	"iter"
	"slices"

	"github.com/xuri/excelize/v2"
)

// maxSheetColumns is as wide as Excel writes, also into CSV when whole rows are formatted.
const maxSheetColumns = excelize.MaxColumns

var errDamagedWorkbook = unsupported("The workbook is damaged or incomplete. Save it again as XLSX or CSV.")

func readWorkbook(data []byte) (roster Roster, err error) {
	if err := checkArchive(data); err != nil {
		return Roster{}, err
	}
	// excelize trusts the indexes that it finds in a file.
	defer func() {
		if recover() != nil {
			roster, err = Roster{}, errDamagedWorkbook
		}
	}()
	// With equal limits nothing is unpacked to temporary files, where it would lie unencrypted.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: MaxBytes, UnzipXMLSizeLimit: MaxBytes})
	if err != nil {
		return Roster{}, errDamagedWorkbook
	}
	defer func() { _ = book.Close() }()

	sheets, err := bestSheets(book)
	if err != nil {
		return Roster{}, err
	}
	merges, lines, err := surveySheet(book, sheets[0])
	if err != nil {
		return Roster{}, err
	}
	records := sheetRecords(book, sheets[0], lines)
	found, err := findHeader(records)
	if err != nil {
		return Roster{}, err
	}
	if len(sheets) > 1 && found.hasName() {
		return Roster{Headers: found.written(), Problems: []Problem{{found.line, "", fmt.Sprintf(
			"The sheets %s and %s both look like the roster. Put everyone on one sheet, or hide the other.", quote(sheets[0]), quote(sheets[1]))}}}, nil
	}
	properties, err := book.GetWorkbookProps()
	if err != nil {
		return Roster{}, errDamagedWorkbook
	}
	return table{
		records: merges.fill(records, found), header: found,
		countsFrom1904: properties.Date1904 != nil && *properties.Date1904,
	}.read()
}

// checkArchive unpacks nothing. archive/zip later holds each part to the size that it declares.
func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errDamagedWorkbook
	}
	room := uint64(MaxBytes)
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return tooLarge("The workbook unpacks to more than the limit of %d MiB. Remove the sheets and columns that are not needed, or save it as CSV.", MaxBytes>>20)
		}
		room -= part.UncompressedSize64
	}
	if !slices.ContainsFunc(archive.File, func(part *zip.File) bool { return part.Name == workbookPart }) {
		return errOtherFormat
	}
	return nil
}

// bestSheets gives the visible sheets whose header names the most columns: at least one.
func bestSheets(book *excelize.File) ([]string, error) {
	visible := slices.DeleteFunc(book.GetSheetList(), func(sheet string) bool {
		shown, _ := book.GetSheetVisible(sheet)
		return !shown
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
		h, err := findHeader(sheetRecords(book, sheet, 0))
		if err != nil {
			return nil, err
		}
		if h.score() > bestScore {
			best, bestScore = nil, h.score()
		}
		if h.score() == bestScore {
			best = append(best, sheet)
		}
	}
	return best, nil
}

// sheetRecords streams a sheet twice, side by side, as excelize gives either the
// stored values (exact shares, dates as day counts) or the shown ones (007, 1.25%).
// Its stream ends in silence at broken XML, so ending before lines is an error.
func sheetRecords(book *excelize.File, sheet string, lines int) iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		stored, storedErr := book.Rows(sheet)
		shown, shownErr := book.Rows(sheet)
		if storedErr != nil || shownErr != nil {
			yield(record{}, errDamagedWorkbook)
			return
		}
		line := 1
		for ; stored.Next() && shown.Next(); line++ {
			cells, err := nextCells(stored, shown)
			if !yield(record{line: line, cells: cells}, err) || err != nil {
				return
			}
		}
		if stored.Error() != nil || line <= lines {
			yield(record{}, errDamagedWorkbook)
		}
	}
}

func nextCells(stored, shown *excelize.Rows) ([]cell, error) {
	values, storedErr := stored.Columns(excelize.Options{RawCellValue: true})
	looks, shownErr := shown.Columns()
	if storedErr != nil || shownErr != nil {
		return nil, errDamagedWorkbook
	}
	if len(values) > MaxColumns {
		return nil, errTooManyColumns
	}
	cells := make([]cell, len(values))
	for i, value := range values {
		if cells[i].text = value; i < len(looks) {
			cells[i].shown = looks[i]
		}
	}
	return cells, nil
}
