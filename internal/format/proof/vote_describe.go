package proof

import (
	"fmt"
	"strconv"
)

var (
	measureNames = map[string]string{"HEADS": "heads", "UNITS": "units", "SHARES": "shares"}
	baseNames    = map[string]string{
		"ALL":     "of all who are entitled",
		"PRESENT": "of those who cast a ballot",
		"VOTING":  "of those who voted for or against",
	}
	callOffDescriptions = map[Cause]string{
		CauseRevoked:    "the vote was called off, since its request was revoked",
		CauseSuperseded: "the vote was called off by a new version",
		CauseExpired:    "the vote was called off, since its version expired",
		CauseErased:     "the vote was called off, since its document was erased",
	}
)

// DescribeCause gives a clause that says why the request was decided.
func (r OutcomeRecord) DescribeCause() string {
	if r.Vote != nil && !r.Cause.ClosesVote() {
		return callOffDescriptions[r.Cause]
	}
	return r.Cause.Describe()
}

// DescribeTurnout gives a clause such as "at least 1/2 of the shares must cast a ballot".
func (r Rule) DescribeTurnout() string {
	if r.CountBy == CountByUnit {
		return r.describeQuorum() + " of the shares must cast a ballot" + r.describeDemand()
	}
	return r.describeQuorum() + " of the voters must cast a ballot" + r.describeDemand()
}

// Describe gives a clause such as "at least 3/5 of the heads of all who are entitled".
func (m Majority) Describe() string {
	return m.rule().describeQuorum() + " of the " + measureNames[m.Of] + " " + baseNames[m.Among]
}

// Describe gives a clause such as "heads 2, units 3, shares 41.5", or counting by user only a number.
func (s VoteSum) Describe(rule Rule) string {
	if rule.CountBy == CountByUser {
		return strconv.FormatInt(s.Heads, 10)
	}
	return fmt.Sprintf("heads %d, units %d, shares %s", s.Heads, s.Units, FormatShare(s.Weight))
}

// DescribeReached says whether a turnout or a majority is there.
func DescribeReached(isReached bool) string {
	if isReached {
		return "reached"
	}
	return "not reached"
}
