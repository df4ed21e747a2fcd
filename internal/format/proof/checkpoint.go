package proof

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/mod/sumdb/tlog"
)

var errNotCheckpoint = errors.New("the checkpoint must be three lines (origin, size and root), " +
	"an empty line and a signature")

// Checkpoint is the state of a log at one size.
type Checkpoint struct {
	Origin string
	Size   int64
	Root   [32]byte
}

// Sign returns the tree's C2SP checkpoint. The same tree always gives the same text.
func (s *Signer) Sign(t *Tree) (string, error) {
	text := fmt.Sprintf("%s\n%d\n%s\n", s.key.Name(), t.Size(), tlog.Hash(t.Root()))
	return s.signNote(text)
}

// OpenCheckpoint checks a checkpoint's signature and reads it.
// Other keys' signatures, such as a witness's, are ignored.
func OpenCheckpoint(signed, verifierKey string) (Checkpoint, error) {
	text, origin, err := openNote("checkpoint", restoreLineEnds(signed), verifierKey)
	if err != nil {
		return Checkpoint{}, err
	}
	c, err := parseCheckpoint(text)
	if err != nil {
		return Checkpoint{}, err
	}
	if c.Origin != origin {
		return Checkpoint{}, fmt.Errorf("the checkpoint is of the log %q, but the key is for %q", c.Origin, origin)
	}
	return c, nil
}

// CheckpointOrigin names the log that a checkpoint claims to be of, to pick its key. Nothing is verified.
func CheckpointOrigin(signed string) (string, error) {
	text, _, found := strings.Cut(restoreLineEnds(signed), "\n\n")
	if !found {
		return "", errNotCheckpoint
	}
	c, err := parseCheckpoint(text + "\n")
	if err != nil {
		return "", err
	}
	return c.Origin, nil
}

// restoreLineEnds undoes what editors and shells do to a saved note: a byte order mark, CRLF, and a last
// newline lost or doubled.
func restoreLineEnds(signed string) string {
	signed = strings.TrimPrefix(signed, byteOrderMark)
	signed = strings.ReplaceAll(signed, "\r\n", "\n")
	return strings.TrimRight(signed, "\n") + "\n"
}

func parseCheckpoint(text string) (Checkpoint, error) {
	lines := strings.SplitN(text, "\n", 4)
	hasThreeLines := len(lines) == 4 && lines[3] == ""
	if !hasThreeLines || !isOrigin(lines[0]) {
		return Checkpoint{}, errNotCheckpoint
	}

	size, ok := parseTreeSize(lines[1])
	if !ok {
		return Checkpoint{}, errors.New("the checkpoint's second line is not the size of a log")
	}
	root, ok := decodeHash(lines[2])
	if !ok {
		return Checkpoint{}, errors.New("the checkpoint's third line is not a SHA-256 in base64")
	}
	return Checkpoint{Origin: lines[0], Size: size, Root: root}, nil
}

// parseTreeSize accepts one spelling of each size: no sign and no leading zero.
func parseTreeSize(text string) (int64, bool) {
	size, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		return 0, false
	}
	isInRange := size >= 0 && size <= maxTreeSize
	return size, isInRange && strconv.FormatInt(size, 10) == text
}
