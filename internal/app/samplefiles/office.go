package samplefiles

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"
)

// Zip takes names and contents in turn. An entry of 8 KiB comes before them, so the first bytes do not
// tell what it holds.
func Zip(entries ...string) []byte {
	padding := []string{"padding", strings.Repeat(" ", 8<<10)}

	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for entry := range slices.Chunk(append(padding, entries...), 2) {
		file, err := archive.CreateHeader(&zip.FileHeader{Name: entry[0]})
		must(err)
		_, err = file.Write([]byte(entry[1]))
		must(err)
	}
	must(archive.Close())
	return out.Bytes()
}

// OfficeXML is the package of a .docx, .xlsx or .pptx file, whose main part is empty.
func OfficeXML(mainPart string) []byte { return Zip("[Content_Types].xml", "", mainPart, "") }
