package pdf

import (
	"slices"

	paragraphs "github.com/go-text/typesetting/bidi"
	"golang.org/x/text/unicode/bidi"
)

// level is an embedding level of Unicode's bidirectional algorithm. Controls that embed are printed as code points, so
// there are only three.
type level uint8

const (
	leftToRight level = iota
	rightToLeft
	// nestedLeftToRight is a number or a Latin word within right-to-left text.
	nestedLeftToRight
)

func bidiClass(char rune) bidi.Class {
	properties, _ := bidi.LookupRune(char)
	return properties.Class()
}

// affectsOrder is false of all characters in a paragraph that is simply drawn from left to right.
func affectsOrder(char rune) bool {
	class := bidiClass(char)
	return class == bidi.R || class == bidi.AL || class == bidi.AN
}

// resolveLevels gives each character of a paragraph its level.
func resolveLevels(chars []rune) []level {
	levels := make([]level, len(chars))
	if !slices.ContainsFunc(chars, affectsOrder) {
		return levels
	}

	direction := paragraphs.LeftToRight
	if startsRightToLeft(chars) {
		direction = paragraphs.RightToLeft
	}
	runs := new(paragraphs.Paragraph).Segment(chars, direction)
	for i := range runs.NumRuns() {
		run := runs.Run(i)
		runChars := chars[run.Start:run.End]
		runLevels := levels[run.Start:run.End]
		switch {
		case !run.IsLeftToRight():
			setLevels(runLevels, rightToLeft)
		case direction == paragraphs.RightToLeft:
			setLevels(runLevels, nestedLeftToRight)
		default:
			// The library joins levels 0 and 2 in one run, and tells only the first. The difference matters for a
			// number at either end, which moves with the right-to-left text beside it.
			if level(run.Level) == nestedLeftToRight {
				setLevels(runLevels[:leadingNumberEnd(runChars)], nestedLeftToRight)
			}
			setLevels(runLevels[trailingArabicNumberStart(runChars):], nestedLeftToRight)
		}
	}
	return levels
}

func setLevels(levels []level, value level) {
	for i := range levels {
		levels[i] = value
	}
}

func startsRightToLeft(chars []rune) bool {
	for _, char := range chars {
		class := bidiClass(char)
		if class == bidi.L || class == bidi.R || class == bidi.AL {
			return class != bidi.L
		}
	}
	return false
}

// leadingNumberEnd takes in digits, the separators between them, and signs such as "%".
func leadingNumberEnd(chars []rune) int {
	end := 0
	for i, char := range chars {
		class := bidiClass(char)
		if class == bidi.EN || class == bidi.AN || class == bidi.ET {
			end = i + 1
		} else if class != bidi.CS && class != bidi.ES {
			break
		}
	}
	return end
}

func trailingArabicNumberStart(chars []rune) int {
	start := len(chars)
	for i, char := range slices.Backward(chars) {
		class := bidiClass(char)
		if class == bidi.AN {
			start = i
		} else if class != bidi.CS || start != i+1 {
			break
		}
	}
	return start
}

func (g Glyph) isLeftToRight() bool { return g.level == leftToRight }

// isRightToLeft tells a shaped paragraph's direction.
func isRightToLeft(paragraph []Glyph) bool {
	return !slices.ContainsFunc(paragraph, Glyph.isLeftToRight)
}

// visualOrder returns the glyphs of a line from left to right. It does not change its argument.
func visualOrder(line []Glyph) []Glyph {
	if !slices.ContainsFunc(line, func(glyph Glyph) bool { return glyph.level == rightToLeft }) {
		return line
	}
	line = slices.Clone(line)
	reverseRuns(line, nestedLeftToRight)
	reverseRuns(line, rightToLeft)
	return line
}

// reverseRuns reverses each run of glyphs that have at least this level.
func reverseRuns(line []Glyph, lowest level) {
	start := 0
	for i, glyph := range line {
		if glyph.level < lowest {
			slices.Reverse(line[start:i])
			start = i + 1
		}
	}
	slices.Reverse(line[start:])
}
