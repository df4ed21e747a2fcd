package sheet

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
)

var anyTable = Options{MaxRows: 100, Score: func([]string) int { return 0 }}

func odsFile(t testing.TB, rows string) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range map[string]string{
		"mimetype":    odsType,
		"content.xml": `<content xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><table>` + rows + `</table></content>`,
	} {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.WriteString(part, content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

const odsRows = `<table-row><table-cell><text:p>Rent</text:p></table-cell></table-row>
	<table-row number-rows-repeated="2">
		<table-cell value-type="percentage" value="0.0125"><text:p>1,3 %</text:p></table-cell>
		<table-cell number-columns-repeated="16383"/>
	</table-row>
	<table-row number-rows-repeated="1048573"><table-cell number-columns-repeated="16384"/></table-row>`

func TestRepeatedCellsOfODSAreReadUpToALimit(t *testing.T) {
	table, err := openArchive(odsFile(t, odsRows), anyTable)
	if err != nil {
		t.Fatal(err)
	}
	expectValues(t, table.Numbers(column(t, table, 0)), "1.25", "1.25")

	const wide = `<table-row><table-cell number-columns-repeated="999999999999" string-value="x"/></table-row>`
	if _, err := openArchive(odsFile(t, wide), anyTable); !errors.Is(err, ErrTooLarge) {
		t.Errorf("a row without end: %v", err)
	}
	const long = `<table-row number-rows-repeated="999999999"><table-cell number-columns-repeated="999"/>` +
		`<table-cell string-value="x"/></table-row>`
	if _, err := openArchive(odsFile(t, long), anyTable); !errors.Is(err, ErrTooLarge) {
		t.Errorf("a column without end: %v", err)
	}
	if _, err := openArchive(odsFile(t, "<table-row>"), anyTable); !errors.Is(err, ErrUnsupported) {
		t.Errorf("broken XML: %v", err)
	}
}

func record(kind uint16, data string) []byte {
	header := binary.LittleEndian.AppendUint16(nil, kind)
	return append(binary.LittleEndian.AppendUint16(header, uint16(len(data))), data...)
}

// biffStream has a heading whose letters widen in a second record, and below it -5 and 1.25 in their packed forms.
func biffStream(firstGlobal []byte) []byte {
	bof := record(recordBOF, "\x00\x06")
	globals := slices.Concat(bof, firstGlobal,
		record(recordSharedStrings, "\x01\x00\x00\x00\x01\x00\x00\x00\x03\x00\x00Zo"),
		record(recordContinue, "\x01\x42\x01"))
	const boundSheetSize, eofSize = 13, 4
	start := binary.LittleEndian.AppendUint32(nil, uint32(len(globals)+boundSheetSize+eofSize))
	return slices.Concat(globals, record(recordBoundSheet, string(start)+"\x00\x00\x01\x00S"), record(recordEOF, ""),
		bof,
		record(recordLabelShared, strings.Repeat("\x00", 10)),
		record(recordRK, "\x01\x00\x00\x00\x00\x00\xEE\xFF\xFF\xFF"),
		record(recordRK, "\x02\x00\x00\x00\x00\x00\x01\x40\x5F\x40"),
		record(recordEOF, ""))
}

func TestRecordsOfXLS(t *testing.T) {
	stream := biffStream(nil)
	table, err := openBIFF(stream, anyTable)
	if err != nil || !slices.Equal(table.Headings, []string{"Zoł"}) {
		t.Fatalf("got %+v, %v", table, err)
	}
	expectValues(t, table.Numbers(column(t, table, 0)), "-5", "1.25")

	for size := range len(stream) {
		if _, err := openBIFF(stream[:size], anyTable); !errors.Is(err, ErrUnsupported) {
			t.Errorf("cut off after %d bytes: %v", size, err)
		}
	}
	if _, err := openBIFF(biffStream(record(recordFilePass, "")), anyTable); !errors.Is(err, errPassword) {
		t.Errorf("with a password: %v", err)
	}
}

// FuzzWorkbook reaches the readers of XLS and ODS past their containers, which a random change would only break.
func FuzzWorkbook(f *testing.F) {
	f.Add(biffStream(slices.Concat(record(recordFormat, "\xA4\x00\x02\x00\x000%"), record(recordXF, "\x00\x00\xA4\x00"))))
	f.Add([]byte(odsRows))
	f.Fuzz(func(t *testing.T, content []byte) {
		_, biffErr := openBIFF(content, anyTable)
		_, odsErr := openArchive(odsFile(t, string(content)), anyTable)
		for _, err := range []error{biffErr, odsErr} {
			if err != nil && !errors.Is(err, ErrTooLarge) && !errors.Is(err, ErrUnsupported) {
				t.Fatalf("an error that is not for the user: %v", err)
			}
		}
	})
}
