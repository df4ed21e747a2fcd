package roster

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
)

const notAShare = "is not a share. Write a number from 0 to 1,000,000,000, such as 1.25, 1,25% or 1/40."

// shareForm is how a share is written. The same share is 2.5 as a percentage and 0.025 as a fraction.
type shareForm int

const (
	plainShare shareForm = iota
	percentShare
	fractionShare
)

// writtenShare is a cell that was read as a share.
type writtenShare struct {
	row   *Row
	text  string
	form  shareForm
	value domain.Share
}

var fiveDigits = regexp.MustCompile(`^\d{5}$`)

// readShares fills in the share of each row, once the whole column is known.
func (b *builder) readShares() {
	var shares []writtenShare
	for i, number := range b.table.Numbers(b.shares) {
		c := b.shares[i]
		share := writtenShare{row: &b.roster.Rows[i], text: c.Figures()}
		if problem := share.read(c, number, b.table.IsDate(c)); problem != "" {
			b.addProblem(share.row.Line, FieldShare, problem)
		} else if share.form == fractionShare || number.Text != "" {
			shares = append(shares, share)
		}
	}

	column := describeShares(shares)
	for _, share := range shares {
		if problem := column.problemOf(share); problem != "" {
			b.addProblem(share.row.Line, FieldShare, sheet.Quote(share.text)+" "+problem)
		} else {
			share.row.Share = share.value.String()
		}
	}
}

// read takes the cell, and what it is as a number. It returns a problem, or "".
func (s *writtenShare) read(c sheet.Cell, number sheet.Value, isDate bool) string {
	var err error
	switch fraction := fractionIn(c); {
	case isDate:
		return number.Problem
	case fraction != nil:
		s.form = fractionShare
		s.value, err = domain.FractionShare(fraction)
	case number.IsOtherType:
		return sheet.Quote(s.text) + " " + notAShare
	case number.Text == "":
		return number.Problem
	default:
		if c.IsPercentage() {
			s.form = percentShare
		}
		s.value, err = ParseShare(number.Text)
	}
	if err != nil {
		return sheet.Quote(s.text) + " " + notAShare
	}
	return ""
}

// ParseShare reads Row.Share.
func ParseShare(text string) (domain.Share, error) {
	if fraction := parseFraction(text); fraction != nil {
		return domain.FractionShare(fraction)
	}
	decimal, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return domain.Share{}, fmt.Errorf("read share: %w", err)
	}
	return domain.DecimalShare(decimal)
}

// shareColumn is what a share must agree with.
type shareColumn struct {
	// percentage and fraction are the first of their form, or nil.
	percentage *writtenShare
	fraction   *writtenShare
	// hasOnlySmall says that there are shares that cannot be dates, and that none of them is above 100.
	hasOnlySmall bool
}

func describeShares(shares []writtenShare) shareColumn {
	first := func(form shareForm) *writtenShare {
		at := slices.IndexFunc(shares, func(s writtenShare) bool { return s.form == form && s.value.Millionths > 0 })
		if at < 0 {
			return nil
		}
		return &shares[at]
	}
	others := slices.DeleteFunc(slices.Clone(shares), writtenShare.isLikeDayCount)
	hasLarge := slices.ContainsFunc(others, func(s writtenShare) bool { return s.value.Float() > 100 })
	return shareColumn{
		percentage:   first(percentShare),
		fraction:     first(fractionShare),
		hasOnlySmall: len(others) > 0 && !hasLarge,
	}
}

// isLikeDayCount reports a spreadsheet's count of days from 1930 to 2049, which is all that a date keeps without its
// format.
func (s writtenShare) isLikeDayCount() bool {
	const firstDay, lastDay = 10_959, 54_788
	return s.value.Float() >= firstDay && s.value.Float() <= lastDay
}

// problemOf is what follows the share's text in a problem, or "" if it agrees with its column.
func (c shareColumn) problemOf(s writtenShare) string {
	const beside = "stands beside %s on line %d, and could be meant a hundred times larger or smaller. " +
		"Write all shares the same way."
	value := s.value.Float()
	isPartOfOne := s.form == fractionShare || (s.form == plainShare && value < 1)
	switch {
	case value == 0:
		return ""
	case s.isLikeDayCount() && fiveDigits.MatchString(s.text) && c.hasOnlySmall:
		return "looks like a date that the spreadsheet made from a share such as 1/4. Format the column as text and " +
			"enter it again. If the number is right, write " + s.text + ".0."
	case isPartOfOne && c.percentage != nil:
		return fmt.Sprintf(beside, sheet.Quote(c.percentage.text), c.percentage.row.Line)
	case s.form == plainShare && value > 1 && c.fraction != nil:
		return fmt.Sprintf(beside, sheet.Quote(c.fraction.text), c.fraction.row.Line)
	default:
		return ""
	}
}
