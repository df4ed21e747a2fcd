package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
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

func (c *verifyCommand) Run() error {
	key, err := readKey(c.Key)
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
		checksum, err := checksumOf(c.File)
		if err != nil {
			return err
		}
		if checksum != verified.Checksum {
			return fmt.Errorf("%s is not the document that was signed: its checksum is %s, and the signed one's is %s", c.File, checksum, verified.Checksum)
		}
	}
	fmt.Printf("Valid. The file's SHA-256 is %s.\n", verified.Checksum)
	if c.File != "" {
		fmt.Printf("%s is that file.\n", c.File)
	}
	if len(verified.Records) == 0 {
		fmt.Println("The certificate lists no signatures.")
	}
	for _, record := range verified.Records {
		fmt.Printf("%q signed at %s (%s, signature %s).\n", record.SignerName, record.SignedAt, record.Method, record.SignatureID)
	}
	return nil
}

func readKey(given string) (string, error) {
	text, unreadable := os.ReadFile(given)
	key, hint := strings.TrimSpace(string(text)), "check the file "+given
	if unreadable != nil {
		key, hint = strings.TrimSpace(given), "no file of that name can be read either"
	}
	if _, err := note.NewVerifier(key); err != nil {
		return "", fmt.Errorf("the verifier key is malformed: it must look like name+1a2b3c4d+base64; %s", hint)
	}
	return key, nil
}

func verifyFile(file *os.File, key string) (certificate.Verified, error) {
	head, err := io.ReadAll(io.LimitReader(file, proof.MaxReceiptSize+1))
	if err != nil {
		return certificate.Verified{}, err
	}
	if bytes.HasPrefix(head, []byte("%PDF-")) {
		size, err := file.Seek(0, io.SeekEnd)
		if err != nil {
			return certificate.Verified{}, err
		}
		return certificate.Verify(file, size, key)
	}
	receipt, err := proof.ParseReceipt(head)
	if err != nil {
		return certificate.Verified{}, err
	}
	record, err := receipt.Verify(key)
	return certificate.Verified{Records: []proof.SignatureRecord{record}, Checksum: record.Checksum}, err
}

func checksumOf(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return hex.EncodeToString(hash.Sum(nil)), errors.Join(err, file.Close())
}
