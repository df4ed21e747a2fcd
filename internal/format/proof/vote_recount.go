package proof

import (
	"errors"
	"fmt"
	"slices"
)

// Like the count of signatures, this one shares no code with the server's.

// VoteSum is a number of heads and units, and their weight.
type VoteSum struct {
	Heads  int64
	Units  int64
	Weight int64
}

func (s *VoteSum) add(other VoteSum) {
	s.Heads += other.Heads
	s.Units += other.Units
	s.Weight += other.Weight
}

// VoteCount is what a vote's ballots add up to.
type VoteCount struct {
	Entitled VoteSum
	// Those who cast a ballot are either Present or, by proxy, Represented.
	Present     VoteSum
	Represented VoteSum
	Questions   []QuestionCount
}

// QuestionCount is what the answers to one question add up to.
type QuestionCount struct {
	For     VoteSum
	Against VoteSum
	Abstain VoteSum
	// Holds says, for each of the question's majorities, whether it is reached.
	Holds []bool
}

// seat is one entry of the roll: a unit, or a user who counts as one.
type seat struct {
	weight   int64
	head     string
	isSigned bool
	hasVoted bool
}

func (s Standing) roll() map[string]*seat {
	roll := map[string]*seat{}
	if s.Rule.CountBy == CountByUser {
		for _, signer := range s.Signers {
			roll[signer.UserID] = &seat{weight: 1, head: signer.UserID, isSigned: signer.Answer == AnswerSigned}
		}
	}
	for _, unit := range s.Units {
		roll[unit.UnitID] = &seat{weight: unit.Weight, head: unit.Head, isSigned: unit.Answer == AnswerSigned}
	}
	return roll
}

// countVote takes a standing whose weights are known to add up.
func (s Standing) countVote() (*VoteCount, error) {
	if err := s.Vote.checkQuestions(); err != nil {
		return nil, err
	}

	roll := s.roll()
	count := &VoteCount{Questions: make([]QuestionCount, len(s.Vote.Questions))}
	heads := map[string]bool{}
	for id, seat := range roll {
		if seat.head == "" {
			return nil, fmt.Errorf("unit %.40q has no head", id)
		}
		count.Entitled.add(seat.sum(heads))
	}

	if err := s.addBallots(count, roll); err != nil {
		return nil, err
	}
	for id, seat := range roll {
		if seat.isSigned != seat.hasVoted {
			return nil, fmt.Errorf("the answer of %.40q does not agree with the ballots", id)
		}
	}
	for i, question := range s.Vote.Questions {
		for _, majority := range question.Majorities {
			count.Questions[i].Holds = append(count.Questions[i].Holds, count.holds(i, majority))
		}
	}
	return count, nil
}

// sum counts the seat's head unless that is among countedHeads, and adds it to those.
func (s *seat) sum(countedHeads map[string]bool) VoteSum {
	sum := VoteSum{Units: 1, Weight: s.weight}
	if !countedHeads[s.head] {
		countedHeads[s.head] = true
		sum.Heads = 1
	}
	return sum
}

func (s Standing) addBallots(count *VoteCount, roll map[string]*seat) error {
	signers := s.SignersByID()
	votedHeads := map[string]bool{}
	for _, ballot := range s.Vote.Ballots {
		if signers[ballot.SignerID] == nil || len(ballot.Choices) != len(count.Questions) {
			return fmt.Errorf("ballot %.40q is not a signer's answer to each question", ballot.SignatureID)
		}
		if ballot.IsWithdrawn {
			continue
		}

		seatIDs := ballot.UnitIDs
		if s.Rule.CountBy == CountByUser {
			seatIDs = []string{ballot.SignerID}
		}
		var sum VoteSum
		for _, id := range seatIDs {
			if roll[id] == nil || roll[id].hasVoted {
				return fmt.Errorf("ballot %.40q is for %.40q, which is not on the roll or has voted", ballot.SignatureID, id)
			}
			roll[id].hasVoted = true
			sum.add(roll[id].sum(votedHeads))
		}
		if err := count.add(ballot, sum); err != nil {
			return err
		}
	}
	return nil
}

