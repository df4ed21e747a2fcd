package pdf

import (
	"bytes"
	"fmt"
	"image"
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
)

// maxClusterLength is more characters than a real syllable has. It keeps a drawing's offsets within two bytes, and its
// text within what PDF readers take for one code.
const maxClusterLength = 16

// run is a part of a paragraph that has one face and one level. The rest decides how the letters at its ends join.
type run struct {
	paragraph []rune
	start     int
	end       int
	face      *Face
	level     level
}

func (r run) chars() []rune { return r.paragraph[r.start:r.end] }

func (r run) slice(start, end int) run {
	r.start = start
	r.end = end
	return r
}

// isPlain is false of any right-to-left run, because its brackets are mirrored.
func (r run) isPlain() bool {
	return r.level != rightToLeft && !slices.ContainsFunc(r.chars(), func(char rune) bool {
		return needsShaping(char, r.face)
	})
}

func (r run) properties() harfbuzz.SegmentProperties {
	properties := harfbuzz.SegmentProperties{Direction: harfbuzz.LeftToRight, Script: language.Latin}
	if r.level == rightToLeft {
		properties.Direction = harfbuzz.RightToLeft
	}
	for _, char := range r.chars() {
		if script := language.LookupScript(char); script.Strong() {
			properties.Script = script
			break
		}
	}
	if r.face.isForOneScript() {
		properties.Script = r.face.script
	}
	return properties
}

// text is that of a cluster, from left to right: PDF readers reverse right-to-left text character by character.
func (r run) text() string {
	chars := slices.Clone(r.chars())
	if r.level == rightToLeft {
		slices.Reverse(chars)
	}
	return string(chars)
}

// cluster is characters that cannot be drawn apart.
type cluster struct {
	text    string
	drawing drawing
}

// shaper applies the fonts' rules for joining and placing glyphs. The zero value is ready.
type shaper struct {
	buffer *harfbuzz.Buffer
	fonts  map[*Face]*harfbuzz.Font
}

// shape returns a run's clusters in the order of reading.
func (s *shaper) shape(r run) []cluster {
	drawings, starts := s.draw(r)
	var clusters []cluster
	for i, drawn := range drawings {
		piece := r.slice(starts[i], starts[i+1])
		if len(piece.chars()) <= maxClusterLength {
			clusters = append(clusters, cluster{text: piece.text(), drawing: drawn})
			continue
		}
		for start := piece.start; start < piece.end; start += maxClusterLength {
			clusters = append(clusters, s.shape(r.slice(start, min(start+maxClusterLength, piece.end)))...)
		}
	}
	return clusters
}

// draw returns a drawing for each cluster in the order of reading, and where each starts, followed by the run's end.
func (s *shaper) draw(r run) (drawings []drawing, starts []int) {
	glyphs, positions := s.place(r)
	for i, glyph := range glyphs {
		if i == 0 || glyph.Cluster != glyphs[i-1].Cluster {
			drawings = append(drawings, drawing{})
			starts = append(starts, glyph.Cluster)
		}
		drawn := &drawings[len(drawings)-1]
		offset := image.Pt(drawn.advance+int(positions[i].XOffset), int(positions[i].YOffset))
		drawn.parts = append(drawn.parts, part{id: int(glyph.Glyph), offset: offset})
		drawn.advance = max(0, drawn.advance+int(positions[i].XAdvance))
	}
	if len(drawings) == 0 {
		// The run has only hints. They are kept as text, on a space without width.
		space := part{id: r.face.load().glyphID(' ')}
		return []drawing{{parts: []part{space}}}, []int{r.start, r.end}
	}

	if r.level == rightToLeft {
		slices.Reverse(drawings)
		slices.Reverse(starts)
	}
	starts[0] = r.start
	return drawings, append(starts, r.end)
}

// place returns a run's glyphs from left to right. They are valid until the next call.
func (s *shaper) place(r run) ([]harfbuzz.GlyphInfo, []harfbuzz.GlyphPosition) {
	if s.buffer == nil {
		s.buffer = harfbuzz.NewBuffer()
		s.fonts = map[*Face]*harfbuzz.Font{}
	}
	if s.fonts[r.face] == nil {
		s.fonts[r.face] = harfbuzz.NewFont(font.NewFace(r.face.loadLayout()))
	}

	s.buffer.Clear()
	s.buffer.Flags = harfbuzz.RemoveDefaultIgnorables
	s.buffer.Props = r.properties()
	s.buffer.AddRunes(r.paragraph, r.start, r.end-r.start)
	s.buffer.Shape(s.fonts[r.face], nil)
	return s.buffer.Info, s.buffer.Pos
}

// parseLayout gives the library a font without its outlines, which it would otherwise parse and keep.
func parseLayout(source *trueType) *font.Font {
	tables := map[string][]byte{}
	for _, name := range []string{"cmap", "head", "hhea", "hmtx", "maxp", "GDEF", "GPOS", "GSUB"} {
		if table, found := source.tables[name]; found {
			tables[name] = table
		}
	}
	face, err := font.ParseTTF(bytes.NewReader(assembleFont(tables)))
	if err != nil {
		panic(fmt.Sprintf("parse a built-in font: %v", err))
	}
	return face.Font
}
