package proofcases

import (
	"cmp"
	"slices"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// request is the makings of a sealed file. A case changes some, and all is then logged and sealed unchecked.
type request struct {
	key        *proof.Signer
	signatures []proof.SignatureRecord
	// late are logged after the outcome.
	late []proof.SignatureRecord
	// outcome is nil unless the request is decided.
	outcome *proof.OutcomeRecord
	// summary is nil in a certificate of release 1.
	summary *proof.Summary
}

// newRequest was decided when two of three people had signed.
func newRequest() *request {
	return &request{
		key:        ownKey,
		signatures: []proof.SignatureRecord{signatureOf("Ana"), signatureOf("Ben")},
		outcome: &proof.OutcomeRecord{
			EventID:        idOf("outcome"),
			OrganizationID: organizationID,
			DocumentID:     documentID,
			VersionID:      versionID,
			VersionNumber:  2,
			Checksum:       checksum,
			RequestID:      idOf("request"),
			RequestedAt:    "2026-03-01T08:00:00Z",
			RequestedBy:    *personOf("Marta"),
			DecidedAt:      "2026-03-03T10:00:00Z",
			Cause:          proof.CauseQuorum,
			Status:         proof.StatusSigned,
			Rule:           proof.Rule{CountBy: proof.CountByUser, Numerator: 2, Denominator: 3},
			Signers:        []proof.SignerCount{whoSigned("Ana"), whoSigned("Ben"), whoIsPending("Cleo")},
			Units:          []proof.UnitCount{},
			Changes:        []proof.SignerChange{},
			Salt:           "c2FsdA",
		},
		summary: &proof.Summary{
			IssuedAt:      "2026-03-04T12:00:00Z",
			DocumentID:    documentID,
			VersionID:     versionID,
			SigningStatus: proof.StatusSigned,
			Request:       proof.RequestDecided,
		},
	}
}

func whoIsPending(name string) proof.SignerCount {
	return proof.SignerCount{UserID: idOf(name), Name: name, Step: 1, Weight: 1, Answer: proof.AnswerPending}
}

func whoSigned(name string) proof.SignerCount {
	signer := whoIsPending(name)
	signer.Answer = proof.AnswerSigned
	signer.SignatureID = signatureIDOf(name)
	return signer
}

type change func(*request)

func (r *request) with(changes ...change) *request {
	for _, change := range changes {
		change(r)
	}
	return r
}

// byUnit gives each signer one flat, with these weights.
func byUnit(weights ...int64) change {
	return func(r *request) {
		r.outcome.Rule.CountBy = proof.CountByUnit
		for i, weight := range weights {
			r.outcome.Signers[i].Weight = 0
			r.addUnit("Flat of "+r.outcome.Signers[i].Name, i, weight)
		}
	}
}

// addUnit takes the signer's place in the outcome, which is also that of their signature.
func (r *request) addUnit(name string, place int, weight int64) {
	signer := r.outcome.Signers[place]
	unit := proof.UnitCount{
		UnitID:     idOf(name),
		Name:       name,
		Weight:     weight,
		Answer:     signer.Answer,
		SignedBy:   []string{},
		DeclinedBy: []string{},
	}
	if signer.Answer == proof.AnswerSigned {
		unit.SignedBy = []string{signer.UserID}
		r.signatures[place].UnitIDs = append(r.signatures[place].UnitIDs, unit.UnitID)
	}
	r.outcome.Units = append(r.outcome.Units, unit)
}

func needing(numerator, denominator int) change {
	return func(r *request) {
		r.outcome.Rule.Numerator = numerator
		r.outcome.Rule.Denominator = denominator
	}
}

func ended(cause proof.Cause, status string) change {
	return func(r *request) {
		r.outcome.Cause = cause
		r.outcome.Status = status
		r.summary.SigningStatus = status
	}
}

func nowCalled(status string) change { return func(r *request) { r.summary.SigningStatus = status } }

func disputedBy(name string) change {
	return func(r *request) {
		dispute := proof.Dispute{SignatureID: signatureIDOf(name), DisputedAt: "2026-03-04T08:00:00Z"}
		r.summary.Disputes = append(r.summary.Disputes, dispute)
	}
}

// stillOpen moves the count from the outcome into the summary, so it is the last change.
func stillOpen(r *request) {
	r.summary.Request = proof.RequestOpen
	r.summary.SoFar = new(r.outcome.Standing())
	r.outcome = nil
}

// proofs gives the receipts, and the outcome's proof if there is one.
func (r *request) proofs() ([]proof.Receipt, *proof.OutcomeProof) {
	var records []string
	for _, signature := range r.signatures {
		records = append(records, signature.Marshal())
	}
	records = append(records, cmp.Or(r.outcome, &proof.OutcomeRecord{}).Marshal())
	for _, signature := range r.late {
		records = append(records, signature.Marshal())
	}

	all := logged(r.key, records...)
	place := len(r.signatures)
	receipts := slices.Concat(all[:place], all[place+1:])
	if r.outcome == nil {
		return receipts, nil
	}
	return receipts, (*proof.OutcomeProof)(&all[place])
}

func (r *request) outcomeProof() proof.OutcomeProof {
	_, outcome := r.proofs()
	return *outcome
}
