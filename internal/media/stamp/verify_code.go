package stamp

import (
	"rsc.io/qr"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

const (
	// codeSide is 23 mm, which a phone reads from paper.
	codeSide = 66.0
	codeGap  = 14.0
)

// writeVerifyCode sets the address of the page that checks a copy, beside its QR code.
func (s *sheets) writeVerifyCode(address string) {
	if address == "" {
		return
	}
	s.y -= codeGap
	s.ensureRoom(codeSide)
	top := s.y
	// Only an address of thousands of characters has no code, and it is printed all the same.
	if code, err := qr.Encode(address, qr.M); err == nil {
		s.drawCode(code, s.mirror(rect{left: sheetLeft, right: sheetLeft + codeSide}).left, top)
	}

	line := func(style pdf.Style, text string) { s.row(cell{style, sheetLeft + labelWidth, sheetRight, text}) }
	line(headingStyle, s.lang.T("Check this copy in a browser"))
	line(bodyStyle, address)
	s.y -= 3
	line(faintStyle, s.lang.T("Open that page and choose this PDF, which is checked on your device and not uploaded. "+
		"Paper cannot be checked: ask for the file. Make sure that the address is the organization's, "+
		"as a forged sheet would print another."))
	s.y = min(s.y, top-codeSide)
}

// drawCode fills one path, so that no reader shows seams between the squares.
func (c *canvas) drawCode(code *qr.Code, left, top float64) {
	side := codeSide / float64(code.Size)
	c.printf("q %s %.4f 0 0 %.4f %.2f %.2f cm\n", black, side, -side, left, top)
	for y := range code.Size {
		for x := range code.Size {
			if code.Black(x, y) {
				c.printf("%d %d 1 1 re\n", x, y)
			}
		}
	}
	c.printf("f Q\n")
}
