package keyring_test

import (
	"bytes"
	"encoding/base64"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/platform/keyring"
)

func parse(t *testing.T, text string) *keyring.Master {
	t.Helper()
	master, err := keyring.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return master
}

func TestEverySpellingOfAKeyOpensTheSameSecrets(t *testing.T) {
	key := bytes.Repeat([]byte{0xfb, 0xff}, keyring.Size/2)
	wrapped := parse(t, base64.StdEncoding.EncodeToString(key)).Wrap(keyring.FileKey, []byte("secret"))
	spellings := []string{
		base64.RawURLEncoding.EncodeToString(key),
		" " + base64.StdEncoding.EncodeToString(key) + "\n",
	}
	for _, text := range spellings {
		if secret, err := parse(t, text).Unwrap(keyring.FileKey, wrapped); err != nil || string(secret) != "secret" {
			t.Errorf("%q gave %q, %v", text, secret, err)
		}
	}
}

func TestAMalformedKeyIsRefusedAndNotRepeated(t *testing.T) {
	malformed := []string{
		"",
		"not base64!",
		base64.StdEncoding.EncodeToString(make([]byte, 16)),
		strings.Repeat("ab", keyring.Size),
	}
	for _, text := range malformed {
		_, err := keyring.Parse(text)
		if err == nil || (text != "" && strings.Contains(err.Error(), text)) {
			t.Errorf("%q gave %v", text, err)
		}
	}
}

func TestOnlyTheSameKeyOpensAnUnalteredSecret(t *testing.T) {
	master := parse(t, keyring.Generate())
	secret := []byte("a file's key")
	wrapped := master.Wrap(keyring.FileKey, secret)
	if bytes.Contains(wrapped, secret) || bytes.Equal(wrapped, master.Wrap(keyring.FileKey, secret)) {
		t.Error("wrapping shows the secret, or that two are the same")
	}
	if _, err := parse(t, keyring.Generate()).Unwrap(keyring.FileKey, wrapped); !errors.Is(err, keyring.ErrWrongKey) {
		t.Errorf("another key gave %v", err)
	}
	for i := range wrapped {
		altered := bytes.Clone(wrapped)
		altered[i] ^= 1
		for _, damaged := range [][]byte{altered, wrapped[:i]} {
			if _, err := master.Unwrap(keyring.FileKey, damaged); !errors.Is(err, keyring.ErrWrongKey) {
				t.Fatalf("damage at byte %d gave %v", i, err)
			}
		}
	}
}

func TestASecretKeepsItsPurpose(t *testing.T) {
	old := parse(t, keyring.Generate())
	next := parse(t, keyring.Generate())
	wrapped, err := old.Rewrap(old.Wrap(keyring.LogKey, []byte("secret")), next)
	if err != nil {
		t.Fatal(err)
	}
	secret, err := next.Unwrap(keyring.LogKey, wrapped)
	if err != nil || string(secret) != "secret" {
		t.Fatalf("after a rotation it is %q: %v", secret, err)
	}

	relabelled := bytes.Clone(wrapped)
	relabelled[len(next.ID())] = byte(keyring.SigningURL)
	for _, moved := range [][]byte{wrapped, relabelled} {
		if _, err := next.Unwrap(keyring.SigningURL, moved); !errors.Is(err, keyring.ErrWrongKey) {
			t.Errorf("a log's key, taken for a signing URL, gave %v", err)
		}
	}
}

func TestASumHoldsForOnePurposeAndMessage(t *testing.T) {
	root := keyring.MAC(keyring.Random())
	links := root.For("links")
	message := []byte("message")
	sum := links.Sum(message)

	if !links.Matches(sum, message) {
		t.Error("the sum does not match")
	}
	if root.For("events").Matches(sum, message) {
		t.Error("the sum matches for another purpose")
	}
	if links.Matches(sum, []byte("massage")) {
		t.Error("the sum matches another message")
	}
	if links.Matches(sum[:16], message) {
		t.Error("half of the sum matches")
	}
}

func TestAKeyFileIsPrivateAndNeverReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "keys", "master.key")
	if err := keyring.CreateFile(path, "first"); err != nil {
		t.Fatal(err)
	}
	if err := keyring.CreateFile(path, "second"); !errors.Is(err, fs.ErrExist) {
		t.Errorf("a second key gave %v", err)
	}

	text, _ := os.ReadFile(path)
	entries, _ := os.ReadDir(filepath.Dir(path))
	info, err := os.Stat(path)
	if err != nil || info.Mode().Perm() != 0o600 || string(text) != "first\n" || len(entries) != 1 {
		t.Errorf("the folder holds %v, and the file %q: %v, %v", entries, text, info, err)
	}
}
