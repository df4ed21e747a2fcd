package proof

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"golang.org/x/mod/sumdb/tlog"
)

// memoryLog keeps what the database would.
type memoryLog struct {
	tree        Tree
	stored      [][]byte
	checkpoints []Checkpoint // by size

	// These count the calls of fetch, and the leaves that it was asked for.
	fetches int
	leaves  int
}

func recordText(i int64) string { return fmt.Sprintf(`{"n":%d}`, i) }

func newMemoryLog(size int64) *memoryLog {
	log := &memoryLog{checkpoints: []Checkpoint{{Origin: "log", Root: new(Tree).Root()}}}
	for i := range size {
		log.add(recordText(i))
	}
	return log
}

func (l *memoryLog) add(record string) {
	l.stored = append(l.stored, l.tree.Append(sha256.Sum256([]byte(record))))
	l.checkpoints = append(l.checkpoints, Checkpoint{Origin: "log", Size: l.tree.Size(), Root: l.tree.Root()})
}

func (l *memoryLog) fetch(leaves []int64) (map[int64][]byte, error) {
	l.fetches++
	l.leaves += len(leaves)
	found := map[int64][]byte{}
	for _, leaf := range leaves {
		found[leaf] = l.stored[leaf]
	}
	return found, nil
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got error %v, want one that says %q", err, text)
	}
}

// The vectors are those of Certificate Transparency, as published in transparency-dev/merkle.
func TestPublishedRoots(t *testing.T) {
	tree := must(NewTree(0, nil))
	const emptyRoot = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"
	if root := tree.Root(); hex.EncodeToString(root[:]) != emptyRoot {
		t.Errorf("empty root is %x", root)
	}

	for _, step := range []struct {
		leaf string
		root string
	}{
		{"", "6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d"},
		{"00", "fac54203e7cc696cf0dfcb42c92a1d9dbaf70ad9e621f4bd8d98662f00e3c125"},
		{"10", "aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77"},
		{"2021", "d37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7"},
		{"3031", "4e3bbb1f7b478dcfe71fb631631519a3bca12c9aefca1612bfce4c13a86264d4"},
		{"40414243", "76e67dadbcdf1e10e1b74ddc608abd2f98dfb16fbce75277b5232a127f2087ef"},
		{"5051525354555657", "ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c"},
		{"606162636465666768696a6b6c6d6e6f", "5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328"},
	} {
		tree.appendLeaf(tlog.RecordHash(must(hex.DecodeString(step.leaf))))
		if root := tree.Root(); hex.EncodeToString(root[:]) != step.root {
			t.Errorf("root of %d leaves is %x, want %s", tree.Size(), root, step.root)
		}
	}
}

func TestRestoredTreeAgreesWithTlog(t *testing.T) {
	var all []tlog.Hash
	reader := tlog.HashReaderFunc(func(indexes []int64) ([]tlog.Hash, error) {
		var hashes []tlog.Hash
		for _, index := range indexes {
			hashes = append(hashes, all[index])
		}
		return hashes, nil
	})
	tree := new(Tree)
	for i := range int64(1100) {
		tree = must(NewTree(tree.Size(), tree.Frontier()))
		digest := sha256.Sum256([]byte(recordText(i)))
		var want []byte
		for _, hash := range must(tlog.StoredHashes(i, digest[:], reader)) {
			all = append(all, hash)
			want = append(want, hash[:]...)
		}

		got := tree.Append(digest)
		if !bytes.Equal(got, want) || tree.Root() != must(tlog.TreeHash(i+1, reader)) {
			t.Fatalf("leaf %d differs from tlog", i)
		}
	}
}

func TestNewTreeRefusesAWrongFrontier(t *testing.T) {
	for size, length := range map[int64]int{-1: 0, 0: 32, 1: 0, 3: 32, 4: 33, math.MaxInt64: 63 * 32} {
		if _, err := NewTree(size, make([]byte, length)); err == nil {
			t.Errorf("size %d with %d bytes was accepted", size, length)
		}
	}
}

