// Package proof holds the mathematics and the formats of the signed log. It does no I/O.
//
// An organization's log is an RFC 6962 tree. A leaf's data is the SHA-256 of a record's JSON text, so
// the log can be kept and proved without the records themselves.
//
// Appending a leaf yields its stored hashes: the leaf's hash, then the hash of each subtree that the
// leaf completed, from the lowest up. They never change, and average two for each leaf. The subtree of
// height h that ends at leaf i is therefore hash number h of leaf i, and any proof needs the stored
// hashes of O(log n) leaves, which a [Fetch] reads at once. Appending needs only the tree's right
// edge, the frontier.
//
// The log's key signs two kinds of note, checkpoints and statements. Neither can pass for the other:
// see [Signer.SignStatement].
//
// docs/proof-formats.md specifies the formats.
package proof
