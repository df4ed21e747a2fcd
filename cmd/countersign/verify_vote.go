package main

import (
	"github.com/countersign-io/countersign/internal/format/proof"
)

// printVote prints the count that was just made from the ballots.
func (r *report) printVote() {
	rule := r.Standing.Rule
	vote := r.Standing.Vote
	count := r.Count.Vote

	r.linef("Entitled: %s.", count.Entitled.Describe(rule))
	r.linef("Present: %s.", count.Present.Describe(rule))
	r.linef("Represented: %s.", count.Represented.Describe(rule))
	for _, exclusion := range vote.Excluded {
		r.linef("Excluded: unit %q, because %q.", exclusion.Name, exclusion.Reason)
	}
	for _, ballot := range vote.Ballots {
		if ballot.IsWithdrawn {
			r.linef("Withdrawn: ballot %s was disputed while the vote was open, and does not count.", ballot.SignatureID)
		}
	}
	for _, change := range r.Standing.Changes {
		r.linef("Change: %s.", describeChange(change))
	}
	r.linef("Turnout: %s: %s.", rule.DescribeTurnout(), proof.DescribeReached(r.Count.HasQuorum))

	for i, question := range vote.Questions {
		answers := count.Questions[i]
		r.linef("Question %d: %s. %q", i+1, question.Outcome, question.Text)
		r.linef("  For: %s.", answers.For.Describe(rule))
		r.linef("  Against: %s.", answers.Against.Describe(rule))
		r.linef("  Abstained: %s.", answers.Abstain.Describe(rule))
		for j, majority := range question.Majorities {
			r.linef("  Needs %s: %s.", majority.Describe(), proof.DescribeReached(answers.Holds[j]))
		}
	}

	if r.Outcome == nil {
		r.linef("Result: the vote is open, so nothing is decided yet.")
		return
	}
	r.linef("Result: closed at %s: %s.", r.Outcome.DecidedAt, r.Outcome.DescribeCause())
}

// printBallot says who gave a signature for its signer, and what it voted.
func (r *report) printBallot(record proof.SignatureRecord) {
	if record.ProxyID != "" {
		r.linef("Proxy: %s signed for %q, under proxy %s.",
			describeUser(record.HolderName, record.HolderID), record.SignerName, record.ProxyID)
	}
	for _, vote := range record.Votes {
		r.linef("Vote: %q voted %s on question %d, %q.", record.SignerName, vote.Choice, vote.Question, vote.Text)
	}
}
