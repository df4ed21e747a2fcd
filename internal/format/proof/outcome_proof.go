package proof

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
)

const (
	// OutcomeProofFormat names this version of the outcome file.
	OutcomeProofFormat = "countersign.outcome-proof.v1"
	// MaxOutcomeSize is the most that ParseOutcomeProof accepts. 100,000 signers take about 20 MiB, and fit with the
	// longest names.
	MaxOutcomeSize = 512 << 20
)

// OutcomeProof proves how a request was decided to anyone who has the log's verifier key.
type OutcomeProof Receipt

// Marshal returns the proof as a file.
func (p OutcomeProof) Marshal() []byte { return Receipt(p).marshalAs(OutcomeProofFormat) }

// IsOutcomeProof says whether a file claims to be an outcome's proof, to pick its parser.
func IsOutcomeProof(data []byte) bool {
	var file struct {
		Format string `json:"format"`
	}
	err := json.Unmarshal(bytes.TrimPrefix(data, []byte(byteOrderMark)), &file)
	return err == nil && file.Format == OutcomeProofFormat
}

// ParseOutcomeProof reads an outcome file as strictly as ParseReceipt does a receipt. It proves nothing: see Verify.
func ParseOutcomeProof(data []byte) (OutcomeProof, error) {
	file, err := parseProofFile(data, OutcomeProofFormat, MaxOutcomeSize)
	if err != nil {
		return OutcomeProof{}, fmt.Errorf("the file is not an outcome's proof: %w", err)
	}
	if file.Values != "" {
		return OutcomeProof{}, errors.New("the file is not an outcome's proof: it has values")
	}
	if file.Enrolment != nil {
		return OutcomeProof{}, errors.New("the file is not an outcome's proof: it has an enrolment")
	}
	return OutcomeProof(file), nil
}

// VerifiedOutcome is an outcome that is in the log, and whose count gives its status.
type VerifiedOutcome struct {
	OutcomeRecord

	// Index is its entry in the log.
	Index int64
	Count Count
	// Checkpoints are those of its proof.
	Checkpoints []string
}

// Verify checks that the key signed the checkpoint, that the record is in that log, and that it passes Recount.
// Errors are written for people.
func (p OutcomeProof) Verify(verifierKey string) (VerifiedOutcome, error) {
	if err := Receipt(p).checkLogged(verifierKey); err != nil {
		return VerifiedOutcome{}, err
	}
	record, err := ParseOutcomeRecord(p.Record)
	if err != nil {
		return VerifiedOutcome{}, err
	}
	count, err := Recount(record)
	if err != nil {
		return VerifiedOutcome{}, err
	}
	checkpoints := Receipt(p).Checkpoints()
	return VerifiedOutcome{OutcomeRecord: record, Index: p.Index, Count: count, Checkpoints: checkpoints}, nil
}

// VerifyOutcome is ParseOutcomeProof, and then Verify.
func VerifyOutcome(data []byte, verifierKey string) (VerifiedOutcome, error) {
	file, err := ParseOutcomeProof(data)
	if err != nil {
		return VerifiedOutcome{}, err
	}
	return file.Verify(verifierKey)
}
