package domain

import (
	"encoding/json"
	"fmt"
	"slices"
)

// VoteTally is a number of heads and units, with their weight.
type VoteTally struct {
	Heads  int   `json:"h"`
	Units  int   `json:"u"`
	Weight int64 `json:"w"`
	// Share is set only in a QuestionResult.
	Share float64 `json:"-"`
}

// Plus adds two tallies.
func (t VoteTally) Plus(other VoteTally) VoteTally {
	return VoteTally{Heads: t.Heads + other.Heads, Units: t.Units + other.Units, Weight: t.Weight + other.Weight}
}

func (t VoteTally) measure(of VoteMeasure) int64 {
	switch of {
	case Heads:
		return int64(t.Heads)
	case Units:
		return int64(t.Units)
	default:
		return t.Weight
	}
}

// QuestionResult is the count of one question.
type QuestionResult struct {
	Outcome VoteOutcome `json:"outcome"`
	For     VoteTally   `json:"for"`
	Against VoteTally   `json:"against"`
	Abstain VoteTally   `json:"abstain"`
	// Entitled is stored once for all questions.
	Entitled VoteTally `json:"-"`
}

// VoteCount is the running count of a vote. Its JSON is stored with the tally and with each event that changes it, so
// it is short.
type VoteCount struct {
	// ShareWeight is the weight of a share of 1.
	ShareWeight int64            `json:"shareWeight"`
	Entitled    VoteTally        `json:"entitled"`
	Questions   []QuestionResult `json:"questions"`
}

// NewVoteCount is the count before any ballot.
func NewVoteCount(questions int, entitled VoteTally, shareWeight int64) *VoteCount {
	return &VoteCount{
		ShareWeight: shareWeight,
		Entitled:    entitled,
		Questions:   slices.Repeat([]QuestionResult{{Outcome: VoteOpen}}, questions),
	}
}

// ParseVoteCount reads what Marshal gave. A version without a vote has the empty text, and so no questions.
func ParseVoteCount(text string) (*VoteCount, error) {
	count := &VoteCount{}
	if text == "" {
		return count, nil
	}
	if err := json.Unmarshal([]byte(text), count); err != nil {
		return nil, fmt.Errorf("decode the count of a vote: %w", err)
	}
	return count, nil
}

// Marshal gives the count as Tally.VoteCount holds it.
func (c *VoteCount) Marshal() string {
	text, _ := json.Marshal(c) // It holds only words and whole numbers.
	return string(text)
}

// Add counts a ballot that stands for so much.
func (c *VoteCount) Add(choices []VoteChoice, standsFor VoteTally) {
	for i, choice := range choices {
		result := &c.Questions[i]
		switch choice {
		case For:
			result.For = result.For.Plus(standsFor)
		case Against:
			result.Against = result.Against.Plus(standsFor)
		case Abstain:
			result.Abstain = result.Abstain.Plus(standsFor)
		}
	}
}

// Decide gives each question its outcome, in a vote that has its turnout.
func (c *VoteCount) Decide(questions Questions) {
	for i, question := range questions {
		result := &c.Questions[i]
		result.Outcome = VotePassed
		for _, majority := range question.Majorities {
			base := c.base(result, majority.Among)
			if !majority.Fraction().IsMet(result.For.measure(majority.Of), base.measure(majority.Of)) {
				result.Outcome = VoteFailed
			}
		}
	}
}

func (c *VoteCount) base(result *QuestionResult, among VoteBase) VoteTally {
	voting := result.For.Plus(result.Against)
	switch among {
	case AmongVoting:
		return voting
	case AmongPresent:
		return voting.Plus(result.Abstain)
	default:
		return c.Entitled
	}
}

// SetOutcomes gives every question the same outcome.
func (c *VoteCount) SetOutcomes(outcome VoteOutcome) {
	for i := range c.Questions {
		c.Questions[i].Outcome = outcome
	}
}

// Results shows the count.
func (c *VoteCount) Results() []*QuestionResult {
	results := make([]*QuestionResult, len(c.Questions))
	for i, result := range c.Questions {
		result.Entitled = c.Entitled
		for _, tally := range []*VoteTally{&result.For, &result.Against, &result.Abstain, &result.Entitled} {
			tally.Share = float64(tally.Weight) / float64(c.ShareWeight)
		}
		results[i] = &result
	}
	return results
}
