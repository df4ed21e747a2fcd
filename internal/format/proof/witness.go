package proof

import (
	"crypto/ed25519"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"golang.org/x/mod/sumdb/note"
	"golang.org/x/mod/sumdb/tlog"
)

const (
	// MaxWitnesses bounds those of one installation, and so the checkpoints of one receipt.
	MaxWitnesses = 16

	algorithmEd25519     = 0x01
	algorithmCosignature = 0x04

	keyIDSize = 4
	timeSize  = 8
	// maxTime is the last second of the year 9999.
	maxTime = 253402300799
)

var (
	// ErrNotCosigned means that a witness's key is on none of a proof's checkpoints.
	ErrNotCosigned = errors.New("it has no cosignature by this witness")

	errMalformedWitnessKey = errors.New("the witness's key is malformed: it must look like name+1a2b3c4d+base64")
)

// Witness is the public key of someone who cosigns a log's checkpoints as long as each extends the one before.
// The signatures are C2SP's cosignature/v1.
type Witness struct {
	name   string
	public ed25519.PublicKey
}

// ParseWitness reads a witness's verifier key. Some witnesses publish theirs as a plain Ed25519 key, which will do.
func ParseWitness(key string) (Witness, error) {
	parts := strings.SplitN(strings.TrimSpace(key), "+", 3)
	if len(parts) != 3 || !isOrigin(parts[0]) {
		return Witness{}, errMalformedWitnessKey
	}
	data, err := base64.StdEncoding.DecodeString(parts[2])
	if err != nil || len(data) != 1+ed25519.PublicKeySize {
		return Witness{}, errMalformedWitnessKey
	}

	w := Witness{name: parts[0], public: data[1:]}
	isKnown := data[0] == algorithmCosignature || data[0] == algorithmEd25519
	if !isKnown || parts[1] != fmt.Sprintf("%08x", w.keyID(data[0])) {
		return Witness{}, errMalformedWitnessKey
	}
	return w, nil
}

func (w Witness) keyID(algorithm byte) uint32 {
	digest := sha256.Sum256(slices.Concat([]byte(w.name), []byte{'\n', algorithm}, w.public))
	return binary.BigEndian.Uint32(digest[:])
}

// Key is the verifier key, always as that of cosignatures.
func (w Witness) Key() string {
	data := append([]byte{algorithmCosignature}, w.public...)
	return fmt.Sprintf("%s+%08x+%s", w.name, w.KeyHash(), base64.StdEncoding.EncodeToString(data))
}

// Name, KeyHash and Verify make a note.Verifier.
func (w Witness) Name() string { return w.name }

func (w Witness) KeyHash() uint32 { return w.keyID(algorithmCosignature) }

func (w Witness) Verify(text, signature []byte) bool {
	if len(signature) != timeSize+ed25519.SignatureSize {
		return false
	}
	seconds := binary.BigEndian.Uint64(signature)
	message := fmt.Appendf(nil, "cosignature/v1\ntime %d\n%s", seconds, text)
	return seconds <= maxTime && ed25519.Verify(w.public, message, signature[timeSize:])
}

// Cosignature is a witness's word that it saw a checkpoint at some time.
type Cosignature struct {
	// Line ends with its newline, and can be appended to the checkpoint.
	Line string
	Time time.Time
}

// Open returns the witness's cosignature on a checkpoint, or ErrNotCosigned.
func (w Witness) Open(checkpoint string) (Cosignature, error) {
	opened, err := note.Open([]byte(restoreLineEnds(checkpoint)), note.VerifierList(w))
	if _, isMissing := errors.AsType[*note.UnverifiedNoteError](err); isMissing {
		return Cosignature{}, ErrNotCosigned
	}
	if err != nil {
		return Cosignature{}, explainNoteError("cosigned checkpoint", err)
	}

	signature := opened.Sigs[0]
	data, _ := base64.StdEncoding.DecodeString(signature.Base64) // Open has decoded it.
	return Cosignature{
		Line: fmt.Sprintf("— %s %s\n", signature.Name, signature.Base64),
		Time: time.Unix(int64(binary.BigEndian.Uint64(data[keyIDSize:])), 0).UTC(),
	}, nil
}

// FirstSaw is the earliest time at which the witness cosigned one of the checkpoints of a proof that was verified.
// The record existed by then. Without a cosignature the error is ErrNotCosigned.
func (w Witness) FirstSaw(checkpoints []string) (time.Time, error) {
	var times []time.Time
	for _, checkpoint := range checkpoints {
		cosignature, err := w.Open(checkpoint)
		if errors.Is(err, ErrNotCosigned) {
			continue
		}
		if err != nil {
			return time.Time{}, err
		}
		times = append(times, cosignature.Time)
	}
	if len(times) == 0 {
		return time.Time{}, ErrNotCosigned
	}
	return slices.MinFunc(times, time.Time.Compare), nil
}

// Cosigners are the names on a checkpoint's other signature lines than the first. Nothing is verified.
func Cosigners(checkpoint string) []string {
	_, signatures, _ := strings.Cut(restoreLineEnds(checkpoint), "\n\n")
	_, others, _ := strings.Cut(signatures, "\n")
	var names []string
	for line := range strings.Lines(others) {
		name, _, _ := strings.Cut(strings.TrimPrefix(line, "— "), " ")
		names = append(names, name)
	}
	return names
}

// LaterCheckpoint carries the cosignatures of witnesses who did not see a proof's own checkpoint.
type LaterCheckpoint struct {
	Checkpoint string `json:"checkpoint"`
	// Hashes are the consistency proof from the proof's own checkpoint to this one.
	Hashes []string `json:"hashes"`
}

// Checkpoints are all that the receipt has, with their cosignatures.
func (r Receipt) Checkpoints() []string {
	checkpoints := []string{r.Checkpoint}
	for _, later := range r.Later {
		checkpoints = append(checkpoints, later.Checkpoint)
	}
	return checkpoints
}

// checkLater checks that the key signed each later checkpoint, and that each only adds to the first.
func (r Receipt) checkLater(first Checkpoint, verifierKey string) error {
	if len(r.Later) > MaxWitnesses {
		return fmt.Errorf("it has more than %d later checkpoints", MaxWitnesses)
	}
	for _, later := range r.Later {
		c, err := OpenCheckpoint(later.Checkpoint, verifierKey)
		if err != nil {
			return err
		}
		path, err := decodeHashes(later.Hashes)
		if err != nil {
			return err
		}
		if c.Size <= first.Size || tlog.CheckTree(path, c.Size, c.Root, first.Size, first.Root) != nil {
			return errors.New("a later checkpoint does not extend the first: it or its proof was altered")
		}
	}
	return nil
}
