package sheet

import (
	"bytes"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/richardlehane/mscfb"
)

// The records of BIFF8, the format of Excel 97 to 2003, that hold values or say how to read them.
const (
	recordFormula       = 0x0006
	recordEOF           = 0x000A
	recordDate1904      = 0x0022
	recordFilePass      = 0x002F
	recordContinue      = 0x003C
	recordBoundSheet    = 0x0085
	recordMulRK         = 0x00BD
	recordRichString    = 0x00D6
	recordXF            = 0x00E0
	recordMergeCells    = 0x00E5
	recordSharedStrings = 0x00FC
	recordLabelShared   = 0x00FD
	recordNumber        = 0x0203
	recordLabel         = 0x0204
	recordBoolErr       = 0x0205
	recordString        = 0x0207
	recordRK            = 0x027E
	recordFormat        = 0x041E
	recordBOF           = 0x0809

	biff8Version = 0x0600
)

var xlsErrors = map[int]string{
	0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!", 0x2A: "#N/A",
}

func openXLS(data []byte, options Options) (t *Table, err error) {
	defer recoverAsDamaged(&err)
	stream, err := workbookStream(data)
	if err != nil {
		return nil, err
	}
	return openBIFF(stream, options)
}

// workbookStream takes the records out of the OLE container.
func workbookStream(data []byte) ([]byte, error) {
	container, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return nil, errUnreadableWorkbook
	}
	for _, stream := range container.File {
		if len(stream.Path) > 0 {
			continue // It belongs to an embedded document.
		}
		switch strings.ToLower(stream.Name) {
		case "encryptedpackage":
			return nil, errPassword
		case "workbook":
			content, err := io.ReadAll(io.LimitReader(stream, int64(len(data))))
			if err != nil {
				return nil, errDamagedWorkbook
			}
			return content, nil
		}
	}
	return nil, errOtherOfficeFile
}

// xlsReader reads the records of a workbook in order: its globals, and then each sheet.
type xlsReader struct {
	book          gridBook
	formats       *numberFormats
	sharedStrings []string
	// unread has the names of the visible worksheets that are still to come, by where they begin in the stream.
	unread map[int]string

	// depth counts the BOF records that are open: a chart on a sheet has its own.
	depth int
	// grid is nil outside of a visible worksheet.
	grid *grid
	// formula is the cell whose text is in the next string record.
	formula position
}

func openBIFF(stream []byte, options Options) (*Table, error) {
	first := nextRecord(stream, 0)
	if first.kind != recordBOF || first.uint16() != biff8Version {
		return nil, errOtherOfficeFile
	}

	r := xlsReader{formats: newNumberFormats(), unread: map[int]string{}}
	for at := 0; at == 0 || r.depth > 0 || len(r.unread) > 0; {
		record := nextRecord(stream, at)
		if err := r.read(record, at); err != nil {
			return nil, err
		}
		if record.isCutOff {
			return nil, errDamagedWorkbook
		}
		at = record.end
	}
	return r.book.open(options)
}

func (r *xlsReader) read(record *biffRecord, at int) error {
	switch {
	case record.kind == recordBOF:
		r.depth++
		if name, ok := r.unread[at]; ok {
			r.grid = r.book.addGrid(name)
			delete(r.unread, at)
		}
	case record.kind == recordEOF:
		r.depth--
		if r.depth == 0 {
			r.grid = nil
		}
	case record.kind == recordFilePass:
		return errPassword
	case r.grid == nil:
		r.readGlobal(record)
	case r.depth == 1:
		return r.readOfSheet(record)
	}
	return nil
}

