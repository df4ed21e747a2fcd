package proof

import (
	"errors"
	"fmt"
	"math"
	"math/big"
)

// The count is made from the record alone, and shares no code with the server's tally, which it is there to check.

// Signing statuses of a version.
const (
	StatusUnsigned = "UNSIGNED"
	StatusPending  = "PENDING_SIGNING"
	StatusSigned   = "SIGNED"
	StatusRevoked  = "REVOKED"
	StatusExpired  = "EXPIRED"
)

var statusOfCause = map[Cause]string{
	CauseQuorum:     StatusSigned,
	CauseRevoked:    StatusRevoked,
	CauseSuperseded: StatusRevoked,
	CauseExpired:    StatusPending,
	CauseErased:     StatusPending,
}

// Sum is a number of signers or units, and their weight.
type Sum struct {
	Number int
	Weight int64
}

// Count is what the answers add up to. It is of units if the rule counts by unit.
type Count struct {
	All      Sum
	Signed   Sum
	Declined Sum
	Pending  Sum
	// HasQuorum says whether Signed meets the rule.
	HasQuorum bool
	// Vote is nil unless the request is one.
	Vote *VoteCount
}

// Recount counts an outcome again. It fails if the record contradicts itself, or the count does not give its status.
func Recount(record OutcomeRecord) (Count, error) {
	if record.Vote != nil && record.Cause != "" {
		return record.Standing().RecountVote(record.Status, record.Cause)
	}
	status, isKnown := statusOfCause[record.Cause]
	if !isKnown || record.Status != status {
		return Count{}, fmt.Errorf("the record contradicts itself: the cause %.40q does not give the status %.40q",
			record.Cause, record.Status)
	}
	return record.Standing().Recount(record.Status)
}

// Recount fails if the standing contradicts itself, or has its quorum other than exactly when the status is SIGNED.
func (s Standing) Recount(status string) (Count, error) {
	count, err := s.count()
	if err != nil {
		return Count{}, fmt.Errorf("the record contradicts itself: %w", err)
	}
	if count.HasQuorum != (status == StatusSigned) {
		return Count{}, fmt.Errorf("the count does not give the status %s: a weight of %d in %d signed, and it takes %s",
			status, count.Signed.Weight, count.All.Weight, s.Rule.describeQuorum())
	}
	return count, nil
}

func (s Standing) count() (Count, error) {
	if err := s.check(); err != nil {
		return Count{}, err
	}

	var count Count
	if s.Rule.CountBy == CountByUser {
		for _, signer := range s.Signers {
			count.add(signer.Answer, signer.Weight)
		}
	}
	for _, unit := range s.Units {
		if unit.Weight > math.MaxInt64-count.All.Weight {
			return Count{}, errors.New("its weights add up to more than can be counted")
		}
		count.add(unit.Answer, unit.Weight)
	}
	count.HasQuorum = s.Rule.isMet(count.Signed.Weight, count.All.Weight)
	return count, nil
}

func (c *Count) add(answer string, weight int64) {
	c.All.add(weight)
	switch answer {
	case AnswerSigned:
		c.Signed.add(weight)
	case AnswerDeclined:
		c.Declined.add(weight)
	default:
		c.Pending.add(weight)
	}
}

func (s *Sum) add(weight int64) {
	s.Number++
	s.Weight += weight
}

// isMet compares exact fractions. No weight at all is never a quorum.
func (r Rule) isMet(signed, all int64) bool {
	if signed == 0 {
		return false
	}
	order := big.NewRat(signed, all).Cmp(big.NewRat(int64(r.Numerator), int64(r.Denominator)))
	if r.MustExceed {
		return order > 0
	}
	return order >= 0
}
