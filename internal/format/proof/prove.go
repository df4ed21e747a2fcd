package proof

import (
	"errors"
	"fmt"
	"slices"

	"golang.org/x/mod/sumdb/tlog"
)

// ErrDamaged means that a proof cannot be made from what the Fetch returned.
var ErrDamaged = errors.New("the log's stored hashes are missing or damaged")

// Fetch returns what Append gave for each of the leaves, by index. The leaves are distinct and ascending.
// A proof calls it once, or not at all if the proof is empty.
type Fetch func(leaves []int64) (map[int64][]byte, error)

// Inclusion proves that the leaf at index is in the log of the given size. The hashes are in base64.
func Inclusion(index, size int64, fetch Fetch) ([]string, error) {
	if !hasEntry(size, index) {
		return nil, fmt.Errorf("a log of %d entries has no entry %d", size, index)
	}
	path, err := tlog.ProveRecord(size, index, tlog.HashReaderFunc(fetch.readHashes))
	if err != nil {
		return nil, fmt.Errorf("prove entry %d: %w", index, err)
	}
	return encodeHashes(path), nil
}

// InclusionLeaves are the leaves that Inclusion will fetch, so that those of many proofs can be read at once.
func InclusionLeaves(index, size int64) []int64 {
	if !hasEntry(size, index) {
		return nil
	}
	// tlog tells which hashes it needs only by asking for them, so the proof is begun and then abandoned.
	var leaves []int64
	_, _ = tlog.ProveRecord(size, index, tlog.HashReaderFunc(func(indexes []int64) ([]tlog.Hash, error) {
		leaves = leavesStoring(indexes)
		return nil, errors.ErrUnsupported
	}))
	return leaves
}

// Consistency proves that the log at size to only added to the log at size from. The hashes are in base64.
// The proof is empty when from is 0 or equals to.
func Consistency(from, to int64, fetch Fetch) ([]string, error) {
	if from < 0 || from > to || to > maxTreeSize {
		return nil, fmt.Errorf("a log cannot grow from %d entries to %d", from, to)
	}
	if from == 0 || from == to {
		return []string{}, nil
	}
	path, err := tlog.ProveTree(to, from, tlog.HashReaderFunc(fetch.readHashes))
	if err != nil {
		return nil, fmt.Errorf("prove growth from %d entries to %d: %w", from, to, err)
	}
	return encodeHashes(path), nil
}

// readHashes gives tlog the stored hashes that it asks for by its own numbering.
func (f Fetch) readHashes(indexes []int64) ([]tlog.Hash, error) {
	stored, err := f(leavesStoring(indexes))
	if err != nil {
		return nil, fmt.Errorf("read the log's hashes: %w", err)
	}

	hashes := make([]tlog.Hash, len(indexes))
	for i, index := range indexes {
		leaf, height := locateHash(index)
		if len(stored[leaf]) != storedHashesSize(leaf) {
			return nil, fmt.Errorf("%w at entry %d", ErrDamaged, leaf)
		}
		hashes[i] = tlog.Hash(stored[leaf][height*tlog.HashSize:])
	}
	return hashes, nil
}

// leavesStoring lists the leaves that keep some of tlog's stored hashes, distinct and ascending.
func leavesStoring(indexes []int64) []int64 {
	leaves := make([]int64, len(indexes))
	for i, index := range indexes {
		leaves[i], _ = locateHash(index)
	}
	slices.Sort(leaves)
	return slices.Compact(leaves)
}

// locateHash finds the leaf that keeps one of tlog's stored hashes, and its place among that leaf's hashes.
func locateHash(index int64) (leaf int64, height int) {
	height, subtree := tlog.SplitStoredHashIndex(index)
	lastLeaf := (subtree+1)<<height - 1
	return lastLeaf, height
}

func encodeHashes(path []tlog.Hash) []string {
	hashes := make([]string, len(path))
	for i, hash := range path {
		hashes[i] = hash.String()
	}
	return hashes
}
