package preview

import (
	"bytes"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

func typeOf(data []byte) string {
	return RefineType(bytes.NewReader(data), int64(len(data)), Sniff(data))
}

func TestTypesComeFromTheBytes(t *testing.T) {
	pdf := string(samplefiles.PDF("Minutes", "Text."))
	docx := string(samplefiles.OfficeXML("word/document.xml"))
	xlsx := string(samplefiles.Zip(`xl\workbook.xml`, "", "[Content_Types].xml", ""))
	const odt = "application/vnd.oasis.opendocument.text"
	cases := map[string]struct {
		content string
		want    string
	}{
		"PDF":                    {pdf, typePDF},
		"PDF with a preamble":    {string(samplefiles.OffsetHeaderPDF()), typePDF},
		"PDF after a BOM":        {"\ufeff" + pdf, typePDF},
		"PDF too far in":         {strings.Repeat("text\n", 300) + "%PDF-1.7\n", typeText},
		"a mention of PDF":       {"Files begin with %PDF-1.7 as a rule.", typeText},
		"page":                   {"<!doctype html><title>Hello</title>", typeHTML},
		"page after a BOM":       {"\ufeff \n<script>alert(1)</script>", typeHTML},
		"page around a PDF":      {"<html><!--\n" + pdf, typeHTML},
		"SVG":                    {`<svg xmlns="http://www.w3.org/2000/svg"/>`, "image/svg+xml"},
		"PNG":                    {string(samplefiles.PNG(4, 4)), "image/png"},
		"JPEG":                   {string(samplefiles.JPEG(4, 4, 6)), "image/jpeg"},
		"HEIC as a later brand":  {"\x00\x00\x00\x18ftypmif1\x00\x00\x00\x00mif1heic", typeHEIC},
		"CSV":                    {"name,unit\nAna,007\nBen,008\n", typeCSV},
		"Windows-1252":           {"Nombre;Unidad\r\nMu\xf1oz;007\r\n", typeText},
		"UTF-16":                 {"\xff\xfeH\x00i\x00", typeText},
		"text like a program":    {"MZ Holdings\nMinutes\n", typeText},
		"program":                {"MZ\x90\x00\x03\x00\n", "application/vnd.microsoft.portable-executable"},
		"memo":                   {"From: The board\nTo: Everyone\nSubject: Parking\n\nText.", typeText},
		"Word":                   {docx, zipMainParts["word/document.xml"]},
		"Excel":                  {xlsx, zipMainParts["xl/workbook.xml"]},
		"OpenDocument":           {string(samplefiles.Zip("mimetype", odt)), odt},
		"zip that claims PDF":    {string(samplefiles.Zip("mimetype", typePDF)), typeZip},
		"zip with a Word folder": {string(samplefiles.Zip("word/document.xml", "")), typeZip},
		"half a zip":             {string(samplefiles.Zip("mimetype", odt)[:SniffLen]), typeZip},
		"OLE of another program": {string(samplefiles.OLE("Contents")), typeOLE},
		"damaged OLE":            {"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + strings.Repeat("\xff", 1024), typeOLE},
	}

	for name, c := range cases {
		if got := typeOf([]byte(c.content)); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}
