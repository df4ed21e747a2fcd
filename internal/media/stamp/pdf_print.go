package stamp

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
)

// droppedFromCatalog is what a draft has of its own; what belongs to the file's signatures; scripts, which could change
// what a reader shows; and metadata, which may claim a standard that the copy does not meet.
var droppedFromCatalog = []string{
	"Type", "Version", "Pages", "Names", "AcroForm", "Perms", "DSS", "Legal", "AA", "OpenAction", "Metadata",
}

// pdfPrinter draws on a PDF's pages.
type pdfPrinter struct {
	*copier

	source *pdfSource
	draft  *draft
	// form is the file's own, which is flattened.
	form         types.Dict
	coveredCount int
}

func (s *pdfSource) print(out io.Writer, marks marksByPage) *draft {
	p := s.newPrinter(out)
	for _, page := range s.pages {
		p.printPage(page, marks[page.number])
	}
	p.carryOverCatalog()
	p.flush()

	if p.coveredCount > 0 {
		p.draft.origin += " Its text tags, which mark the places of fields, are covered."
	}
	return p.draft
}

// newPrinter chooses between a revision and a new file.
func (s *pdfSource) newPrinter(out io.Writer) *pdfPrinter {
	tableOffset, isStream, isSound := s.lastTable(s.data)
	var obstacle string
	switch {
	case s.isSigned():
		obstacle = originSigned
	case s.file.Encrypt != nil:
		obstacle = originEncrypted
	case !isSound:
		obstacle = originUnsound
	}

	var d *draft
	if obstacle == "" {
		d = s.startRevision(out, pdf.Previous{TableOffset: tableOffset, IsStream: isStream, FileID: s.fileID()})
		d.origin = originRevision
	} else {
		d = newDraft(out)
		d.origin = obstacle
	}
	return &pdfPrinter{
		copier: &copier{objects: s.objects, out: d.file, isRevision: obstacle == "", copies: map[int]pdf.Ref{}},
		source: s,
		draft:  d,
		form:   s.dict(s.catalog["AcroForm"]),
	}
}

func (s *pdfSource) startRevision(out io.Writer, previous pdf.Previous) *draft {
	progress := pdf.Progress{Size: int64(len(s.data)), Offsets: make([]int64, s.file.MaxObjNr), Previous: previous}
	file := pdf.Resume(out, progress, sha256.New())
	// The file's last line may lack its end.
	file.Printf("\n")
	return draftIn(file)
}

// isSigned counts certification, usage rights and time-stamps too. None of them can be in an object stream.
func (s *pdfSource) isSigned() bool {
	for _, entry := range s.file.Table {
		if !entry.Free && isSignature(entry.Object) {
			return true
		}
	}
	return len(s.dict(s.catalog["Perms"])) > 0
}

func (s *pdfSource) fileID() []byte {
	if len(s.file.ID) == 0 {
		return nil
	}
	return s.bytes(s.file.ID[0])
}

// printPage moves a page into the draft's tree, and draws on it whatever it needs.
func (p *pdfPrinter) printPage(page *pdfPage, marks []placedMark) {
	p.touch(page.ref)
	page.dict["Type"] = types.Name("Page")
	page.dict["Parent"] = syntax(p.draft.pageTree.String())
	if p.rect(page.dict["MediaBox"]).isEmpty() {
		page.dict["MediaBox"] = types.NewNumberArray(0, 0, letter.right, letter.top)
	}
	if p.dict(page.dict["Resources"]) == nil {
		page.dict["Resources"] = types.Dict{}
	}
	delete(page.dict, "AA")
	p.draft.pages = append(p.draft.pages, p.refTo(page.ref))

	overlay := p.draft.newCanvas()
	p.coverTags(overlay, page, marks)
	p.flattenWidgets(overlay, page)
	p.listAnnotations(page)
	overlay.drawMarks(page.view, marks)
	if len(overlay.content) > 0 {
		p.addOverlay(page, overlay)
	}
}

