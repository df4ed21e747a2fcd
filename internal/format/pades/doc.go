// Package pades seals PDFs, and checks the seals that it made: PAdES B-B, or B-T with a time-stamp.
//
// A [Seal] is a key with its X.509 chain. It can be used at two levels:
//
//   - [Seal.Sign] and [OpenSignature] make and check the CMS signature of a digest, whatever the file's layout.
//   - [WriteEnding] and [ReadEnding] seal and check a whole file that a [pdf.Writer] writes.
//
// The package does not say whether a certificate is to be trusted. It uses no network: the caller passes a
// [TimestampFunc] that reaches the time-stamp authority.
package pades
