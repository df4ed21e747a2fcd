package proofcases

import (
	"cmp"

	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/proof/passkeytest"
)

// Every other forgery with a passkey is logged as it is, and so is Contradictory.
var passkeyProblems = map[string]Problem{
	"enrolment not logged": Altered,
	"not base64":           Malformed,
	"two challenges":       Malformed,
}

func passkeyCases() []Case {
	var cases []Case
	for _, c := range passkeytest.Cases(ownKey) {
		if c.Problem != "" {
			cases = append(cases, bad(c.Name, cmp.Or(passkeyProblems[c.Name], Contradictory), c.Receipt.Marshal()))
			continue
		}
		record := must(proof.ParseSignatureRecord(c.Receipt.Record))
		cases = append(cases, good(c.Name, c.Receipt.Marshal(), Facts{Signers: []string{record.SignerName}}))
	}

	demanded := fails("demanded by the rule, and not of the receipts", func(r *request) {
		r.outcome.Rule.PasskeysBefore = 1
	})
	return within("passkey", append(cases, sealedCases(newRequest, demanded)...)...)
}
