package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

var (
	// Excel writes a long number this way, and its last digits are then lost.
	shortenedNumber = regexp.MustCompile(`^\d[.,]\d+E\+\d\d$`)
	formulaError    = regexp.MustCompile(`^#[¡¿]?(REF|VALUE|VALOR|NAME|NOMBRE|DIV/0|NUM|NULL|SPILL)[!?]$`)
)

// Cell is read with Table.Text, Table.Identifier, Table.Dates or Table.Numbers.
type Cell struct {
	Line int

	stored string
	// shown is the value as a workbook shows it, and empty in a text file.
	shown string
	kind  cellKind
}

// cellKind is a cell's type, where the file's reader gives it.
type cellKind byte

const (
	unknownCell cellKind = iota
	textCell
	// numberCell may be shown as a date or a percentage.
	numberCell
	percentageCell
	dateCell
)

// asciiFigures undoes the digits and signs of Arabic and Persian.
var asciiFigures = strings.NewReplacer(
	"٠", "0", "١", "1", "٢", "2", "٣", "3", "٤", "4", "٥", "5", "٦", "6", "٧", "7", "٨", "8", "٩", "9",
	"۰", "0", "۱", "1", "۲", "2", "۳", "3", "۴", "4", "۵", "5", "۶", "6", "۷", "7", "۸", "8", "۹", "9",
	"٫", ".", "٬", " ", "٪", "%",
)

// Value is a cell as it was understood. An empty cell has neither text nor a problem.
type Value struct {
	Text string
	// Problem is a sentence for people that quotes the cell. Text is then empty.
	Problem string
	// IsOtherType says that the problem is text that is no number at all.
	IsOtherType bool
}

// Stored is the cell's cleaned content, unchecked and without a workbook's number format.
func (c Cell) Stored() string { return Clean(c.stored) }

// HasContent says whether the cell has more than spaces.
func (c Cell) HasContent() bool { return strings.TrimSpace(c.stored) != "" }

// IsRule says whether the cell has at most a ruled line, such as "-----".
func (c Cell) IsRule() bool { return strings.Trim(strings.TrimSpace(c.stored), "-=_`") == "" }

// IsPercentage says whether the cell is written or shown with a percent sign.
func (c Cell) IsPercentage() bool {
	return c.kind == percentageCell || strings.ContainsAny(cmp.Or(c.shown, c.stored), "%％٪")
}

// Figures is the cell as it is shown, with its digits and signs in ASCII.
func (c Cell) Figures() string { return toFigures(cmp.Or(c.shown, c.stored)) }

func toFigures(text string) string { return Clean(asciiFigures.Replace(width.Fold.String(text))) }

// figures is the cell's content for reading as a date or a number, and "" for a placeholder.
func (c Cell) figures() string {
	text := toFigures(c.stored)
	if IsPlaceholder(text) {
		return ""
	}
	return text
}

func anyHasContent(cells []Cell) bool { return slices.ContainsFunc(cells, Cell.HasContent) }

// Text is a cell on one line, as its owner sees it: 7 in the format 000 is "007". See also IsPlaceholder.
func (t *Table) Text(c Cell) Value {
	text := Clean(cmp.Or(c.shown, c.stored))
	if isDigits(c.stored) && shortenedNumber.MatchString(text) {
		text = c.stored
	}
	if problem := t.textProblem(text); problem != "" {
		return Value{Problem: Quote(text) + " " + problem}
	}
	return Value{Text: text}
}

// Identifier is Text in which every digit counts.
func (t *Table) Identifier(c Cell) Value {
	if t.IsDate(c) {
		return Value{Problem: becameDateMessage(c)}
	}
	value := t.Text(c)
	if strings.Contains(value.Text, "E+") && shortenedNumber.MatchString(value.Text) {
		return Value{Problem: Quote(value.Text) +
			" is a long number that the spreadsheet shortened. Format the column as text and enter it again."}
	}
	return value
}

func (t *Table) textProblem(text string) string {
	switch {
	case strings.ContainsRune(text, utf8.RuneError), t.isEncodingGuessed && isMojibake(text):
		return `has damaged letters, or the file is in neither UTF-8, UTF-16 nor Windows-1252. ` +
			`Save it as XLSX or "CSV UTF-8".`
	case strings.ContainsFunc(text, unicode.IsControl):
		return "contains a control character."
	case strings.HasPrefix(text, "#") && formulaError.MatchString(text):
		return "is the error of a formula."
	}
	return ""
}
