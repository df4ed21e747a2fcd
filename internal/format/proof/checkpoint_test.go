package proof

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/mod/sumdb/note"
)

const origin = "example.org/log"

// signerOf gives the same key for the same seed, so that fuzzing processes agree.
func signerOf(name string, seed byte) *Signer {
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
	_, err := NewSigner(signerOf(origin, 1).VerifierKey())
	wantError(t, err, "malformed")
}

func TestASavedCheckpointStillOpens(t *testing.T) {
	signer, log := signerOf(origin, 1), newMemoryLog(5)
	signed := must(signer.Sign(&log.tree))
	text, _, _ := strings.Cut(signed, "\n\n")
	for name, saved := range map[string]string{
		"unchanged":       signed,
		"Notepad":         byteOrderMark + strings.ReplaceAll(signed, "\n", "\r\n"),
		"no last newline": strings.TrimSpace(signed),
		"echoed":          signed + "\n",
		"witnessed":       string(must(note.Sign(&note.Note{Text: text + "\n"}, signerOf("witness", 2).key, signer.key))),
	} {
		c, err := OpenCheckpoint(saved, signer.VerifierKey())
		if err != nil || c != (Checkpoint{origin, 5, log.tree.Root()}) || must(CheckpointOrigin(saved)) != origin {
			t.Errorf("%s: got %+v, %v", name, c, err)
		}
	}
}

func TestBadCheckpointsAreNamed(t *testing.T) {
	signer, log := signerOf(origin, 1), newMemoryLog(5)
	signed := must(signer.Sign(&log.tree))
	root := strings.Split(signed, "\n")[2]
	signedAs := func(lines ...string) string { return must(signer.signNote(strings.Join(lines, "\n") + "\n")) }
	for _, test := range [][2]string{
		{"well-formed", ""},
		{"well-formed", signed[:40]},
		{"altered", strings.Replace(signed, "\n5\n", "\n4\n", 1)},
		{"another log", must(signerOf(origin, 2).Sign(&log.tree))},
		{"the key is for", signedAs("other", "5", root)},
		{"second line", signedAs(origin, "05", root)},
		{"second line", signedAs(origin, "-1", root)},
		{"second line", signedAs(origin, fmt.Sprint(int64(maxSize+1)), root)},
		{"third line", signedAs(origin, "5", root[4:])},
		{"three lines", signedAs(origin, "5", root, "extension")},
		{"three lines", must(signer.SignStatement(root))},
	} {
		_, err := OpenCheckpoint(test[1], signer.VerifierKey())
		wantError(t, err, test[0])
	}
	_, err := OpenCheckpoint(signed, origin)
	wantError(t, err, "verifier key is malformed")
}

func TestStatements(t *testing.T) {
	signer := signerOf(origin, 1)
	for _, statement := range []string{"one line", "two\n\nparagraphs\n", must(signer.Sign(new(Tree)))} {
		if got, err := OpenStatement(must(signer.SignStatement(statement)), signer.VerifierKey()); err != nil || got != statement {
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

func FuzzCheckpoint(f *testing.F) {
	signer, log := signerOf(origin, 1), newMemoryLog(5)
	signed := must(signer.Sign(&log.tree))
	f.Add(signed)
	f.Add(signed[:strings.Index(signed, "\n\n")+1])
	f.Fuzz(func(t *testing.T, text string) {
		claimed, _ := CheckpointOrigin(text)
		if c, err := OpenCheckpoint(text, signer.VerifierKey()); err == nil && (c != Checkpoint{claimed, 5, log.tree.Root()}) {
			t.Errorf("a checkpoint that was never signed was accepted: %+v", c)
		}
		if c, err := parseCheckpoint(text); err == nil && text != fmt.Sprintf("%s\n%d\n%s\n", c.Origin, c.Size, base64.StdEncoding.EncodeToString(c.Root[:])) {
			t.Errorf("%+v has a second spelling", c)
		}
	})
}
