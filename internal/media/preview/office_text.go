package preview

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
)

// The parts of a package that hold its text, in the order in which they are read.
var (
	officeXMLParts = []*regexp.Regexp{
		regexp.MustCompile(`^(word/document\d*|xl/sharedstrings|ppt/slides/slide\d+)\.xml$`),
		regexp.MustCompile(`^(word/(header\d*|footer\d*|footnotes|endnotes)|xl/worksheets/sheet\d+)\.xml$`),
	}
	openDocumentParts = []*regexp.Regexp{regexp.MustCompile(`^content\.xml$`), regexp.MustCompile(`^styles\.xml$`)}
)

// The elements of both formats, by their local names.
var (
	// unseenElements hold deleted text, a second copy for older programs, formulas, and other things that are not shown.
	unseenElements = []string{
		"del", "moveFrom", "tracked-changes", "Fallback", "instrText", "f", "formula", "formula1", "formula2", "rPh",
		"extLst", "posOffset", "align", "timing", "headerFooter", "automatic-styles", "styles", "binary-data", "scripts",
	}
	// lineElements end a line, and spaceElements stand for a gap. All others may be inside a word.
	lineElements  = []string{"p", "h", "si", "row"}
	spaceElements = []string{"c", "s", "tab", "br", "cr", "line-break", "note-citation"}
)

// textPartsOf is nil unless the type is a zip of XML parts.
func textPartsOf(contentType string) []*regexp.Regexp {
	switch {
	case strings.HasPrefix(contentType, "application/vnd.openxmlformats-officedocument."):
		return officeXMLParts
	case openDocumentType.MatchString(contentType):
		return openDocumentParts
	default:
		return nil
	}
}

// readOfficeText finds the words of a document without laying it out, for where nothing can convert it.
func readOfficeText(file []byte, parts []*regexp.Regexp, out *textEmitter) error {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		return errDamaged
	}

	var partErr error
	for _, pattern := range parts {
		for _, entry := range archive.File {
			if out.isFull() || !pattern.MatchString(partName(entry)) {
				continue
			}
			text, err := textOfPart(entry, out.remaining)
			out.add(0, cleanText(text))
			if err != nil {
				partErr = errDamaged
			}
		}
	}
	return partErr
}

// textOfPart stops once it has maxBytes. With an error, it gives the text before the damage.
func textOfPart(entry *zip.File, maxBytes int) (string, error) {
	content, err := entry.Open()
	if err != nil {
		return "", err
	}
	defer func() { _ = content.Close() }()

	var text strings.Builder
	decoder := xml.NewDecoder(content)
	for text.Len() < maxBytes {
		err := readXMLToken(decoder, &text)
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return text.String(), err
		}
	}
	return text.String(), nil
}

func readXMLToken(decoder *xml.Decoder, text *strings.Builder) error {
	token, err := decoder.Token()
	switch token := token.(type) {
	case xml.CharData:
		text.Write(token)
	case xml.StartElement:
		if slices.Contains(unseenElements, token.Name.Local) || isSharedStringCell(token) {
			return decoder.Skip()
		}
		if token.Name.Local == "note" {
			text.WriteByte(' ')
		}
	case xml.EndElement:
		if slices.Contains(lineElements, token.Name.Local) {
			text.WriteByte('\n')
		}
		if slices.Contains(spaceElements, token.Name.Local) {
			text.WriteByte(' ')
		}
	}
	return err
}

// isSharedStringCell is true of a cell that holds only the number of its text, which is in another part.
func isSharedStringCell(element xml.StartElement) bool {
	return element.Name.Local == "c" && slices.Contains(element.Attr, xml.Attr{Name: xml.Name{Local: "t"}, Value: "s"})
}
