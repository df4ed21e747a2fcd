package proofcases

import (
	"bytes"
	"context"
	"embed"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/format/pdf"
)

// emptySequence is the least that passes for a certificate or a revocation list.
const emptySequence = "\x30\x00"

var drawing = streamOf("BT/F 12 Tf 50 700 Td" + otherPageText + "Tj ET")

// extendedByPyHanko has files to which pyHanko has appended validation data and a time-stamp.
//
//go:embed testdata
var extendedByPyHanko embed.FS

func revisionCases() []Case {
	var cases []Case
	for _, k := range allKinds {
		r := revising(k.of(newRequest()))
		ofKind := slices.Concat(goodRevisions(k), drawingRevisions(r), falseValidationData(r), falseTimestamps(r))
		for i := range ofKind {
			if ofKind[i].Problem != "" {
				ofKind[i].Intact = byAnaAndBen.Signers
			}
		}
		cases = append(cases, within(k.name, ofKind...)...)
	}
	for _, entry := range must(extendedByPyHanko.ReadDir("testdata")) {
		file := must(extendedByPyHanko.ReadFile("testdata/" + entry.Name()))
		cases = append(cases, good("extended by pyHanko: "+entry.Name(), file, byAnaAndBen))
	}
	return cases
}

// withItem appends validation data of one item.
func (r reviser) withItem(id pdf.Ref, item string) []byte {
	return r.revise(objects{r.catalog: r.with(r.catalog, "/DSS<</CRLs[%s]>>", id), id: item})
}

func goodRevisions(k kind) []Case {
	r := revising(k.of(newRequest()))
	withData := revising(r.withItem(r.next, streamOf(emptySequence)))
	once := revising(withData.stamp(withData.timestampObjects()))

	archived := k.of(newRequest(), timestamped)
	archiver := pades.Archiver{Timestamp: padestest.Authority(), Validation: certificatesOnly}
	for range 2 {
		file := bytes.NewReader(archived)
		extension := must(certificate.AddTimestamp(context.Background(), archiver, file, file.Size()))
		archived = append(archived, extension...)
	}

	return []Case{
		good("with validation data", withData.file, byAnaAndBen),
		good("with two later time-stamps", once.stamp(once.timestampObjects()), byAnaAndBen),
		good("archived twice by the product", archived, byAnaAndBen),
		good("with its catalog spelled otherwise", r.revise(objects{
			r.catalog: string(replaced([]byte(r.object(r.catalog)), "/Type/Catalog", " /T#79pe /Catalog /Lang null ")),
		}), byAnaAndBen),
	}
}

func certificatesOnly(_ context.Context, chains []pades.Chain) (pades.ValidationData, error) {
	var data pades.ValidationData
	for _, chain := range chains {
		data.Certificates = append(data.Certificates, chain[0].Raw)
	}
	return data, nil
}

func drawingRevisions(r reviser) []Case {
	drawnOn := r.revise(objects{r.content: drawing})
	_, ownEnding, _ := bytes.Cut(r.file, []byte("/ByteRange"))
	undone := revising(drawnOn).revise(objects{r.content: r.object(r.content)})
	withoutTable := fmt.Appendf(slices.Clone(r.file), "%d 0 obj\n%s\nendobj\n", int(r.content), drawing)
	adding := func(id pdf.Ref, entry string) []byte { return r.revise(objects{id: r.with(id, "%s", entry)}) }

	return []Case{
		bad("an appended revision that draws", Altered, drawnOn),
		bad("that revision, and the seal's ending again", Altered, slices.Concat(drawnOn, []byte("/ByteRange"), ownEnding)),
		bad("that revision, and one that takes it back", Altered, undone),
		bad("an appended object without a table", Altered, withoutTable),
		bad("an appended comment", Altered, slices.Concat(r.file, []byte("%Void\n"))),
		bad("a page turned", Altered, adding(r.page, "/Rotate 90")),
		bad("an object that nothing uses yet", Altered, r.revise(objects{r.next: drawing})),
		bad("a script that runs on opening", Altered, adding(r.catalog, "/OpenAction<</S/JavaScript>>")),
		bad("other pages under an escaped key", Altered, adding(r.catalog, "/P#61ges "+r.page.String())),
		bad("an extension that refers to an object", Altered, adding(r.catalog, "/Extensions "+r.page.String())),
		bad("another author", Altered, adding(r.info, "/Author(Eve)")),
	}
}

