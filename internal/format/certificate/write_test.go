package certificate

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
	"time"
)

func TestAttachmentsComeBackUnchanged(t *testing.T) {
	for _, test := range []struct {
		name    string
		savedAs string
	}{
		{"Umowa najmu – Łódź.pdf", "Umowa najmu – Łódź.pdf"},
		{"board's (copy).pdf", "board's (copy).pdf"},
		{"../a\\b\n.txt", "_a_b_.txt"},
		{"receipt-1.json", "original-receipt-1.json"},
		{"..", "original"},
		{strings.Repeat("議", 496) + ".pdf", strings.Repeat("議", 65) + ".pdf"},
	} {
		f := newFixture()
		f.subject.FileName = test.name
		f.subject.ContentType = test.name
		want := map[string][]byte{test.savedAs: f.original}
		for i := range 11 {
			f.sign("A")
			want[fmt.Sprintf("receipt-%d.json", i+1)] = f.entries[i].Receipt.Marshal()
		}
		want["summary.json"] = summaryOf(f.subject, issuedAt).Marshal()

		folder := t.TempDir()
		runPoppler(t, "pdfdetach", "-saveall", "-o", folder, f.save(t))
		if files := must(os.ReadDir(folder)); len(files) != len(want) {
			t.Errorf("got %v", files)
		}
		for file, content := range want {
			if got, err := os.ReadFile(filepath.Join(folder, file)); !bytes.Equal(got, content) {
				t.Errorf("%s differs: %v", file, err)
			}
		}
	}
}

func TestWriteSealsNothingFalse(t *testing.T) {
	for message, corrupt := range map[string]func(*fixture){
		"no longer has the checksum":  func(f *fixture) { f.original[0]++ },
		"not a SHA-256":               func(f *fixture) { f.subject.Checksum += "\ntimestamp true" },
		"another file or version":     func(f *fixture) { f.subject.VersionID = "other" },
		"not the one that was logged": func(f *fixture) { f.entries[0].Data = "Someone else" },
		"its proof was altered":       func(f *fixture) { f.entries[0].Receipt.Record += " " },
		"does not vouch":              func(f *fixture) { f.options.SignStatement = newFixture().signer.SignStatement },
		"valid only from":             func(f *fixture) { f.options.Now = issuedAt.AddDate(50, 0, 1) },
		"needs a seal":                func(f *fixture) { f.options.Seal = nil },
		"and the time":                func(f *fixture) { f.options.Now = time.Time{} },
	} {
		f := newFixture().sign("A", typed("A"))
		corrupt(f)

		file, err := f.write()
		wantError(t, err, message)
		if bytes.Contains(file, []byte("ByteRange")) {
			t.Errorf("%s: a seal was written", message)
		}
	}
}

type failingWriter struct{ err error }

func (w failingWriter) Write([]byte) (int, error) { return 0, w.err }

func TestWritePassesOnFailures(t *testing.T) {
	f := newFixture().sign("A")
	errDown := errors.New("down")
	unreadable := f.subject
	unreadable.Original = iotest.ErrReader(errDown)
	failingEntries := func(yield func(Entry, error) bool) { yield(Entry{}, errDown) }

	for what, err := range map[string]error{
		"output":   Write(t.Context(), failingWriter{errDown}, f.options, f.subject, f.allEntries()),
		"original": Write(t.Context(), io.Discard, f.options, unreadable, f.allEntries()),
		"entries":  Write(t.Context(), io.Discard, f.options, f.subject, failingEntries),
	} {
		if !errors.Is(err, errDown) {
			t.Errorf("%s: got %v", what, err)
		}
	}

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, subject := range []Subject{f.subject, unreadable} {
		err := Write(cancelled, io.Discard, f.options, subject, f.allEntries())
		if !errors.Is(err, context.Canceled) {
			t.Errorf("got %v, want the context's error", err)
		}
	}
}
