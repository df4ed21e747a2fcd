package main

import (
	"fmt"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// printResult prints nothing for a file that is about one signature.
func (r *report) printResult() {
	var request proof.RequestState
	if r.Summary != nil {
		request = r.Summary.Request
	}

	switch {
	case r.Standing != nil && r.Standing.Vote != nil:
		r.printVote()
	case r.Outcome != nil:
		r.printStanding("Count")
		r.linef("Result: %s at %s: %s.", r.Outcome.Status, r.Outcome.DecidedAt, r.Outcome.Cause.Describe())
	case request == proof.RequestOpen:
		r.printStanding("Count so far")
		r.linef("Result: not decided yet.")
	case request == proof.RequestUnrecorded:
		r.linef("Result: no record. Release 1 decided this request, so it cannot be counted again.")
	case request == proof.RequestNone:
		r.linef("Result: no signatures were requested, so there is no rule and no count.")
	}
}

func (r *report) printStanding(countLabel string) {
	standing := r.Standing
	r.linef("Rule: %s.", standing.Rule.Describe())
	r.linef("%s: %s.", countLabel, r.Count.Describe(standing.Rule))

	signers := standing.SignersByID()
	for _, unit := range standing.Units {
		r.printUnit(unit, signers)
	}
	for _, signer := range standing.Signers {
		if signer.Answer == proof.AnswerDeclined {
			r.linef("Declined: %s.", describeRefusal(signer))
		}
	}
	for _, change := range standing.Changes {
		r.linef("Change: %s.", describeChange(change))
	}
}

// printUnit prints a refusal, and a signed unit that no receipt was given for.
func (r *report) printUnit(unit proof.UnitCount, signers map[string]*proof.SignerCount) {
	subject := fmt.Sprintf("unit %q, with a share of %s", unit.Name, proof.FormatShare(unit.Weight))
	if unit.Answer == proof.AnswerDeclined {
		r.linef("Declined: %s.", subject)
	}
	if unit.Answer == proof.AnswerSigned && len(unit.SignedBy) == 0 {
		r.linef("Carried: %s, counts as signed, and release 1 kept no record of by whom.", subject)
	}
	for _, userID := range unit.SignedBy {
		if signer := signers[userID]; r.Signatures.IsCarried(signer, unit.UnitID) {
			r.linef("Carried: %s, counts as signed by %q, who moved in after signing.", subject, signer.Name)
		}
	}
}

func describeRefusal(signer proof.SignerCount) string {
	text := fmt.Sprintf("%q", signer.Name)
	if signer.DeclinedAt != "" {
		text += " at " + signer.DeclinedAt
	}
	if signer.SignatureID != "" {
		text += ", having disputed signature " + signer.SignatureID
	}
	if issuer := signer.TokenIssuedBy; issuer != nil {
		text += ", with a token handed out by " + describeUser(issuer.Name, issuer.UserID)
	}
	return text
}

func describeChange(change proof.SignerChange) string {
	subject := fmt.Sprintf("%q", change.Name)
	if change.UnitID != "" {
		subject = "unit " + subject
	}
	author := "the server"
	if change.ChangedBy != nil {
		author = describeUser(change.ChangedBy.Name, change.ChangedBy.UserID)
	}
	return fmt.Sprintf("%s %s at %s by %s", subject, change.Kind, change.ChangedAt, author)
}
