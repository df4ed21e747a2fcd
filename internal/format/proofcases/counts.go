package proofcases

import (
	"math"
	"slices"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// story is a request with some changes, and what a file about it must give.
type story struct {
	name    string
	changes []change
	facts   Facts
	problem Problem
}

func holds(name string, facts Facts, changes ...change) story {
	return story{name: name, changes: changes, facts: facts}
}

func fails(name string, changes ...change) story {
	return story{name: name, changes: changes, problem: Contradictory}
}

func (s story) as(content []byte) Case {
	c := good(s.name, content, s.facts)
	c.Problem = s.problem
	return c
}

// sealedCases puts each story in a certificate and in a signed copy.
func sealedCases(start func() *request, stories ...story) []Case {
	var cases []Case
	for _, k := range sealedKinds {
		for _, s := range stories {
			cases = append(cases, within(k.name, s.as(k.of(start().with(s.changes...))))...)
		}
	}
	return cases
}

// outcomeCases puts each story in an outcome's proof, which has no receipts.
func outcomeCases(start func() *request, stories ...story) []Case {
	var cases []Case
	for _, s := range stories {
		cases = append(cases, s.as(start().with(s.changes...).outcomeProof().Marshal()))
	}
	return within("outcome", cases...)
}

func countCases() []Case {
	plain := newRequest().outcomeProof().Marshal()
	return slices.Concat(
		outcomeCases(newRequest, quorumStories()...),
		outcomeCases(newRequest, contradictoryRecords()...),
		sealedCases(newRequest, goodSummaries()...),
		sealedCases(newRequest, contradictorySummaries()...),
		within("outcome", bad("another rule", Altered, replaced(plain, `\"numerator\":2`, `\"numerator\":1`))),
	)
}

func withCaveat(facts Facts, caveat string) Facts {
	facts.Caveat = caveat
	return facts
}

func exceeding(r *request) { r.outcome.Rule.MustExceed = true }

func quorumStories() []story {
	const half = math.MaxInt64 / 2
	revoked := ended(proof.CauseRevoked, proof.StatusRevoked)
	return []story{
		holds("a quorum met exactly", Facts{}),
		holds("by shares", Facts{}, byUnit(500_000, 300_000, 200_000)),
		holds("closed without a quorum", Facts{Caveat: "NO_QUORUM"}, needing(1, 1), revoked),
		holds("one millionth over half of huge shares", Facts{}, byUnit(half, 1, half), needing(1, 2), exceeding),
		fails("one millionth under half of huge shares", byUnit(half-1, 1, half+1), needing(1, 2)),
		fails("signed short of its quorum", needing(3, 4)),
		fails("signed at a quorum that must be exceeded", exceeding),
		fails("signed by most flats, with few shares", byUnit(100_000, 100_000, 800_000)),
		fails("signed by flats without shares", byUnit(0, 0, 0)),
		fails("closed though it had its quorum", revoked),
		fails("signed for another cause", ended(proof.CauseExpired, proof.StatusSigned)),
		fails("a quorum of zero", needing(0, 3)),
		fails("a quorum that divides by zero", needing(0, 0)),
		fails("a negative quorum", needing(-2, -3)),
	}
}

func contradictoryRecords() []story {
	evenly := byUnit(1, 1, 1)
	return []story{
		fails("a user twice", func(r *request) { r.outcome.Signers[1].UserID = idOf("Ana") }),
		fails("a signature twice", func(r *request) { r.outcome.Signers[1].SignatureID = signatureIDOf("Ana") }),
		fails("a signer with two votes", func(r *request) { r.outcome.Signers[0].Weight = 2 }),
		fails("signed without a signature", func(r *request) { r.outcome.Signers[0].SignatureID = "" }),
		fails("pending with a signature", func(r *request) { r.outcome.Signers[2].SignatureID = otherID }),
		fails("signed and declined", func(r *request) { r.outcome.Signers[0].DeclinedAt = "2026-03-02T08:00:00Z" }),
		fails("a unit twice", evenly, func(r *request) { r.outcome.Units[1].UnitID = r.outcome.Units[0].UnitID }),
		fails("a negative share", byUnit(1, 1, -1)),
		fails("shares that overflow", byUnit(math.MaxInt64, math.MaxInt64, 1)),
		fails("a unit signed by someone who has not", evenly, func(r *request) {
			r.outcome.Units[0].SignedBy = []string{idOf("Cleo")}
		}),
		fails("units in a count by user", func(r *request) { r.addUnit("Flat", 0, 1) }),
	}
}

func goodSummaries() []story {
	return []story{
		holds("revoked since", withCaveat(byAnaAndBen, "REVOKED"), nowCalled(proof.StatusRevoked)),
		holds("expired since", withCaveat(byAnaAndBen, "EXPIRED"), nowCalled(proof.StatusExpired)),
		holds("disputed since", withCaveat(byAnaAndBen, "DISPUTED"), disputedBy("Ben")),
		holds("counted by shares", byAnaAndBen, byUnit(500_000, 300_000, 200_000)),
		holds("still open", byAnaAndBen, needing(1, 1), nowCalled(proof.StatusPending), stillOpen),
		holds("signed by a third after the decision", Facts{Signers: []string{"Ana", "Ben", "Cleo"}}, func(r *request) {
			r.late = append(r.late, signatureOf("Cleo"))
		}),
		holds("of one signature", byAna, func(r *request) {
			r.signatures = r.signatures[:1]
			r.outcome = nil
			r.summary.Request = ""
		}),
	}
}

func contradictorySummaries() []story {
	bensRefusal := func(r *request) { r.outcome.Signers[1].Answer = proof.AnswerDeclined }
	return []story{
		fails("a counted signature without a receipt", func(r *request) { r.signatures = r.signatures[:1] }),
		fails("an uncounted receipt", func(r *request) { r.signatures = append(r.signatures, signatureOf("Cleo")) }),
		fails("a counted signature that came later", func(r *request) {
			r.late = r.signatures[1:]
			r.signatures = r.signatures[:1]
		}),
		fails("a signature counted for someone else", func(r *request) { r.outcome.Signers[1].UserID = idOf("Dan") }),
		fails("a signature counted as a refusal", needing(1, 3), bensRefusal),
		fails("a ballot counted as a signature", func(r *request) {
			r.signatures[1].Votes = []proof.CastVote{{Question: 1, Text: "Agreed?", Choice: proof.ChoiceAgainst}}
		}),
		fails("a signature for a unit that is not counted", byUnit(1, 1, 1), func(r *request) {
			r.signatures[1].UnitIDs = append(r.signatures[1].UnitIDs, r.outcome.Units[2].UnitID)
		}),
		fails("signed, over an outcome that is not", needing(1, 1), ended(proof.CauseRevoked, proof.StatusRevoked),
			nowCalled(proof.StatusSigned)),
		fails("decided, without an outcome", func(r *request) { r.outcome = nil }),
		fails("an outcome without a summary", func(r *request) { r.summary = nil }),
		fails("an outcome of another version", func(r *request) { r.outcome.VersionID = otherID }),
		fails("an outcome of another file", func(r *request) { r.outcome.Checksum = otherChecksum }),
		fails("a receipt of another version", func(r *request) { r.signatures[1].VersionID = otherID }),
		fails("a dispute without a receipt", disputedBy("Cleo")),
		fails("open though it has its quorum", nowCalled(proof.StatusPending), stillOpen),
		fails("open, and called signed", needing(1, 1), stillOpen),
		fails("signed by nobody", func(r *request) {
			r.signatures = nil
			r.outcome = nil
			r.summary.Request = proof.RequestNone
		}),
	}
}
