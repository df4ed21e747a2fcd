package sheet

import (
	"iter"
	"strings"
)

const usualDelimiters = ",;\t|"

// openCSV reads text with any delimiter, in any of the known encodings.
func openCSV(data []byte, options Options) (*Table, error) {
	text, isEncodingGuessed, err := decode(data)
	if err != nil {
		return nil, err
	}

	start := scanner{rest: text, line: 1}
	delimiters := usualDelimiters
	firstLine, rest, _ := strings.Cut(text, "\n")
	if declared, ok := declaredDelimiter(firstLine); ok {
		start = scanner{rest: rest, line: 2}
		delimiters = declared
	}

	// The delimiter is the one under which the header makes the most sense.
	var best *Table
	for i := range len(delimiters) {
		start.delimiter = delimiters[i]
		t, err := findTable(start.records(), options)
		if err != nil {
			return nil, err
		}
		if i == 0 || (best.Problem == "" && t.fitsBetterThan(best)) {
			best = t
			best.delimiter = start.delimiter
		}
	}
	best.isEncodingGuessed = isEncodingGuessed
	return best, nil
}

// declaredDelimiter reads a first line such as "sep=;", which Excel understands.
func declaredDelimiter(line string) (delimiter string, ok bool) {
	const prefix = "sep="
	line = strings.TrimLeft(line, `"`)
	if len(line) <= len(prefix) || !strings.EqualFold(line[:len(prefix)], prefix) {
		return "", false
	}
	return line[len(prefix) : len(prefix)+1], true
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
func (s scanner) records() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		cursor := s
		var cells []Cell // Reused from record to record.
		for cursor.rest != "" {
			r, err := cursor.scanRecord(cells[:0])
			if err != nil {
				yield(Row{}, err)
				return
			}
			if !yield(r, nil) {
				return
			}
			cells = r.Cells
		}
	}
}

// scanRecord appends the next record's cells to buffer.
func (s *scanner) scanRecord(buffer []Cell) (Row, error) {
	r := Row{Line: s.line, Cells: buffer}
	for hasMore := true; hasMore; {
		if len(r.Cells) == maxSheetColumns {
			return Row{}, errTooManyColumns
		}
		hasMore = s.scanCell(&r)
	}
	s.line++
	return r, nil
}

// scanCell adds one cell to r, and reports whether its line has another.
func (s *scanner) scanCell(r *Row) bool {
	var text string
	var isQuoted bool
	if inside, ok := strings.CutPrefix(strings.TrimLeft(s.rest, " "), `"`); ok {
		text, isQuoted = s.scanQuoted(inside)
		if !isQuoted && strings.Count(s.rest[:s.cellEnd()], `"`)%2 == 1 {
			r.HasOpenQuote = true
		}
	}

	end := s.cellEnd()
	if !isQuoted {
		text = s.rest[:end]
	}
	r.Cells = append(r.Cells, Cell{stored: trimExcelTextMarker(text)})

	hasMore := end < len(s.rest) && s.rest[end] == s.delimiter
	s.rest = s.rest[min(end+1, len(s.rest)):]
	return hasMore
}

// scanQuoted moves past the closing quote, if nothing but spaces follows it in the cell.
func (s *scanner) scanQuoted(inside string) (text string, ok bool) {
	end := indexClosingQuote(inside)
	if end < 0 {
		return "", false
	}
	after := scanner{rest: inside[end+1:], delimiter: s.delimiter}
	if strings.TrimSpace(after.rest[:after.cellEnd()]) != "" {
		return "", false
	}

	s.rest = after.rest
	s.line += strings.Count(inside[:end], "\n")
	return strings.ReplaceAll(inside[:end], `""`, `"`), true
}

// indexClosingQuote finds the first quote that is not doubled, or returns -1.
func indexClosingQuote(text string) int {
	at := 0
	for {
		next := strings.IndexByte(text[at:], '"')
		if next < 0 {
			return -1
		}
		at += next
		if !strings.HasPrefix(text[at:], `""`) {
			return at
		}
		at += len(`""`)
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

// trimExcelTextMarker undoes ="007" and '007, with which exports keep Excel from dropping zeros.
func trimExcelTextMarker(text string) string {
	if inside, ok := strings.CutPrefix(text, `="`); ok && strings.HasSuffix(inside, `"`) {
		return inside[:len(inside)-1]
	}
	if digits, ok := strings.CutPrefix(text, "'"); ok && isDigits(digits) {
		return digits
	}
	return text
}