func TestEveryInclusionProofHoldsAndOnlyForItsClaim(t *testing.T) {
	log := newMemoryLog(40)
	extraHash := tlog.Hash{1}.String()
	for _, checkpoint := range log.checkpoints {
		for i := range checkpoint.Size {
			log.fetches = 0
			log.leaves = 0
			path := must(Inclusion(i, checkpoint.Size, log.fetch))
			if log.fetches > 1 || log.leaves > 2*bits.Len64(uint64(checkpoint.Size)) {
				t.Fatalf("%d of %d read %d leaves in %d calls", i, checkpoint.Size, log.leaves, log.fetches)
			}

			if err := CheckInclusion(recordText(i), i, path, checkpoint); err != nil {
				t.Fatal(err)
			}
			wantError(t, CheckInclusion(recordText(i+1), i, path, checkpoint), "altered")
			wantError(t, CheckInclusion(recordText(i), i+1, path, checkpoint), "entry")
			wantError(t, CheckInclusion(recordText(i), i, append(path, extraHash), checkpoint), "altered")
		}
	}
}

func TestInclusionLeavesAreThoseThatInclusionFetches(t *testing.T) {
	log := newMemoryLog(40)
	for size := range log.tree.Size() + 1 {
		for index := int64(-1); index <= size; index++ {
			var fetched []int64
			// An index outside the log fails, and fetches nothing.
			_, _ = Inclusion(index, size, func(leaves []int64) (map[int64][]byte, error) {
				fetched = leaves
				return log.fetch(leaves)
			})
			if got := InclusionLeaves(index, size); !slices.Equal(got, fetched) {
				t.Errorf("%d of %d: got %v, want %v", index, size, got, fetched)
			}
		}
	}
}

func TestEveryConsistencyProofHolds(t *testing.T) {
	log := newMemoryLog(40)
	for _, newer := range log.checkpoints {
		for _, older := range log.checkpoints[:newer.Size+1] {
			path := must(Consistency(older.Size, newer.Size, log.fetch))
			if path == nil {
				t.Fatalf("%d to %d: the proof is nil", older.Size, newer.Size)
			}
			if older.Size == 0 {
				if len(path) > 0 {
					t.Fatalf("0 to %d: the proof is %#v", newer.Size, path)
				}
				continue
			}

			err := tlog.CheckTree(must(decodeHashes(path)), newer.Size, newer.Root, older.Size, older.Root)
			if err != nil {
				t.Fatalf("%d to %d: %v", older.Size, newer.Size, err)
			}
		}
	}
}

func TestImpossibleClaimsAreNamed(t *testing.T) {
	log := newMemoryLog(8)
	huge := Checkpoint{Origin: "log", Size: math.MaxInt64}
	wantError(t, CheckInclusion("", 0, []string{tlog.Hash{}.String()}, huge), "claims")
	wantError(t, CheckInclusion("", 0, []string{"AAAA"}, log.checkpoints[2]), "base64")

	for _, pair := range [][2]int64{{-1, 8}, {9, 8}, {1, math.MaxInt64}} {
		_, err := Inclusion(pair[0], pair[1], log.fetch)
		wantError(t, err, "no entry")
		_, err = Consistency(pair[0], pair[1], log.fetch)
		wantError(t, err, "cannot grow")
	}
}

func TestProofsReportWhatTheStoreLacks(t *testing.T) {
	log := newMemoryLog(8)
	log.stored[7] = log.stored[7][:40]
	_, err := Inclusion(0, 8, log.fetch)
	wantError(t, err, "entry 7")
	if !errors.Is(err, ErrDamaged) {
		t.Errorf("got %v, want ErrDamaged", err)
	}

	errDown := errors.New("down")
	_, err = Consistency(3, 8, func([]int64) (map[int64][]byte, error) { return nil, errDown })
	if !errors.Is(err, errDown) {
		t.Errorf("got %v, want the store's error", err)
	}
}
