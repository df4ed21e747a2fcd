package stamp

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

const (
	// sectionRoom is the least room in which a section starts, and aboutRoom keeps the last one together.
	sectionRoom = 80
	aboutRoom   = 245
	cardRoom    = 64

	cardLeft        = sheetLeft + 20
	signatureLeft   = sheetRight - 170
	signatureHeight = 40
)

// The left edges of the table's columns.
const (
	nameColumn     = sheetLeft + 32
	capacityColumn = sheetLeft + 152
	whenColumn     = sheetLeft + 248
	howColumn      = sheetLeft + 358
)

var statusLabels = map[string]string{
	"UNSIGNED":        "No signatures are requested",
	"PENDING_SIGNING": "Pending: not all required signatures have been given",
	"SIGNED":          "Signed: the required signatures have been given",
	"REVOKED":         "Revoked: the signing was withdrawn or superseded",
	"EXPIRED":         "Expired: it was signed, and its expiry date has passed",
}

// writeSheets adds the signature sheets to a draft. The first has the seal's invisible field.
func writeSheets(d *draft, o *order, unplaced []Value, sealField pdf.Ref) {
	s := &sheets{canvas: d.newCanvas(), y: sheetTop}
	s.writeHeading(o)
	s.writeResult(o)
	s.writeSigners(o)
	s.writeValues("Set by the sender", o.Presets)
	s.writeValues("Values without room on the pages", unplaced)
	s.writeAbout(o)

	s.full = append(s.full, s.canvas)
	for i, page := range s.full {
		page.writeFooter(o, fmt.Sprintf("Signature sheet %d of %d", i+1, len(s.full)))
		entries := ""
		if i == 0 {
			entries = fmt.Sprintf("/Annots[%s]", sealField)
		}
		d.addPage(a4, page, entries)
	}
}

func (c *canvas) writeFooter(o *order, numbering string) {
	left, _ := c.draft.typesetter.Shape("Version ID "+o.VersionID, faintStyle.Face)
	c.content = faintStyle.AppendLine(c.content, left, sheetLeft, footerBaseline)
	right, _ := c.draft.typesetter.Shape(numbering, faintStyle.Face)
	c.content = faintStyle.AppendLine(c.content, right, sheetRight-faintStyle.Width(right), footerBaseline)
}

func (s *sheets) writeHeading(o *order) {
	s.paragraph(labelStyle, o.Organization)
	s.y -= 2
	s.paragraph(titleStyle, "Signature sheet")
	s.paragraph(subjectStyle, o.Title)
	s.y -= 12
}

// writeResult sets the status and the result beside a bar in the status's colour.
func (s *sheets) writeResult(o *order) {
	const barWidth = 3
	style := nameStyle
	style.Color = amber
	if o.SigningStatus == "SIGNED" {
		style.Color = green
	}

	page := s.canvas
	top := s.y
	line := func(style pdf.Style, text string) { s.row(cell{style, sheetLeft + 12, sheetRight, text}) }
	line(style, cmp.Or(statusLabels[o.SigningStatus], o.SigningStatus))
	for _, text := range o.Result {
		line(bodyStyle, text)
	}
	if !o.IsComplete {
		line(labelStyle, "This copy shows one signer's signature and values alone. Others may have signed too.")
	}

	bottom := s.y
	if s.canvas != page {
		bottom = sheetBottom
	}
	page.fill(rect{left: sheetLeft, bottom: bottom, right: sheetLeft + barWidth, top: top}, style.Color)
}

func (s *sheets) writeSigners(o *order) {
	title := "Signature"
	if len(o.Signers) != 1 {
		title = fmt.Sprintf("%d signatures", len(o.Signers))
	}
	s.section(title, sectionRoom+cardRoom)

	if len(o.Signers) > maxCards {
		s.writeTable(o.Signers)
		return
	}
	for i, signer := range o.Signers {
		if i > 0 {
			s.y -= 5
			s.rule()
			s.y -= 6
		}
		s.writeCard(i+1, signer)
	}
}

