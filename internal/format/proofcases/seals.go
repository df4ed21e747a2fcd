package proofcases

import (
	"bytes"
	"context"
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"slices"

	"github.com/countersign-io/countersign/internal/format/pades"
	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/format/proof"
)

const otherPageText = "(Ana and Ben pay 150)"

var byAnaAndBen = Facts{Signers: []string{"Ana", "Ben"}}

func sealCases() []Case {
	cases := []Case{
		good("certificate: as the product prints it", printedCertificate(newRequest()), byAnaAndBen),
		good("certificate: without the signed file", asCertificate.of(newRequest(), withOriginal("")), byAnaAndBen),
		bad("a PDF that was never sealed", Unknown, []byte("%PDF-1.7\n1 0 obj\n<<>>\nendobj\nstartxref\n9\n%%EOF\n")),
	}
	rsaSeal := sealWith(must(rsa.GenerateKey(rand.Reader, 2048)))
	for _, k := range sealedKinds {
		ofKind := slices.Concat(goodSeals(k, rsaSeal), alteredPages(k), alteredSeals(k, rsaSeal), foreignAttachments(k))
		cases = append(cases, within(k.name, ofKind...)...)
	}
	return cases
}

func sealWith(key crypto.Signer) func(*sealing) {
	seal := must(pades.LoadPKCS12(padestest.PKCS12(key, x509.KeyUsageDigitalSignature), padestest.Password))
	return func(s *sealing) { s.options.Seal = seal }
}

func timestamped(s *sealing) { s.options.Timestamp = padestest.Authority() }

func alteredReceipt(s *sealing) { s.receipts[1] = replaced(s.receipts[1], `\"Ben\"`, `\"Eve\"`) }

func withOriginal(text string) func(*sealing) { return func(s *sealing) { s.original = text } }

func goodSeals(k kind, rsaSeal func(*sealing)) []Case {
	p384Seal := sealWith(must(ecdsa.GenerateKey(elliptic.P384(), rand.Reader)))
	wordy := newRequest()
	wordy.signatures[0].ConsentText = string(bytes.Repeat([]byte("I agree. "), 10_000))
	return []Case{
		good("plain", k.of(newRequest()), byAnaAndBen),
		good("sealed with RSA", k.of(newRequest(), rsaSeal), byAnaAndBen),
		good("sealed with P-384", k.of(newRequest(), p384Seal), byAnaAndBen),
		good("with a time-stamp", k.of(newRequest(), timestamped), byAnaAndBen),
		good("with a large receipt", k.of(wordy), byAnaAndBen),
	}
}

func alteredPages(k kind) []Case {
	file := k.of(newRequest())
	swapped := replaced(file, pageText, otherPageText)
	overGoodAttachments := bad("another page over good attachments", Altered, swapped)
	overGoodAttachments.Intact = byAnaAndBen.Signers
	withOneAltered := bad("another page, and one receipt altered", Altered,
		replaced(k.of(newRequest(), alteredReceipt), pageText, otherPageText))
	withOneAltered.Intact = byAna.Signers

	forged := newRequest()
	forged.key = selfMadeKey
	underSelfMadeKey := func(s *sealing) {
		s.options.SignStatement = selfMadeKey.SignStatement
		s.key = selfMadeKey.VerifierKey()
	}
	another := k.of(newRequest().with(nowCalled(proof.StatusRevoked)))

	return []Case{
		overGoodAttachments,
		withOneAltered,
		bad("another page, sealed again with a stolen sealing key", Altered, resealed(swapped, ownSeal, nil)),
		bad("another page, sealed again with a self-made one", Altered, resealed(swapped, newSeal(), nil)),
		bad("good attachments under a self-made key's voucher", OtherKey, k.of(newRequest(), underSelfMadeKey)),
		bad("all made with a self-made key", OtherKey, k.of(forged)),
		bad("the voucher of another file", Altered, resealed(withVoucherOf(file, another), ownSeal, nil)),
		bad("another PDF before it", Altered, slices.Concat(swapped, file)),
		bad("cut short", Altered, file[:len(file)-3]),
	}
}

func alteredSeals(k kind, rsaSeal func(*sealing)) []Case {
	file := k.of(newRequest())
	withChangedSignature := func(file []byte) []byte {
		signature := signatureIn(file)
		encoded := signature.Marshal()
		encoded[len(encoded)-1] ^= 1
		file = slices.Clone(file)
		_, digits := digitsOf(file)
		overwrite(digits, encoded)
		return file
	}
	stamped := k.of(newRequest(), timestamped)
	withToken := func(token []byte) []byte {
		signature := signatureIn(stamped)
		signature.Timestamp = token
		return withSignature(stamped, signature)
	}
	token := signatureIn(stamped).Timestamp

	return []Case{
		bad("a self-made seal", Altered, resealed(file, newSeal(), nil)),
		bad("a seal whose ECDSA signature fails", Altered, withChangedSignature(file)),
		bad("a seal whose RSA signature fails", Altered, withChangedSignature(k.of(newRequest(), rsaSeal))),
		bad("data in the seal's padding", Altered, withSealEnding(file, "01")),
		bad("objects in the seal's padding", Altered, withSealEnding(file, ">/Reason(Void)/X<00")),
		bad("the seal's key renamed, and sealed again", Altered, renamedContents(file)),
		bad("the time-stamp removed", Altered, withToken(nil)),
		bad("the time-stamp of another seal", Altered, withToken(signatureIn(k.of(newRequest(), timestamped)).Timestamp)),
		bad("the time-stamp backdated", Altered, withToken(replaced(token, "20260304120000Z", "20250304120000Z"))),
		bad("the time-stamp's signature fails", Altered, withChangedSignature(stamped)),
	}
}

// renamedContents changes the few bytes between the voucher and the seal, which the voucher's digest leaves out.
func renamedContents(file []byte) []byte {
	match := sealString.FindSubmatchIndex(file)
	file = slices.Clone(file)
	_, digits := digitsOf(file)
	copy(file[match[3]:], ">/Contentz")

	digest := digestAround(file, match[4]-1, match[5]+1)
	overwrite(digits, must(ownSeal.Sign(context.Background(), digest, nil)).Marshal())
	return file
}

func foreignAttachments(k kind) []Case {
	ofOtherFile := newRequest()
	ofOtherFile.signatures[1].Checksum = otherChecksum
	rehash(&ofOtherFile.signatures[1])
	forged := newRequest()
	forged.key = selfMadeKey
	forgedReceipts, forgedOutcome := forged.proofs()

	return []Case{
		bad("another file attached", Contradictory, k.of(newRequest(), withOriginal("The rent is 150."))),
		bad("a receipt for another file", Contradictory, k.of(ofOtherFile)),
		bad("a receipt under a self-made key", OtherKey, k.of(newRequest(), func(s *sealing) {
			s.receipts[1] = forgedReceipts[1].Marshal()
		})),
		bad("an outcome under a self-made key", OtherKey, k.of(newRequest(), func(s *sealing) {
			s.outcome = forgedOutcome.Marshal()
		})),
		bad("an altered receipt", Altered, k.of(newRequest(), alteredReceipt)),
		bad("two statuses in the summary", Malformed, k.of(newRequest(), func(s *sealing) {
			s.summary = replaced(s.summary, "{", `{"signingStatus":"REVOKED",`)
		})),
	}
}
