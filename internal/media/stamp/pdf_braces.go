package stamp

import (
	"bytes"
	"encoding/hex"
	"regexp"
	"strconv"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

const brace = '{'

// These match the parts of a font's map to Unicode.
var (
	charSection  = regexp.MustCompile(`(?s)beginbfchar.*?endbfchar`)
	rangeSection = regexp.MustCompile(`(?s)beginbfrange.*?endbfrange`)
	braceChar    = regexp.MustCompile(`<([[:xdigit:]]{2,8})>\s*<007[Bb]>`)
	codeRange    = regexp.MustCompile(`<([[:xdigit:]]{2,8})>\s*<([[:xdigit:]]{2,8})>\s*(<[[:xdigit:]]+>|\[[^\]]*\])`)
	hexString    = regexp.MustCompile(`<([[:xdigit:]]+)>`)
)

// braceSearch tells whether content could show "{{". It does not follow which font is in use, so it errs towards yes.
type braceSearch struct {
	*objects

	// fonts has the codes of "{" in each font, and seen the answer for each form.
	fonts map[types.IndirectRef][]string
	seen  map[types.IndirectRef]bool
}

func (b braceSearch) inContent(codes []byte, resources types.Object, depth int) bool {
	hasTwice := func(code string) bool { return bytes.Contains(codes, []byte(code+code)) }
	if hasTwice("{") || hasTwice("\x00{") {
		return true
	}
	for _, font := range b.dict(b.dict(resources)["Font"]) {
		for _, code := range b.braceCodes(font) {
			if hasTwice(code) {
				return true
			}
		}
	}

	for _, object := range b.dict(b.dict(resources)["XObject"]) {
		if ref, isRef := object.(types.IndirectRef); isRef && b.inForm(ref, resources, depth+1) {
			return true
		}
	}
	return false
}

func (b braceSearch) inForm(ref types.IndirectRef, outerResources types.Object, depth int) bool {
	if answer, isKnown := b.seen[ref]; isKnown {
		return answer
	}
	b.seen[ref] = false // This ends a loop.

	form, isStream := b.stream(ref)
	if !isStream || b.name(form.Dict["Subtype"]) != "Form" || depth > maxDepth {
		return false
	}
	resources := form.Dict["Resources"]
	if resources == nil {
		resources = outerResources
	}
	b.seen[ref] = b.inContent(skim(b.decode(ref)).codes, resources, depth)
	return b.seen[ref]
}

func (b braceSearch) braceCodes(font types.Object) []string {
	ref, isRef := font.(types.IndirectRef)
	if codes, isKnown := b.fonts[ref]; isRef && isKnown {
		return codes
	}

	codes := mappedToBrace(b.decode(b.dict(font)["ToUnicode"]))
	code := 0
	for _, entry := range b.array(b.dict(b.dict(font)["Encoding"])["Differences"]) {
		name := b.name(entry)
		if name == "" {
			code = int(b.number(entry))
			continue
		}
		if name == "braceleft" {
			codes = append(codes, string([]byte{byte(code)}))
		}
		code++
	}

	if isRef {
		b.fonts[ref] = codes
	}
	return codes
}

// mappedToBrace reads a font's map to Unicode.
func mappedToBrace(toUnicode []byte) []string {
	var codes []string
	for _, section := range charSection.FindAll(toUnicode, -1) {
		for _, match := range braceChar.FindAllSubmatch(section, -1) {
			codes = append(codes, codeAfter(match[1], 0))
		}
	}

	for _, section := range rangeSection.FindAll(toUnicode, -1) {
		for _, match := range codeRange.FindAllSubmatch(section, -1) {
			// A lone target is that of the first code, and the others count up from it.
			var reach int64
			if match[3][0] == '<' {
				reach = hexNumber(match[2]) - hexNumber(match[1])
			}
			for i, target := range hexString.FindAllSubmatch(match[3], -1) {
				if distance := brace - hexNumber(target[1]); distance >= 0 && distance <= reach {
					codes = append(codes, codeAfter(match[1], int64(i)+distance))
				}
			}
		}
	}
	return codes
}

// hexNumber gives the largest number for one that is too long.
func hexNumber(digits []byte) int64 {
	number, _ := strconv.ParseInt(string(digits), 16, 64)
	return number
}

// codeAfter returns the bytes of a later code of the same length.
func codeAfter(digits []byte, distance int64) string {
	code := make([]byte, hex.DecodedLen(len(digits)))
	number := hexNumber(digits) + distance
	for i := len(code) - 1; i >= 0; i-- {
		code[i] = byte(number)
		number >>= 8
	}
	return string(code)
}
