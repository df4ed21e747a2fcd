package proofcases

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/proof/cosigntest"
)

var (
	notary  = cosigntest.New("notary.example")
	archive = cosigntest.New("archive.example")

	morning = time.Date(2026, 3, 3, 11, 0, 0, 0, time.UTC)
	evening = time.Date(2026, 3, 3, 20, 0, 0, 0, time.UTC)
)

func demanding(c Case, witnesses ...cosigntest.Witness) Case {
	for _, witness := range witnesses {
		c.Witnesses = append(c.Witnesses, witness.Key())
	}
	return c
}

func seenAt(facts Facts, times ...time.Time) Facts {
	for _, at := range times {
		facts.Witnessed = append(facts.Witnessed, at.Format(time.RFC3339))
	}
	return facts
}

func witnessCases() []Case {
	cases := within("receipt", slices.Concat(cosignedReceipts(), laterCheckpointCases())...)
	for _, k := range sealedKinds {
		cases = append(cases, within(k.name, cosignedFiles(k)...)...)
	}
	return within("witness", cases...)
}

func cosignedReceipts() []Case {
	own := plainReceipt().Checkpoint
	lineFor := func(checkpoint string, at time.Time) string {
		return strings.TrimPrefix(notary.Cosign(checkpoint, at), checkpoint)
	}
	withLine := func(line string) []byte { return changedReceipt(func(r *proof.Receipt) { r.Checkpoint += line }) }
	line := lineFor(own, morning)
	cosigned := withLine(line)
	ofFork := logged(ownKey, signatureOf("Eve").Marshal())[0].Checkpoint

	// The first 16 characters of the base64 are the key's id and the time.
	timeEnd := strings.LastIndex(line, " ") + 1 + 16
	backdated := lineFor(own, morning.AddDate(-1, 0, 0))[:timeEnd] + line[timeEnd:]
	impostor := strings.ReplaceAll(strings.TrimPrefix(archive.Cosign(own, morning), own), "archive.", "notary.")

	return []Case{
		good("cosigned, and not demanded", cosigned, byAna),
		demanding(good("cosigned", cosigned, seenAt(byAna, morning)), notary),
		demanding(bad("not cosigned", Unwitnessed, withLine("")), notary),
		demanding(bad("cosigned by one of two", Unwitnessed, cosigned), notary, archive),
		demanding(bad("cosigned by another in that name", Unwitnessed, withLine(impostor)), notary),
		demanding(bad("the cosignature of a fork", Altered, withLine(lineFor(ofFork, morning))), notary),
		demanding(bad("a backdated cosignature", Altered, withLine(backdated)), notary),
	}
}

// laterCheckpoint is of a log that has the record and has grown to a size. Its proof starts from fromSize.
func laterCheckpoint(key *proof.Signer, record string, fromSize, size int64) proof.LaterCheckpoint {
	entries := amongOthers(record)
	for int64(len(entries)) < size {
		entries = append(entries, fmt.Sprint(len(entries)))
	}
	tree, fetch := treeOf(entries)
	return proof.LaterCheckpoint{
		Checkpoint: archive.Cosign(must(key.Sign(tree)), evening),
		Hashes:     must(proof.Consistency(fromSize, size, fetch)),
	}
}

func laterCheckpointCases() []Case {
	record := signatureOf("Ana").Marshal()
	ownSize := int64(len(amongOthers(record)))
	withLater := func(later proof.LaterCheckpoint) []byte {
		return changedReceipt(func(r *proof.Receipt) {
			r.Checkpoint = notary.Cosign(r.Checkpoint, morning)
			r.Later = []proof.LaterCheckpoint{later}
		})
	}
	fork := laterCheckpoint(ownKey, signatureOf("Eve").Marshal(), ownSize, 9)
	unproved := laterCheckpoint(ownKey, record, ownSize, 9)
	forkWithOwnProof := proof.LaterCheckpoint{Checkpoint: fork.Checkpoint, Hashes: unproved.Hashes}
	unproved.Hashes = []string{}

	cases := []Case{
		bad("a later checkpoint of a fork", Altered, withLater(fork)),
		bad("a later checkpoint of a fork, with the real log's proof", Altered, withLater(forkWithOwnProof)),
		bad("a later checkpoint without its proof", Altered, withLater(unproved)),
		bad("a later checkpoint that is no longer", Altered, withLater(laterCheckpoint(ownKey, record, ownSize, ownSize))),
		bad("a later checkpoint under a self-made key", OtherKey,
			withLater(laterCheckpoint(selfMadeKey, record, ownSize, 9))),
	}
	for _, size := range []int64{7, 8, 9, 33} {
		file := withLater(laterCheckpoint(ownKey, record, ownSize, size))
		name := fmt.Sprintf("seen by a second when the log had %d entries", size)
		cases = append(cases, demanding(good(name, file, seenAt(byAna, evening)), archive))
	}
	byBoth := good("seen by both", withLater(laterCheckpoint(ownKey, record, ownSize, 9)), seenAt(byAna, morning))
	return append(cases, demanding(byBoth, archive, notary))
}

func cosignedFiles(k kind) []Case {
	receipts, outcome := newRequest().proofs()
	outcome.Checkpoint = notary.Cosign(outcome.Checkpoint, morning)
	theOutcome := func(s *sealing) { s.outcome = outcome.Marshal() }
	receipt := func(i int) func(*sealing) {
		receipts[i].Checkpoint = outcome.Checkpoint
		return func(s *sealing) { s.receipts[i] = receipts[i].Marshal() }
	}
	unsigned := newRequest().with(nowCalled(proof.StatusUnsigned))
	unsigned.signatures = nil
	unsigned.outcome = nil
	unsigned.summary.Request = proof.RequestNone

	all := k.of(newRequest(), receipt(0), receipt(1), theOutcome)
	return []Case{
		demanding(good("all cosigned", all, seenAt(byAnaAndBen, morning, morning, morning)), notary),
		demanding(bad("one receipt not cosigned", Unwitnessed, k.of(newRequest(), receipt(0), theOutcome)), notary),
		demanding(bad("the outcome not cosigned", Unwitnessed, k.of(newRequest(), receipt(0), receipt(1))), notary),
		demanding(bad("nothing to cosign", Unwitnessed, k.of(unsigned)), notary),
	}
}
