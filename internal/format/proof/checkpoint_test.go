package proof

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/mod/sumdb/note"
)

const origin = "example.org/log"

// newTestSigner gives the same key for the same seed, so that fuzzing processes agree.
func newTestSigner(name string, seed byte) *Signer {
	signerKey, _, err := note.GenerateKey(bytes.NewReader(bytes.Repeat([]byte{seed}, 32)), name)
	return must(NewSigner(must(signerKey, err)))
}

func TestGeneratedKeysSignAndVerify(t *testing.T) {
	// Base64 holds a plus sign in about every second key.
	for range 32 {
		signerKey, verifierKey, err := GenerateKey(origin)
		signer := must(NewSigner(must(signerKey, err)))
		if signer.VerifierKey() != verifierKey {
			t.Fatalf("got %s, want %s", signer.VerifierKey(), verifierKey)
		}
		if c, err := OpenCheckpoint(must(signer.Sign(new(Tree))), verifierKey+"\r\n"); err != nil || c.Size != 0 {
			t.Fatalf("got %+v, %v", c, err)
		}
	}

	for _, name := range []string{"", "two words", "a+b", "a\nb", "\xff"} {
		_, _, err := GenerateKey(name)
		wantError(t, err, "cannot name a log")
	}
	_, err := NewSigner(newTestSigner(origin, 1).VerifierKey())
	wantError(t, err, "malformed")
}

func TestASavedCheckpointStillOpens(t *testing.T) {
	signer := newTestSigner(origin, 1)
	log := newMemoryLog(5)
	signed := must(signer.Sign(&log.tree))
	text, _, _ := strings.Cut(signed, "\n\n")
	cosigned := must(note.Sign(&note.Note{Text: text + "\n"}, newTestSigner("witness", 2).key, signer.key))
	want := Checkpoint{Origin: origin, Size: 5, Root: log.tree.Root()}

	for name, saved := range map[string]string{
		"unchanged":       signed,
		"Notepad":         byteOrderMark + strings.ReplaceAll(signed, "\n", "\r\n"),
		"no last newline": strings.TrimSpace(signed),
		"echoed":          signed + "\n",
		"cosigned":        string(cosigned),
	} {
		c, err := OpenCheckpoint(saved, signer.VerifierKey())
		if err != nil || c != want || must(CheckpointOrigin(saved)) != origin {
			t.Errorf("%s: got %+v, %v", name, c, err)
		}
	}
}

func TestBadCheckpointsAreNamed(t *testing.T) {
	signer := newTestSigner(origin, 1)
	log := newMemoryLog(5)
	signed := must(signer.Sign(&log.tree))
	root := strings.Split(signed, "\n")[2]
	signedAs := func(lines ...string) string { return must(signer.signNote(strings.Join(lines, "\n") + "\n")) }

	for _, test := range []struct {
		message string
		signed  string
	}{
		{"well-formed", ""},
		{"well-formed", signed[:40]},
		{"altered", strings.Replace(signed, "\n5\n", "\n4\n", 1)},
		{"another log", must(newTestSigner(origin, 2).Sign(&log.tree))},
		{"the key is for", signedAs("other", "5", root)},
		{"second line", signedAs(origin, "05", root)},
		{"second line", signedAs(origin, "-1", root)},
		{"second line", signedAs(origin, fmt.Sprint(int64(maxTreeSize+1)), root)},
		{"third line", signedAs(origin, "5", root[4:])},
		{"three lines", signedAs(origin, "5", root, "extension")},
		{"three lines", must(signer.SignStatement(root))},
	} {
		_, err := OpenCheckpoint(test.signed, signer.VerifierKey())
		wantError(t, err, test.message)
	}

	_, err := OpenCheckpoint(signed, origin)
	wantError(t, err, "verifier key is malformed")
}

func TestStatements(t *testing.T) {
	signer := newTestSigner(origin, 1)
	for _, statement := range []string{"one line", "two\n\nparagraphs\n", must(signer.Sign(new(Tree)))} {
		signed := must(signer.SignStatement(statement))
		if got, err := OpenStatement(signed, signer.VerifierKey()); err != nil || got != statement {
			t.Errorf("got %q, %v; want %q", got, err, statement)
		}
	}
	for _, statement := range []string{"", "a\x00b", "\xff"} {
		_, err := signer.SignStatement(statement)
		wantError(t, err, "UTF-8 text")
	}
	_, err := OpenStatement(must(signer.Sign(new(Tree))), signer.VerifierKey())
	wantError(t, err, "not a statement")
}
