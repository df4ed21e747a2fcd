// Package backup writes a data folder to one archive while a server uses it, and fills an empty folder from one.
//
// # The archive
//
// It is a tar file followed by one line, "sha256 HEX", the checksum of every byte before that line. Its entries are:
//
//	FORMAT           "countersign-backup 1"
//	master.key       unless the operator keeps the key elsewhere
//	database.sql.gz  the dump, with "PostgreSQL MAJOR" as its gzip comment
//	files/KEY        each stored object
//
// # Why it is consistent
//
// An object is whole before a row refers to it, and never changes. So files that are read after the dump include all
// that the dump refers to, except those deleted meanwhile. While a backup runs, a server therefore links each object
// into files/.kept before deleting it, and the backup reads that folder last. Neither waits for the other.
//
// The archive may so hold objects that its dump does not know. Restoring leaves those out, since nothing could erase
// them.
package backup

const (
	formatEntry   = "FORMAT"
	keyEntry      = "master.key"
	databaseEntry = "database.sql.gz"
	filesPrefix   = "files/"

	formatName    = "countersign-backup "
	formatVersion = "1"

	checksumLine = "sha256 %x\n"
)

// Contents says what went into an archive, or came out of one.
type Contents struct {
	Files        int
	HasMasterKey bool
}
