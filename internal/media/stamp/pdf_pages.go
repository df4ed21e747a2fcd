package stamp

import (
	"errors"
	"fmt"

	"github.com/klippa-app/go-pdfium"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

const maxPages = 50_000

var (
	// inheritedKeys are the entries that a page can take from the nodes above it.
	inheritedKeys = []string{"Resources", "MediaBox", "CropBox", "Rotate"}
	// letter is what readers show for a page that has no size.
	letter = rect{right: 612, top: 792}
)

// pdfSource is a user's PDF.
type pdfSource struct {
	*objects

	data    []byte
	catalog types.Dict
	pages   []*pdfPage
}

type pdfPage struct {
	number int
	ref    types.IndirectRef
	// dict has the inherited entries too.
	dict types.Dict
	view view
	// unit is the size of the page's coordinates in points.
	unit    float64
	widgets []widget
	tags    []tag
	nesting nesting
}

// openPDF fails with errNeedsPDFium if the file could have text tags and pool is nil.
func openPDF(data []byte, pool pdfium.Pool) (*pdfSource, error) {
	o, err := readObjects(data)
	if err != nil {
		return nil, err
	}
	source := &pdfSource{objects: o, data: data, catalog: o.dict(*o.file.Root)}
	if o.isTrue(source.catalog["NeedsRendering"]) {
		return nil, errors.New("it is an XFA form, whose pages are made when it is opened")
	}
	if source.catalog["Collection"] != nil {
		return nil, errors.New("it is a portfolio of several files")
	}

	if err := source.readPages(source.catalog["Pages"], types.Dict{}, map[int]bool{}, 0); err != nil {
		return nil, err
	}
	if len(source.pages) == 0 {
		return nil, errDamaged
	}
	if err := source.readTags(source.scanContents(), pool); err != nil {
		return nil, err
	}
	return source, nil
}

// readPages walks the page tree once. pdfcpu's PageDict would walk it again for each page.
func (s *pdfSource) readPages(node types.Object, inherited types.Dict, seen map[int]bool, depth int) error {
	ref, isRef := node.(types.IndirectRef)
	dict := s.dict(node)
	if !isRef || dict == nil || seen[ref.ObjectNumber.Value()] || depth > maxDepth {
		return errDamaged
	}
	seen[ref.ObjectNumber.Value()] = true

	for _, key := range inheritedKeys {
		if s.resolve(dict[key]) == nil && inherited[key] != nil {
			dict[key] = inherited[key]
		}
	}
	if dict["Kids"] == nil || s.name(dict["Type"]) == "Page" {
		return s.addPage(ref, dict)
	}

	// Pages that share resources must go on sharing them once each has an entry of its own.
	if resources, isDirect := dict["Resources"].(types.Dict); isDirect {
		dict["Resources"] = s.add(resources)
	}
	for _, kid := range s.array(dict["Kids"]) {
		if err := s.readPages(kid, dict, seen, depth+1); err != nil {
			return err
		}
	}
	return nil
}

func (s *pdfSource) addPage(ref types.IndirectRef, dict types.Dict) error {
	if len(s.pages) == maxPages {
		return fmt.Errorf("it has more than %d pages", maxPages)
	}
	page := &pdfPage{number: len(s.pages) + 1, ref: ref, dict: dict, view: s.viewOf(dict), unit: 1}
	if unit := s.number(dict["UserUnit"]); unit > 0 {
		page.unit = unit
	}
	page.widgets = s.readWidgets(dict)
	s.pages = append(s.pages, page)
	return nil
}

func (s *pdfSource) viewOf(page types.Dict) view {
	box := s.rect(page["MediaBox"])
	if box.isEmpty() {
		box = letter
	}
	if cropped := box.intersect(s.rect(page["CropBox"])); !cropped.isEmpty() {
		box = cropped
	}
	return view{box: box, rotation: quarterTurns(s.number(page["Rotate"]))}
}

// quarterTurns returns an angle as 0, 90, 180 or 270. Readers ignore one that is no multiple of 90.
func quarterTurns(degrees float64) int {
	angle := (int(degrees)%360 + 360) % 360
	if angle%90 != 0 {
		return 0
	}
	return angle
}

func (s *pdfSource) info() Info {
	var info Info
	var fields suggestions
	for _, page := range s.pages {
		size := page.view.size()
		info.Pages = append(info.Pages, PageSize{Width: size.Width * page.unit, Height: size.Height * page.unit})
		for _, w := range page.widgets {
			if field, isField := s.suggestWidget(page, w); isField {
				fields.add(field)
			}
		}
		for _, t := range page.tags {
			fields.add(t.field)
		}
	}
	info.Suggested = fields.list()
	return info
}
