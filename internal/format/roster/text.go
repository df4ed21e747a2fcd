package roster

import (
	"iter"
	"strings"
)

const delimiters = ",;\t|"

func readText(data []byte) (Roster, error) {
	text, assumed, err := decode(data)
	if err != nil {
		return Roster{}, err
	}
	start, candidates := scanner{rest: text, line: 1}, delimiters
	first, rest, _ := strings.Cut(text, "\n")
	if hint := strings.TrimLeft(first, `"`); len(hint) > len("sep=") && strings.EqualFold(hint[:4], "sep=") {
		start, candidates = scanner{rest: rest, line: 2}, hint[4:5]
	}

	// The delimiter is the one under which the header makes the most sense.
	var best table
	for i := range len(candidates) {
		start.delimiter = candidates[i]
		t := table{records: start.records(), delimiter: start.delimiter, assumedEncoding: assumed}
		if t.header, err = findHeader(t.records); err != nil {
			return Roster{}, err
		}
		if i == 0 || t.header.score() > best.header.score() {
			best = t
		}
	}
	return best.read()
}

// scanner splits delimited text. encoding/csv has no mode for files typed by
// hand: the strict one refuses `Ana "Nita" Ruiz`, and the lazy one lets an
// unclosed quote swallow the following rows in silence.
type scanner struct {
	rest      string
	line      int
	delimiter byte
}

// records can be ranged over many times, each from the start.
func (s scanner) records() iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		var cells []cell
		for s := s; s.rest != ""; s.line++ {
			r := record{line: s.line, cells: cells[:0]}
			for more := true; more; {
				if len(r.cells) == maxSheetColumns {
					yield(r, errTooManyColumns)
					return
				}
				more = s.scanCell(&r)
			}
			if cells = r.cells; !yield(r, nil) {
				return
			}
		}
	}
}

// scanCell adds one cell to r, and reports whether its line has another.
func (s *scanner) scanCell(r *record) bool {
	text, quoted := "", false
	if inside, ok := strings.CutPrefix(strings.TrimLeft(s.rest, " "), `"`); ok {
		text, quoted = s.scanQuoted(inside)
		if !quoted && strings.Count(s.rest[:s.cellEnd()], `"`)%2 == 1 {
			r.hasOpenQuote = true
		}
	}
	end := s.cellEnd()
	if !quoted {
		text = s.rest[:end]
	}
	r.cells = append(r.cells, cell{text: withoutTextMark(text)})
	more := end < len(s.rest) && s.rest[end] == s.delimiter
	s.rest = s.rest[min(end+1, len(s.rest)):]
	return more
}

// scanQuoted moves past the closing quote, if nothing but spaces follows it in the cell.
func (s *scanner) scanQuoted(inside string) (text string, ok bool) {
	for at := 0; ; at += len(`""`) {
		next := strings.IndexByte(inside[at:], '"')
		if next < 0 {
			return "", false
		}
		at += next
		after := scanner{rest: inside[at+1:], delimiter: s.delimiter}
		if strings.HasPrefix(after.rest, `"`) {
			continue
		}
		if strings.TrimSpace(after.rest[:after.cellEnd()]) != "" {
			return "", false
		}
		s.rest = after.rest
		s.line += strings.Count(inside[:at], "\n")
		return strings.ReplaceAll(inside[:at], `""`, `"`), true
	}
}

func (s *scanner) cellEnd() int {
	for i := range len(s.rest) {
		if s.rest[i] == s.delimiter || s.rest[i] == '\n' {
			return i
		}
	}
	return len(s.rest)
}

// withoutTextMark undoes ="007" and '007, with which exports keep Excel from dropping zeros.
func withoutTextMark(text string) string {
	if inside, ok := strings.CutPrefix(text, `="`); ok && strings.HasSuffix(inside, `"`) {
		return inside[:len(inside)-1]
	}
	if digits, ok := strings.CutPrefix(text, "'"); ok && isDigits(digits) {
		return digits
	}
	return text
}

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}
