package samplefiles

import (
	"fmt"
	"strings"
)

// MixedPagesPDF returns six pages, each with the word "Sheet" and its number. As shown, they are:
//
//  1. 595 by 842.
//  2. 842 by 595, turned by the 90 degrees that it inherits.
//  3. 612 by 792, turned by 180 degrees.
//  4. 600 by 400, cropped at an offset and turned by 270 degrees.
//  5. 400 by 600, cropped at an offset. Its content leaves the graphics state saved and scaled.
//  6. 300 by 500, with its origin outside the page, and turned by 90 degrees.
func MixedPagesPDF() []byte {
	pages := []string{
		"/Rotate 0",
		"",
		"/Rotate 180 /MediaBox[0 0 612 792]",
		"/Rotate -90 /CropBox[50 120 450 720]",
		"/Rotate 0 /CropBox[450 720 50 120]",
		"/MediaBox[100 100 600 400]",
	}
	objects := map[int]string{1: "<</Type/Catalog /Pages 2 0 R>>"}
	var kids string
	for i, entries := range pages {
		content := fmt.Sprintf("BT /F 12 Tf 200 300 Td (Sheet %d) Tj ET", i+1)
		if i == 4 {
			content += " 2 0 0 2 30 30 cm q /Q <</Q (a Q b)>> DP"
		}
		number := 3 + 2*i
		kids += fmt.Sprintf("%d 0 R ", number)
		objects[number] = fmt.Sprintf("<</Type/Page /Parent 2 0 R /Contents %d 0 R %s>>", number+1, entries)
		objects[number+1] = stream("", content)
	}
	objects[2] = "<</Type/Pages /Count 6 /Kids[" + kids + "] /Rotate 90 /MediaBox[0 0 595 842] /Resources " +
		helvetica + ">>"
	return Revise([]byte("%PDF-1.7\n"), objects)
}

// TaggedPDF returns one page with each line in 12 points, from 68, 700 down in steps of 50, on pale yellow.
func TaggedPDF(lines ...string) []byte {
	var content strings.Builder
	content.WriteString("1 1 0.8 rg 0 0 595 842 re f 0 g BT /F 12 Tf 68 700 Td")
	for _, line := range lines {
		fmt.Fprintf(&content, " (%s) Tj 0 -50 Td", line)
	}
	return onePage(content.String() + " ET")
}

// LeaseFormPDF returns one page with a form field of each kind. "Ana Ruiz" is typed in with an appearance, and
// "Elm Street" without one. The field "rent" is empty and painted grey, at 120, 595 to 300, 615.
func LeaseFormPDF() []byte {
	const (
		widget = "<</Type/Annot /Subtype/Widget /F 4 /P 3 0 R "
		form   = "/Subtype/Form /BBox[0 0 180 20] /Resources " + helvetica
		states = "/AP<</N<</%s 6 0 R /Off 6 0 R>>>> /AS/Off"
	)
	return Revise(onePage("BT /F 12 Tf 68 780 Td (Lease) Tj ET"), map[int]string{
		1: "<</Type/Catalog /Pages 2 0 R /AcroForm<</Fields[7 0 R 9 0 R 10 0 R 11 0 R 12 0 R 13 0 R 14 0 R 17 0 R " +
			"18 0 R] /DA(/F 12 Tf) /DR " + helvetica + ">>>>",
		3: "<</Type/Page /Parent 2 0 R /Contents 4 0 R " +
			"/Annots[8 0 R 9 0 R 10 0 R 11 0 R 12 0 R 13 0 R 15 0 R 16 0 R 17 0 R 18 0 R]>>",
		5:  stream(form, "BT /F 12 Tf 2 5 Td (Ana Ruiz) Tj ET"),
		6:  stream(form, "0.9 g 0 0 180 20 re f"),
		7:  "<</T(tenant) /FT/Tx /Kids[8 0 R]>>",
		8:  widget + "/Parent 7 0 R /T(name) /TU(Full name) /V(Ana Ruiz) /AP<</N 5 0 R>> /Rect[120 695 300 715]>>",
		9:  widget + "/FT/Tx /T(street) /V(Elm Street) /Rect[120 645 300 665]>>",
		10: widget + "/FT/Tx /T(rent) /Ff 2 /AP<</N 6 0 R>> /Rect[120 595 300 615]>>",
		11: widget + "/FT/Tx /T(start) /AA<</F<</S/JavaScript /JS(AFDate_Format(2))>>>> /Rect[120 545 300 565]>>",
		12: widget + "/FT/Btn /T(pets) /Rect[120 495 134 509] " + fmt.Sprintf(states, "Yes") + ">>",
		13: widget + "/FT/Ch /T(term) /Ff 131072 /Opt[[(6)(Six months)] (A year)] /Rect[120 445 300 465]>>",
		14: "<</T(payment) /FT/Btn /Ff 32768 /Kids[15 0 R 16 0 R]>>",
		15: widget + "/Parent 14 0 R /Rect[120 395 134 409] " + fmt.Sprintf(states, "Cash") + ">>",
		16: widget + "/Parent 14 0 R /Rect[220 395 234 409] " + fmt.Sprintf(states, "Card") + ">>",
		17: widget + "/FT/Btn /T(print) /Ff 65536 /Rect[120 345 180 365]>>",
		18: widget + "/FT/Sig /T(signature) /Rect[120 270 300 315]>>",
	})
}

// RestrictedPDF returns one encrypted page, which opens without a password.
func RestrictedPDF() []byte {
	doc := newDocument()
	doc.SetProtection(0, "", "owner of "+Password)
	return render(doc, "House rules", "This text may not be copied.")
}

func stream(entries, content string) string {
	return fmt.Sprintf("<<%s /Length %d>> stream\n%s\nendstream", entries, len(content), content)
}
