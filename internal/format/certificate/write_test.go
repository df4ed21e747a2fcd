package certificate

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"image/color"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"
	"time"
)

func TestAttachmentsComeBackUnchanged(t *testing.T) {
	for name, saved := range map[string]string{
		"Umowa najmu – Łódź.pdf": "Umowa najmu – Łódź.pdf", "board's (copy).pdf": "board's (copy).pdf", "../a\\b\n.txt": "_a_b_.txt",
		"receipt-1.json": "original-receipt-1.json", "..": "original", strings.Repeat("議", 496) + ".pdf": strings.Repeat("議", 65) + ".pdf",
	} {
		f := newFixture()
		f.subject.FileName, f.subject.ContentType = name, name
		want := map[string][]byte{saved: f.original}
		for i := range 11 {
			want[fmt.Sprintf("receipt-%d.json", i+1)] = f.sign("A").entries[i].Receipt.Marshal()
		}
		folder := t.TempDir()
		poppler(t, "pdfdetach", "-saveall", "-o", folder, f.save(t))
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
	for words, spoil := range map[string]func(*fixture){
		"no longer has the checksum":  func(f *fixture) { f.original[0]++ },
		"not a SHA-256":               func(f *fixture) { f.subject.Checksum += "\ntimestamp true" },
		"another file or version":     func(f *fixture) { f.subject.VersionID = "other" },
		"not the one that was logged": func(f *fixture) { f.entries[0].Data = "Someone else" },
		"its proof was altered":       func(f *fixture) { f.entries[0].Receipt.Record += " " },
		"does not vouch":              func(f *fixture) { f.options.Vouch = newFixture().signer.SignStatement },
		"valid only from":             func(f *fixture) { f.options.Now = issuedAt.AddDate(sealYears, 0, 1) },
		"needs a seal":                func(f *fixture) { f.options.Seal = nil },
		"and the time":                func(f *fixture) { f.options.Now = time.Time{} },
	} {
		f := newFixture().sign("A", by("TYPE", "A"))
		spoil(f)
		file, err := f.write()
		if wantError(t, err, words); bytes.Contains(file, []byte("ByteRange")) {
			t.Errorf("%s: a seal was written", words)
		}
	}
}

type failingWriter struct{ err error }

func (w failingWriter) Write([]byte) (int, error) { return 0, w.err }

func TestWritePassesOnFailures(t *testing.T) {
	f, down := newFixture().sign("A"), errors.New("down")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	unreadable := f.subject
	unreadable.Original = iotest.ErrReader(down)
	for what, err := range map[string]error{
		"output":   Write(t.Context(), failingWriter{down}, f.options, f.subject, f.all()),
		"original": Write(t.Context(), io.Discard, f.options, unreadable, f.all()),
		"entries":  Write(t.Context(), io.Discard, f.options, f.subject, func(yield func(Entry, error) bool) { yield(Entry{}, down) }),
	} {
		if !errors.Is(err, down) {
			t.Errorf("%s: got %v", what, err)
		}
	}
	for _, subject := range []Subject{f.subject, unreadable} {
		if err := Write(cancelled, io.Discard, f.options, subject, f.all()); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v, want the context's error", err)
		}
	}
}

// heapMeter discards a certificate, and samples the live heap after each 2 MiB and at the end.
type heapMeter struct {
	written, next int
	peak          uint64
}

func (m *heapMeter) Write(data []byte) (int, error) {
	if m.written += len(data); m.written >= m.next || bytes.HasSuffix(data, []byte("%%EOF\n")) {
		m.next, m.peak = m.written+2<<20, max(m.peak, liveHeap())
	}
	return len(data), nil
}

func liveHeap() uint64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

// BenchmarkWrite shows that memory does not follow the size of the output. One signer in ten draws.
func BenchmarkWrite(b *testing.B) {
	drawing := scribble(600, 200, color.Black)
	for _, size := range []struct{ signers, mebibytes int64 }{{1, 1}, {100, 1}, {10_000, 100}} {
		b.Run(fmt.Sprintf("signers=%d/original=%dMiB", size.signers, size.mebibytes), func(b *testing.B) {
			noise := func() io.Reader { return io.LimitReader(rand.NewChaCha8([32]byte{}), size.mebibytes<<20) }
			f, digest := newFixture(), sha256.New()
			must(io.Copy(digest, noise()))
			f.subject.Checksum = fmt.Sprintf("%x", digest.Sum(nil))
			for i := range size.signers {
				name, how := fmt.Sprintf("Signer %c", 0x4E00+i), by("DRAW", drawing)
				if i%10 != 9 {
					how = by("TYPE", name)
				}
				f.sign(name, how)
			}
			before := liveHeap()
			var meter heapMeter
			for b.Loop() {
				meter, f.subject.Original = heapMeter{}, noise()
				if err := Write(b.Context(), &meter, f.options, f.subject, f.all()); err != nil {
					b.Fatal(err)
				}
			}
			runtime.KeepAlive(f)
			b.ReportMetric((float64(meter.peak)-float64(before))/(1<<20), "live-MiB")
			b.ReportMetric(float64(meter.written)/(1<<20), "output-MiB")
		})
	}
}
