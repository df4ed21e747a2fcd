package proof_test

import (
	"crypto/rand"
	"strings"
	"testing"

	"golang.org/x/mod/sumdb/note"

	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/proof/passkeytest"
)

func newLogSigner(t testing.TB) *proof.Signer {
	t.Helper()
	key, _, err := note.GenerateKey(rand.Reader, "example.org/log")
	if err != nil {
		t.Fatal(err)
	}
	signer, err := proof.NewSigner(key)
	if err != nil {
		t.Fatal(err)
	}
	return signer
}

func TestNotEvenTheLogsKeyForgesAPasskeysSignature(t *testing.T) {
	signer := newLogSigner(t)
	for _, c := range passkeytest.Cases(signer) {
		t.Run(c.Name, func(t *testing.T) {
			receipt, err := proof.ParseReceipt(c.Receipt.Marshal())
			if err != nil {
				t.Fatal(err)
			}
			record, err := receipt.Verify(signer.VerifierKey())
			if c.Problem != "" {
				if err == nil || !strings.Contains(err.Error(), c.Problem) {
					t.Fatalf("got %v, want %q", err, c.Problem)
				}
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			if enrolment := record.Passkey.Enrolment; enrolment.UserName != "Ana Núñez" || enrolment.Index != 1 {
				t.Errorf("the enrolment is %+v", enrolment)
			}
		})
	}
}

// Signatures that were given must verify for ever, so this text never changes.
func TestThePasskeyStatementIsTheDocumentedOne(t *testing.T) {
	record := proof.SignatureRecord{
		OrganizationID: "O",
		DocumentID:     "D",
		VersionID:      "V",
		Checksum:       "C",
		SignerID:       "S",
		SignerName:     "Ana",
		HolderID:       "H",
		ConsentText:    "I agree.",
		DataSHA256:     "DATA",
		ValuesSHA256:   "VALUES",
		VoteTerms:      "TERMS",
		Votes:          []proof.CastVote{{Question: 1, Text: "Roof?", Choice: proof.ChoiceFor}},
		PasskeysBefore: 12,
	}
	want := "countersign.passkey-statement.v1\norganization O\ndocument D\nversion V\nchecksum C\n" +
		"signer S " + proof.DataHash("Ana") + "\nholder H\nconsent " + proof.DataHash("I agree.") + "\n" +
		"data DATA\nvalues VALUES\nterms TERMS\nvote 1 " + proof.DataHash("Roof?") + " FOR\nbefore 12\nnonce N\n"
	if got, err := record.PasskeyStatement("N"); err != nil || got != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestACountHoldsEverySignatureToTheRulesDemand(t *testing.T) {
	for _, c := range []struct {
		rule, signature int64
		isValid         bool
	}{{0, 0, true}, {3, 3, true}, {3, 0, false}, {0, 3, false}, {3, 4, false}} {
		standing := proof.Standing{
			Rule:    proof.Rule{CountBy: proof.CountByUser, PasskeysBefore: c.rule},
			Signers: []proof.SignerCount{{UserID: "ana", Answer: proof.AnswerSigned, SignatureID: "s"}},
		}
		record := proof.SignatureRecord{SignatureID: "s", SignerID: "ana", PasskeysBefore: c.signature}
		err := standing.CheckSignatures(proof.LoggedSignatures{"s": record.Logged(5)}, 6)
		if (err == nil) != c.isValid {
			t.Errorf("%+v: %v", c, err)
		}
	}
}

func FuzzAssertion(f *testing.F) {
	sample := passkeytest.NewSample(proof.EdDSA)
	challenge := proof.PasskeyChallenge("statement")
	f.Add(string(sample.Authenticator.Assert(challenge).ClientDataJSON))
	f.Fuzz(func(t *testing.T, clientData string) {
		sample.Authenticator.EditClientData = func(string) string { return clientData }
		asserted, err := sample.Authenticator.Assert(challenge).Verify(sample.Enrolment, challenge)
		if err == nil && !strings.Contains(asserted.Origin, "://"+sample.Enrolment.RPID) {
			t.Errorf("accepted the origin %q", asserted.Origin)
		}
	})
}
