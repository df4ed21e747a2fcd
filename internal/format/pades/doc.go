// Package pades seals PDFs, and checks the seals that it made: PAdES B-B, B-T with a time-stamp, or B-LTA.
//
// A [Seal] is a key with its X.509 chain. It can be used at two levels:
//
//   - [Seal.Sign] and [OpenSignature] make and check the CMS signature of a digest, whatever the file's layout.
//   - [WriteEnding] and [ReadEnding] seal and check a whole file that a [pdf.Writer] writes.
//
// An [Archiver] appends validation data and a time-stamp to a sealed file. [Ending.ReadAdditions] checks that nothing
// else was appended, by us or by others.
//
// The package does not say whether a certificate is to be trusted. It uses no network: the caller passes a
// [TimestampFunc] that reaches the time-stamp authority.
package pades
