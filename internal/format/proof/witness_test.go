package proof

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/format/proof/cosigntest"
)

var witnessedAt = time.Date(2026, 3, 3, 9, 16, 0, 0, time.UTC)

// witnessedReceipt is cosigned by first, and an hour later in a longer log by both.
func witnessedReceipt(first, second cosigntest.Witness) (Receipt, string) {
	receipt, key := receiptFor(sampleRecord().Marshal())
	receipt.Checkpoint = first.Cosign(receipt.Checkpoint, witnessedAt)

	log := newMemoryLog(1)
	for _, record := range []string{receipt.Record, recordText(2), recordText(3), recordText(4)} {
		log.add(record)
	}
	later := must(newTestSigner(origin, 1).Sign(&log.tree))
	later = first.Cosign(second.Cosign(later, witnessedAt.Add(time.Hour)), witnessedAt.Add(time.Hour))
	receipt.Later = []LaterCheckpoint{{Checkpoint: later, Hashes: must(Consistency(3, 5, log.fetch))}}
	return receipt, key
}

func TestEachWitnessGivesItsEarliestTime(t *testing.T) {
	first := cosigntest.New("first.example")
	second := cosigntest.New("second.example")
	made, key := witnessedReceipt(first, second)
	receipt := must(ParseReceipt(made.Marshal()))
	must(receipt.Verify(key))

	for witness, want := range map[string]time.Time{first.Key(): witnessedAt, second.Key(): witnessedAt.Add(time.Hour)} {
		if got, err := must(ParseWitness(witness)).FirstSaw(receipt.Checkpoints()); err != nil || !got.Equal(want) {
			t.Errorf("%s: got %v, %v", witness, got, err)
		}
	}
	stranger := must(ParseWitness(cosigntest.New("third.example").Key()))
	if _, err := stranger.FirstSaw(receipt.Checkpoints()); !errors.Is(err, ErrNotCosigned) {
		t.Errorf("got %v", err)
	}
	names := Cosigners(receipt.Later[0].Checkpoint)
	if !slices.Equal(names, []string{"second.example", "first.example"}) {
		t.Errorf("got %q", names)
	}
}

func TestACosignatureHoldsOnlyForItsCheckpoint(t *testing.T) {
	first := cosigntest.New("first.example")
	witness := must(ParseWitness(first.Key()))
	receipt, _ := witnessedReceipt(first, cosigntest.New("second.example"))

	plain, _ := receiptFor(recordText(9))
	_, err := witness.FirstSaw([]string{plain.Checkpoint + must(witness.Open(receipt.Checkpoint)).Line})
	if !strings.Contains(fmt.Sprint(err), "was altered") {
		t.Errorf("got %v", err)
	}
}

func TestALaterCheckpointMustExtendTheFirst(t *testing.T) {
	witness := cosigntest.New("first.example")
	for name, spoil := range map[string]func(r *Receipt, later *LaterCheckpoint){
		"no proof": func(_ *Receipt, later *LaterCheckpoint) { later.Hashes = nil },
		"the same": func(r *Receipt, later *LaterCheckpoint) { *later = LaterCheckpoint{Checkpoint: r.Checkpoint} },
		"a fork": func(_ *Receipt, later *LaterCheckpoint) {
			fork := newMemoryLog(5)
			later.Checkpoint = witness.Cosign(must(newTestSigner(origin, 1).Sign(&fork.tree)), witnessedAt)
			later.Hashes = must(Consistency(3, 5, fork.fetch))
		},
	} {
		receipt, key := witnessedReceipt(witness, cosigntest.New("second.example"))
		spoil(&receipt, &receipt.Later[0])
		if _, err := receipt.Verify(key); !strings.Contains(fmt.Sprint(err), "does not extend the first") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestWitnessKeys(t *testing.T) {
	key := cosigntest.New("first.example").Key()
	if got := must(ParseWitness(key + "\n")).Key(); got != key {
		t.Errorf("got %s", got)
	}
	plain := newTestSigner(origin, 1).VerifierKey()
	if got := must(ParseWitness(plain)).Key(); got == plain || must(ParseWitness(got)).Key() != got {
		t.Errorf("a plain key became %s", got)
	}
	for _, bad := range []string{"", "a+b+c", key[:len(key)-4], "other" + key, strings.Replace(key, "+", "+0", 1)} {
		if _, err := ParseWitness(bad); err == nil {
			t.Errorf("%q is taken for a key", bad)
		}
	}
}
