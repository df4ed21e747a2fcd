package pdf

import (
	"fmt"
	"unicode"
	"unicode/utf8"
)

// Glyph is the smallest piece of text that is drawn by itself: a character, a letter with its marks, or a ligature.
// Glyphs are kept in the order of reading.
type Glyph struct {
	*symbol

	level level
}

// Typesetter turns text into glyphs for one file, and remembers which were used. The zero value is ready.
// It is not safe for concurrent use.
type Typesetter struct {
	fonts   []*embeddedFont
	symbols map[symbolKey]*symbol
	// plain has a cache for each preferred face.
	plain  map[*Face]*plainCache
	shaper shaper
}

type symbolKey struct {
	face    *Face
	text    string
	drawing string
}

// plainCache has the symbols of characters that look the same wherever they stand.
type plainCache struct {
	ascii  [utf8.RuneSelf]*symbol
	others map[rune]*symbol
}

// Shape sets one paragraph, whose direction is that of its first letter. It never drops a character: one that cannot
// be drawn becomes [U+1234], and isExact is false.
func (t *Typesetter) Shape(text string, preferred *Face) (glyphs []Glyph, isExact bool) {
	text = compose(text)
	if glyphs, isPlain := t.shapePlain(text, preferred); isPlain {
		return glyphs, true
	}

	chars, faces, isExact := spell(text, preferred)
	levels := resolveLevels(chars)
	for start := 0; start < len(chars); {
		end := start + 1
		for end < len(chars) && faces[end] == faces[start] && levels[end] == levels[start] {
			end++
		}
		next := run{paragraph: chars, start: start, end: end, face: faces[start], level: levels[start]}
		glyphs = t.appendRun(glyphs, next)
		start = end
	}
	return glyphs, isExact
}

// PutFonts embeds the glyphs that were used, and writes the reserved object id as the dictionary that a page's
// resources give as /Font. Nothing may be shaped afterwards.
func (t *Typesetter) PutFonts(w *Writer, id Ref) {
	var entries []byte
	for _, font := range t.fonts {
		embedded := font.write(w)
		entries = fmt.Appendf(entries, "/%s %s", font.resourceName, embedded)
	}
	w.Put(id, "<<%s>>", entries)
}

// shapePlain is the short way for most European and CJK text, which has one glyph for each character.
func (t *Typesetter) shapePlain(text string, preferred *Face) (glyphs []Glyph, isPlain bool) {
	cache := t.plainCacheFor(preferred)
	glyphs = make([]Glyph, 0, len(text))
	for _, char := range text {
		found := cache.get(char)
		if found == nil {
			face, isDrawable := findFace(char, preferred)
			if !isDrawable || needsShaping(char, face) {
				return nil, false
			}
			found = t.plainSymbol(char, face)
			cache.put(char, found)
		}
		glyphs = append(glyphs, Glyph{symbol: found})
	}
	return glyphs, true
}

func (t *Typesetter) appendRun(glyphs []Glyph, r run) []Glyph {
	if r.isPlain() {
		for _, char := range r.chars() {
			glyphs = append(glyphs, Glyph{symbol: t.plainSymbol(char, r.face), level: r.level})
		}
		return glyphs
	}
	for _, cluster := range t.shaper.shape(r) {
		glyphs = append(glyphs, Glyph{symbol: t.symbolFor(r.face, cluster.text, cluster.drawing), level: r.level})
	}
	return glyphs
}

func needsShaping(char rune, face *Face) bool {
	return face.isForOneScript() || unicode.IsMark(char) || isInvisible(char) || affectsOrder(char)
}

func (t *Typesetter) plainSymbol(char rune, face *Face) *symbol {
	source := face.load()
	id := source.glyphID(char)
	return t.symbolFor(face, string(char), drawing{parts: []part{{id: id}}, advance: source.advance(id)})
}

func (t *Typesetter) symbolFor(face *Face, text string, drawn drawing) *symbol {
	key := symbolKey{face: face, text: text, drawing: drawn.key()}
	if known, found := t.symbols[key]; found {
		return known
	}
	if t.symbols == nil {
		t.symbols = map[symbolKey]*symbol{}
	}
	added := t.fontWithRoom(face).add(text, drawn)
	t.symbols[key] = added
	return added
}

func (t *Typesetter) fontWithRoom(face *Face) *embeddedFont {
	name := face.name
	for _, font := range t.fonts {
		if font.face != face {
			continue
		}
		if !font.isFull() {
			return font
		}
		name = fmt.Sprintf("%s-%d", face.name, len(t.fonts))
	}
	font := &embeddedFont{face: face, resourceName: name}
	t.fonts = append(t.fonts, font)
	return font
}

func (t *Typesetter) plainCacheFor(preferred *Face) *plainCache {
	if cache, found := t.plain[preferred]; found {
		return cache
	}
	if t.plain == nil {
		t.plain = map[*Face]*plainCache{}
	}
	cache := &plainCache{others: map[rune]*symbol{}}
	t.plain[preferred] = cache
	return cache
}

func (c *plainCache) get(char rune) *symbol {
	if char < utf8.RuneSelf {
		return c.ascii[char]
	}
	return c.others[char]
}

func (c *plainCache) put(char rune, found *symbol) {
	if char < utf8.RuneSelf {
		c.ascii[char] = found
	} else {
		c.others[char] = found
	}
}
