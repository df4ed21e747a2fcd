package proofcases

import (
	"slices"

	"github.com/countersign-io/countersign/internal/format/proof"
)

var voters = []string{"Ana", "Ben", "Cleo"}

// newVote has five flats. Ana has two and 45 shares, Ben 25, Cleo 20, and Dan, who does not vote, 10. Ana holds Cleo's
// proxy. The first question passes, and the second has the shares and lacks the heads.
func newVote() *request {
	r := newRequest()
	r.signatures = append(r.signatures, signatureOf("Cleo"))
	r.signatures[2].ProxyID = idOf("proxy")
	r.signatures[2].HolderID = idOf("Ana")
	r.signatures[2].HolderName = "Ana"
	r.outcome.Signers = []proof.SignerCount{whoSigned("Ana"), whoSigned("Ben"), whoSigned("Cleo"), whoIsPending("Dan")}
	r.with(byUnit(30e6, 25e6, 20e6, 10e6), needing(1, 2), ended(proof.CauseClosed, proof.StatusSigned))
	r.addUnit("Garage", 0, 15e6)
	for i, owner := range []string{"Ana", "Ben", "Cleo", "Dan", "Ana"} {
		r.outcome.Units[i].Head = idOf(owner)
	}

	r.outcome.Vote = &proof.VoteRecord{
		Questions: []proof.Question{
			{Text: "Shall we fit a lift?", Outcome: proof.OutcomePassed, Majorities: []proof.Majority{
				{Of: "HEADS", Among: "PRESENT", Numerator: 3, Denominator: 5},
				{Of: "SHARES", Among: "ALL", Numerator: 3, Denominator: 5},
			}},
			{Text: "Shall we sell the roof?", Outcome: proof.OutcomeFailed, Majorities: []proof.Majority{
				{Of: "SHARES", Among: "VOTING", Numerator: 1, Denominator: 2, MustExceed: true},
				{Of: "HEADS", Among: "VOTING", Numerator: 1, Denominator: 2, MustExceed: true},
			}},
		},
		Excluded: []proof.Exclusion{{UnitID: idOf("Shop"), Name: "Shop", Reason: "In arrears"}},
		ClosedBy: personOf("Marta"),
	}
	r.addBallot(0, proof.ChoiceFor, proof.ChoiceFor)
	r.addBallot(1, proof.ChoiceAgainst, proof.ChoiceAgainst)
	r.addBallot(2, proof.ChoiceFor, proof.ChoiceAbstain)
	return r.with(underTheseTerms)
}

// addBallot makes a ballot of the signature at a place.
func (r *request) addBallot(place int, choices ...string) {
	signature := &r.signatures[place]
	vote := r.outcome.Vote
	for i, choice := range choices {
		cast := proof.CastVote{Question: i + 1, Text: vote.Questions[i].Text, Choice: choice}
		signature.Votes = append(signature.Votes, cast)
	}

	ballot := proof.Ballot{
		SignatureID: signature.SignatureID,
		SignerID:    signature.SignerID,
		UnitIDs:     signature.UnitIDs,
		Choices:     choices,
	}
	if signature.HolderID != "" {
		ballot.Holder = personOf(signature.HolderName)
	}
	vote.Ballots = append(vote.Ballots, ballot)
}

// underTheseTerms has the ballots cast under the terms as they are now.
func underTheseTerms(r *request) {
	for i := range r.signatures {
		r.signatures[i].VoteTerms = r.outcome.Standing().TermsHash()
	}
}

func called(outcomes ...string) change {
	return func(r *request) {
		for i, outcome := range outcomes {
			r.outcome.Vote.Questions[i].Outcome = outcome
		}
	}
}

func byUser(r *request) {
	r.outcome.Rule.CountBy = proof.CountByUser
	r.outcome.Units = []proof.UnitCount{}
	for i := range r.outcome.Signers {
		r.outcome.Signers[i].Weight = 1
	}
	for i := range r.signatures {
		r.signatures[i].UnitIDs = nil
		r.outcome.Vote.Ballots[i].UnitIDs = nil
	}
}

// withoutBen takes back the one ballot against the second question, which then passes.
func withoutBen(r *request) {
	r.outcome.Vote.Ballots[1].IsWithdrawn = true
	r.outcome.Signers[1].Answer = proof.AnswerDeclined
	r.outcome.Units[1].Answer = proof.AnswerDeclined
	r.outcome.Units[1].SignedBy = []string{}
	r.with(bothPassed)
}

var bothPassed = called(proof.OutcomePassed, proof.OutcomePassed)

func voteCases() []Case {
	return within("vote", slices.Concat(
		sealedCases(newVote, goodVotes()...),
		outcomeCases(newVote, miscountedVotes()...),
		sealedCases(newVote, votesUnlikeTheirReceipts()...),
	)...)
}

