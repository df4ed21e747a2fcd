package pades

import (
	"encoding/hex"
	"fmt"
)

// Expected is what someone trusted says of a sealed file. The digests are in hex.
type Expected struct {
	// Kind names the file in errors, such as "certificate".
	Kind          string
	ContentDigest string
	ChainDigest   string
	IsTimestamped bool
}

// Verify checks that the file with these digests and its seal are the expected ones, and that the seal holds. Errors
// are written for people.
func (e *Ending) Verify(digests Digests, want Expected) (Signature, error) {
	if hex.EncodeToString(digests.Content) != want.ContentDigest {
		return Signature{}, fmt.Errorf("the %s was altered after it was sealed", want.Kind)
	}

	seal, err := e.OpenSignature(digests)
	if err != nil {
		return Signature{}, fmt.Errorf("the %s's seal was altered", want.Kind)
	}
	if fmt.Sprintf("%x", seal.Chain.Digest()) != want.ChainDigest {
		return Signature{}, fmt.Errorf(
			"the %s's seal was altered or replaced: it is not the one that the key vouches for", want.Kind)
	}

	hasTimestamp := seal.Timestamp != nil
	if hasTimestamp != want.IsTimestamped {
		return Signature{}, fmt.Errorf("the %s's time-stamp was removed, or added later", want.Kind)
	}
	if hasTimestamp {
		if err := seal.CheckTimestamp(); err != nil {
			return Signature{}, fmt.Errorf("the %s's time-stamp was altered: %w", want.Kind, err)
		}
	}
	return seal, nil
}
