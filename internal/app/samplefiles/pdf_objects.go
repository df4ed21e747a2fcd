package samplefiles

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
)

// FormPDF returns one page with a text field that is filled in.
func FormPDF() []byte {
	return Revise(onePage("BT /F 12 Tf 68 700 Td (Name:) Tj ET"), map[int]string{
		1: "<</Type/Catalog /Pages 2 0 R /AcroForm<</Fields[5 0 R] /NeedAppearances true /DA(/F 12 Tf) /DR " +
			helvetica + ">>>>",
		3: "<</Type/Page /Parent 2 0 R /Contents 4 0 R /Annots[5 0 R]>>",
		5: "<</Type/Annot /Subtype/Widget /FT/Tx /T(name) /V(Ana) /Rect[120 695 300 715] /P 3 0 R>>",
	})
}

// ScanPDF returns one page that is a picture, and has no text.
func ScanPDF() []byte {
	return onePage("595 0 0 842 0 0 cm BI /W 2 /H 2 /CS/G /BPC 8 /F/AHx ID 00ffff00> EI")
}

// LigaturePDF returns one page with the word "misfits", whose "fi" is one glyph.
func LigaturePDF() []byte { return onePage(`BT /F 12 Tf 68 700 Td (The mis\256ts) Tj ET`) }

const helvetica = "<</Font<</F<</Type/Font /Subtype/Type1 /BaseFont/Helvetica /Encoding<</Differences[174/fi]>>>>>>>>"

// onePage has the objects 1 to 4: the catalog, the list of pages, the page and its content.
func onePage(content string) []byte {
	return Revise([]byte("%PDF-1.7\n"), map[int]string{
		1: "<</Type/Catalog /Pages 2 0 R>>",
		2: "<</Type/Pages /Count 1 /Kids[3 0 R] /MediaBox[0 0 595 842] /Resources " + helvetica + ">>",
		3: "<</Type/Page /Parent 2 0 R /Contents 4 0 R>>",
		4: fmt.Sprintf("<</Length %d>> stream\n%s\nendstream", len(content), content),
	})
}

// Revise adds or replaces numbered objects at the end of one of this file's PDFs, as signing does.
// The highest object number of the PDF must be among them.
func Revise(pdf []byte, objects map[int]string) []byte {
	var prevEntry string
	if at := bytes.LastIndex(pdf, []byte("\nxref\n")); at >= 0 {
		prevEntry = fmt.Sprint("/Prev ", at+1)
	}

	out := slices.Clone(pdf)
	xref := []byte("xref\n0 1\n0000000000 65535 f \n")
	numbers := slices.Sorted(maps.Keys(objects))
	for _, number := range numbers {
		xref = fmt.Appendf(xref, "%d 1\n%010d 00000 n \n", number, len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", number, objects[number])
	}

	xrefOffset := len(out)
	out = append(out, xref...)
	out = fmt.Appendf(out, "trailer\n<</Root 1 0 R /Size %d %s>>\n", slices.Max(numbers)+1, prevEntry)
	return fmt.Appendf(out, "startxref\n%d\n%%%%EOF\n", xrefOffset)
}
