package sheet

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"
)

const (
	odsType = "application/vnd.oasis.opendocument.spreadsheet"
	// maxRepeat is more rows than any spreadsheet has.
	maxRepeat = 1 << 25
)

// isODS also takes a template, whose type begins the same.
func isODS(archive *zip.Reader) bool {
	part, err := archive.Open("mimetype")
	if err != nil {
		return false
	}
	defer func() { _ = part.Close() }()
	start, _ := io.ReadAll(io.LimitReader(part, int64(len(odsType))))
	return string(start) == odsType
}

func openODS(archive *zip.Reader, options Options) (*Table, error) {
	content, err := archive.Open("content.xml")
	if err != nil {
		return nil, errUnreadableWorkbook
	}
	defer func() { _ = content.Close() }()

	r := odsReader{decoder: xml.NewDecoder(content), hiddenStyles: map[string]bool{}}
	if err := r.read(); errors.Is(err, ErrTooLarge) {
		return nil, err
	} else if err != nil {
		return nil, errUnreadableWorkbook
	}
	return r.book.open(options)
}

// odsReader reads the content of an OpenDocument spreadsheet.
type odsReader struct {
	decoder *xml.Decoder
	book    gridBook

	// style is the last that was opened.
	style        string
	hiddenStyles map[string]bool

	grid *grid
	// next is where the next cell goes, and rowCount how many lines its row stands for.
	next     position
	rowCount int
}

func (r *odsReader) read() error {
	for {
		token, err := r.decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		if element, ok := token.(xml.StartElement); ok {
			if err := r.enter(element); err != nil {
				return err
			}
		}
	}
}

func (r *odsReader) enter(e xml.StartElement) error {
	switch e.Name.Local {
	case "style":
		r.style = attribute(e, "name")
	case "table-properties":
		r.hiddenStyles[r.style] = attribute(e, "display") == "false"
	case "shapes", "tracked-changes", "dde-links":
		// They have tables and cells of their own.
		return r.decoder.Skip()
	case "table":
		if r.hiddenStyles[attribute(e, "style-name")] {
			return r.decoder.Skip()
		}
		r.grid = r.book.addGrid(attribute(e, "name"))
		r.next = position{line: 1}
		r.rowCount = 0
	case "table-row":
		r.next = position{line: r.next.line + r.rowCount}
		r.rowCount = count(e, "number-rows-repeated")
	case "covered-table-cell":
		r.next.column += count(e, "number-columns-repeated")
		return r.decoder.Skip()
	case "table-cell":
		return r.addCell(e)
	}
	return nil
}

func (r *odsReader) addCell(e xml.StartElement) error {
	if r.grid == nil {
		return errUnreadableWorkbook
	}
	shown, err := r.readText()
	if err != nil {
		return err
	}
	c := odsCell(e, shown)
	first := r.next
	r.next.column += count(e, "number-columns-repeated")
	if !c.HasContent() {
		return nil
	}

	if span := count(e, "number-rows-spanned"); span > 1 {
		r.grid.merges[first] = first.line + span - 1
	}
	for line := first.line; line < first.line+r.rowCount; line++ {
		for column := first.column; column < r.next.column; column++ {
			if err := r.book.set(r.grid, position{line: line, column: column}, c); err != nil {
				return err
			}
		}
	}
	return nil
}

func odsCell(e xml.StartElement, shown string) Cell {
	switch attribute(e, "value-type") {
	case "float", "currency":
		return Cell{stored: attribute(e, "value"), shown: shown, kind: numberCell}
	case "percentage":
		return Cell{stored: attribute(e, "value"), shown: shown, kind: percentageCell}
	case "date":
		return Cell{stored: attribute(e, "date-value"), shown: shown, kind: dateCell}
	case "time":
		return Cell{stored: shown, shown: shown, kind: dateCell}
	default:
		text := cmp.Or(shown, attribute(e, "string-value"))
		return Cell{stored: text, shown: text, kind: textCell}
	}
}

// readText reads to the end of a cell, and gives its paragraphs. Comments and drawings are not part of them.
func (r *odsReader) readText() (string, error) {
	var text strings.Builder
	for depth := 0; depth >= 0; {
		token, err := r.decoder.Token()
		if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.CharData:
			if depth > 0 {
				text.Write(token)
			}
		case xml.EndElement:
			depth--
		case xml.StartElement:
			if !strings.HasSuffix(token.Name.Space, ":text:1.0") {
				if err := r.decoder.Skip(); err != nil {
					return "", err
				}
				continue
			}
			depth++
			text.WriteString(odsSpaces[token.Name.Local])
		}
	}
	return strings.TrimPrefix(text.String(), "\n"), nil
}

// odsSpaces are the elements that stand for white space.
var odsSpaces = map[string]string{"p": "\n", "line-break": "\n", "s": " ", "tab": "\t"}

// attribute gives the first of that name. LibreOffice adds a second value-type of its own.
func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// count is 1 where the attribute is absent.
func count(e xml.StartElement, name string) int {
	number, _ := strconv.Atoi(attribute(e, name))
	return min(max(number, 1), maxRepeat)
}
