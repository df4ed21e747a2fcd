package sheet

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// doubleDigits is how many digits of a spreadsheet's number are its owner's. The rest is the noise of binary fractions.
const doubleDigits = 15

var numberPatterns = [2]*regexp.Regexp{
	decimalPoint: regexp.MustCompile(`^[+-]?([1-9]\d{0,2}([, '’]\d{3})+|\d*)(\.\d*)?([eE][+-]?\d{1,2})?$`),
	decimalComma: regexp.MustCompile(`^[+-]?([1-9]\d{0,2}([. '’]\d{3})+|\d*)(,\d*)?([eE][+-]?\d{1,2})?$`),
}

// toGoNumber drops thousands separators, and makes the decimal mark a point.
var toGoNumber = [2]*strings.Replacer{
	decimalPoint: strings.NewReplacer(",", "", " ", "", "'", "", "’", ""),
	decimalComma: strings.NewReplacer(".", "", " ", "", "'", "", "’", "", ",", "."),
}

// Numbers reads the cells of one column as decimals such as -1234.5, to 15 digits. It takes them together because the
// rest of the column decides what 1,250 is. A percent sign is a label: 1.25% is 1.25.
func (t *Table) Numbers(cells []Cell) []Value {
	values := make([]Value, len(cells))
	var column ambiguities
	for i, c := range cells {
		text := c.figures()
		if text == "" {
			continue
		}

		if t.IsDate(c) {
			values[i].Problem = becameDateMessage(c)
			continue
		}

		readings := parseNumber(text)
		if t.isWorkbook() && !mayBeText(c, readings) {
			if stored, ok := storedNumber(c); ok {
				readings = unambiguous(formatNumber(stored))
			}
		}
		if readings.isEmpty() {
			values[i].Problem = Quote(text) + " is not a number. Write one such as 1.25 or 1,25."
			values[i].IsOtherType = true
			continue
		}
		values[i].Text = column.add(i, c.Line, text, readings)
	}

	for _, c := range column.pending {
		if mark, ok := t.decimalMark(&column, c.text); ok {
			values[c.rowIndex].Text = c.values[mark]
		} else {
			values[c.rowIndex].Problem = t.ambiguousNumberMessage(c)
		}
	}
	return values
}

// NumberReadings gives text as Table.Numbers would with a decimal point, and with a decimal comma. A reading that does
// not fit is "".
func NumberReadings(text string) (withPoint, withComma string) {
	readings := parseNumber(text)
	return readings[decimalPoint], readings[decimalComma]
}

// mayBeText says that a workbook's cell such as 1.250 stays ambiguous: it may be text in a column of decimal commas.
func mayBeText(c Cell, values candidates) bool {
	if c.kind != unknownCell {
		return c.kind == textCell
	}
	return values[decimalComma] != "" && values[decimalComma] != values[decimalPoint] && !c.IsPercentage()
}

func parseNumber(text string) candidates {
	number := strings.Trim(text, "% ")
	values := candidates{
		decimalPoint: parseNumberAs(decimalPoint, number),
		decimalComma: parseNumberAs(decimalComma, number),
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

// parseNumberAs returns "" for what is no number under that convention.
func parseNumberAs(mark convention, text string) string {
	if !numberPatterns[mark].MatchString(text) {
		return ""
	}
	number, err := strconv.ParseFloat(toGoNumber[mark].Replace(text), 64)
	if err != nil {
		return ""
	}
	return formatNumber(number)
}

// storedNumber is a workbook's number at full precision. One that is shown as
// a percentage is stored a hundred times smaller, unless the sign is only a label.
func storedNumber(c Cell) (float64, bool) {
	if !numberPatterns[decimalPoint].MatchString(c.stored) {
		return 0, false
	}
	stored, err := strconv.ParseFloat(c.stored, 64)
	if err != nil {
		return 0, false
	}
	if !c.IsPercentage() {
		return stored, true
	}

	// An ODS file shows it in its author's language, and says which cells are true percentages.
	if c.kind == percentageCell {
		return stored * 100, true
	}
	shownNumber := strings.Trim(Clean(c.shown), "% ")
	shownNumber = cmp.Or(parseNumberAs(decimalPoint, shownNumber), parseNumberAs(decimalComma, shownNumber))
	shown, _ := strconv.ParseFloat(shownNumber, 64)
	isScaled := shown == 0 || math.Abs(shown-100*stored) <= math.Abs(shown-stored)
	if isScaled {
		return stored * 100, true
	}
	return stored, true
}

func formatNumber(number float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', doubleDigits, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// decimalMark decides an ambiguous number by the rest of the column. Failing that, the delimiter is evidence for
// the decimal mark that goes with it, but never for a thousands separator.
func (t *Table) decimalMark(column *ambiguities, text string) (mark convention, ok bool) {
	hasComma := strings.Contains(text, ",")
	if t.isWorkbook() && !hasComma {
		// It is probably a stored number, but not for certain in a column that has decimal commas.
		return decimalPoint, !column.hasEvidence(decimalComma)
	}
	if mark, ok := column.convention(); ok {
		return mark, true
	}

	switch {
	case column.isMixed():
		return 0, false
	case t.delimiter == ',' && !hasComma:
		return decimalPoint, true
	case t.delimiter == ';' && hasComma:
		return decimalComma, true
	default:
		return 0, false
	}
}

func (t *Table) ambiguousNumberMessage(c ambiguousCell) string {
	decimal := c.values[decimalPoint]
	whole := c.values[decimalComma]
	if strings.Contains(c.text, ",") {
		decimal, whole = whole, decimal
	}

	// A fourth decimal removes the ambiguity. A workbook drops a number's last zero, but keeps that of text with a comma.
	advised := c.text + "0"
	if t.isWorkbook() {
		advised = strings.Replace(advised, ".", ",", 1)
	}
	return fmt.Sprintf("%s is ambiguous: it could be a decimal (%s) or a whole number (%s), "+
		"and the other rows do not settle it. Write %s or %s.", Quote(c.text), decimal, whole, advised, whole)
}