// listAnnotations leaves a list of references in the page itself. Validators accept a later time-stamp only then.
func (p *pdfPrinter) listAnnotations(page *pdfPage) {
	var list types.Array
	for _, annotation := range p.array(page.dict["Annots"]) {
		if direct, isDirect := annotation.(types.Dict); isDirect {
			list = append(list, syntax(p.out.Add("%s", p.spell(direct)).String()))
		} else if p.dict(annotation) != nil {
			list = append(list, annotation)
		}
	}
	delete(page.dict, "Annots")
	if list != nil {
		page.dict["Annots"] = list
	}
}

// coverTags leaves a bare tag unless something is printed in its place.
func (p *pdfPrinter) coverTags(overlay *canvas, page *pdfPage, marks []placedMark) {
	for _, t := range page.tags {
		isOnTag := func(mark placedMark) bool {
			box := page.view.rectOf(mark.area)
			return slices.ContainsFunc(t.covers, func(c cover) bool { return !box.intersect(c.rect).isEmpty() })
		}
		if t.isBare && !slices.ContainsFunc(marks, isOnTag) {
			continue
		}

		p.coveredCount++
		overlay.within(page.view, func() {
			for _, c := range t.covers {
				overlay.fill(c.rect, c.color())
			}
		})
	}
}

func (c cover) color() pdf.Color {
	part := func(i int) float64 { return float64(c.background[i]) / 255 }
	return pdf.Color(fmt.Sprintf("%.4f %.4f %.4f rg", part(0), part(1), part(2)))
}

// addOverlay draws a form after the page's own content, in the graphics state with which the page began.
func (p *pdfPrinter) addOverlay(page *pdfPage, overlay *canvas) {
	entries := fmt.Sprintf("/Type/XObject/Subtype/Form/BBox%s/Resources%s", page.view.box.array(), overlay.resources())
	form := p.out.AddStream(entries, bytes.NewReader(overlay.content))

	// Pages can share their resources, so each overlay has a name of its own.
	named := p.edit(p.edit(page.dict, "Resources"), "XObject")
	name := fmt.Sprintf("Countersign%d", page.number)
	for named[name] != nil {
		name += "x"
	}
	named[name] = syntax(form.String())

	saves := 1 - page.nesting.lowest
	before := p.addContent(strings.Repeat("q\n", saves))
	after := p.addContent("\n" + strings.Repeat("Q\n", saves+page.nesting.final) + "/" + name + " Do\n")
	page.dict["Contents"] = slices.Concat(types.Array{before}, p.source.contentStreams(page), types.Array{after})
}

func (p *pdfPrinter) addContent(operators string) syntax {
	id := p.out.Reserve()
	p.out.PutRawStream(id, "", []byte(operators))
	return syntax(id.String())
}

// carryOverCatalog keeps the file's outline, links, layers, structure and attachments.
func (p *pdfPrinter) carryOverCatalog() {
	version := "/Version/1.7"
	if p.file.XRefTable.Version() == model.V20 {
		version = "/Version/2.0"
	}
	p.draft.catalogEntries = version + string(p.appendEntries(nil, p.source.catalog, droppedFromCatalog...))

	names := p.dict(p.source.catalog["Names"])
	p.draft.nameEntries = string(p.appendEntries(nil, names, "EmbeddedFiles", "JavaScript"))
	p.carryOverAttachments(names["EmbeddedFiles"], map[types.IndirectRef]bool{})
}

func (p *pdfPrinter) carryOverAttachments(node types.Object, seen map[types.IndirectRef]bool) {
	if ref, isRef := node.(types.IndirectRef); isRef {
		if seen[ref] {
			return
		}
		seen[ref] = true
	}

	pairs := p.array(p.dict(node)["Names"])
	for i := 0; i+1 < len(pairs); i += 2 {
		entry := signedcopy.TreeEntry{Key: string(p.bytes(pairs[i])), Spec: p.spell(pairs[i+1])}
		p.draft.ownAttachments = append(p.draft.ownAttachments, entry)
	}
	for _, kid := range p.array(p.dict(node)["Kids"]) {
		p.carryOverAttachments(kid, seen)
	}
}
