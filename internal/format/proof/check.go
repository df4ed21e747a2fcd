package proof

import (
	"crypto/sha256"
	"fmt"

	"golang.org/x/mod/sumdb/tlog"
)

// CheckInclusion checks that exactly this record text is entry number index of the checkpoint's log.
func CheckInclusion(record string, index int64, hashes []string, c Checkpoint) error {
	if !hasEntry(c.Size, index) {
		return fmt.Errorf("the record claims to be entry %d, but the log has %d entries", index, c.Size)
	}
	path, err := decodeHashes(hashes)
	if err != nil {
		return err
	}

	digest := sha256.Sum256([]byte(record))
	leaf := tlog.RecordHash(digest[:])
	if err := tlog.CheckRecord(path, c.Size, c.Root, index, leaf); err != nil {
		return fmt.Errorf("the record is not entry %d of the signed log: the record or its proof was altered", index)
	}
	return nil
}

func decodeHashes(hashes []string) ([]tlog.Hash, error) {
	path := make([]tlog.Hash, len(hashes))
	for i, text := range hashes {
		hash, ok := decodeHash(text)
		if !ok {
			return nil, fmt.Errorf("hash %d of the proof is not a SHA-256 in base64", i+1)
		}
		path[i] = hash
	}
	return path, nil
}

// decodeHash accepts one spelling of each hash, so that no changed character goes unnoticed.
func decodeHash(text string) (tlog.Hash, bool) {
	hash, err := tlog.ParseHash(text)
	if err != nil {
		return tlog.Hash{}, false
	}
	return hash, hash.String() == text
}
