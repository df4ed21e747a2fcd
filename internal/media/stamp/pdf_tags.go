package stamp

import (
	"bytes"
	"context"
	"errors"
	"image"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
)

const (
	// coverMargin takes in the soft edges of the glyphs.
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
	text   references.FPDF_TEXTPAGE
}

func (r *tagReader) read() error {
	loaded, err := r.pdfium.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: r.handle})
	if err != nil {
		return err
	}
	r.text = loaded.TextPage
	err = r.findTags()
	_, _ = r.pdfium.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: r.text})
	if err != nil || len(r.page.tags) == 0 {
		return err
	}
	return r.findBackgrounds()
}

func (r *tagReader) findTags() error {
	text, err := r.charsIfTagged()
	if err != nil {
		return err
	}

	for _, match := range tagPattern.FindAllStringSubmatchIndex(text, maxAreas) {
		t, isTag := parseTag(text[match[2]:match[3]])
		if !isTag {
			continue
		}
		t.covers, err = r.covers(utf8.RuneCountInString(text[:match[0]]), []rune(text[match[0]:match[1]]))
		if err != nil {
			return err
		}
		if len(t.covers) > 0 {
			t.place(r.page)
			r.page.tags = append(r.page.tags, t)
		}
	}
	return nil
}

// charsIfTagged returns one rune for each of pdfium's characters. That is slow, so a page without "{{" gives "".
func (r *tagReader) charsIfTagged() (string, error) {
	count, err := r.pdfium.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: r.text})
	if err != nil || count.Count <= 0 {
		return "", err
	}
	whole, err := r.pdfium.FPDFText_GetText(&requests.FPDFText_GetText{TextPage: r.text, Count: count.Count})
	if err != nil || !strings.Contains(whole.Text, "{{") {
		return "", err
	}

	chars := make([]rune, count.Count)
	for i := range chars {
		char, err := r.pdfium.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: r.text, Index: i})
		if err != nil {
			return "", err
		}
		chars[i] = rune(char.Unicode)
	}
	return string(chars), nil
}

// covers bounds the characters from index first, line by line. Characters that are far apart never share a cover,
// so that it hides nothing between them.
func (r *tagReader) covers(first int, chars []rune) ([]cover, error) {
	var covers []cover
	startsLine := true
	for i, char := range chars {
		if unicode.IsSpace(char) {
			startsLine = startsLine || char == '\n'
			continue
		}
		box, err := r.pdfium.FPDFText_GetCharBox(&requests.FPDFText_GetCharBox{TextPage: r.text, Index: first + i})
		if err != nil {
			return nil, err
		}
		ink := r.page.view.toShown().apply(rectBetween(box.Left, box.Bottom, box.Right, box.Top)).grow(coverMargin)

		if startsLine || !adjoins(covers[len(covers)-1].rect, ink) {
			covers = append(covers, cover{background: white})
		}
		last := &covers[len(covers)-1]
		last.rect = last.rect.union(ink)
		startsLine = false
	}
	return covers, nil
}

// adjoins says whether ink continues a line of text, which may run in any direction.
func adjoins(line, ink rect) bool {
	thickness := min(line.width(), line.height())
	reach := max(thickness, ink.width(), ink.height())
	return !line.grow(reach).intersect(ink).isEmpty()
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
