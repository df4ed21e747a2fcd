package proofcases

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"slices"
	"strings"

	"golang.org/x/mod/sumdb/note"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
)

var byAna = Facts{Signers: []string{"Ana"}}

func receiptCases() []Case {
	return within("receipt", slices.Concat(goodReceipts(), alteredReceipts(), malformedReceipts(), checkpointCases())...)
}

func plainReceipt() proof.Receipt { return logged(ownKey, signatureOf("Ana").Marshal())[0] }

func changedReceipt(change func(*proof.Receipt)) []byte {
	receipt := plainReceipt()
	change(&receipt)
	return receipt.Marshal()
}

// receiptOfText changes a record before it is logged.
func receiptOfText(old, replacement string) []byte {
	record := replaced([]byte(signatureOf("Ana").Marshal()), old, replacement)
	return logged(ownKey, string(record))[0].Marshal()
}

func receiptWithValues() []byte {
	values := proof.ValuesRecord{Party: "Tenant", Values: []domain.FieldValue{{Name: "Rent", Value: "950 a month"}}}
	record := signatureOf("Ana")
	record.ValuesSHA256 = proof.DataHash(values.Marshal())
	receipt := logged(ownKey, record.Marshal())[0]
	receipt.Values = values.Marshal()
	return receipt.Marshal()
}

func goodReceipts() []Case {
	plain := plainReceipt().Marshal()
	located := signatureOf("佐藤花子")
	located.Location = json.RawMessage(`{"latitude":-1.5e-3,"accuracy":null}`)
	located.ConsentText = "%PDF-1.7 <b>\"I\" agree</b> \\ \u2028 😀"
	return []Case{
		good("plain", plain, byAna),
		good("with values", receiptWithValues(), byAna),
		good("with BOM and CRLF", []byte("\uFEFF"+strings.ReplaceAll(string(plain), "\n", "\r\n")), byAna),
		good("awkward text and free JSON", logged(ownKey, located.Marshal())[0].Marshal(),
			Facts{Signers: []string{"佐藤花子"}}),
	}
}

func alteredReceipts() []Case {
	plain := plainReceipt().Marshal()
	forged := logged(selfMadeKey, signatureOf("Eve").Marshal())[0]
	return []Case{
		bad("another name", Altered, replaced(plain, `\"Ana\"`, `\"Eve\"`)),
		bad("another time", Altered, replaced(plain, "2026-03-03", "2026-03-02")),
		bad("other values", Altered, replaced(receiptWithValues(), "950 a month", "150 a month")),
		bad("values that nobody signed", Altered, changedReceipt(func(r *proof.Receipt) {
			r.Values = proof.ValuesRecord{Party: "Guarantor"}.Marshal()
		})),
		bad("another index", Altered, changedReceipt(func(r *proof.Receipt) { r.Index++ })),
		bad("a negative index", Altered, changedReceipt(func(r *proof.Receipt) { r.Index = -1 })),
		bad("an index that wraps around", Altered, changedReceipt(func(r *proof.Receipt) { r.Index += 1 << 32 })),
		bad("a hash too few", Altered, changedReceipt(func(r *proof.Receipt) { r.Hashes = r.Hashes[1:] })),
		bad("a hash too many", Altered, changedReceipt(func(r *proof.Receipt) {
			r.Hashes = slices.Concat(r.Hashes[:1], r.Hashes)
		})),
		bad("hashes in another order", Altered, changedReceipt(func(r *proof.Receipt) { slices.Reverse(r.Hashes) })),
		bad("a record under another log's checkpoint", Altered, changedReceipt(func(r *proof.Receipt) {
			r.Record = forged.Record
		})),
		bad("a self-made key", OtherKey, forged.Marshal()),
		bad("a record whose own hash is wrong", Contradictory, receiptOfText("203.0.113.7", "203.0.113.8")),
	}
}

