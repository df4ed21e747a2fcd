package proof

import (
	"crypto/sha256"
	"errors"
	"fmt"

	"golang.org/x/mod/sumdb/tlog"
)

// CheckInclusion checks that exactly this record text is entry number index of the checkpoint's log.
func CheckInclusion(record string, index int64, hashes []string, c Checkpoint) error {
	if index < 0 || index >= c.Size || c.Size > maxSize {
		return fmt.Errorf("the record claims to be entry %d, but the log has %d entries", index, c.Size)
	}
	path, err := decodeHashes(hashes)
	if err != nil {
		return err
	}
	digest := sha256.Sum256([]byte(record))
	if tlog.CheckRecord(path, c.Size, c.Root, index, tlog.RecordHash(digest[:])) != nil {
		return fmt.Errorf("the record is not entry %d of the signed log: the record or its proof was altered", index)
	}
	return nil
}

// CheckConsistency checks that the newer log only added to the older one.
func CheckConsistency(older, newer Checkpoint, hashes []string) error {
	switch {
	case older.Origin != newer.Origin:
		return fmt.Errorf("the checkpoints are of different logs, %q and %q", older.Origin, newer.Origin)
	case older.Size < 0 || newer.Size > maxSize:
		return fmt.Errorf("a log cannot grow from %d entries to %d", older.Size, newer.Size)
	case older.Size > newer.Size:
		return fmt.Errorf("the log was cut short: it had %d entries and now has %d", older.Size, newer.Size)
	}
	path, err := decodeHashes(hashes)
	if err != nil {
		return err
	}
	if older.Size == 0 {
		empty := new(Tree).Root()
		if len(path) > 0 || older.Root != empty || newer.Size == 0 && newer.Root != empty {
			return errors.New("an empty log must have the empty root and needs no proof")
		}
		return nil
	}
	if tlog.CheckTree(path, newer.Size, newer.Root, older.Size, older.Root) != nil {
		return fmt.Errorf("the log of %d entries does not continue the earlier log of %d: it was rewritten, or the proof is wrong",
			newer.Size, older.Size)
	}
	return nil
}

func decodeHashes(hashes []string) ([]tlog.Hash, error) {
	path := make([]tlog.Hash, len(hashes))
	for i, text := range hashes {
		var ok bool
		if path[i], ok = decodeHash(text); !ok {
			return nil, fmt.Errorf("hash %d of the proof is not a SHA-256 in base64", i+1)
		}
	}
	return path, nil
}

// decodeHash accepts one spelling of each hash, so that no changed character goes unnoticed.
func decodeHash(text string) (tlog.Hash, bool) {
	hash, err := tlog.ParseHash(text)
	return hash, err == nil && hash.String() == text
}
