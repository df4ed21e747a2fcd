// Package certificate writes and checks the sealed PDF that records who signed a document. The
// signatures are simple electronic signatures; the seal is the platform's.
//
// PDF libraries hold a whole document in memory, so this package has a small writer of its own. Pages,
// drawings and attachments leave as they are made, and only their offsets are kept. What depends on the
// whole (the cover, page numbers, font subsets) is written last, because a PDF's objects may come in any order.
//
// Two signatures cover a certificate. The PAdES seal is for PDF readers. The voucher is a statement
// signed with the organization's log key, which names the sealing certificate and the digest of the rest
// of the file. So [Verify] needs no certificate authority, and the sealing key alone forges nothing.
//
// Verify is not a PDF parser. It accepts only the layout that [Write] makes, finds the voucher at a fixed
// distance from the end of the objects, and reads no attachment until both signatures hold.
//
// Text is drawn left to right, one glyph for each character. A character that needs more than that, or
// that no font has, is printed as its code point with a note.
//
// docs/proof-formats.md specifies the format.
package certificate
