package stamp

import (
	"bytes"
	"context"
	"errors"
	"image"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
)

const (
	// coverMargin takes in the soft edges of the glyphs. It is doubled above, but below is often a line to sign on.
	coverMargin = 0.6
	// backgroundPixels is the long side of the picture from which a tag's background is taken.
	backgroundPixels = 600
)

var (
	tagPattern = regexp.MustCompile(`\{\{([^{}]{1,500})\}\}`)
	white      = [3]uint8{255, 255, 255}

	errUnreadableText = errors.New("the text of its pages cannot be read")
)

// readTags has pdfium find the tags on these pages.
func (s *pdfSource) readTags(pages []*pdfPage, pool pdfium.Pool) error {
	if len(pages) == 0 {
		return nil
	}
	if pool == nil {
		return errNeedsPDFium
	}

	instance, err := pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return errUnreadableText
	}
	defer func() { _ = instance.Close() }()

	opened, err := instance.OpenDocument(&requests.OpenDocument{
		FileReader:     bytes.NewReader(s.data),
		FileReaderSize: int64(len(s.data)),
	})
	if err != nil {
		return errUnreadableText
	}
	// A cover must not land on another page than its tag.
	count, err := instance.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: opened.Document})
	if err != nil || count.PageCount != len(s.pages) {
		return errDamaged
	}

	for _, page := range pages {
		reader := tagReader{
			pdfium: instance,
			page:   page,
			handle: requests.Page{ByIndex: &requests.PageByIndex{Document: opened.Document, Index: page.number - 1}},
		}
		if err := reader.read(); err != nil {
			return errUnreadableText
		}
	}
	return nil
}

// tagReader fills in the tags of one page. Its errors are pdfium's.
type tagReader struct {
	pdfium pdfium.Pdfium
	page   *pdfPage
	handle requests.Page

	// These are set by load.
	turned view
	text   references.FPDF_TEXTPAGE
	chars  []rune
}

// read turns the page so that its tags are upright, since pdfium mixes up the lines of any other text.
func (r *tagReader) read() error {
	if err := r.load(r.page.view.rotation); err != nil {
		return err
	}
	rotations := map[int]bool{}
	for index, char := range r.chars {
		if char == brace {
			rotations[r.uprightRotation(index)] = true
		}
	}

	for _, rotation := range slices.Sorted(maps.Keys(rotations)) {
		if err := r.load(rotation); err != nil {
			return err
		}
		if err := r.findTags(); err != nil {
			return err
		}
	}

	r.unload()
	if len(r.page.tags) == 0 {
		return nil
	}
	if err := r.turn(r.page.view.rotation); err != nil {
		return err
	}
	return r.findBackgrounds()
}

func (r *tagReader) turn(rotation int) error {
	r.turned = view{box: r.page.view.box, rotation: rotation}
	quarters := enums.FPDF_PAGE_ROTATION(rotation / 90)
	_, err := r.pdfium.FPDFPage_SetRotation(&requests.FPDFPage_SetRotation{Page: r.handle, Rotate: quarters})
	return err
}

// load reads the text of the page at a rotation. Asking for each character is slow, so a page without "{" has none.
func (r *tagReader) load(rotation int) error {
	if r.text != "" && r.turned.rotation == rotation {
		return nil
	}
	r.unload()
	if err := r.turn(rotation); err != nil {
		return err
	}
	loaded, err := r.pdfium.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: r.handle})
	if err != nil {
		return err
	}
	r.text = loaded.TextPage

	count, err := r.pdfium.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: r.text})
	if err != nil || count.Count <= 0 {
		return err
	}
	whole, err := r.pdfium.FPDFText_GetText(&requests.FPDFText_GetText{TextPage: r.text, Count: count.Count})
	if err != nil || !strings.ContainsRune(whole.Text, brace) {
		return err
	}
	for index := range count.Count {
		char, err := r.pdfium.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: r.text, Index: index})
		if err != nil {
			return err
		}
		r.chars = append(r.chars, rune(char.Unicode))
	}
	return nil
}

func (r *tagReader) unload() {
	if r.text != "" {
		_, _ = r.pdfium.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: r.text})
	}
	r.text = ""
	r.chars = nil
}

