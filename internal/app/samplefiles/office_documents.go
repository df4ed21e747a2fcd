package samplefiles

import (
	"archive/zip"
	"bytes"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"

	"github.com/xuri/excelize/v2"
)

// DOCX returns a Word document that opens. Its body is WordprocessingML, with the prefix w.
func DOCX(body string) []byte {
	const schemas = "http://schemas.openxmlformats.org"
	return zipPackage("", map[string]string{
		"[Content_Types].xml": `<Types xmlns="` + schemas + `/package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Override PartName="/word/document.xml" ` +
			`ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`,
		"_rels/.rels": `<Relationships xmlns="` + schemas + `/package/2006/relationships"><Relationship Id="r1" ` +
			`Type="` + schemas + `/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>` +
			`</Relationships>`,
		"word/document.xml": `<w:document xmlns:w="` + schemas + `/wordprocessingml/2006/main"><w:body>` + body +
			`</w:body></w:document>`,
	})
}

// WordPages is a body for DOCX, with a page for each text.
func WordPages(texts ...string) string {
	var body []byte
	for _, text := range texts {
		body = fmt.Appendf(body, `<w:p><w:pPr><w:pageBreakBefore/></w:pPr><w:r><w:t>%s</w:t></w:r></w:p>`, text)
	}
	return string(body)
}

// ODT returns an OpenDocument text that opens. Its body has the prefixes text, draw, svg and xlink.
func ODT(body string) []byte {
	const (
		mediaType = "application/vnd.oasis.opendocument.text"
		urn       = "urn:oasis:names:tc:opendocument:xmlns:"
	)
	return zipPackage(mediaType, map[string]string{
		"META-INF/manifest.xml": `<manifest:manifest xmlns:manifest="` + urn + `manifest:1.0">` +
			`<manifest:file-entry manifest:full-path="/" manifest:media-type="` + mediaType + `"/>` +
			`<manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/></manifest:manifest>`,
		"content.xml": `<office:document-content xmlns:office="` + urn + `office:1.0" xmlns:text="` + urn + `text:1.0" ` +
			`xmlns:draw="` + urn + `drawing:1.0" xmlns:svg="` + urn + `svg-compatible:1.0" ` +
			`xmlns:xlink="http://www.w3.org/1999/xlink"><office:body><office:text>` + body +
			`</office:text></office:body></office:document-content>`,
	})
}

// XLSX returns a workbook with one row: some texts, and then a number.
func XLSX(texts []string, number int) []byte {
	workbook := excelize.NewFile()
	must(workbook.SetSheetRow("Sheet1", "A1", &texts))
	last, err := excelize.CoordinatesToCellName(len(texts)+1, 1)
	must(err)
	must(workbook.SetCellInt("Sheet1", last, int64(number)))

	out, err := workbook.WriteToBuffer()
	must(err)
	return out.Bytes()
}

// zipPackage gives each entry its size ahead of its content, which LibreOffice insists on.
func zipPackage(mediaType string, parts map[string]string) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	add := func(name, content string) {
		size := uint64(len(content))
		file, err := archive.CreateRaw(&zip.FileHeader{
			Name:               name,
			CRC32:              crc32.ChecksumIEEE([]byte(content)),
			CompressedSize64:   size,
			UncompressedSize64: size,
		})
		must(err)
		_, err = file.Write([]byte(content))
		must(err)
	}

	if mediaType != "" {
		add("mimetype", mediaType)
	}
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		add(name, parts[name])
	}
	must(archive.Close())
	return out.Bytes()
}
