package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/mod/sumdb/note"

	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
)

type verifyCommand struct {
	Proof string `arg:"" name:"file" help:"A receipt, or a certificate."`
	Key   string `required:"" help:"The organization's verifierKey, or a file that holds it."`
	File  string `placeholder:"DOCUMENT" help:"Also check that this is the document that was signed."`
}

// Run gives the errors of opening and reading files as they are, since they name the operation and the path.
func (c *verifyCommand) Run() error {
	key, err := readVerifierKey(c.Key)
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
		return fmt.Errorf("%s is not valid: %w", c.Proof, err)
	}

	if c.File != "" {
		if err := checkDocument(c.File, verified.Checksum); err != nil {
			return err
		}
	}
	c.printResult(verified)
	return nil
}

func (c *verifyCommand) printResult(verified certificate.Verified) {
	fmt.Printf("Valid. The file's SHA-256 is %s.\n", verified.Checksum)
	if c.File != "" {
		fmt.Printf("%s is that file.\n", c.File)
	}
	if len(verified.Records) == 0 {
		fmt.Println("The certificate lists no signatures.")
	}
	for _, record := range verified.Records {
		fmt.Printf("%q signed at %s (%s, signature %s).\n",
			record.SignerName, record.SignedAt, record.Method, record.SignatureID)
	}
}

// readVerifierKey takes the name of a file that holds the key, or else the key itself.
func readVerifierKey(keyOrPath string) (string, error) {
	key := keyOrPath
	hint := "no file of that name can be read either"
	if text, err := os.ReadFile(keyOrPath); err == nil {
		key = string(text)
		hint = "check the file " + keyOrPath
	}

	key = strings.TrimSpace(key)
	if _, err := note.NewVerifier(key); err != nil {
		return "", fmt.Errorf("the verifier key is malformed: it must look like name+1a2b3c4d+base64; %s", hint)
	}
	return key, nil
}

// verifyFile checks a certificate if the file is a PDF, and else a receipt.
func verifyFile(file *os.File, key string) (certificate.Verified, error) {
	head, err := io.ReadAll(io.LimitReader(file, proof.MaxReceiptSize+1))
	if err != nil {
		return certificate.Verified{}, err
	}
	if !bytes.HasPrefix(head, []byte("%PDF-")) {
		return verifyReceipt(head, key)
	}

	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return certificate.Verified{}, err
	}
	return certificate.Verify(file, size, key)
}

func verifyReceipt(text []byte, key string) (certificate.Verified, error) {
	receipt, err := proof.ParseReceipt(text)
	if err != nil {
		return certificate.Verified{}, err
	}
	record, err := receipt.Verify(key)
	if err != nil {
		return certificate.Verified{}, err
	}
	return certificate.Verified{Records: []proof.SignatureRecord{record}, Checksum: record.Checksum}, nil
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
