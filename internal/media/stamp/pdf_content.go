package stamp

import (
	"bytes"
	"encoding/hex"
	"regexp"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// pdfcpu does not interpret what a page draws. Two facts about that are found by skimming its tokens.

var inlineImageEnd = regexp.MustCompile(`[\s>]EI(\s|$)`)

// nesting is how a page's content saves and restores the graphics state. It need not be balanced.
type nesting struct {
	// lowest is 0, or negative if there are restores without a save.
	lowest int
	final  int
}

// skimmed is what skim finds.
type skimmed struct {
	nesting nesting
	// codes are the bytes of all strings, joined. What they spell depends on the fonts.
	codes []byte
}

// scanContents notes each page's nesting, and returns the pages that could show "{{".
func (s *pdfSource) scanContents() (candidates []*pdfPage) {
	search := braceSearch{objects: s.objects, fonts: map[types.IndirectRef][]string{}, seen: map[types.IndirectRef]bool{}}
	for _, page := range s.pages {
		var content []byte
		for _, stream := range s.contentStreams(page) {
			content = append(content, s.decode(stream)...)
			content = append(content, '\n')
		}
		found := skim(content)
		page.nesting = found.nesting
		if search.inContent(found.codes, page.dict["Resources"], 0) {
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
			found.codes = appendLiteral(found.codes, token)
		case token[0] == '<':
			found.codes = appendHex(found.codes, token)
		}
	}
	return found
}

// appendLiteral adds the bytes of a string in round brackets.
func appendLiteral(codes, token []byte) []byte {
	inner := bytes.TrimSuffix(token[1:], []byte(")"))
	if bytes.IndexByte(inner, '\\') < 0 {
		return append(codes, inner...)
	}
	unescaped, _ := types.Unescape(string(inner))
	return append(codes, unescaped...)
}

// appendHex adds the bytes of a string in angle brackets, as far as it is sound.
func appendHex(codes, token []byte) []byte {
	digits := bytes.Trim(token, "<>")
	if bytes.ContainsAny(digits, " \r\n") {
		digits = bytes.Join(bytes.Fields(digits), nil)
	}
	codes, _ = hex.AppendDecode(codes, digits)
	return codes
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
