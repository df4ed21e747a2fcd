package proof

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Choices on a ballot.
const (
	ChoiceFor     = "FOR"
	ChoiceAgainst = "AGAINST"
	ChoiceAbstain = "ABSTAIN"
)

// Outcomes of a question.
const (
	OutcomeOpen      = "OPEN"
	OutcomePassed    = "PASSED"
	OutcomeFailed    = "FAILED"
	OutcomeNoQuorum  = "NO_QUORUM"
	OutcomeCalledOff = "CALLED_OFF"
)

// VoteRecord is the part of a standing that makes it a vote. The standing's signers, or its units, are the roll.
type VoteRecord struct {
	Questions []Question  `json:"questions"`
	Excluded  []Exclusion `json:"excluded"`
	// Ballots are in the order in which they were cast.
	Ballots []Ballot `json:"ballots"`
	// ClosedBy is set with the cause CLOSED.
	ClosedBy *Person `json:"closedBy,omitempty"`
}

// Question is one question of a vote, with the outcome that the server gave it.
type Question struct {
	Text       string     `json:"text"`
	Majorities []Majority `json:"majorities"`
	Outcome    string     `json:"outcome"`
}

// Majority is the part of HEADS, UNITS or SHARES that must vote in favour, among ALL, those PRESENT or those VOTING.
type Majority struct {
	Of          string `json:"of"`
	Among       string `json:"among"`
	Numerator   int    `json:"numerator"`
	Denominator int    `json:"denominator"`
	MustExceed  bool   `json:"mustExceed"`
}

// Exclusion is a unit that was kept off the roll.
type Exclusion struct {
	UnitID string `json:"unitId"`
	Name   string `json:"name"`
	Reason string `json:"reason"`
}

// Ballot is one signature of a vote.
type Ballot struct {
	SignatureID string   `json:"signatureId"`
	SignerID    string   `json:"signerId"`
	UnitIDs     []string `json:"unitIds,omitempty"`
	Choices     []string `json:"choices"`
	// Holder cast it by proxy.
	Holder *Person `json:"holder,omitempty"`
	// IsWithdrawn says that its signer disputed it while the vote was open, so that it does not count.
	IsWithdrawn bool `json:"isWithdrawn,omitempty"`
}

// CastVote is a signature record's answer to one question.
type CastVote struct {
	Question int    `json:"question"`
	Text     string `json:"text"`
	Choice   string `json:"choice"`
}

// TermsHash is the SHA-256, in hex, of all that is fixed when a vote opens. Every ballot's record has it, so that
// nobody can change a majority, a share or the roll under ballots that were cast.
func (s Standing) TermsHash() string {
	var text strings.Builder
	fmt.Fprintf(&text, "rule %s %d/%d %t\n", s.Rule.CountBy, s.Rule.Numerator, s.Rule.Denominator, s.Rule.MustExceed)
	for _, question := range s.Vote.Questions {
		fmt.Fprintf(&text, "question %s\n", hexSHA256(question.Text))
		for _, m := range question.Majorities {
			fmt.Fprintf(&text, "majority %s %s %d/%d %t\n", m.Of, m.Among, m.Numerator, m.Denominator, m.MustExceed)
		}
	}
	if s.Rule.CountBy == CountByUser {
		for _, signer := range s.Signers {
			fmt.Fprintf(&text, "user %s\n", signer.UserID)
		}
	}
	for _, unit := range s.Units {
		fmt.Fprintf(&text, "unit %s %d %s\n", unit.UnitID, unit.Weight, unit.Head)
	}
	for _, exclusion := range s.Vote.Excluded {
		fmt.Fprintf(&text, "excluded %s\n", exclusion.UnitID)
	}
	return hexSHA256(text.String())
}

// checkBallots holds a vote's ballots to the version's signatures: the same ones, all before the entry end, in the same
// order, with the same choices, and cast under the same terms.
func (s Standing) checkBallots(signatures LoggedSignatures, end int64) error {
	termsHash := s.TermsHash()
	listed := make(map[string]bool, len(s.Vote.Ballots))
	previous := int64(-1)
	for _, ballot := range s.Vote.Ballots {
		signature, found := signatures[ballot.SignatureID]
		switch {
		case !found:
			return fmt.Errorf("ballot %.40q is counted, and has no receipt", ballot.SignatureID)
		case signature.Index >= end || signature.Index <= previous:
			return fmt.Errorf("ballot %.40q is not counted at its place in the log", ballot.SignatureID)
		case signature.VoteTerms != termsHash:
			return fmt.Errorf("ballot %.40q was cast under other questions, majorities or shares", ballot.SignatureID)
		case !s.Vote.isCastAs(ballot, signature):
			return fmt.Errorf("ballot %.40q is not counted as it was cast", ballot.SignatureID)
		case ballot.IsWithdrawn && !signature.IsDisputed:
			return fmt.Errorf("ballot %.40q is left out of the count, and is not disputed", ballot.SignatureID)
		}
		listed[ballot.SignatureID] = true
		previous = signature.Index
	}

	for _, id := range slices.Sorted(maps.Keys(signatures)) {
		if !listed[id] {
			return fmt.Errorf("ballot %.40q was cast, and is not counted", id)
		}
	}
	return nil
}

func (v *VoteRecord) isCastAs(ballot Ballot, signature LoggedSignature) bool {
	holderID := ""
	if ballot.Holder != nil {
		holderID = ballot.Holder.UserID
	}
	cast := make([]CastVote, len(ballot.Choices))
	for i, choice := range ballot.Choices {
		cast[i] = CastVote{Question: i + 1, Text: v.Questions[i].Text, Choice: choice}
	}
	return signature.SignerID == ballot.SignerID &&
		signature.HolderID == holderID &&
		slices.Equal(signature.UnitIDs, ballot.UnitIDs) &&
		slices.Equal(signature.Votes, cast)
}
