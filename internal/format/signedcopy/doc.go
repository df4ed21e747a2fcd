// Package signedcopy seals signed copies, and checks them offline. docs/signed-copy-format.md describes the bytes.
//
// A signed copy is the signed file's pages with values and signatures on them, followed by signature sheets. Package
// stamp draws those in a confined process, which has no key, and the result is a [Draft]. [Seal] adds the receipts,
// the voucher and the seal. Nothing here parses a user's PDF.
package signedcopy
