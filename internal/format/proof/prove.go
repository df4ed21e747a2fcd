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
func Inclusion(index, size int64, f Fetch) ([]string, error) {
	if index < 0 || index >= size || size > maxSize {
		return nil, fmt.Errorf("a log of %d entries has no entry %d", size, index)
	}
	path, err := tlog.ProveRecord(size, index, tlog.HashReaderFunc(f.readHashes))
	if err != nil {
		return nil, err
	}
	return encodeHashes(path), nil
}

// Consistency proves that the log at size to only added to the log at size from. The hashes are in base64.
// The proof is empty when from is 0 or equals to.
func Consistency(from, to int64, f Fetch) ([]string, error) {
	if from < 0 || from > to || to > maxSize {
		return nil, fmt.Errorf("a log cannot grow from %d entries to %d", from, to)
	}
	if from == 0 || from == to {
		return []string{}, nil
	}
	path, err := tlog.ProveTree(to, from, tlog.HashReaderFunc(f.readHashes))
	if err != nil {
		return nil, err
	}
	return encodeHashes(path), nil
}

func (f Fetch) readHashes(indexes []int64) ([]tlog.Hash, error) {
	leaves := make([]int64, len(indexes))
	for i, index := range indexes {
		leaves[i], _ = locate(index)
	}
	slices.Sort(leaves)
	stored, err := f(slices.Compact(leaves))
	if err != nil {
		return nil, fmt.Errorf("reading the log's hashes: %w", err)
	}
	hashes := make([]tlog.Hash, len(indexes))
	for i, index := range indexes {
		leaf, height := locate(index)
		if len(stored[leaf]) != (1+subtreesCompletedBy(leaf))*tlog.HashSize {
			return nil, fmt.Errorf("%w at entry %d", ErrDamaged, leaf)
		}
		hashes[i] = tlog.Hash(stored[leaf][height*tlog.HashSize:])
	}
	return hashes, nil
}

// locate finds the leaf that keeps one of tlog's stored hashes, and its place among that leaf's hashes.
func locate(index int64) (leaf int64, height int) {
	height, n := tlog.SplitStoredHashIndex(index)
	return (n+1)<<height - 1, height
}

func encodeHashes(path []tlog.Hash) []string {
	hashes := make([]string, len(path))
	for i, hash := range path {
		hashes[i] = hash.String()
	}
	return hashes
}
