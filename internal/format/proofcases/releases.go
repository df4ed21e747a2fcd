package proofcases

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// releaseCases are the receipt and the certificate that each release handed out. They are of one signature.
func releaseCases(releases string) []Case {
	var cases []Case
	for _, release := range must(os.ReadDir(releases)) {
		read := func(name string) []byte { return must(os.ReadFile(filepath.Join(releases, release.Name(), name))) }
		var answers struct {
			Records struct {
				Organization struct{ VerifierKey string }
			}
		}
		check(json.Unmarshal(read("answers.json"), &answers))

		receipt := read("receipt.json")
		record := must(proof.ParseSignatureRecord(must(proof.ParseReceipt(receipt)).Record))
		facts := Facts{Signers: []string{record.SignerName}}
		certificate := read("certificate.pdf")
		changed := slices.Clone(certificate)
		changed[len(changed)/2] ^= 1

		ofRelease := []Case{
			good("receipt", receipt, facts),
			good("certificate", certificate, facts),
			bad("receipt with another time", Altered, replaced(receipt, record.SignedAt, "2001-01-01T00:00:00Z")),
			bad("certificate with one bit changed", Altered, changed),
		}
		for i := range ofRelease {
			ofRelease[i].Key = answers.Records.Organization.VerifierKey
		}
		ofRelease = append(ofRelease, bad("certificate of another organization", OtherKey, certificate))
		cases = append(cases, within("release "+release.Name(), ofRelease...)...)
	}
	return cases
}
