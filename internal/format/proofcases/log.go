package proofcases

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/mod/sumdb/note"

	"github.com/countersign-io/countersign/internal/format/proof"
)

const (
	organizationID = "0195a3c2-0000-7000-8000-00000000000a"
	documentID     = "0195a3c2-0000-7000-8000-00000000000d"
	versionID      = "0195a3c2-0000-7000-8000-00000000000e"
	otherID        = "0195a3c2-0000-7000-8000-00000000000f"

	origin = "countersign/" + organizationID
	// original is a PDF with no object but its cross-reference stream, which is at originalSection.
	original = "%PDF-1.7\n1 0 obj\n<</Type/XRef/Size 2/W[1 1 1]/Length 6>>\n" +
		"stream\n\x00\x00\xff\x01\x09\x00\nendstream\nendobj\nstartxref\n9\n%%EOF\n"
	originalSection = 9
)

var (
	checksum      = proof.DataHash(original)
	otherChecksum = proof.DataHash("The rent is 150.")

	ownKey = must(proof.NewSigner(secretKey("own", origin)))
	// selfMadeKey has the name of the organization's, as anyone can arrange.
	selfMadeKey = must(proof.NewSigner(secretKey("forger", origin)))
)

func secretKey(seed, name string) string {
	secret, _, err := note.GenerateKey(strings.NewReader(strings.Repeat(seed, 32)), name)
	check(err)
	return secret
}

const entriesBefore = 2

// amongOthers puts records between entries about other things.
func amongOthers(records ...string) []string {
	return slices.Concat([]string{"first", "second"}, records, []string{"next", "later", "last"})
}

func treeOf(entries []string) (*proof.Tree, proof.Fetch) {
	var tree proof.Tree
	stored := map[int64][]byte{}
	for i, entry := range entries {
		stored[int64(i)] = tree.Append(sha256.Sum256([]byte(entry)))
	}
	return &tree, func([]int64) (map[int64][]byte, error) { return stored, nil }
}

// logged puts records in a log, and proves each.
func logged(key *proof.Signer, records ...string) []proof.Receipt {
	tree, fetch := treeOf(amongOthers(records...))
	checkpoint := must(key.Sign(tree))

	receipts := make([]proof.Receipt, len(records))
	for i, record := range records {
		index := int64(entriesBefore + i)
		hashes := must(proof.Inclusion(index, tree.Size(), fetch))
		receipts[i] = proof.Receipt{Record: record, Index: index, Hashes: hashes, Checkpoint: checkpoint}
	}
	return receipts
}

func idOf(name string) string {
	return fmt.Sprintf("0195a3c2-0001-7000-8000-%.12s", proof.DataHash(name))
}

func signatureIDOf(name string) string { return idOf("signature of " + name) }

func personOf(name string) *proof.Person { return &proof.Person{UserID: idOf(name), Name: name} }

func signatureOf(name string) proof.SignatureRecord {
	record := proof.SignatureRecord{
		SignatureID:    signatureIDOf(name),
		EventID:        idOf("event of " + name),
		OrganizationID: organizationID,
		DocumentID:     documentID,
		VersionID:      versionID,
		VersionNumber:  2,
		Checksum:       checksum,
		SignerID:       idOf(name),
		SignerName:     name,
		Method:         "IN_APP",
		Type:           "CLICK",
		SignedAt:       "2026-03-03T09:15:27.120Z",
		Authentication: "EMAIL_LINK",
		IPAddress:      "203.0.113.7",
		ConsentText:    "I have read it, and agree to sign it electronically.",
		Salt:           "c2FsdA",
	}
	rehash(&record)
	return record
}

func rehash(r *proof.SignatureRecord) {
	r.Hash = proof.SignatureHash(r.Checksum, r.SignerID, r.SignedAt, r.IPAddress)
}

// replaced changes the first place that has a text, which must be there.
func replaced(content []byte, old, replacement string) []byte {
	if !bytes.Contains(content, []byte(old)) {
		panic(fmt.Sprintf("there is no %q to replace", old))
	}
	return bytes.Replace(content, []byte(old), []byte(replacement), 1)
}
