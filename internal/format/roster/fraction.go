package roster

import (
	"cmp"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

var (
	// fractionPattern allows an ending as in 125/1000stel or 125/1000èmes.
	fractionPattern = regexp.MustCompile(
		`^(\d[\d.,' ]{0,20}?) ?[/⁄∕] ?(\d[\d.,' ]{0,20}?) ?(?:stel|tel|[eè]mes?|e|ste)?$`)
	mixedPattern = regexp.MustCompile(`^(\d{1,9}) (\d{1,2})[/⁄](\d{1,3})$`)
)

// fractionIn is nil unless the cell is a fraction that can be read in only one way. A workbook's number counts if it
// is shown as a fraction that is not rounded.
func fractionIn(c sheet.Cell) *big.Rat {
	const doubleError = 1e-12
	fraction := parseFraction(c.Figures())
	stored, err := strconv.ParseFloat(c.Stored(), 64)
	if fraction == nil || err != nil {
		return fraction
	}
	if shown, _ := fraction.Float64(); math.Abs(shown-stored) > doubleError {
		return nil
	}
	return fraction
}

// parseFraction reads 1/40, 85,32/1.000, 1 1/2 and ½.
func parseFraction(text string) *big.Rat {
	text = spellFractionSigns(text)
	if parts := mixedPattern.FindStringSubmatch(text); parts != nil {
		whole, _ := new(big.Rat).SetString(parts[1])
		rest := parseFraction(parts[2] + "/" + parts[3])
		if rest == nil {
			return nil
		}
		return rest.Add(rest, whole)
	}

	parts := fractionPattern.FindStringSubmatch(text)
	if parts == nil {
		return nil
	}
	// Nobody divides by ten to three decimals, so 10.000 has thousands.
	_, denominator := numberRange(parts[2])
	if denominator == nil || denominator.Sign() == 0 {
		return nil
	}
	numerator := readNumerator(parts[1], parts[2], denominator)
	if numerator == nil {
		return nil
	}
	return new(big.Rat).Quo(numerator, denominator)
}

// readNumerator decides one such as 1.250 by the denominator: by its size, or by its own separator of thousands.
func readNumerator(text, denominatorText string, denominator *big.Rat) *big.Rat {
	asDecimal, asThousands := numberRange(text)
	if asDecimal == nil || asDecimal.Cmp(asThousands) == 0 || asThousands.Cmp(denominator) > 0 {
		return asDecimal
	}
	mark := strings.Trim(text, "0123456789")
	switch {
	case strings.Contains(denominatorText, mark):
		return asThousands
	case strings.ContainsAny(denominatorText, ".,' "):
		return asDecimal
	default:
		return nil
	}
}

// numberRange gives the least and the greatest that text can mean, and nil if it is no number.
func numberRange(text string) (least, greatest *big.Rat) {
	withPoint, withComma := sheet.NumberReadings(text)
	least, ok := new(big.Rat).SetString(cmp.Or(withPoint, withComma))
	if !ok {
		return nil, nil
	}
	greatest, _ = new(big.Rat).SetString(cmp.Or(withComma, withPoint))
	if least.Cmp(greatest) > 0 {
		return greatest, least
	}
	return least, greatest
}

// spellFractionSigns writes 1½ as "1 1⁄2".
func spellFractionSigns(text string) string {
	at := strings.IndexFunc(text, func(r rune) bool { return unicode.Is(unicode.No, r) })
	if at < 0 {
		return text
	}
	return sheet.Clean(text[:at] + " " + norm.NFKC.String(text[at:]))
}
