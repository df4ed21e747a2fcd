package proof

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"slices"
	"testing"
)

// receiptFor puts the record second in a log of three.
func receiptFor(record string) (receipt Receipt, verifierKey string) {
	signer := newTestSigner(origin, 1)
	log := newMemoryLog(1)
	log.add(record)
	log.add(recordText(2))

	receipt = Receipt{
		Record:     record,
		Index:      1,
		Hashes:     must(Inclusion(1, 3, log.fetch)),
		Checkpoint: must(signer.Sign(&log.tree)),
	}
	return receipt, signer.VerifierKey()
}

func verifyFile(file []byte, verifierKey string) (SignatureRecord, error) {
	receipt, err := ParseReceipt(file)
	if err != nil {
		return SignatureRecord{}, err
	}
	return receipt.Verify(verifierKey)
}

// Receipts that were handed out must verify for ever, so this file never changes.
func TestTheDocumentedReceiptIsWhatWeWriteAndRead(t *testing.T) {
	documented := must(os.ReadFile("testdata/receipt.json"))
	receipt, key := receiptFor(sampleRecord().Marshal())
	if !bytes.Equal(receipt.Marshal(), documented) {
		t.Errorf("the format has changed:\n%s", receipt.Marshal())
	}

	fromWindows := append([]byte(byteOrderMark), bytes.ReplaceAll(documented, []byte("\n"), []byte("\r\n"))...)
	for _, file := range [][]byte{documented, fromWindows} {
		if record, err := verifyFile(file, key); err != nil || record.SignerName != "佐藤花子" {
			t.Errorf("got %+v, %v", record, err)
		}
	}
}

func TestTheOnlyEntryOfALogHasAReceipt(t *testing.T) {
	signer := newTestSigner(origin, 1)
	log := newMemoryLog(0)
	log.add(sampleRecord().Marshal())
	receipt := Receipt{Record: sampleRecord().Marshal(), Checkpoint: must(signer.Sign(&log.tree))}
	if _, err := verifyFile(receipt.Marshal(), signer.VerifierKey()); err != nil {
		t.Error(err)
	}
}

func TestBadReceiptsAreNamed(t *testing.T) {
	good, key := receiptFor(sampleRecord().Marshal())
	with := func(edit func(*Receipt)) []byte {
		edited := good
		edit(&edited)
		return edited.Marshal()
	}
	moved := sampleRecord()
	moved.IPAddress = "203.0.113.8"
	wrongHash, _ := receiptFor(moved.Marshal())
	otherEvent, _ := receiptFor(recordText(7))

	for _, test := range []struct {
		message string
		file    []byte
	}{
		{"not a receipt", nil},
		{"not a receipt", []byte(good.Record)},
		{"larger than 16 MiB", make([]byte, MaxReceiptSize+1)},
		{"was altered", with(func(r *Receipt) { r.Record = moved.Marshal() })},
		{"was altered", with(func(r *Receipt) { r.Index = 0 })},
		{"was altered", with(func(r *Receipt) { r.Hashes = r.Hashes[1:] })},
		{"the log has 3 entries", with(func(r *Receipt) { r.Index = -1 })},
		{"hash 1 of the proof", with(func(r *Receipt) { r.Hashes = []string{"?"} })},
		{"another log", with(func(r *Receipt) { r.Checkpoint = must(newTestSigner(origin, 2).Sign(new(Tree))) })},
		{"the record's hash", wrongHash.Marshal()},
		{"not a signature record", otherEvent.Marshal()},
	} {
		_, err := verifyFile(test.file, key)
		wantError(t, err, test.message)
	}
}

func TestNoChangedOrMissingByteGoesUnnoticed(t *testing.T) {
	receipt, key := receiptFor(sampleRecord().Marshal())
	file := bytes.TrimSpace(receipt.Marshal())
	for i := range file {
		edited := slices.Clone(file)
		edited[i] ^= 1
		for _, bad := range [][]byte{edited, file[:i]} {
			if _, err := verifyFile(bad, key); err == nil {
				t.Errorf("accepted, at byte %d:\n%s", i, bad)
			}
		}
	}
}

func BenchmarkInclusion(b *testing.B) {
	for _, size := range []int64{10_000, 1_000_000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			log := new(memoryLog)
			for range size {
				log.stored = append(log.stored, log.tree.Append(sha256.Sum256(nil)))
			}
			for i := int64(0); b.Loop(); i++ {
				must(Inclusion(i*7919%size, size, log.fetch))
			}
			b.ReportMetric(float64(log.leaves)/float64(log.fetches), "leaves/op")
		})
	}
}