func (c *VoteCount) add(ballot Ballot, sum VoteSum) error {
	if ballot.Holder == nil {
		c.Present.add(sum)
	} else {
		c.Represented.add(sum)
	}

	for i, choice := range ballot.Choices {
		switch choice {
		case ChoiceFor:
			c.Questions[i].For.add(sum)
		case ChoiceAgainst:
			c.Questions[i].Against.add(sum)
		case ChoiceAbstain:
			c.Questions[i].Abstain.add(sum)
		default:
			return fmt.Errorf("ballot %.40q has the choice %.40q", ballot.SignatureID, choice)
		}
	}
	return nil
}

func (v *VoteRecord) checkQuestions() error {
	if len(v.Questions) == 0 {
		return errors.New("its vote has no question")
	}
	for i, question := range v.Questions {
		if len(question.Majorities) == 0 || slices.ContainsFunc(question.Majorities, Majority.isInvalid) {
			return fmt.Errorf("question %d has no majority, or one that cannot be counted", i+1)
		}
	}
	return nil
}

func (m Majority) rule() Rule {
	return Rule{CountBy: CountByUser, Numerator: m.Numerator, Denominator: m.Denominator, MustExceed: m.MustExceed}
}

func (m Majority) isInvalid() bool {
	return measureNames[m.Of] == "" || baseNames[m.Among] == "" || m.rule().check() != nil
}

// holds is false for an empty base, as nobody in it is in favour.
func (c *VoteCount) holds(question int, m Majority) bool {
	answers := c.Questions[question]
	base := c.Entitled
	if m.Among != "ALL" {
		base = answers.For
		base.add(answers.Against)
	}
	if m.Among == "PRESENT" {
		base.add(answers.Abstain)
	}

	switch m.Of {
	case "HEADS":
		return m.rule().isMet(answers.For.Heads, base.Heads)
	case "UNITS":
		return m.rule().isMet(answers.For.Units, base.Units)
	default:
		return m.rule().isMet(answers.For.Weight, base.Weight)
	}
}

// RecountVote counts a vote again, and fails unless that gives the outcomes which it states. cause is empty while the
// vote is open.
func (s Standing) RecountVote(status string, cause Cause) (Count, error) {
	count, err := s.count()
	if err != nil {
		return Count{}, err
	}
	count.Vote, err = s.countVote()
	if err != nil {
		return Count{}, err
	}
	if err := s.checkVoteStatus(count, status, cause); err != nil {
		return Count{}, err
	}

	for i, question := range s.Vote.Questions {
		if outcome := count.outcomeOf(i, cause); question.Outcome != outcome {
			return Count{}, fmt.Errorf("question %d is called %.40q, and the ballots give %s", i+1, question.Outcome, outcome)
		}
	}
	return count, nil
}

func (s Standing) checkVoteStatus(count Count, status string, cause Cause) error {
	isCalledOff := cause != "" && !cause.ClosesVote()
	isSigned := status == StatusSigned
	// SIGNED never goes back, though a withdrawn ballot may have taken the turnout away again.
	hasWithdrawn := slices.ContainsFunc(s.Vote.Ballots, func(b Ballot) bool { return b.IsWithdrawn })
	mayBeSigned := count.HasQuorum || hasWithdrawn
	switch {
	case isCalledOff && (cause == CauseQuorum || cause.Describe() == ""):
		return fmt.Errorf("a vote cannot end by the cause %.40q", cause)
	case isCalledOff:
		return nil
	case cause == CauseAllVoted && count.Signed.Number < count.All.Number:
		return errors.New("it says that all have voted, and some have not")
	case isSigned && mayBeSigned, status == StatusPending && !count.HasQuorum:
		return nil
	default:
		return fmt.Errorf("the turnout does not give the status %.40q", status)
	}
}

func (c Count) outcomeOf(question int, cause Cause) string {
	switch {
	case cause == "":
		return OutcomeOpen
	case !cause.ClosesVote():
		return OutcomeCalledOff
	case !c.HasQuorum:
		return OutcomeNoQuorum
	case slices.Contains(c.Vote.Questions[question].Holds, false):
		return OutcomeFailed
	default:
		return OutcomePassed
	}
}
