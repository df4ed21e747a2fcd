package domain

import "slices"

// VoteChoice is one answer to one question.
type VoteChoice string

// An abstention counts as present, and not as voting.
const (
	For     VoteChoice = "FOR"
	Against VoteChoice = "AGAINST"
	Abstain VoteChoice = "ABSTAIN"
)

// VoteMeasure is what a majority counts.
type VoteMeasure string

// Counting by user, the three are the same.
const (
	Heads  VoteMeasure = "HEADS"
	Units  VoteMeasure = "UNITS"
	Shares VoteMeasure = "SHARES"
)

// VoteBase is what a majority is a fraction of.
type VoteBase string

// The bases are described in graph/votes.graphqls.
const (
	AmongAll     VoteBase = "ALL"
	AmongPresent VoteBase = "PRESENT"
	AmongVoting  VoteBase = "VOTING"
)

// VoteOutcome is how a question stands.
type VoteOutcome string

// Every outcome is OPEN until the vote closes.
const (
	VoteOpen      VoteOutcome = "OPEN"
	VotePassed    VoteOutcome = "PASSED"
	VoteFailed    VoteOutcome = "FAILED"
	VoteNoQuorum  VoteOutcome = "NO_QUORUM"
	VoteCalledOff VoteOutcome = "CALLED_OFF"
)

// Limits on a vote. Each ballot's record repeats the questions, so they are short.
const (
	MaxQuestions    = 50
	MaxQuestionText = 2000
	MaxMajorities   = 9
	MaxExclusions   = 5000
)

// Majority is the part that must vote in favour. Its JSON is a stored format.
type Majority struct {
	Of          VoteMeasure `json:"of"`
	Among       VoteBase    `json:"among"`
	Numerator   int         `json:"numerator"`
	Denominator int         `json:"denominator"`
	MustExceed  bool        `json:"mustExceed"`
}

// Fraction is the majority as a quorum of votes in favour.
func (m Majority) Fraction() Quorum {
	return Quorum{Numerator: m.Numerator, Denominator: m.Denominator, MustExceed: m.MustExceed}
}

// Question is something that the signers of a request vote on. Its JSON is a stored format.
type Question struct {
	Text       string     `json:"text"`
	Majorities []Majority `json:"majorities"`

	// The rest is set only on a question that was read for a viewer.
	Number    int `json:"-"`
	VersionID ID  `json:"-"`
}

// Questions are those of one vote, in order.
type Questions []Question

// Check refuses questions that cannot be voted on.
func (questions Questions) Check() error {
	if len(questions) > MaxQuestions {
		return LimitExceeded.Errorf("A vote can have at most %d questions.", MaxQuestions).At("questions")
	}
	for i, q := range questions {
		if err := CheckText("questions", q.Text, MaxQuestionText); err != nil {
			return err
		}
		if len(q.Majorities) == 0 || len(q.Majorities) > MaxMajorities {
			return Invalid("questions", "Question %d needs from 1 to %d majorities.", i+1, MaxMajorities)
		}
		for _, majority := range q.Majorities {
			if majority.Fraction().Check() != nil {
				return Invalid("questions",
					"A majority of question %d must be above zero and at most one, and below one with `mustExceed`.", i+1)
			}
		}
	}
	return nil
}

// Choices puts a ballot in the order of the questions, and refuses one that does not answer each exactly once.
func (questions Questions) Choices(votes []Vote) ([]VoteChoice, error) {
	choices := make([]VoteChoice, len(questions))
	for _, vote := range votes {
		if vote.Question < 1 || vote.Question > len(questions) {
			return nil, Invalid("votes", "There is no question %d: the request has %d.", vote.Question, len(questions))
		}
		if choices[vote.Question-1] != "" {
			return nil, Invalid("votes", "Question %d is answered twice.", vote.Question)
		}
		choices[vote.Question-1] = vote.Choice
	}
	if i := slices.Index(choices, ""); i >= 0 {
		return nil, Invalid("votes", "Question %d has no answer. A ballot needs one for each question.", i+1)
	}
	return choices, nil
}

// Vote is a ballot's answer to one question.
type Vote struct {
	Question int
	Choice   VoteChoice
}

// VoteTerms are what a vote asks. They never change.
type VoteTerms struct {
	OrganizationID ID
	VersionID      ID
	Questions      Questions
	// TermsHash covers the rule and the roll too.
	TermsHash string
}

// Exclusion is a unit that may read a vote, but neither votes nor counts.
type Exclusion struct {
	OrganizationID ID
	VersionID      ID
	UnitID         ID
	Reason         string
}
