package stamp

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/format/plaintext"
)

const (
	textMargin       = 56
	textLinesPerPage = 57
	maxTextPages     = 2000
	tabStop          = 8
)

var (
	a4        = PageSize{Width: 595, Height: 842}
	textStyle = pdf.Style{Face: pdf.Mono, Size: 9, Color: pdf.Gray(0)}
)

// textSource is a text file set on A4 in a fixed-width font, which keeps its columns.
type textSource struct {
	// typesetter shaped the lines, so it must write the copy's fonts.
	typesetter *pdf.Typesetter
	pages      [][][]pdf.Glyph
}

func openText(data []byte) (*textSource, error) {
	decoded, _ := plaintext.Decode(data)
	typesetter := &pdf.Typesetter{}
	var lines [][]pdf.Glyph
	for paragraph := range strings.SplitSeq(strings.TrimRight(lineBreaks.Replace(decoded), "\n"), "\n") {
		glyphs, _ := typesetter.Shape(expandTabs(paragraph), textStyle.Face)
		lines = slices.AppendSeq(lines, textStyle.Wrap(glyphs, a4.Width-2*textMargin))
		if len(lines) > maxTextPages*textLinesPerPage {
			return nil, fmt.Errorf("it would take more than %d pages", maxTextPages)
		}
	}
	return &textSource{typesetter: typesetter, pages: slices.Collect(slices.Chunk(lines, textLinesPerPage))}, nil
}

func expandTabs(line string) string {
	var expanded strings.Builder
	for cell := range strings.SplitAfterSeq(line, "\t") {
		text, hasTab := strings.CutSuffix(cell, "\t")
		expanded.WriteString(text)
		if hasTab {
			expanded.WriteString(strings.Repeat(" ", tabStop-utf8.RuneCountInString(text)%tabStop))
		}
	}
	return expanded.String()
}

func (t *textSource) info() Info { return Info{Pages: slices.Repeat([]PageSize{a4}, len(t.pages))} }

func (t *textSource) print(out io.Writer, marks marksByPage) *draft {
	d := newDraft(out)
	d.typesetter = t.typesetter
	d.origin = originText

	for i, lines := range t.pages {
		page := d.newCanvas()
		baseline := a4.Height - textMargin - textStyle.Size
		for _, line := range lines {
			page.content = textStyle.AppendLine(page.content, line, textMargin, baseline)
			baseline -= textStyle.LineHeight()
		}
		page.drawMarks(uprightView(a4), marks[i+1])
		d.addPage(a4, page, "")
	}
	return d
}
