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

	outcome, err := proof.VerifyOutcome(v.Outcome, verifierKey)
	if err != nil {
		return certificate.Result{}, fmt.Errorf("the attached %s is not valid: %w", outcomeName, err)
	}
	return certificate.CheckResult(v.Checksum, summary, &outcome, v.Records, v.Receipts)
}
