package preview

import (
	"errors"
	"strings"
	"unicode"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

const (
	maxNoteBytes = 100_000
	// maxLettersOnScan allows for what a scanner or a registry has stamped on a picture of a page.
	maxLettersOnScan = 200
	// minShapesOfText is the least that makes a page without text worth reading: letters can be drawn as outlines.
	minShapesOfText = 50
)

// readText goes on past a damaged page, and reports it at the end. What was added to the pages comes after their own
// text, so that it breaks no phrase that runs from one page to the next.
func (d pdfDocument) readText(emit func(part)) error {
	var pageErr error
	var notes []fulltext.Passage
	annotations := &annotationReader{pdfDocument: d}
	defer annotations.close()

	pages := &textEmitter{emit: emit, remaining: maxTextBytes}
	for index := 0; index < d.pageCount && !pages.isFull(); index++ {
		page, err := d.pdfium.GetPageText(&requests.GetPageText{Page: d.page(index)})
		if err != nil {
			pageErr = errors.New("the text of a page cannot be read")
			continue
		}
		text := cleanText(page.Text)
		pages.add(index+1, text)
		if d.isScan(index, text) {
			emit(part{ScannedPage: index + 1})
		}
		notes = append(notes, fulltext.Passage{Page: index + 1, Text: annotations.textOf(index)})
	}

	added := &textEmitter{emit: emit, remaining: maxNoteBytes}
	for _, note := range notes {
		added.add(note.Page, cleanText(strings.ReplaceAll(note.Text, "\r", "\n")))
	}
	return pageErr
}

// isScan says whether a page with that text may show words that the text lacks.
func (d pdfDocument) isScan(index int, text string) bool {
	letters := 0
	for _, r := range text {
		if unicode.IsLetter(r) {
			letters++
		}
	}
	if letters > maxLettersOnScan {
		return false
	}

	objects, err := d.pdfium.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: d.page(index)})
	if err != nil {
		return false
	}
	if letters == 0 && objects.Count >= minShapesOfText {
		return true
	}
	for i := range objects.Count {
		if d.mayBePicture(index, i) {
			return true
		}
	}
	return false
}

func (d pdfDocument) mayBePicture(pageIndex, objectIndex int) bool {
	object, err := d.pdfium.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: d.page(pageIndex), Index: objectIndex})
	if err != nil {
		return false
	}
	kind, err := d.pdfium.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object.PageObject})
	if err != nil {
		return false
	}
	return kind.Type == enums.FPDF_PAGEOBJ_IMAGE || kind.Type == enums.FPDF_PAGEOBJ_FORM
}
