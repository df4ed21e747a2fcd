package pdf

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"
	"golang.org/x/text/unicode/norm"
)

// maxStackedMarks is more than any language puts on a letter. A higher stack would write over the lines around it.
const maxStackedMarks = 8

// Unprintable finds the first character that Fit would print as its code point. Line breaks and tabs are printable.
// It is safe for concurrent use, and reads the fonts in place.
func Unprintable(text string) (r rune, found bool) {
	for paragraph := range strings.SplitSeq(plainSpacing.Replace(text), "\n") {
		for char, face := range chooseFaces(compose(paragraph), Sans) {
			if face == nil {
				return char, true
			}
		}
	}
	return 0, false
}

// spell returns the characters to draw for a paragraph, and the face of each.
func spell(paragraph string, preferred *Face) (chars []rune, faces []*Face, isExact bool) {
	isExact = true
	for char, face := range chooseFaces(paragraph, preferred) {
		if face != nil {
			chars = append(chars, char)
			faces = append(faces, face)
			continue
		}
		isExact = false
		for _, letter := range fmt.Sprintf("[%U]", char) {
			chars = append(chars, letter)
			faces = append(faces, preferred)
		}
	}
	return chars, faces, isExact
}

// chooseFaces yields each character of a paragraph with its face, which is nil if it cannot be printed.
func chooseFaces(paragraph string, preferred *Face) iter.Seq2[rune, *Face] {
	return func(yield func(rune, *Face) bool) {
		chooser := faceChooser{
			preferred:   preferred,
			allowsHints: strings.ContainsFunc(paragraph, isHint) && strings.ContainsFunc(paragraph, isOfShapedScript),
		}
		for _, char := range paragraph {
			if !yield(char, chooser.next(char)) {
				return
			}
		}
	}
}

// faceChooser keeps a letter and what belongs to it in one face, since only then can they be shaped together.
type faceChooser struct {
	preferred *Face
	// allowsHints is false where no script needs them, so that nothing can hide in a Latin name.
	allowsHints bool

	previous     rune
	previousFace *Face
	stackedMarks int
}

func (c *faceChooser) next(char rune) *Face {
	switch {
	case char >= utf8.RuneSelf && unicode.In(char, unicode.Mn, unicode.Me):
		c.stackedMarks++
	case !isHint(char):
		c.stackedMarks = 0
	}
	c.previousFace = c.choose(char)
	c.previous = char
	return c.previousFace
}

func (c *faceChooser) choose(char rune) *Face {
	switch {
	case char == ' ' && c.previousFace != nil && c.previousFace.isForOneScript():
		// Where the font changes at each space, some readers give right-to-left words back in reverse order.
		return c.previousFace
	case ' ' <= char && char <= '~':
		return c.preferred
	case c.stackedMarks > maxStackedMarks:
		return nil
	case c.continuesPrevious(char):
		return c.previousFace
	case c.allowsHints && isHint(char):
		return c.preferred
	}
	face, _ := findFace(char, c.preferred)
	return face
}

func (c *faceChooser) continuesPrevious(char rune) bool {
	const textStyle, emojiStyle = '\uFE0E', '\uFE0F'
	switch {
	case c.previousFace == nil:
		return false
	case isHint(char):
		return c.allowsHints
	case char == textStyle || char == emojiStyle:
		// Phones add these to symbols such as a heart.
		return unicode.Is(unicode.So, c.previous)
	case isInvisible(char):
		return false
	}
	isSharedSign := c.previousFace.isForOneScript() && language.LookupScript(char) == language.Common
	return (isSharedSign || unicode.IsMark(char)) && c.previousFace.has(char)
}

// isHint is true of the invisible characters that Persian, Hebrew, Sinhala, Khmer and others are typed with: the
// zero-width space, the joiners and the direction marks. Overrides, which can disguise text, are not among them.
func isHint(char rune) bool { return ('\u200B' <= char && char <= '\u200F') || char == '\u061C' }

func isOfShapedScript(char rune) bool {
	script := language.LookupScript(char)
	for _, face := range scriptFaces {
		if face.script == script {
			return !isHint(char)
		}
	}
	return false
}

func isInvisible(char rune) bool {
	return !unicode.IsGraphic(char) ||
		unicode.In(char, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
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