func malformedReceipts() []Case {
	plain := plainReceipt().Marshal()
	forgedRecord := string(must(json.Marshal(signatureOf("Eve").Marshal())))
	withMember := func(member string) []byte { return replaced(plain, "{", "{"+member+",") }
	outcome := newRequest().outcomeProof()
	return []Case{
		bad("an empty file", Unknown, nil),
		bad("other JSON", Unknown, []byte(`{"valid": true}`)),
		bad("cut short", Malformed, plain[:len(plain)/2]),
		bad("another one after it", Malformed, slices.Concat(plain, plain)),
		bad("two records", Malformed, withMember(`"record":`+forgedRecord)),
		bad("two records, one under an escaped name", Malformed, withMember(`"\u0072ecord":`+forgedRecord)),
		bad("two records, one in capitals", Malformed, withMember(`"Record":`+forgedRecord)),
		bad("an unknown member", Malformed, withMember(`"signerName":"Eve"`)),
		bad("a member that every object inherits", Malformed, withMember(`"constructor":"Eve"`)),
		bad("a member that sets a prototype", Malformed, withMember(`"__proto__":{"values":"x"}`)),
		bad("a null member", Malformed, withMember(`"values":null`)),
		bad("an index with a fraction", Malformed, replaced(plain, `"index": 2`, `"index": 2.0`)),
		bad("a later format", Malformed, replaced(plain, "receipt.v1", "receipt.v2")),
		bad("bytes that are not UTF-8", Malformed, replaced(plain, "Ana", "An\xff")),
		bad("two names in the record", Malformed, receiptOfText("{", `{"signerName":"Eve",`)),
		bad("an unknown member in the record", Malformed, receiptOfText("{", `{"isVoid":true,`)),
		bad("a record of a later format", Malformed, receiptOfText("signature.v1", "signature.v2")),
		bad("an outcome passed off as one", Malformed, proof.Receipt(outcome).Marshal()),
	}
}

func checkpointCases() []Case {
	own := plainReceipt()
	text, ownLine, _ := strings.Cut(own.Checkpoint, "\n\n")
	text += "\n"
	signedAs := func(seed, name, text string) string {
		return string(must(note.Sign(&note.Note{Text: text}, must(note.NewSigner(secretKey(seed, name))))))
	}
	withCheckpoint := func(checkpoint string) []byte {
		return changedReceipt(func(r *proof.Receipt) { r.Checkpoint = checkpoint })
	}
	strangersLine := strings.TrimPrefix(signedAs("stranger", "example.org", text), text+"\n")

	// A log of the forger's one record, with the organization's real signature under it.
	forged := proof.Receipt{Record: signatureOf("Eve").Marshal(), Hashes: []string{}}
	digest := sha256.Sum256([]byte(forged.Record))
	root := sha256.Sum256(append([]byte{0}, digest[:]...))
	forgedText := origin + "\n1\n" + base64.StdEncoding.EncodeToString(root[:]) + "\n"
	forgedUnder := func(checkpoint string) []byte {
		forged.Checkpoint = checkpoint
		return forged.Marshal()
	}

	return []Case{
		good("signed by a stranger too", withCheckpoint(text+"\n"+strangersLine+ownLine), byAna),
		bad("signed by a stranger alone", OtherKey, withCheckpoint(text+"\n"+strangersLine)),
		bad("not signed", Malformed, withCheckpoint(text+"\n")),
		bad("a made-up root over a real signature", Altered, forgedUnder(forgedText+"\n"+ownLine)),
		bad("a made-up root before a real checkpoint", Malformed, forgedUnder(forgedText+"\n"+own.Checkpoint)),
		bad("the key's signature for another log", OtherKey,
			withCheckpoint(signedAs("own", origin, strings.Replace(text, origin, "example.org", 1)))),
		bad("a checkpoint with a fourth line", Malformed, withCheckpoint(signedAs("own", origin, text+"more\n"))),
		bad("a statement in place of a checkpoint", Malformed,
			withCheckpoint(must(ownKey.SignStatement(strings.TrimSuffix(text, "\n"))))),
	}
}
