package proof

import (
	"crypto/sha256"
	"fmt"
)

// HeldDigest is what someone sends to show that they have a record. It differs from the record's SHA-256, which events
// and webhooks give to people who do not have the record.
func HeldDigest(record string) string {
	return fmt.Sprintf("%x", sha256.Sum256([]byte("countersign.status.v1\n"+record)))
}
