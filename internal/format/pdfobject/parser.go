package pdfobject

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"strconv"
	"strings"
)

const (
	maxDepth = 64
	// maxValues bounds the memory that one Parser can be made to take.
	maxValues = 1 << 20

	whiteSpace = "\x00\t\n\f\r "
	delimiters = "()<>[]{}/%"
)

var (
	integerPattern = regexp.MustCompile(`^[+-]?\d{1,18}$`)
	realPattern    = regexp.MustCompile(`^[+-]?(\d{1,18}\.\d{0,400}|\.\d{1,400})$`)
	numberPattern  = regexp.MustCompile(`^[1-9]\d{0,8}$`)
)

// Parser reads a part of a file from start to end.
type Parser struct {
	data []byte
	// base is the offset of data in the file.
	base   int64
	at     int
	values int
}

// NewParser reads data, which stands at offset in its file.
func NewParser(data []byte, offset int64) *Parser { return &Parser{data: data, base: offset} }

// Offset is that of the next byte, in the file.
func (p *Parser) Offset() int64 { return p.base + int64(p.at) }

// IsDone says whether every byte was read.
func (p *Parser) IsDone() bool { return p.at == len(p.data) }

func (p *Parser) expected(what string) error {
	return fmt.Errorf("%s is expected at byte %d", what, p.Offset())
}

func isSpace(b byte) bool   { return strings.IndexByte(whiteSpace, b) >= 0 }
func isRegular(b byte) bool { return !isSpace(b) && strings.IndexByte(delimiters, b) < 0 }

func (p *Parser) skipSpace() {
	for !p.IsDone() && isSpace(p.data[p.at]) {
		p.at++
	}
}

// take reads these bytes, if they come next.
func (p *Parser) take(text string) bool {
	isNext := bytes.HasPrefix(p.data[p.at:], []byte(text))
	if isNext {
		p.at += len(text)
	}
	return isNext
}

// regular reads up to the next white space or delimiter.
func (p *Parser) regular() string {
	start := p.at
	for !p.IsDone() && isRegular(p.data[p.at]) {
		p.at++
	}
	return string(p.data[start:p.at])
}

func (p *Parser) word() string {
	p.skipSpace()
	return p.regular()
}

// takeWords reads these words if all of them come next, and otherwise nothing.
func (p *Parser) takeWords(words ...string) bool {
	start := p.at
	for _, word := range words {
		if p.word() != word {
			p.at = start
			return false
		}
	}
	return true
}

// Indirect is a numbered object.
type Indirect struct {
	Number Ref
	Offset int64
	Value  Object
}

// Indirect reads from an object's number to its "endobj".
func (p *Parser) Indirect() (Indirect, error) {
	p.skipSpace()
	offset := p.Offset()
	digits := p.word()
	if !numberPattern.MatchString(digits) || !p.takeWords("0", "obj") {
		return Indirect{}, p.expected("an object")
	}
	number, _ := strconv.Atoi(digits) // The pattern allows no other.

	value, err := p.value(0)
	if err != nil {
		return Indirect{}, err
	}
	if dict, isDict := value.(Dict); isDict && p.takeWords("stream") {
		value, err = p.stream(dict)
		if err != nil {
			return Indirect{}, err
		}
	}
	if !p.takeWords("endobj") {
		return Indirect{}, p.expected("endobj")
	}
	return Indirect{Number: Ref(number), Offset: offset, Value: value}, nil
}

func (p *Parser) stream(dict Dict) (Stream, error) {
	hasLineEnd := p.take("\n") || p.take("\r\n")
	length, hasLength := dict["Length"].(Integer)
	if !hasLineEnd || !hasLength || length < 0 || int64(length) > int64(len(p.data)-p.at) {
		return Stream{}, p.expected("a stream of a given length")
	}
	data := p.data[p.at : p.at+int(length)]
	p.at += len(data)
	if !p.takeWords("endstream") {
		return Stream{}, p.expected("endstream")
	}
	return Stream{Dict: dict, Data: data}, nil
}

func (p *Parser) value(depth int) (Object, error) {
	p.values++
	if depth > maxDepth || p.values > maxValues {
		return nil, errors.New("its objects are too many, or nested too deeply")
	}

	p.skipSpace()
	switch {
	case p.take("<<"):
		return p.dict(depth)
	case p.take("["):
		return p.array(depth)
	case p.take("/"):
		return p.name()
	case p.take("<"):
		return p.hexString()
	case p.take("("):
		return p.literalString()
	default:
		return p.plainValue()
	}
}

func (p *Parser) plainValue() (Object, error) {
	word := p.word()
	switch {
	case word == "true" || word == "false" || word == "null":
		return Keyword(word), nil
	case integerPattern.MatchString(word):
		number, _ := strconv.ParseInt(word, 10, 64) // The patterns allow no other.
		if numberPattern.MatchString(word) && p.takeWords("0", "R") {
			return Ref(number), nil
		}
		return Integer(number), nil
	case realPattern.MatchString(word):
		number, _ := strconv.ParseFloat(word, 64)
		return Real(number), nil
	default:
		return nil, p.expected("a value")
	}
}

func (p *Parser) dict(depth int) (Dict, error) {
	dict := Dict{}
	for p.skipSpace(); !p.take(">>"); p.skipSpace() {
		if !p.take("/") {
			return nil, p.expected("a key")
		}
		key, err := p.name()
		if err != nil {
			return nil, err
		}
		if dict[string(key)] != nil {
			return nil, p.expected("a key that is not repeated")
		}
		dict[string(key)], err = p.value(depth + 1)
		if err != nil {
			return nil, err
		}
	}
	maps.DeleteFunc(dict, func(_ string, value Object) bool { return IsSame(Keyword("null"), value) })
	return dict, nil
}

func (p *Parser) array(depth int) (Array, error) {
	array := Array{}
	for p.skipSpace(); !p.take("]"); p.skipSpace() {
		element, err := p.value(depth + 1)
		if err != nil {
			return nil, err
		}
		array = append(array, element)
	}
	return array, nil
}