// replacedLast changes the last place that has a text.
func replacedLast(file []byte, old, replacement string) []byte {
	at := bytes.LastIndex(file, []byte(old))
	return slices.Concat(file[:at], []byte(replacement), file[at+len(old):])
}

func falseValidationData(r reviser) []Case {
	plain := r.withItem(r.next, streamOf(emptySequence))
	hidden := fmt.Sprintf("\n%d 0 obj\n%s\nendobj", int(r.content), drawing)
	inSequence := string([]byte{0x30, byte(len(hidden))}) + hidden
	return []Case{
		bad("validation data in place of the page", Altered, r.withItem(r.content, streamOf(emptySequence))),
		bad("validation data that is a drawing", Altered, r.withItem(r.next, drawing)),
		bad("validation data that is a form", Altered, r.withItem(r.next, "<</Subtype/Form"+streamOf(emptySequence)[2:])),
		bad("a page hidden in validation data", Altered, r.withItem(r.next, streamOf(inSequence))),
		bad("validation data under another catalog", Altered,
			replacedLast(plain, "/Root "+r.catalog.String(), "/Root "+r.page.String())),
		bad("validation data that skips the sealed file", Altered, replacedLast(plain, "/Prev ", "/Prev 1")),
		bad("validation data with a second table", Altered, replacedLast(plain, "/Prev ", "/XRefStm 9/Prev ")),
		bad("validation data taken out again", Altered, revising(plain).revise(objects{r.catalog: r.object(r.catalog)})),
	}
}

func falseTimestamps(r reviser) []Case {
	field := r.next
	edited := func(id pdf.Ref, old, replacement string) []byte {
		changed := r.timestampObjects()
		changed[id] = string(replaced([]byte(changed[id]), old, replacement))
		return r.stamp(changed)
	}
	withDrawing := r.timestampObjects()
	withDrawing[r.content] = drawing
	stamped := r.stamp(r.timestampObjects())
	afterwards := revising(stamped)

	return []Case{
		bad("a time-stamp over another page", Altered, r.stamp(withDrawing)),
		bad("a time-stamp with an area", Altered, edited(field, "[0 0 0 0]", "[0 0 595 842]")),
		bad("a time-stamp with an appearance", Altered, edited(field, "/T(", fmt.Sprintf("/AP<</N %s>>/T(", r.content))),
		bad("a time-stamp that is a text field", Altered, edited(field, "/FT/Sig", "/FT/Tx")),
		bad("a time-stamp that is a signature", Altered, edited(field+1, "/DocTimeStamp", "/Sig")),
		bad("a time-stamp that crops the page", Altered, edited(r.page, "/MediaBox", "/CropBox[0 0 595 400]/MediaBox")),
		bad("a time-stamp with a note beside it", Altered, edited(r.page, "/Annots[", "/Annots[<</Subtype/FreeText>>")),
		bad("a time-stamp with another form", Altered, edited(r.catalog, "/SigFlags", "/NeedAppearances true/SigFlags")),
		bad("a time-stamp for other bytes", Altered, replacedLast(stamped, "(Stamp)", "(Other)")),
		bad("a time-stamp that is given an area later", Altered, afterwards.revise(objects{
			field: string(replaced([]byte(afterwards.object(field)), "[0 0 0 0]", "[0 0 595 842]")),
		})),
	}
}
