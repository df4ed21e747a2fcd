package stamp

import (
	"strconv"
	"unicode/utf8"

	"github.com/countersign-io/countersign/internal/format/pdf"
	"github.com/countersign-io/countersign/internal/platform/i18n"
)

const (
	// markPadding keeps text off the edge of its area.
	markPadding = 1
	// minCharacterRoom is the square points that a character takes at about 4 points, below which nobody can read it.
	minCharacterRoom = 11
)

var (
	ink            = pdf.RGB(0.05, 0.12, 0.36)
	valueStyle     = pdf.Style{Face: pdf.Sans, Size: 11, Color: ink}
	signatureStyle = pdf.Style{Face: pdf.Sans, Size: 20, Color: ink}
)

// placedMark is a mark in one of its areas.
type placedMark struct {
	*Mark

	area Area
}

// marksByPage counts pages from 1.
type marksByPage map[int][]placedMark

// placeMarks also returns, for the sheets, the values that have no page or too little room on it. None is ever lost.
func placeMarks(lang *i18n.Language, marks []Mark, pages []PageSize) (placed marksByPage, unplaced []Value) {
	placed = marksByPage{}
	for i := range marks {
		mark := &marks[i]
		isListed := false
		for _, area := range mark.Areas {
			hasPlace := area.isOn(pages)
			if hasPlace {
				placed[area.Page] = append(placed[area.Page], placedMark{Mark: mark, area: area})
			}
			isLegible := hasPlace && mark.fitsLegibly(uprightView(pages[area.Page-1]).rectOf(area))
			if !isLegible && !isListed {
				label := lang.T("Page {number}", i18n.Values{"number": strconv.Itoa(area.Page)})
				unplaced = append(unplaced, Value{Label: label, Text: mark.describe(lang)})
				isListed = true
			}
		}
	}
	return placed, unplaced
}

func (a Area) isOn(pages []PageSize) bool {
	// Fractions that add up to 1 can round to a little more.
	const edge = 1 + 1e-6
	hasPage := a.Page >= 1 && a.Page <= len(pages)
	return hasPage && a.X >= 0 && a.Y >= 0 && a.Width > 0 && a.Height > 0 && a.X+a.Width <= edge && a.Y+a.Height <= edge
}

func (m *Mark) fitsLegibly(box rect) bool {
	if m.Kind != Text {
		return true
	}
	return float64(utf8.RuneCountInString(m.Text))*minCharacterRoom <= box.width()*box.height()
}

func (m *Mark) describe(lang *i18n.Language) string {
	switch m.Kind {
	case Tick:
		return lang.T("A tick")
	case Signature:
		return joinGiven(": ", lang.T("A signature"), m.Text)
	default:
		return m.Text
	}
}

func (c *canvas) drawMarks(v view, marks []placedMark) {
	if len(marks) == 0 {
		return
	}
	c.within(v, func() {
		for _, mark := range marks {
			box := v.rectOf(mark.area)
			switch mark.Kind {
			case Tick:
				c.tick(box)
			case Signature:
				c.signature(box, mark.PNG, mark.Text)
			default:
				c.fit(valueStyle, padded(box), mark.Text)
			}
		}
	})
}

// signature shows the drawing at the left of the box, or else the name.
func (c *canvas) signature(box rect, png []byte, name string) {
	d, isDrawn := c.draft.drawing(png)
	if !isDrawn {
		if name == "" && len(png) > 0 {
			name = "(the drawing cannot be shown)"
		}
		c.fit(signatureStyle, padded(box), name)
		return
	}

	scale := min(box.width()/float64(d.size.X), box.height()/float64(d.size.Y))
	width := float64(d.size.X) * scale
	height := float64(d.size.Y) * scale
	c.place(d.image, matrix{width, 0, 0, height, box.left, box.bottom + (box.height()-height)/2})
}

func padded(box rect) rect {
	padding := min(markPadding, box.width()/10)
	box.left += padding
	box.right -= padding
	return box
}
