package proof

import (
	"crypto/sha256"
	"fmt"
	"math/bits"

	"golang.org/x/mod/sumdb/tlog"
)

// maxTreeSize keeps tlog's index arithmetic from overflowing: above 2^62 it loops for ever.
const maxTreeSize = 1 << 60

// hasEntry says whether a log can have that size, and then has an entry at index.
func hasEntry(size, index int64) bool { return 0 <= index && index < size && size <= maxTreeSize }

// Tree is the right edge of a log, which is all that appending needs. The zero value is the empty tree.
type Tree struct {
	size int64
	// edge has the root of one complete subtree for each bit set in size, the largest first.
	edge []tlog.Hash
}

// NewTree restores a tree from its Size and Frontier. NewTree(0, nil) is the empty tree.
func NewTree(size int64, frontier []byte) (*Tree, error) {
	if size < 0 || size > maxTreeSize {
		return nil, fmt.Errorf("a log cannot have %d entries", size)
	}
	edge := make([]tlog.Hash, bits.OnesCount64(uint64(size)))
	if want := len(edge) * tlog.HashSize; len(frontier) != want {
		return nil, fmt.Errorf("the frontier of a log of %d entries must have %d bytes, not %d", size, want, len(frontier))
	}
	for i := range edge {
		edge[i] = tlog.Hash(frontier[i*tlog.HashSize:])
	}
	return &Tree{size: size, edge: edge}, nil
}

// Append adds the leaf for a record's SHA-256, and returns the stored hashes to keep with it.
func (t *Tree) Append(digest [32]byte) (stored []byte) {
	return t.appendLeaf(tlog.RecordHash(digest[:]))
}

func (t *Tree) appendLeaf(hash tlog.Hash) []byte {
	stored := make([]byte, 0, storedHashesSize(t.size))
	stored = append(stored, hash[:]...)
	for range subtreesCompletedBy(t.size) {
		last := len(t.edge) - 1
		hash = tlog.NodeHash(t.edge[last], hash)
		t.edge = t.edge[:last]
		stored = append(stored, hash[:]...)
	}

	t.edge = append(t.edge, hash)
	t.size++
	return stored
}

func subtreesCompletedBy(leaf int64) int { return bits.TrailingZeros64(uint64(leaf + 1)) }

// storedHashesSize is the number of bytes that Append returns for a leaf.
func storedHashesSize(leaf int64) int { return (1 + subtreesCompletedBy(leaf)) * tlog.HashSize }

// Size is the number of leaves, and so the index of the next one.
func (t *Tree) Size() int64 { return t.size }

// Root is the RFC 6962 tree hash.
func (t *Tree) Root() [32]byte {
	if t.size == 0 {
		return sha256.Sum256(nil)
	}
	root := t.edge[len(t.edge)-1]
	for i := len(t.edge) - 2; i >= 0; i-- {
		root = tlog.NodeHash(t.edge[i], root)
	}
	return root
}

// Frontier is the right edge as bytes for NewTree. It is never nil.
func (t *Tree) Frontier() []byte {
	frontier := make([]byte, 0, len(t.edge)*tlog.HashSize)
	for _, hash := range t.edge {
		frontier = append(frontier, hash[:]...)
	}
	return frontier
}
