package pdfobject

import (
	"bytes"
	"cmp"
	"encoding/hex"
	"slices"
	"strings"
)

// These read what follows the opening character of a name or a string.

var escapes = map[byte]byte{'n': '\n', 'r': '\r', 't': '\t', 'b': '\b', 'f': '\f'}

func (p *Parser) name() (Name, error) {
	parts := strings.Split(p.regular(), "#")
	name := []byte(parts[0])
	for _, part := range parts[1:] {
		escaped, err := hex.DecodeString(part[:min(2, len(part))])
		if err != nil || len(escaped) == 0 || escaped[0] == 0 {
			return "", p.expected("a name")
		}
		name = append(append(name, escaped...), part[2:]...)
	}
	return Name(name), nil
}

func (p *Parser) hexString() (String, error) {
	start := p.Offset() - 1
	text, _, isClosed := bytes.Cut(p.data[p.at:], []byte(">"))
	digits := slices.DeleteFunc(slices.Clone(text), isSpace)
	if len(digits)%2 == 1 {
		digits = append(digits, '0')
	}
	content, err := hex.AppendDecode(nil, digits)
	if err != nil || !isClosed {
		return String{}, p.expected("a string in hex")
	}
	p.at += len(text) + 1
	return String{Bytes: content, Start: start, End: p.Offset()}, nil
}

func (p *Parser) literalString() (String, error) {
	start := p.Offset() - 1
	var content []byte
	for open := 1; !p.IsDone(); {
		if p.takeLineEnd() {
			content = append(content, '\n')
			continue
		}
		if p.take(`\`) {
			content = p.appendEscaped(content)
			continue
		}

		b := p.data[p.at]
		p.at++
		switch b {
		case '(':
			open++
		case ')':
			open--
		}
		if open == 0 {
			return String{Bytes: content, Start: start, End: p.Offset()}, nil
		}
		content = append(content, b)
	}
	return String{}, p.expected("the end of a string")
}

func (p *Parser) takeLineEnd() bool { return p.take("\r\n") || p.take("\n") || p.take("\r") }

// appendEscaped reads what follows a backslash.
func (p *Parser) appendEscaped(content []byte) []byte {
	if p.takeLineEnd() || p.IsDone() {
		return content
	}

	isAtOctal := func() bool { return !p.IsDone() && '0' <= p.data[p.at] && p.data[p.at] <= '7' }
	if isAtOctal() {
		var code byte
		for digits := 0; digits < 3 && isAtOctal(); digits++ {
			code = code<<3 | (p.data[p.at] - '0')
			p.at++
		}
		return append(content, code)
	}

	b := p.data[p.at]
	p.at++
	return append(content, cmp.Or(escapes[b], b))
}
