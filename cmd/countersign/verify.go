package main

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/mod/sumdb/note"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/signedcopy"
)

//nolint:lll // A struct tag cannot be broken.
type verifyCommand struct {
	Proof   string   `arg:"" name:"file" help:"A signed copy, a certificate, a receipt, or the proof of an outcome."`
	Key     string   `required:"" help:"The organization's verifierKey, or a file that holds it."`
	File    string   `placeholder:"DOCUMENT" help:"Also check that this is the document that was signed."`
	Witness []string `placeholder:"KEY" sep:"none" help:"Also demand the cosignature of the witness with this key, or with the key in this file. May be repeated."`
}

// Run gives the errors of opening and reading files as they are, since they name the operation and the path.
func (c *verifyCommand) Run() error {
	key, err := readVerifierKey(c.Key)
	if err != nil {
		return err
	}

	witnesses, err := readWitnesses(c.Witness)
	if err != nil {
		return err
	}

	file, err := os.Open(c.Proof)
	if err != nil {
		return err
	}
	defer file.Close()
	verified, err := verifyFile(file, key)
	if err != nil {
		// Standard output stays empty, so that no script takes this for a report.
		if verified.isPDF {
			printSalvage(os.Stderr, file, key, witnesses, c.File)
		}
		return fmt.Errorf("%s is not valid: %w", c.Proof, err)
	}
	if err := verified.requireWitnesses(witnesses); err != nil {
		return fmt.Errorf("%s is genuine, but NOT WITNESSED: %w", c.Proof, err)
	}

	if c.File != "" {
		if err := checkDocument(c.File, verified.Checksum); err != nil {
			return err
		}
	}
	return printReport(os.Stdout, verified, c.File)
}

// readKey takes the name of a file that holds a key, or else the key itself. hint is for a key that is malformed.
func readKey(keyOrPath string) (key, hint string) {
	if text, err := os.ReadFile(keyOrPath); err == nil {
		return strings.TrimSpace(string(text)), "check the file " + keyOrPath
	}
	return strings.TrimSpace(keyOrPath), "no file of that name can be read either"
}

func readVerifierKey(keyOrPath string) (string, error) {
	key, hint := readKey(keyOrPath)
	if _, err := note.NewVerifier(key); err != nil {
		return "", fmt.Errorf("the verifier key is malformed: it must look like name+1a2b3c4d+base64; %s", hint)
	}
	return key, nil
}

// verifyFile tells the kinds of file apart by their content.
func verifyFile(file *os.File, key string) (verifiedFile, error) {
	const pdfMark = "%PDF-"
	reader := bufio.NewReader(file)
	head, _ := reader.Peek(len(pdfMark)) // Reading the rest meets any error again.
	if string(head) == pdfMark {
		verified, err := verifyPDF(file, key)
		verified.isPDF = true
		return verified, err
	}

	text, err := io.ReadAll(io.LimitReader(reader, proof.MaxOutcomeSize+1))
	if err != nil {
		return verifiedFile{}, err
	}
	if proof.IsOutcomeProof(text) {
		return verifyOutcome(text, key)
	}
	return verifyReceipt(text, key)
}

func verifyPDF(file *os.File, key string) (verifiedFile, error) {
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return verifiedFile{}, err
	}
	if signedcopy.Is(file, size) {
		return verifySignedCopy(file, size, key)
	}
	verified, err := certificate.Verify(file, size, key)
	return verifiedFile{Verified: verified, kind: certificateFile}, err
}

func verifySignedCopy(file *os.File, size int64, key string) (verifiedFile, error) {
	signedCopy, err := signedcopy.Verify(file, size, key)
	if err != nil {
		return verifiedFile{}, err
	}
	result, err := signedCopy.Result(key)
	if err != nil {
		return verifiedFile{}, err
	}

	verified := verifiedFile{kind: signedCopyFile}
	verified.Checksum = signedCopy.Checksum
	verified.Records = signedCopy.Records
	verified.Additions = signedCopy.Additions
	for _, receipt := range signedCopy.Receipts {
		verified.Checkpoints = append(verified.Checkpoints, receipt.Checkpoints())
	}
	verified.Result = result
	verified.values, err = valuesOf(signedCopy.Receipts...)
	return verified, err
}

func valuesOf(receipts ...proof.Receipt) ([]proof.ValuesRecord, error) {
	values := make([]proof.ValuesRecord, len(receipts))
	for i, receipt := range receipts {
		var err error
		values[i], err = receipt.ValuesRecord()
		if err != nil {
			return nil, err
		}
	}
	return values, nil
}

func verifyOutcome(text []byte, key string) (verifiedFile, error) {
	outcome, err := proof.VerifyOutcome(text, key)
	if err != nil {
		return verifiedFile{}, err
	}

	verified := verifiedFile{kind: outcomeFile}
	verified.Checksum = outcome.Checksum
	verified.Result = certificate.Result{Outcome: &outcome, Standing: new(outcome.Standing()), Count: outcome.Count}
	return verified, nil
}

func verifyReceipt(text []byte, key string) (verifiedFile, error) {
	receipt, err := proof.ParseReceipt(text)
	if err != nil {
		return verifiedFile{}, err
	}
	record, err := receipt.Verify(key)
	if err != nil {
		return verifiedFile{}, err
	}

	verified := verifiedFile{kind: receiptFile}
	verified.Checksum = record.Checksum
	verified.Records = []proof.SignatureRecord{record}
	verified.Checkpoints = [][]string{receipt.Checkpoints()}
	verified.values, err = valuesOf(receipt)
	return verified, err
}

// checkDocument fails unless the file at path is the one that was signed.
func checkDocument(path, signedChecksum string) error {
	checksum, err := fileChecksum(path)
	if err != nil {
		return err
	}
	if checksum != signedChecksum {
		return fmt.Errorf("%s is not the document that was signed: its checksum is %s, and the signed one's is %s",
			path, checksum, signedChecksum)
	}
	return nil
}

func fileChecksum(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()

	hash := sha256.New()
	if _, err := io.Copy(hash, file); err != nil {
		return "", err
	}
	return hex.EncodeToString(hash.Sum(nil)), nil
}
