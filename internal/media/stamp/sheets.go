package stamp

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/platform/i18n"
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

//i18n:messages
var statusLabels = map[string]string{
	"UNSIGNED":        "No signatures are requested",
	"PENDING_SIGNING": "Pending: not all required signatures have been given",
	"SIGNED":          "Signed: the required signatures have been given",
	"REVOKED":         "Revoked: the signing was withdrawn or superseded",
	"EXPIRED":         "Expired: it was signed, and its expiry date has passed",
}

// writeSheets adds the signature sheets to a draft. The first has the seal's invisible field.
func writeSheets(d *draft, o *order, unplaced []Value, sealField pdf.Ref) {
	s := &sheets{canvas: d.newCanvas(), lang: o.language(), y: sheetTop}
	s.writeHeading(o)
	s.writeResult(o)
	s.writeSigners(o)
	s.writeValues(s.lang.T("Set by the sender"), o.Presets)
	s.writeValues(s.lang.T("Values without room on the pages"), unplaced)
	s.writeAbout(o)

	s.full = append(s.full, s.canvas)
	for i, page := range s.full {
		s.writeFooter(page, o, i+1)
		entries := ""
		if i == 0 {
			entries = fmt.Sprintf("/Annots[%s]", sealField)
		}
		d.addPage(a4, page, entries)
	}
}

func (s *sheets) writeFooter(page *canvas, o *order, number int) {
	values := i18n.Values{"id": o.VersionID, "number": strconv.Itoa(number), "total": strconv.Itoa(len(s.full))}
	left, _ := s.draft.typesetter.Shape(s.lang.T("Version ID {id}", values), faintStyle.Face)
	s.drawLine(page, faintStyle, left, sheetLeft, footerBaseline)
	right, _ := s.draft.typesetter.Shape(s.lang.T("Signature sheet {number} of {total}", values), faintStyle.Face)
	s.drawLine(page, faintStyle, right, sheetRight-faintStyle.Width(right), footerBaseline)
}

func (s *sheets) writeHeading(o *order) {
	s.paragraph(labelStyle, o.Organization)
	s.y -= 2
	s.paragraph(titleStyle, s.lang.T("Signature sheet"))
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
	line(style, s.lang.T(cmp.Or(statusLabels[o.SigningStatus], o.SigningStatus)))
	for _, text := range o.Result {
		line(bodyStyle, text)
	}
	if !o.IsComplete {
		line(labelStyle, s.lang.T("This copy shows one signer's signature and values alone. Others may have signed too."))
	}

	bottom := s.y
	if s.canvas != page {
		bottom = sheetBottom
	}
	page.fill(s.mirror(rect{left: sheetLeft, bottom: bottom, right: sheetLeft + barWidth, top: top}), style.Color)
}

func (s *sheets) writeSigners(o *order) {
	title := s.lang.T("Signature")
	if len(o.Signers) != 1 {
		title = s.lang.Plural(len(o.Signers), "{count} signature", "{count} signatures")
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
	s.signature(s.mirror(box), signer.PNG, signer.TypedName)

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
		s.row(cell{warningStyle, left, sheetRight, s.lang.T("This signature is disputed.")})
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
		tableRow(faintStyle, s.lang.T("No."), s.lang.T("Name"), s.lang.T("For"), s.lang.T("When"), s.lang.T("How"))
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
	s.section(s.lang.T("About this copy"), aboutRoom)
	s.paragraph(bodyStyle, s.lang.T(s.draft.origin))
	s.y -= 5

	values := i18n.Values{
		"time":   o.SealedAt,
		"holder": o.SealedBy,
		"name":   o.FileName,
		"number": strconv.Itoa(o.VersionNumber),
	}
	sealed := s.lang.T("{time}, by {holder}", values)
	if o.IsTimestamped {
		sealed = s.lang.T("{time}, by {holder}, with a time-stamp", values)
	}
	s.values(sheetLeft, faintStyle, smallStyle, []Value{
		{s.lang.T("Signed file"), s.lang.T("{name}, version {number}", values)},
		{s.lang.T("Sealed"), sealed},
		{s.lang.T("Time zone"), o.Zone},
	})
	s.values(sheetLeft, faintStyle, codeStyle, []Value{
		{s.lang.T("File's SHA-256"), o.Checksum},
		{s.lang.T("Document ID"), o.DocumentID},
	})
	s.writeKey(o.VerifierKey)
	s.y -= 5

	attached := s.lang.T("Each signature's receipt is attached under its number, from receipt-1.json on.")
	if o.HasOutcome {
		attached = s.lang.T("Each signature's receipt is attached under its number, from receipt-1.json on, " +
			"and the result as outcome.json.")
	}
	howToCheck := s.lang.T("The seal is the platform's, not the signers': it shows that no page has changed since. " +
		"To check all of this offline, get the verifier key from the organization, not from this sheet, and run:")
	s.paragraph(faintStyle, attached+" "+howToCheck)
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
	s.values(sheetLeft, faintStyle, style, []Value{{s.lang.T("Verifier key"), key}})
}
