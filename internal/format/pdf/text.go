package pdf

import (
	"fmt"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"
)

// Typesetter turns text into glyphs for one file, and remembers which were used. The zero value is ready.
type Typesetter struct {
	fonts []*embeddedFont
}

// Shape never drops a character: one that cannot be drawn becomes [U+1234], and isExact is false.
func (t *Typesetter) Shape(text string, preferred *Face) (glyphs []Glyph, isExact bool) {
	glyphs = make([]Glyph, 0, len(text))
	isExact = true
	for _, char := range compose(text) {
		if glyph, ok := t.findGlyph(char, preferred); ok {
			glyphs = append(glyphs, glyph)
			continue
		}
		codePoint, _ := t.Shape(fmt.Sprintf("[%U]", char), preferred)
		glyphs = append(glyphs, codePoint...)
		isExact = false
	}
	return glyphs, isExact
}

// PutFonts embeds the glyphs that were used, and writes the reserved object id as the dictionary that a page's
// resources give as /Font. Nothing may be shaped afterwards.
func (t *Typesetter) PutFonts(w *Writer, id Ref) {
	var entries []byte
	for _, font := range t.fonts {
		if len(font.glyphs) == 0 {
			continue
		}
		embedded := font.write(w)
		entries = fmt.Appendf(entries, "/%s %s", font.face.name, embedded)
	}
	w.Put(id, "<<%s>>", entries)
}

func (t *Typesetter) findGlyph(char rune, preferred *Face) (Glyph, bool) {
	if !isDrawable(char) {
		return Glyph{}, false
	}
	for _, face := range []*Face{preferred, Sans, cjk} {
		if glyph, ok := t.fontFor(face).use(char); ok {
			return glyph, true
		}
	}
	return Glyph{}, false
}

func (t *Typesetter) fontFor(face *Face) *embeddedFont {
	for _, font := range t.fonts {
		if font.face == face {
			return font
		}
	}
	font := newEmbeddedFont(face)
	t.fonts = append(t.fonts, font)
	return font
}

// isDrawable excludes what is invisible, and right-to-left scripts, which would come out backwards and unjoined.
func isDrawable(char rune) bool {
	if char < utf8.RuneSelf {
		return unicode.IsPrint(char)
	}
	return !isInvisible(char) && !isRightToLeft(char)
}

func isInvisible(char rune) bool {
	return !unicode.IsGraphic(char) ||
		unicode.In(char, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

func isRightToLeft(char rune) bool {
	properties, _ := bidi.LookupRune(char)
	return properties.Class() == bidi.R || properties.Class() == bidi.AL
}

// compose joins letters with their accents. Unlike NFC it keeps a lone character, because some Japanese
// names are written with the compatibility ideographs that NFC replaces.
func compose(text string) string {
	if norm.NFC.IsNormalString(text) {
		return text
	}

	var composed []byte
	for text != "" {
		end := norm.NFC.NextBoundaryInString(text, true)
		segment := text[:end]
		if utf8.RuneCountInString(segment) > 1 {
			segment = norm.NFC.String(segment)
		}
		composed = append(composed, segment...)
		text = text[end:]
	}
	return string(composed)
}
