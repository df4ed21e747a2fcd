package roster

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"github.com/countersign-io/countersign/internal/domain"
)

// The conventions of a share's reading.
const (
	decimalPoint = iota
	decimalComma
)

var numberForms = [2]*regexp.Regexp{
	decimalPoint: regexp.MustCompile(`^[+-]?([1-9]\d{0,2}([, '’]\d{3})+|\d*)(\.\d*)?([eE][+-]?\d{1,2})?$`),
	decimalComma: regexp.MustCompile(`^[+-]?([1-9]\d{0,2}([. '’]\d{3})+|\d*)(,\d*)?([eE][+-]?\d{1,2})?$`),
}

var toGoNumber = [2]*strings.Replacer{
	decimalPoint: strings.NewReplacer(",", "", " ", "", "'", "", "’", ""),
	decimalComma: strings.NewReplacer(".", "", " ", "", "'", "", "’", "", ",", "."),
}

func (b *builder) share(r record) string {
	c := b.cell(r, FieldShare)
	text := clean(width.Fold.String(c.text))
	if text == "" || isPlaceholder(text) {
		return ""
	}
	value := readShare(text)
	// A workbook's 1.250 stays in doubt: it may be text in a column of decimal commas.
	inDoubt := value[decimalComma] != "" && value[decimalComma] != value[decimalPoint] && !strings.Contains(c.shown, "%")
	if stored, ok := storedNumber(c); ok && b.isWorkbook() && !inDoubt {
		value = certain(formatShare(stored))
	}
	if value == (reading{}) {
		b.problem(r.line, FieldShare, quote(text)+" is not a share. Write a number from 0 to 1,000,000,000, such as 1.25 or 1,25%.")
		return ""
	}
	return b.shares.note(len(b.roster.Rows), r.line, text, value)
}

// readShare takes a percent sign as a label: 1.25% is 1.25.
func readShare(text string) reading {
	number := strings.Trim(text, "% ")
	var value reading
	for convention, form := range numberForms {
		if form.MatchString(number) {
			if share, err := strconv.ParseFloat(toGoNumber[convention].Replace(number), 64); err == nil {
				value[convention] = formatShare(share)
			}
		}
	}
	// A percentage has no thousands, so 1,234% has a decimal comma.
	if number != text && value[decimalPoint] != "" && value[decimalComma] != "" {
		if strings.Contains(number, ",") {
			value[decimalPoint] = ""
		} else if strings.Contains(number, ".") {
			value[decimalComma] = ""
		}
	}
	return value
}

// storedNumber is a workbook's number at full precision. One that is shown as
// a percentage is stored a hundred times smaller, unless the sign is only a label.
func storedNumber(c cell) (float64, bool) {
	stored, err := strconv.ParseFloat(c.text, 64)
	if err != nil || !numberForms[decimalPoint].MatchString(c.text) {
		return 0, false
	}
	if strings.Contains(c.shown, "%") {
		shown, _ := strconv.ParseFloat(toGoNumber[decimalPoint].Replace(strings.Trim(clean(c.shown), "% ")), 64)
		if shown == 0 || math.Abs(shown-100*stored) <= math.Abs(shown-stored) {
			stored *= 100
		}
	}
	return stored, true
}

// formatShare returns "" for a share that a unit cannot have.
func formatShare(share float64) string {
	millionths, err := domain.ShareMillionths(share)
	if err != nil {
		return ""
	}
	return strconv.FormatFloat(float64(millionths)/domain.Million, 'f', -1, 64)
}

// settleShares decides values such as 1,250 by the rest of the column. Failing
// that, the delimiter vouches for the decimal mark that goes with it, but never
// for a thousands separator.
func (b *builder) settleShares() {
	convention, settled := b.shares.convention()
	for _, d := range b.shares.open {
		row := &b.roster.Rows[d.row]
		switch hasComma := strings.Contains(d.text, ","); {
		case b.isWorkbook() && !hasComma && b.shares.provenOn[decimalComma] == 0:
			row.Share = d.reading[decimalPoint]
		case settled && (hasComma || !b.isWorkbook()):
			row.Share = d.reading[convention]
		case !b.shares.isMixed() && b.delimiter == ',' && !hasComma:
			row.Share = d.reading[decimalPoint]
		case !b.shares.isMixed() && b.delimiter == ';' && hasComma:
			row.Share = d.reading[decimalComma]
		default:
			decimal, whole := d.reading[decimalPoint], d.reading[decimalComma]
			if hasComma {
				decimal, whole = whole, decimal
			}
			b.problem(row.Line, FieldShare, fmt.Sprintf("%s is ambiguous: it could be a decimal (%s) or a whole number (%s), and the other rows do not settle it. Write %s0 or %s.",
				quote(d.text), decimal, whole, strings.Replace(d.text, ".", b.decimalMark(), 1), whole))
		}
	}
}

// decimalMark is the one to advise. A workbook drops a number's last zero, but keeps that of text with a comma.
func (b *builder) decimalMark() string {
	if b.isWorkbook() {
		return ","
	}
	return "."
}