func (r *xlsReader) readGlobal(record *biffRecord) {
	switch record.kind {
	case recordDate1904:
		r.book.uses1904Dates = record.uint16() == 1
		r.formats.setEpoch(r.book.uses1904Dates)
	case recordFormat:
		id := record.uint16()
		r.formats.codes[id] = record.text(record.uint16())
	case recordXF:
		record.skip(2) // The font.
		r.formats.ids = append(r.formats.ids, record.uint16())
	case recordBoundSheet:
		start := record.uint32()
		isVisible := record.uint8()&0x03 == 0
		isWorksheet := record.uint8() == 0
		if isVisible && isWorksheet {
			r.unread[start] = record.text(record.uint8())
		}
	case recordSharedStrings:
		record.skip(4) // How often they are used.
		for left := record.uint32(); left > 0 && !record.isAtEnd(); left-- {
			r.sharedStrings = append(r.sharedStrings, record.text(record.uint16()))
		}
	}
}

func (r *xlsReader) readOfSheet(record *biffRecord) error {
	switch record.kind {
	case recordString:
		return r.setText(r.formula, record.text(record.uint16()))
	case recordMergeCells:
		for left := record.uint16(); left > 0 && !record.isCutOff; left-- {
			top := record.uint16() + 1
			bottom := record.uint16() + 1
			r.grid.merges[position{line: top, column: record.uint16()}] = bottom
			record.skip(2) // The last column.
		}
	case recordMulRK:
		const entrySize = 6
		for at := record.position(); len(record.data) > entrySize; at.column++ {
			style := record.uint16()
			if err := r.setNumber(at, style, decodeRK(record.uint32())); err != nil {
				return err
			}
		}
	case recordLabelShared, recordLabel, recordRichString, recordNumber, recordRK, recordBoolErr, recordFormula:
		return r.readCell(record)
	}
	return nil
}

func (r *xlsReader) readCell(record *biffRecord) error {
	at := record.position()
	style := record.uint16()
	switch record.kind {
	case recordLabelShared:
		index := record.uint32()
		if index >= len(r.sharedStrings) {
			return errDamagedWorkbook
		}
		return r.setText(at, r.sharedStrings[index])
	case recordNumber:
		return r.setNumber(at, style, math.Float64frombits(record.uint64()))
	case recordRK:
		return r.setNumber(at, style, decodeRK(record.uint32()))
	case recordBoolErr:
		value := record.uint8()
		return r.setText(at, boolOrError(value, record.uint8() != 0))
	case recordFormula:
		return r.setResult(at, style, record.uint64())
	default:
		return r.setText(at, record.text(record.uint16()))
	}
}

// setResult takes a formula's saved result: a number, or the pattern of a NaN with a type and a value in it.
func (r *xlsReader) setResult(at position, style int, bits uint64) error {
	const isText, isBool, isError = 0, 1, 2
	if bits>>48 != 0xFFFF {
		return r.setNumber(at, style, math.Float64frombits(bits))
	}
	switch kind := bits & 0xFF; kind {
	case isText:
		r.formula = at
	case isBool, isError:
		return r.setText(at, boolOrError(int(bits>>16&0xFF), kind == isError))
	}
	return nil
}

func (r *xlsReader) setText(at position, text string) error {
	return r.book.set(r.grid, at, Cell{stored: text, shown: text, kind: textCell})
}

func (r *xlsReader) setNumber(at position, style int, number float64) error {
	shown, err := r.formats.show(number, style)
	if err != nil {
		return errDamagedWorkbook
	}
	return r.book.set(r.grid, at, Cell{stored: formatNumber(number), shown: shown, kind: numberCell})
}

func boolOrError(value int, isError bool) string {
	if isError {
		return xlsErrors[value]
	}
	return strings.ToUpper(strconv.FormatBool(value != 0))
}

// decodeRK unpacks a number of 30 bits: an integer or the start of a double, perhaps in hundredths.
func decodeRK(packed int) float64 {
	const isHundredths, isInteger = 1, 2
	number := math.Float64frombits(uint64(packed&^3) << 32)
	if packed&isInteger != 0 {
		number = float64(int32(packed) >> 2)
	}
	if packed&isHundredths != 0 {
		return number / 100
	}
	return number
}
