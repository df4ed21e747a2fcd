package samplefiles

// Where BlanksPDF puts its blanks, in fractions of the page.
const (
	firstBlankTop = 0.26
	blankPitch    = 0.052
	BlankLeft     = 0.4
	BlankWidth    = 0.48
	BlankHeight   = 0.034
)

// BlankTop is where the blank for one of BlanksPDF's labels begins, counted from 0.
func BlankTop(index int) float64 { return firstBlankTop + float64(index)*blankPitch }

// BlanksPDF returns one page with a few lines of text, and below them a ruled blank for each of up to 12 labels.
func BlanksPDF(title, text string, labels ...string) []byte {
	doc := newDocument()
	encode := doc.UnicodeTranslatorFromDescriptor("cp1252")
	doc.SetHeaderFuncMode(func() {
		width, height := doc.GetPageSize()
		doc.SetFont("Helvetica", "", 11)
		doc.SetDrawColor(150, 150, 150)
		for i, label := range labels {
			bottom := (BlankTop(i) + BlankHeight) * height
			doc.Text(margin, bottom-4, encode(label))
			doc.Line(BlankLeft*width, bottom, (BlankLeft+BlankWidth)*width, bottom)
		}
	}, true)
	return render(doc, title, text)
}
