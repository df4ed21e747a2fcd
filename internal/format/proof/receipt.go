package proof

import (
	"bytes"
	"errors"
	"fmt"
)

const (
	// ReceiptFormat names this version of the receipt file.
	ReceiptFormat = "countersign.receipt.v1"
	// MaxReceiptSize is the most that ParseReceipt accepts. A usual receipt has about 2 KiB.
	MaxReceiptSize = 16 << 20
)

// Receipt proves one signature to anyone who has the log's verifier key.
type Receipt struct {
	Record     string
	Index      int64
	Hashes     []string
	Checkpoint string
	// Later is empty unless witnesses first saw the record in different checkpoints.
	Later []LaterCheckpoint
	// Values is the text of the ValuesRecord whose hash Record holds. A receipt proves the signature without it too.
	Values string
	// Enrolment is set exactly when the signature was made with a passkey.
	Enrolment *EnrolmentProof
}

type receiptFile struct {
	Format     string   `json:"format"`
	Record     string   `json:"record"`
	Index      int64    `json:"index"`
	Hashes     []string `json:"hashes"`
	Checkpoint string   `json:"checkpoint"`
	Values     string   `json:"values,omitempty"`

	Enrolment *EnrolmentProof   `json:"enrolment,omitempty"`
	Later     []LaterCheckpoint `json:"laterCheckpoints,omitempty"`
}

// Marshal returns the receipt as a file.
func (r Receipt) Marshal() []byte { return r.marshalAs(ReceiptFormat) }

func (r Receipt) marshalAs(format string) []byte {
	if r.Hashes == nil {
		r.Hashes = []string{}
	}
	file := receiptFile{
		Format:     format,
		Record:     r.Record,
		Index:      r.Index,
		Hashes:     r.Hashes,
		Checkpoint: r.Checkpoint,
		Later:      r.Later,
		Values:     r.Values,
		Enrolment:  r.Enrolment,
	}
	return encodeJSON(file, "  ")
}

// ParseReceipt reads a receipt file strictly, apart from a byte order mark and CRLF. It proves nothing: see Verify.
func ParseReceipt(data []byte) (Receipt, error) {
	receipt, err := parseProofFile(data, ReceiptFormat, MaxReceiptSize)
	if err != nil {
		return Receipt{}, fmt.Errorf("the file is not a receipt: %w", err)
	}
	return receipt, nil
}

func parseProofFile(data []byte, format string, maxSize int) (Receipt, error) {
	if len(data) > maxSize {
		return Receipt{}, fmt.Errorf("it is larger than %d MiB", maxSize>>20)
	}
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	file, err := decodeStrictly[receiptFile](data, format)
	if err != nil {
		return Receipt{}, err
	}
	return Receipt{
		Record:     file.Record,
		Index:      file.Index,
		Hashes:     file.Hashes,
		Checkpoint: file.Checkpoint,
		Later:      file.Later,
		Values:     file.Values,
		Enrolment:  file.Enrolment,
	}, nil
}

// checkLogged checks that the key signed the checkpoint, and that the record is in that log.
func (r Receipt) checkLogged(verifierKey string) error {
	checkpoint, err := OpenCheckpoint(r.Checkpoint, verifierKey)
	if err != nil {
		return err
	}
	if err := CheckInclusion(r.Record, r.Index, r.Hashes, checkpoint); err != nil {
		return err
	}
	return r.checkLater(checkpoint, verifierKey)
}

// Verify returns the record if the key signed the checkpoint, the record is in that log, the record's own hash is
// right, any values are those that it names, and any passkey signed it. Errors are written for people.
func (r Receipt) Verify(verifierKey string) (SignatureRecord, error) {
	if err := r.checkLogged(verifierKey); err != nil {
		return SignatureRecord{}, err
	}

	record, err := ParseSignatureRecord(r.Record)
	if err != nil {
		return SignatureRecord{}, err
	}
	if record.Hash != SignatureHash(record.Checksum, record.SignerID, record.SignedAt, record.IPAddress) {
		return SignatureRecord{}, errors.New("the record's hash is not the hash of its checksum, signer, time and address")
	}
	if r.Values != "" && DataHash(r.Values) != record.ValuesSHA256 {
		return SignatureRecord{}, errors.New("the values are not those that were signed")
	}
	if err := r.checkPasskey(&record, verifierKey); err != nil {
		return SignatureRecord{}, err
	}
	return record, nil
}

// ValuesRecord reads Values, and is empty without them. It proves nothing: see Verify.
func (r Receipt) ValuesRecord() (ValuesRecord, error) {
	if r.Values == "" {
		return ValuesRecord{}, nil
	}
	return ParseValuesRecord(r.Values)
}
