// Package certificate writes and checks the sealed PDF that records who signed a document. The signatures are simple
// electronic signatures; the seal is the platform's. Package pdf draws the pages, and package pades seals them.
//
// A certificate is streamed: memory holds the count and a few ids for each signature, and never the file or the pages.
// The cover, which has the count, is made last.
//
// Two signatures cover a certificate. The PAdES seal is for PDF readers. The voucher is a statement signed with the
// organization's log key, which names the sealing certificate and the digest of the rest of the file. So [Verify]
// needs no certificate authority, and the sealing key alone forges nothing.
//
// Verify is not a PDF parser. Up to the seal it accepts only the layout that [Write] makes, and it reads no attachment
// and nothing that was appended until both signatures hold.
//
// docs/proof-formats.md specifies the format.
package certificate