// uprightRotation is the rotation of the page at which a character is nearest to upright.
func (r *tagReader) uprightRotation(index int) int {
	angle, err := r.pdfium.FPDFText_GetCharAngle(&requests.FPDFText_GetCharAngle{TextPage: r.text, Index: index})
	if err != nil {
		return 0
	}
	return quarterTurns(-90 * math.Round(float64(angle.CharAngle)/(math.Pi/2)))
}

func (r *tagReader) findTags() error {
	text := string(r.chars)
	for _, match := range tagPattern.FindAllStringSubmatchIndex(text, maxAreas) {
		t, isTag := parseTag(text[match[2]:match[3]])
		start := utf8.RuneCountInString(text[:match[0]])
		if !isTag || r.uprightRotation(start) != r.turned.rotation {
			continue
		}
		lines, err := r.lines(start, start+utf8.RuneCountInString(text[match[0]:match[1]]))
		if err != nil {
			return err
		}
		if !isOneParagraph(lines) {
			continue
		}

		for _, line := range lines {
			line = line.grow(coverMargin)
			line.top += coverMargin
			t.covers = append(t.covers, cover{rect: r.page.view.toShown().apply(r.turned.fromShown().apply(line))})
		}
		t.place(r.page)
		r.page.tags = append(r.page.tags, t)
	}
	return nil
}

// lines bounds the runs of characters that stand together, on the turned page.
func (r *tagReader) lines(start, end int) ([]rect, error) {
	var lines []rect
	for index := start; index < end; index++ {
		if unicode.IsSpace(r.chars[index]) {
			continue
		}
		box, err := r.pdfium.FPDFText_GetCharBox(&requests.FPDFText_GetCharBox{TextPage: r.text, Index: index})
		if err != nil {
			return nil, err
		}
		ink := r.turned.toShown().apply(rectBetween(box.Left, box.Bottom, box.Right, box.Top))

		if len(lines) == 0 || !continues(lines[len(lines)-1], ink) {
			lines = append(lines, rect{})
		}
		lines[len(lines)-1] = lines[len(lines)-1].union(ink)
	}
	return lines, nil
}

// continues says whether ink is level with a line, and no further from it than a wide space.
func continues(line, ink rect) bool {
	height := max(line.height(), ink.height())
	middle := (ink.bottom + ink.top) / 2
	isLevel := middle > line.bottom-height/4 && middle < line.top+height/4
	return isLevel && ink.left < line.right+1.5*height && ink.right > line.left-1.5*height
}

// isOneParagraph wants each line just below the last. Other text that lies between a tag's braces, as from the next
// cell of a table, must not be covered.
func isOneParagraph(lines []rect) bool {
	for i := 1; i < len(lines); i++ {
		height := lines[0].height()
		drop := lines[i-1].bottom - lines[i].bottom
		if drop < height/2 || drop > 3*height {
			return false
		}
	}
	return len(lines) > 0
}

func (r *tagReader) findBackgrounds() error {
	rendered, err := r.pdfium.RenderPageInPixels(&requests.RenderPageInPixels{
		Page:   r.handle,
		Width:  backgroundPixels,
		Height: backgroundPixels,
	})
	if err != nil {
		return err
	}
	defer rendered.Cleanup()

	picture := rendered.Result.RenderedImage
	size := r.page.view.size()
	scale := float64(picture.Bounds().Dx()) / size.Width
	for _, t := range r.page.tags {
		for i, c := range t.covers {
			around := c.rect.grow(1 / scale)
			pixels := image.Rect(
				int(around.left*scale), int((size.Height-around.top)*scale),
				int(around.right*scale)+1, int((size.Height-around.bottom)*scale)+1,
			)
			t.covers[i].background = commonestColor(picture, pixels)
		}
	}
	return nil
}

func commonestColor(picture image.Image, within image.Rectangle) [3]uint8 {
	within = within.Intersect(picture.Bounds())
	counts := map[[3]uint8]int{}
	commonest := white
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for x := within.Min.X; x < within.Max.X; x++ {
			// The colour is premultiplied, so adding what it lacks of opacity lays it on white.
			red, green, blue, alpha := picture.At(x, y).RGBA()
			paper := 0xFFFF - alpha
			color := [3]uint8{uint8((red + paper) >> 8), uint8((green + paper) >> 8), uint8((blue + paper) >> 8)}
			counts[color]++
			if counts[color] > counts[commonest] {
				commonest = color
			}
		}
	}
	return commonest
}
