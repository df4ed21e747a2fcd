package stamp

import (
	"bytes"
	"regexp"
	"strconv"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// pdfcpu does not interpret what a page draws. Two facts about that are found by skimming its tokens.

var (
	inlineImageEnd = regexp.MustCompile(`[\s>]EI(\s|$)`)
	// These match the parts of a font's map to Unicode that can lead to "{".
	braceTarget  = regexp.MustCompile(`(?i)<007B`)
	rangeSection = regexp.MustCompile(`(?s)beginbfrange.*?endbfrange`)
	codeRange    = regexp.MustCompile(`<([[:xdigit:]]+)>\s*<([[:xdigit:]]+)>\s*(?:<([[:xdigit:]]+)>|\[[^\]]*\])`)
)

// nesting is how a page's content saves and restores the graphics state. It need not be balanced.
type nesting struct {
	// lowest is 0, or negative if there are restores without a save.
	lowest int
	final  int
}

// skimmed is what skim finds.
type skimmed struct {
	nesting nesting
	// hasBrace means that a string has the byte that is "{" in the usual encodings.
	hasBrace bool
}

// scanContents notes each page's nesting, and returns the pages that could show a "{".
func (s *pdfSource) scanContents() (candidates []*pdfPage) {
	search := braceSearch{objects: s.objects, known: map[int]bool{}}
	for _, page := range s.pages {
		var content []byte
		for _, stream := range s.contentStreams(page) {
			content = append(content, s.decode(stream)...)
			content = append(content, '\n')
		}
		found := skim(content)
		page.nesting = found.nesting
		if found.hasBrace || search.inResources(page.dict["Resources"], 0) {
			candidates = append(candidates, page)
		}
	}
	return candidates
}

func (s *pdfSource) contentStreams(page *pdfPage) types.Array {
	contents := page.dict["Contents"]
	if _, isStream := s.stream(contents); isStream {
		return types.Array{contents}
	}
	return s.array(contents)
}

func skim(content []byte) skimmed {
	var found skimmed
	for len(content) > 0 {
		token := content[:tokenLength(content)]
		content = content[len(token):]

		switch {
		case string(token) == "q":
			found.nesting.final++
		case string(token) == "Q":
			found.nesting.final--
			found.nesting.lowest = min(found.nesting.lowest, found.nesting.final)
		case string(token) == "ID":
			end := inlineImageEnd.FindIndex(content)
			if end == nil {
				return found
			}
			content = content[end[1]:]
		case token[0] == '(':
			found.hasBrace = found.hasBrace || bytes.IndexByte(token, '{') >= 0 || bytes.Contains(token, []byte(`\173`))
		case token[0] == '<':
			found.hasBrace = found.hasBrace || hasHexBraces(token)
		}
	}
	return found
}

// hasHexBraces wants "{{", or "{" alone, since glyph numbers often have its byte.
func hasHexBraces(token []byte) bool {
	token = bytes.ToUpper(token)
	return bytes.Contains(token, []byte("7B7B")) || bytes.Contains(token, []byte("007B007B")) || string(token) == "<7B>"
}

// tokenLength is at least 1.
func tokenLength(content []byte) int {
	switch first := content[0]; {
	case first == '(':
		return stringLength(content)
	case first == '%':
		return lengthThrough(content, "\r\n")
	case bytes.HasPrefix(content, []byte("<<")):
		return 2
	case first == '<':
		return lengthThrough(content, ">")
	case first != '/' && isDelimiter(first):
		return 1
	}

	length := 1
	for length < len(content) && !isDelimiter(content[length]) {
		length++
	}
	return length
}

func isDelimiter(b byte) bool {
	switch b {
	case '(', ')', '<', '>', '[', ']', '/', '%':
		return true
	default:
		return b <= ' '
	}
}

func lengthThrough(content []byte, ends string) int {
	if index := bytes.IndexAny(content, ends); index >= 0 {
		return index + 1
	}
	return len(content)
}

func stringLength(content []byte) int {
	depth := 0
	for i := 0; i < len(content); i++ {
		switch content[i] {
		case '\\':
			i++
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return i + 1
		}
	}
	return len(content)
}

// braceSearch finds the fonts that have a "{" under a code of their own, and the forms that could show one.
type braceSearch struct {
	*objects

	// known has the answers for indirect objects.
	known map[int]bool
}

// once keeps the answer for an object that pages share.
func (b braceSearch) once(object types.Object, search func() bool) bool {
	ref, isRef := object.(types.IndirectRef)
	if !isRef {
		return search()
	}
	number := ref.ObjectNumber.Value()
	if _, isKnown := b.known[number]; !isKnown {
		b.known[number] = false // This ends a loop.
		b.known[number] = search()
	}
	return b.known[number]
}

func (b braceSearch) inResources(resources types.Object, depth int) bool {
	return depth < maxDepth && b.once(resources, func() bool {
		for _, font := range b.dict(b.dict(resources)["Font"]) {
			if b.once(font, func() bool { return b.inFont(b.dict(font)) }) {
				return true
			}
		}
		for _, form := range b.dict(b.dict(resources)["XObject"]) {
			if b.once(form, func() bool { return b.inForm(form, depth) }) {
				return true
			}
		}
		return false
	})
}

func (b braceSearch) inForm(form types.Object, depth int) bool {
	stream, isStream := b.stream(form)
	if !isStream || b.name(stream.Dict["Subtype"]) != "Form" {
		return false
	}
	return skim(b.decode(form)).hasBrace || b.inResources(stream.Dict["Resources"], depth+1)
}

func (b braceSearch) inFont(font types.Dict) bool {
	code := 0
	for _, entry := range b.array(b.dict(font["Encoding"])["Differences"]) {
		name := b.name(entry)
		if name == "" {
			code = int(b.number(entry))
			continue
		}
		if name == "braceleft" && code != '{' {
			return true
		}
		code++
	}
	return mapsToBrace(b.decode(font["ToUnicode"]))
}

func mapsToBrace(toUnicode []byte) bool {
	if braceTarget.Match(toUnicode) {
		return true
	}
	for _, section := range rangeSection.FindAll(toUnicode, -1) {
		for _, match := range codeRange.FindAllSubmatch(section, -1) {
			first, _ := strconv.ParseInt(string(match[1]), 16, 64)
			last, _ := strconv.ParseInt(string(match[2]), 16, 64)
			target, err := strconv.ParseInt(string(match[3]), 16, 64)
			if err == nil && target <= '{' && '{' <= target+last-first {
				return true
			}
		}
	}
	return false
}
