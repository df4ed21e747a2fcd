package samplefiles

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"
)

// Password opens PasswordPDF.
const Password = "open sesame"

const margin = 68 // Points.

// PDF returns an A4 document with title as its heading. Each of pages starts a
// page, and runs on if it is too long; each of its lines is a paragraph.
// Characters outside Windows-1252 become dots.
func PDF(title string, pages ...string) []byte {
	return render(newDocument(), title, pages...)
}

// RotatedPDF returns one portrait page that viewers turn to landscape.
func RotatedPDF() []byte {
	// fpdf cannot rotate a page. An art box keeps the room for the entry, so no offset moves.
	doc := newDocument()
	doc.SetPageBox("art", 0, 0, 100, 100)
	data := render(doc, "Floor plan", "This page is shown sideways.")
	return regexp.MustCompile(`/ArtBox \[.*?\]`).ReplaceAllFunc(data, func(box []byte) []byte {
		return fmt.Appendf(nil, "%-*s", len(box), "/Rotate 90")
	})
}

// PasswordPDF returns one page that cannot be read without Password.
func PasswordPDF() []byte {
	doc := newDocument()
	doc.SetProtection(fpdf.CnProtectPrint, Password, "owner of "+Password)
	return render(doc, "Sealed letter", "This text is confidential.")
}

// OffsetHeaderPDF returns one page with the word "preamble", whose PDF header
// follows 680 bytes of plain text.
func OffsetHeaderPDF() []byte {
	preamble := strings.Repeat("# Spooled for the office printer.\n", 20)
	return append([]byte(preamble), PDF("Printed notice", "This document has a preamble.")...)
}

// PDFWithNUL returns one page whose text has a NUL between the words "harbour" and "lantern".
func PDFWithNUL() []byte {
	return PDF("Inventory", "One harbour \x00 lantern.")
}

func newDocument() *fpdf.Fpdf {
	doc := fpdf.New("P", "pt", "A4", "")
	created := time.Date(2026, time.January, 1, 0, 0, 0, 0, time.UTC)
	doc.SetCreationDate(created)
	doc.SetModificationDate(created)
	doc.SetCatalogSort(true)
	// Compressed bytes could change with the version of Go.
	doc.SetCompression(false)
	doc.SetMargins(margin, margin, margin)
	doc.SetAutoPageBreak(true, margin)
	doc.SetCellMargin(0)
	return doc
}

// render lays the text out as PDF describes, and returns the file.
func render(doc *fpdf.Fpdf, title string, pages ...string) []byte {
	encode := doc.UnicodeTranslatorFromDescriptor("cp1252")
	doc.SetTitle(title, true)
	doc.SetFooterFunc(func() { writePageNumber(doc) })

	doc.AddPage()
	writeHeading(doc, encode(title))

	doc.SetFont("Times", "", 12)
	doc.SetTextColor(20, 20, 20)
	for i, page := range pages {
		if i > 0 {
			doc.AddPage()
		}
		for line := range strings.Lines(page) {
			if paragraph := strings.TrimSpace(line); paragraph != "" {
				doc.MultiCell(0, 17, encode(paragraph), "", "L", false)
				doc.Ln(9)
			}
		}
	}

	var out bytes.Buffer
	must(doc.Output(&out))
	return out.Bytes()
}

func writeHeading(doc *fpdf.Fpdf, heading string) {
	doc.SetFont("Helvetica", "B", 22)
	doc.SetTextColor(24, 44, 78)
	doc.MultiCell(0, 28, heading, "", "L", false)

	width, _ := doc.GetPageSize()
	doc.SetDrawColor(24, 44, 78)
	doc.Line(margin, doc.GetY()+8, width-margin, doc.GetY()+8)
	doc.Ln(28)
}

func writePageNumber(doc *fpdf.Fpdf) {
	doc.SetY(-margin + 16)
	doc.SetFont("Helvetica", "", 9)
	doc.SetTextColor(120, 120, 120)
	doc.CellFormat(0, 12, fmt.Sprint(doc.PageNo()), "", 0, "C", false, 0, "")
}