func goodVotes() []story {
	giving := func(caveat string, outcomes ...string) Facts {
		return Facts{Signers: voters, Outcomes: outcomes, Caveat: caveat}
	}
	both := func(outcome string) change { return called(outcome, outcome) }
	return []story{
		holds("one passed and one failed", giving("", "PASSED", "FAILED")),
		holds("by user", giving("", "FAILED", "FAILED"), byUser, underTheseTerms, both(proof.OutcomeFailed)),
		holds("with a withdrawn ballot", giving("DISPUTED", "PASSED", "PASSED"), withoutBen, disputedBy("Ben")),
		holds("without its turnout", giving("NO_QUORUM", "NO_QUORUM", "NO_QUORUM"), needing(19, 20), underTheseTerms,
			ended(proof.CauseDeadline, proof.StatusPending), both(proof.OutcomeNoQuorum)),
		holds("called off", giving("CALLED_OFF", "CALLED_OFF", "CALLED_OFF"),
			ended(proof.CauseErased, proof.StatusSigned), both(proof.OutcomeCalledOff)),
		holds("still open", giving("", "OPEN", "OPEN"), both(proof.OutcomeOpen), stillOpen),
	}
}

func miscountedVotes() []story {
	return []story{
		fails("passed by counting one owner as two heads", bothPassed),
		fails("failed though it has its majorities", called(proof.OutcomeFailed)),
		fails("passed without the turnout", needing(19, 20), ended(proof.CauseClosed, proof.StatusPending)),
		fails("signed without the turnout", needing(19, 20), called(proof.OutcomeNoQuorum, proof.OutcomeNoQuorum)),
		fails("passed though it was called off", ended(proof.CauseRevoked, proof.StatusRevoked)),
		fails("ended by its quorum", ended(proof.CauseQuorum, proof.StatusSigned)),
		fails("all have voted, but for one", ended(proof.CauseAllVoted, proof.StatusSigned)),
		fails("a ballot twice", func(r *request) {
			r.outcome.Vote.Ballots = append(r.outcome.Vote.Ballots, r.outcome.Vote.Ballots[0])
		}),
		fails("a ballot left out", bothPassed, func(r *request) {
			r.outcome.Vote.Ballots = slices.Delete(r.outcome.Vote.Ballots, 1, 2)
		}),
		fails("a ballot for an excluded unit", func(r *request) {
			r.outcome.Vote.Ballots[1].UnitIDs = []string{idOf("Flat of Ben"), idOf("Shop")}
		}),
		fails("a ballot of a stranger", func(r *request) { r.outcome.Vote.Ballots[1].SignerID = otherID }),
		fails("a ballot with one choice too few", func(r *request) {
			r.outcome.Vote.Ballots[2].Choices = []string{proof.ChoiceFor}
		}),
		fails("a question without a majority", func(r *request) {
			r.outcome.Vote.Questions[0].Majorities = []proof.Majority{}
		}),
		fails("a majority of zero", func(r *request) { r.outcome.Vote.Questions[0].Majorities[0].Numerator = 0 }),
		fails("a unit without a head", func(r *request) { r.outcome.Units[3].Head = "" }),
	}
}

// votesUnlikeTheirReceipts each add up. Only the receipts show that they are false.
func votesUnlikeTheirReceipts() []story {
	return []story{
		fails("a choice changed", bothPassed, func(r *request) { r.outcome.Vote.Ballots[1].Choices[1] = proof.ChoiceFor }),
		fails("a majority lowered", bothPassed, func(r *request) {
			r.outcome.Vote.Questions[1].Majorities[1].MustExceed = false
		}),
		fails("a share raised", func(r *request) { r.outcome.Units[0].Weight++ }),
		fails("an owner split into two heads", bothPassed, func(r *request) { r.outcome.Units[4].Head = otherID }),
		fails("a question reworded", func(r *request) { r.outcome.Vote.Questions[0].Text = "Shall we fit two lifts?" }),
		fails("an exclusion hidden", func(r *request) { r.outcome.Vote.Excluded = []proof.Exclusion{} }),
		fails("a proxy hidden", func(r *request) { r.outcome.Vote.Ballots[2].Holder = nil }),
		fails("a ballot withdrawn that nobody disputed", withoutBen),
		fails("ballots in another order", func(r *request) { slices.Reverse(r.outcome.Vote.Ballots) }),
		fails("a ballot without a receipt", func(r *request) { r.signatures = r.signatures[:2] }),
		fails("a receipt without a ballot", func(r *request) { r.late = append(r.late, signatureOf("Dan")) }),
	}
}
