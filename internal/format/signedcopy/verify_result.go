package signedcopy

import (
	"fmt"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
)

// Result reads the summary and any outcome, and holds them and the receipts to each other as in a certificate.
func (v Verified) Result(verifierKey string) (certificate.Result, error) {
	summary, err := proof.ParseSummary(v.Summary)
	if err != nil {
		return certificate.Result{}, fmt.Errorf("the attached %s is not valid: %w", summaryName, err)
	}
	if v.Outcome == nil {
		return certificate.CheckResult(v.Checksum, summary, nil, v.Records, v.Receipts)
	}

	outcome, err := verifyOutcome(v.Outcome, verifierKey)
	if err != nil {
		return certificate.Result{}, fmt.Errorf("the attached %s is not valid: %w", outcomeName, err)
	}
	return certificate.CheckResult(v.Checksum, summary, &outcome, v.Records, v.Receipts)
}

func verifyOutcome(data []byte, verifierKey string) (proof.VerifiedOutcome, error) {
	file, err := proof.ParseOutcomeProof(data)
	if err != nil {
		return proof.VerifiedOutcome{}, err
	}
	return file.Verify(verifierKey)
}