func (s *sheets) writeCard(number int, signer signerEntry) {
	s.ensureRoom(cardRoom)
	page := s.canvas
	box := rect{left: signatureLeft, bottom: s.y - signatureHeight, right: sheetRight, top: s.y}
	s.signature(box, signer.PNG, signer.TypedName)

	beside := func(style pdf.Style, text string) cell { return cell{style, cardLeft, signatureLeft - columnGap, text} }
	s.row(cell{labelStyle, sheetLeft, cardLeft, strconv.Itoa(number)}, beside(nameStyle, signer.Name))
	s.row(beside(bodyStyle, joinGiven(" · ", signer.Capacity, signer.Email)))
	s.row(beside(labelStyle, signer.When))
	s.row(beside(labelStyle, signer.How))
	s.writeDispute(cardLeft, signer)
	if s.canvas == page {
		s.y = min(s.y, box.bottom)
	}

	if len(signer.Values) > 0 {
		s.y -= 3
		s.values(cardLeft, labelStyle, bodyStyle, signer.Values)
	}
}

func (s *sheets) writeDispute(left float64, signer signerEntry) {
	if signer.IsDisputed {
		s.row(cell{warningStyle, left, sheetRight, "This signature is disputed."})
	}
}

func (s *sheets) writeTable(signers []signerEntry) {
	tableRow := func(style pdf.Style, number, name, capacity, when, how string) {
		s.row(
			cell{faintStyle, sheetLeft, nameColumn, number},
			cell{style, nameColumn, capacityColumn - columnGap, name},
			cell{style, capacityColumn, whenColumn - columnGap, capacity},
			cell{style, whenColumn, howColumn, when},
			cell{style, howColumn, sheetRight, how},
		)
	}
	s.onPageBreak = func() {
		tableRow(faintStyle, "No.", "Name", "For", "When", "How")
		s.y -= 2
	}
	s.onPageBreak()

	for i, signer := range signers {
		tableRow(smallStyle, strconv.Itoa(i+1), signer.Name, signer.Capacity, signer.When, signer.How)
		s.writeDispute(nameColumn, signer)
		s.values(nameColumn+columnGap, faintStyle, smallStyle, signer.Values)
		s.y--
	}
	s.onPageBreak = nil
}

func (s *sheets) writeValues(title string, values []Value) {
	if len(values) > 0 {
		s.section(title, sectionRoom)
		s.values(sheetLeft, labelStyle, bodyStyle, values)
	}
}

func (s *sheets) writeAbout(o *order) {
	s.section("About this copy", aboutRoom)
	s.paragraph(bodyStyle, s.draft.origin)
	s.y -= 5

	sealed := o.SealedAt + ", by " + o.SealedBy
	if o.IsTimestamped {
		sealed += ", with a time-stamp"
	}
	s.values(sheetLeft, faintStyle, smallStyle, []Value{
		{"Signed file", fmt.Sprintf("%s, version %d", o.FileName, o.VersionNumber)},
		{"Sealed", sealed},
		{"Time zone", o.Zone},
	})
	s.values(sheetLeft, faintStyle, codeStyle, []Value{{"File's SHA-256", o.Checksum}, {"Document ID", o.DocumentID}})
	s.writeKey(o.VerifierKey)
	s.y -= 5

	attached := "Each signature's receipt is attached under its number, from receipt-1.json on"
	if o.HasOutcome {
		attached += ", and the result as outcome.json"
	}
	s.paragraph(faintStyle, attached+". The seal is the platform's, not the signers': it shows that no page has changed "+
		"since. To check all of this offline, get the verifier key from the organization, not from this sheet, and run:")
	s.y -= 2
	s.paragraph(codeStyle, "countersign verify COPY.pdf --key 'VERIFIER KEY'")
	s.writeVerifyCode(o.VerifyURL)
}

// writeKey shrinks the key, which people copy, to one line.
func (s *sheets) writeKey(key string) {
	const minSize = 4.5
	style := codeStyle
	glyphs, _ := s.draft.typesetter.Shape(key, style.Face)
	fitting := style.Size * (sheetWidth - labelWidth - 1) / style.Width(glyphs)
	style.Size = min(style.Size, max(minSize, fitting))
	s.values(sheetLeft, faintStyle, style, []Value{{"Verifier key", key}})
}
