package passkeytest

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// Sample is the makings of one receipt.
type Sample struct {
	Authenticator *Authenticator
	Enrolment     proof.EnrolmentRecord
	Record        proof.SignatureRecord
	// These are the two records' entries in a log of logSize.
	EnrolmentIndex int64
	Index          int64
}

const logSize = 7

func sampleID(n int) string { return fmt.Sprintf("0195a1b2-0000-7000-8000-%012d", n) }

// NewSample is a plain signature, not signed yet.
func NewSample(algorithm proof.Algorithm) *Sample {
	a := New(algorithm, "sign.example.org", "https://sign.example.org")
	return &Sample{
		Authenticator:  a,
		EnrolmentIndex: 1,
		Index:          5,
		Enrolment: proof.EnrolmentRecord{
			PasskeyID:      sampleID(1),
			EventID:        sampleID(2),
			OrganizationID: sampleID(3),
			UserID:         sampleID(4),
			UserName:       "Ana Núñez",
			RPID:           a.RPID,
			Algorithm:      algorithm,
			PublicKey:      a.PublicKey(),
			EnrolledAt:     "2026-03-01T08:00:00.000Z",
			Authentication: "EMAIL_LINK",
			VerifiedEmail:  "ana@example.org",
			Salt:           "ENROLMENTSALT",
		},
		Record: proof.SignatureRecord{
			SignatureID:    sampleID(5),
			EventID:        sampleID(6),
			OrganizationID: sampleID(3),
			DocumentID:     sampleID(7),
			VersionID:      sampleID(8),
			VersionNumber:  1,
			Checksum:       proof.DataHash("the file"),
			SignerID:       sampleID(4),
			SignerName:     "Ana Núñez",
			Method:         "IN_APP",
			Type:           "CLICK",
			SignedAt:       "2026-03-03T09:15:27.120Z",
			Authentication: "EMAIL_LINK",
			ConsentText:    "I agree.",
			Salt:           "SIGNATURESALT",
		},
	}
}

// Sign has the passkey sign the record as it is now.
func (s *Sample) Sign() {
	const nonce = "5f3c1e0a9b7d4c2e8f6a1b3d5c7e9f00"
	challenge := proof.PasskeyChallenge(must(s.Record.PasskeyStatement(nonce)))
	s.Record.Passkey = proof.NewPasskeyUse(s.Enrolment.Marshal(), nonce, s.Authenticator.Assert(challenge))
}

// Receipt logs both records as they are now, as someone who has the log's key could.
func (s *Sample) Receipt(signer *proof.Signer) proof.Receipt {
	r := s.Record
	r.Hash = proof.SignatureHash(r.Checksum, r.SignerID, r.SignedAt, r.IPAddress)
	records := map[int64]string{s.EnrolmentIndex: s.Enrolment.Marshal(), s.Index: r.Marshal()}

	var tree proof.Tree
	stored := map[int64][]byte{}
	for i := range int64(logSize) {
		stored[i] = tree.Append(sha256.Sum256([]byte(records[i])))
	}
	fetch := func([]int64) (map[int64][]byte, error) { return stored, nil }

	return proof.Receipt{
		Record:     records[s.Index],
		Index:      s.Index,
		Hashes:     must(proof.Inclusion(s.Index, logSize, fetch)),
		Checkpoint: must(signer.Sign(&tree)),
		Enrolment: &proof.EnrolmentProof{
			Record: records[s.EnrolmentIndex],
			Index:  s.EnrolmentIndex,
			Hashes: must(proof.Inclusion(s.EnrolmentIndex, logSize, fetch)),
		},
	}
}

// Case is a receipt, and what a verifier must make of it.
type Case struct {
	Name    string
	Receipt proof.Receipt
	// Problem is a part of the Go verifier's error. It is empty for a good receipt.
	Problem string
}

// recipe makes a case. Any of its steps may be nil.
type recipe struct {
	name          string
	algorithm     proof.Algorithm
	beforeSigning func(*Sample)
	afterSigning  func(*Sample)
	afterLogging  func(*proof.Receipt)
	problem       string
}

// Cases has good receipts, and at least one forgery for each rule of docs/proof-formats.md on passkeys.
func Cases(signer *proof.Signer) []Case {
	var cases []Case
	for _, recipes := range [][]recipe{goodRecipes, statementRecipes, enrolmentRecipes, assertionRecipes} {
		for _, r := range recipes {
			cases = append(cases, Case{Name: r.name, Receipt: r.receipt(signer), Problem: r.problem})
		}
	}
	return cases
}

func (r recipe) receipt(signer *proof.Signer) proof.Receipt {
	sample := NewSample(cmp.Or(r.algorithm, proof.ES256))
	if r.beforeSigning != nil {
		r.beforeSigning(sample)
	}
	sample.Sign()
	if r.afterSigning != nil {
		r.afterSigning(sample)
	}
	receipt := sample.Receipt(signer)
	if r.afterLogging != nil {
		r.afterLogging(&receipt)
	}
	return receipt
}

func demand(s *Sample) { s.Record.PasskeysBefore = 3 }

func fillAndVote(s *Sample) {
	s.Record.Type = "TYPE"
	s.Record.DataSHA256 = proof.DataHash("Ana")
	s.Record.ValuesSHA256 = proof.DataHash("the values")
	s.Record.VoteTerms = proof.DataHash("the terms")
	s.Record.Votes = []proof.CastVote{
		{Question: 1, Text: "Mend the roof?", Choice: proof.ChoiceFor},
		{Question: 2, Text: "Paint the hall?", Choice: proof.ChoiceAgainst},
	}
}

func byProxy(s *Sample) {
	s.Record.ProxyID = sampleID(9)
	s.Record.HolderID = s.Record.SignerID
	s.Record.HolderName = s.Record.SignerName
	s.Record.SignerID = sampleID(10)
	s.Record.SignerName = "Ben Okafor"
}

func replaceInClientData(old, replacement string) func(*Sample) {
	return func(s *Sample) {
		s.Authenticator.EditClientData = func(text string) string { return strings.Replace(text, old, replacement, 1) }
	}
}
