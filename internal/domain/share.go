package domain

import (
	"math"
	"math/big"
	"strconv"
)

// Million is a share of 1, in millionths.
const Million = 1_000_000

// maxShare also bounds a denominator. Up to it, a float64 tells all numbers of six decimals apart.
const maxShare = 1_000_000_000

// maxWeight is the largest whole number that every reader of JSON keeps exactly.
const maxWeight = 1 << 53

// Share is a unit's weight, exactly. Equal shares are ==.
type Share struct {
	// Millionths is rounded if there is a denominator.
	Millionths int64
	// Numerator and Denominator are in lowest terms, and zero unless six decimals cannot hold the share.
	Numerator   int64
	Denominator int64
}

// DecimalShare rounds a share to six decimals.
func DecimalShare(share float64) (Share, error) {
	isInRange := share >= 0 && share <= maxShare // False for NaN.
	if !isInRange {
		return Share{}, Invalid("share", "`share` must be from 0 to %d.", maxShare)
	}
	return Share{Millionths: int64(math.Round(share * Million))}, nil
}

// FractionShare keeps a share such as 1/3 exactly.
func FractionShare(fraction *big.Rat) (Share, error) {
	approximate, _ := fraction.Float64()
	share, err := DecimalShare(approximate)
	if err != nil {
		return Share{}, err
	}
	if fraction.Denom().Cmp(big.NewInt(maxShare)) > 0 {
		return Share{}, Invalid("share", "The denominator of a share must be at most %d.", maxShare)
	}

	if denominator := fraction.Denom().Int64(); Million%denominator != 0 {
		share.Numerator = fraction.Num().Int64()
		share.Denominator = denominator
		share.Millionths = max(share.Millionths, 1) // Zero means no weight.
	}
	return share, nil
}

// Rat is the share as a number.
func (s Share) Rat() *big.Rat {
	if s.Denominator > 0 {
		return big.NewRat(s.Numerator, s.Denominator)
	}
	return big.NewRat(s.Millionths, Million)
}

// Float is the nearest float64.
func (s Share) Float() float64 {
	if s.Denominator > 0 {
		return float64(s.Numerator) / float64(s.Denominator)
	}
	return float64(s.Millionths) / Million
}

// String gives "1/3", or a decimal without trailing zeros.
func (s Share) String() string {
	if s.Denominator > 0 {
		return s.Rat().String()
	}
	return strconv.FormatFloat(s.Float(), 'f', -1, 64)
}

// CommonDenominator is the least one. It fits if shares that add up to total, multiplied by it, can still be counted.
func CommonDenominator(denominators []int64, total float64) (common int64, fits bool) {
	limit := big.NewInt(int64(maxWeight / Million / max(total, 1)))
	least := big.NewInt(1)
	for _, denominator := range denominators {
		missing := new(big.Rat).SetFrac(least, big.NewInt(denominator)).Denom()
		least.Mul(least, missing)
		if least.Cmp(limit) > 0 {
			return 0, false
		}
	}
	return least.Int64(), true
}
