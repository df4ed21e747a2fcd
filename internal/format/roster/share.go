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

var numberPatterns = [2]*regexp.Regexp{
	decimalPoint: regexp.MustCompile(`^[+-]?([1-9]\d{0,2}([, '’]\d{3})+|\d*)(\.\d*)?([eE][+-]?\d{1,2})?$`),
	decimalComma: regexp.MustCompile(`^[+-]?([1-9]\d{0,2}([. '’]\d{3})+|\d*)(,\d*)?([eE][+-]?\d{1,2})?$`),
}

// toGoNumber drops thousands separators, and makes the decimal mark a point.
var toGoNumber = [2]*strings.Replacer{
	decimalPoint: strings.NewReplacer(",", "", " ", "", "'", "", "’", ""),
	decimalComma: strings.NewReplacer(".", "", " ", "", "'", "", "’", "", ",", "."),
}

// share reads the share of the row that is being added. An ambiguous one is left empty for resolveShares.
func (b *builder) share(r record) string {
	c := b.cell(r, FieldShare)
	text := clean(width.Fold.String(c.text))
	if text == "" || isPlaceholder(text) {
		return ""
	}

	values := parseShare(text)
	if b.isWorkbook() && !mayBeText(c, values) {
		if stored, ok := storedNumber(c); ok {
			values = unambiguous(formatShare(stored))
		}
	}
	if values.isEmpty() {
		b.addProblem(r.line, FieldShare,
			quote(text)+" is not a share. Write a number from 0 to 1,000,000,000, such as 1.25 or 1,25%.")
		return ""
	}
	return b.shares.add(len(b.roster.Rows), r.line, text, values)
}

// mayBeText says that a workbook's cell such as 1.250 stays ambiguous: it may be text in a column of decimal commas.
func mayBeText(c cell, values candidates) bool {
	return values[decimalComma] != "" && values[decimalComma] != values[decimalPoint] && !c.isPercentage()
}

// parseShare takes a percent sign as a label: 1.25% is 1.25.
func parseShare(text string) candidates {
	number := strings.Trim(text, "% ")
	values := candidates{
		decimalPoint: parseShareAs(decimalPoint, number),
		decimalComma: parseShareAs(decimalComma, number),
	}

	// A percentage has no thousands, so 1,234% has a decimal comma.
	isPercentage := number != text
	if isPercentage && values[decimalPoint] != "" && values[decimalComma] != "" {
		if strings.Contains(number, ",") {
			values[decimalPoint] = ""
		} else if strings.Contains(number, ".") {
			values[decimalComma] = ""
		}
	}
	return values
}

// parseShareAs returns "" for a number that is no share under that convention.
func parseShareAs(mark convention, number string) string {
	if !numberPatterns[mark].MatchString(number) {
		return ""
	}
	share, err := strconv.ParseFloat(toGoNumber[mark].Replace(number), 64)
	if err != nil {
		return ""
	}
	return formatShare(share)
}

// storedNumber is a workbook's number at full precision. One that is shown as
// a percentage is stored a hundred times smaller, unless the sign is only a label.
func storedNumber(c cell) (float64, bool) {
	if !numberPatterns[decimalPoint].MatchString(c.text) {
		return 0, false
	}
	stored, err := strconv.ParseFloat(c.text, 64)
	if err != nil {
		return 0, false
	}
	if !c.isPercentage() {
		return stored, true
	}

	shownNumber := strings.Trim(clean(c.formatted), "% ")
	shown, _ := strconv.ParseFloat(toGoNumber[decimalPoint].Replace(shownNumber), 64)
	isScaled := shown == 0 || math.Abs(shown-100*stored) <= math.Abs(shown-stored)
	if isScaled {
		return stored * 100, true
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

// resolveShares decides values such as 1,250, once the whole column is known.
func (b *builder) resolveShares() {
	for _, c := range b.shares.pending {
		row := &b.roster.Rows[c.rowIndex]
		if mark, ok := b.shareConvention(c.text); ok {
			row.Share = c.values[mark]
		} else {
			b.addProblem(row.Line, FieldShare, b.ambiguousShareMessage(c))
		}
	}
}

// shareConvention decides an ambiguous share by the rest of the column. Failing that, the delimiter is evidence for
// the decimal mark that goes with it, but never for a thousands separator.
func (b *builder) shareConvention(text string) (mark convention, ok bool) {
	hasComma := strings.Contains(text, ",")
	if b.isWorkbook() && !hasComma {
		// It is probably a stored number, but not for certain in a column that has decimal commas.
		return decimalPoint, !b.shares.hasEvidence(decimalComma)
	}
	if mark, ok := b.shares.convention(); ok {
		return mark, true
	}

	switch {
	case b.shares.isMixed():
		return 0, false
	case b.delimiter == ',' && !hasComma:
		return decimalPoint, true
	case b.delimiter == ';' && hasComma:
		return decimalComma, true
	default:
		return 0, false
	}
}

func (b *builder) ambiguousShareMessage(c ambiguousCell) string {
	decimal := c.values[decimalPoint]
	whole := c.values[decimalComma]
	if strings.Contains(c.text, ",") {
		decimal, whole = whole, decimal
	}

	// A fourth decimal removes the ambiguity. A workbook drops a number's last zero, but keeps that of text with a comma.
	advised := c.text + "0"
	if b.isWorkbook() {
		advised = strings.Replace(advised, ".", ",", 1)
	}
	return fmt.Sprintf("%s is ambiguous: it could be a decimal (%s) or a whole number (%s), "+
		"and the other rows do not settle it. Write %s or %s.", quote(c.text), decimal, whole, advised, whole)
}
