package proof

import (
	"fmt"
	"strings"
)

// These are the words that a certificate and the verify command share. None holds a user's text.

var causeDescriptions = map[Cause]string{
	CauseQuorum:     "the quorum was reached",
	CauseRevoked:    "the request was revoked before it reached its quorum",
	CauseSuperseded: "a new version ended the request before it reached its quorum",
	CauseExpired:    "the version expired before the request reached its quorum",
	CauseDeadline:   "the last day to vote had ended",
	CauseClosed:     "a manager closed the vote",
	CauseAllVoted:   "everyone had voted",
	CauseErased:     "the document was erased before the request reached its quorum",
}

// Describe gives a clause such as "the quorum was reached".
func (c Cause) Describe() string { return causeDescriptions[c] }

// Describe gives a clause such as "at least 2/3 of the people asked must sign".
func (r Rule) Describe() string {
	text := r.describeQuorum() + " of the people asked must sign"
	if r.CountBy == CountByUnit {
		text = r.describeQuorum() + " of the units asked, weighted by their shares, must sign"
	}
	if r.RequireVerifiedIdentity {
		text += ", with a verified identity or on scanned paper"
	}
	text += r.describeDemand()
	if r.Deadline != "" {
		text += ", by " + r.Deadline
	}
	return text
}

func (r Rule) describeDemand() string {
	if r.PasskeysBefore == 0 {
		return ""
	}
	return fmt.Sprintf(", each with a passkey enrolled before the request (entry %d of the log)", r.PasskeysBefore)
}

func (r Rule) describeQuorum() string {
	if r.MustExceed {
		return fmt.Sprintf("more than %d/%d", r.Numerator, r.Denominator)
	}
	return fmt.Sprintf("at least %d/%d", r.Numerator, r.Denominator)
}

// Describe gives a clause such as "2 signed, 3 declined and 0 had not answered, of 5".
func (c Count) Describe(rule Rule) string {
	const format = "%d signed, %d declined and %d had not answered, of %d"
	text := fmt.Sprintf(format, c.Signed.Number, c.Declined.Number, c.Pending.Number, c.All.Number)
	if rule.CountBy == CountByUser {
		return text
	}
	return fmt.Sprintf("%s units; by share, %s signed and %s declined, of %s",
		text, FormatShare(c.Signed.Weight), FormatShare(c.Declined.Weight), FormatShare(c.All.Weight))
}

// FormatShare gives a unit's weight, which is in millionths and not negative, as an exact decimal.
func FormatShare(millionths int64) string {
	const million = 1_000_000
	text := fmt.Sprintf("%d.%06d", millionths/million, millionths%million)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}
