package certificate

import (
	"bytes"
	"context"
	"testing"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// outcome counts all signatures so far and one refusal, against a quorum of 2/3.
func (f *fixture) outcome() proof.OutcomeRecord {
	record := proof.OutcomeRecord{
		DocumentID: f.subject.DocumentID,
		VersionID:  f.subject.VersionID,
		Checksum:   f.subject.Checksum,
		Cause:      proof.CauseQuorum,
		Status:     proof.StatusSigned,
		Rule:       proof.Rule{CountBy: proof.CountByUser, Numerator: 2, Denominator: 3},
		Signers:    []proof.SignerCount{{UserID: "c", Name: "Cleo", Weight: 1, Answer: proof.AnswerDeclined}},
		Units:      []proof.UnitCount{},
		Changes:    []proof.SignerChange{},
	}
	for _, entry := range f.entries {
		signature := must(proof.ParseSignatureRecord(entry.Receipt.Record))
		record.Signers = append(record.Signers, proof.SignerCount{
			UserID:      signature.SignerID,
			Name:        signature.SignerName,
			Weight:      1,
			Answer:      proof.AnswerSigned,
			SignatureID: signature.SignatureID,
		})
	}
	return record
}

func (f *fixture) decide(record proof.OutcomeRecord) {
	f.subject.Request = proof.RequestDecided
	f.subject.Outcome = new(proof.OutcomeProof(f.log(record.Marshal())))
}

// writeUnchecked seals the attachments as they are, as someone with the keys and a program of their own could.
func (f *fixture) writeUnchecked() []byte {
	var out bytes.Buffer
	w := newWriter(&out, f.subject)
	check := func(err error) { must(0, err) }
	if f.subject.Outcome != nil {
		check(w.attachReport(roleOutcome, outcomeName, f.subject.Outcome.Marshal()))
	}
	for i, entry := range f.entries {
		check(w.attachReceipt(i+1, entry.Receipt))
	}
	check(w.attachReport(roleSummary, summaryName, summaryOf(f.subject, issuedAt).Marshal()))
	check(w.finish(context.Background(), f.options, w.newLayout(), w.newLayout()))
	return out.Bytes()
}

func TestAFalseResultIsNeitherWrittenNorAccepted(t *testing.T) {
	falsehoods := map[string]func(*fixture, proof.OutcomeRecord){
		"the count does not give the status SIGNED": func(f *fixture, r proof.OutcomeRecord) {
			r.Rule.MustExceed = true
			f.decide(r)
		},
		`status "SIGNED" contradicts the outcome, which is REVOKED`: func(f *fixture, r proof.OutcomeRecord) {
			r.Rule.MustExceed = true
			r.Cause = proof.CauseRevoked
			r.Status = proof.StatusRevoked
			f.decide(r)
		},
		`status "PENDING_SIGNING" contradicts the outcome`: func(f *fixture, r proof.OutcomeRecord) {
			f.decide(r)
			f.subject.SigningStatus = proof.StatusPending
		},
		"is counted, and has no receipt": func(f *fixture, r proof.OutcomeRecord) {
			f.decide(r)
			f.entries = f.entries[1:]
		},
		"was given before the count, and is not counted": func(f *fixture, r proof.OutcomeRecord) {
			f.sign("Left out").decide(r)
		},
		"is counted as a refusal, and is not disputed": func(f *fixture, r proof.OutcomeRecord) {
			r.Rule.Numerator = 1
			r.Signers[1].Answer = proof.AnswerDeclined
			f.decide(r)
		},
		"the outcome is for another file or version": func(f *fixture, r proof.OutcomeRecord) {
			r.VersionID = "another"
			f.decide(r)
		},
		"must have an outcome": func(f *fixture, _ proof.OutcomeRecord) {
			f.subject.Request = proof.RequestDecided
		},
		"contradicts its open request": func(f *fixture, r proof.OutcomeRecord) {
			f.subject.Request = proof.RequestOpen
			f.subject.SoFar = new(r.Standing())
		},
		"the count does not give the status PENDING_SIGNING": func(f *fixture, r proof.OutcomeRecord) {
			f.subject.Request = proof.RequestOpen
			f.subject.SoFar = new(r.Standing())
			f.subject.SigningStatus = proof.StatusPending
		},
		"is SIGNED, and it has no signature": func(f *fixture, _ proof.OutcomeRecord) { f.entries = nil },
	}
	for want, falsify := range falsehoods {
		f := newFixture().sign("Ana").sign("Ben")
		falsify(f, f.outcome())
		_, err := f.write()
		wantError(t, err, want)
		_, err = f.verify(f.writeUnchecked())
		wantError(t, err, want)
	}

	f := newFixture().sign("Ana").sign("Ben")
	f.decide(f.outcome())
	if verified := must(f.sign("Later").verify(f.writeUnchecked())); verified.Count.Signed.Number != 2 {
		t.Errorf("a true result gave %+v", verified.Count)
	}
}

func TestANameCannotPassForTheCertificatesWords(t *testing.T) {
	f := newFixture().sign("Ana”, weight 9").sign("Ben")
	f.decide(f.outcome())
	f.subject.FileName = "Outcome.json"
	wantText(t, f.text(t), "“Ana’, weight 9”, weight 1", "as original-Outcome.json")
}
