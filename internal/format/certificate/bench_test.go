package certificate

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"image/color"
	"io"
	"math/rand/v2"
	"runtime"
	"testing"
)

const mebibyte = 1 << 20

// heapMeter discards a certificate, and samples the live heap after each 2 MiB and at the end.
type heapMeter struct {
	written    int
	nextSample int
	peak       uint64
}

func (m *heapMeter) Write(data []byte) (int, error) {
	m.written += len(data)
	if m.written >= m.nextSample || bytes.HasSuffix(data, []byte("%%EOF\n")) {
		m.nextSample = m.written + 2*mebibyte
		m.peak = max(m.peak, liveHeap())
	}
	return len(data), nil
}

func liveHeap() uint64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

// BenchmarkWrite shows that memory does not follow the size of the output.
func BenchmarkWrite(b *testing.B) {
	for _, size := range []struct {
		signers   int
		mebibytes int64
	}{{1, 1}, {100, 1}, {10_000, 100}} {
		b.Run(fmt.Sprintf("signers=%d/original=%dMiB", size.signers, size.mebibytes), func(b *testing.B) {
			benchmarkWrite(b, size.signers, size.mebibytes*mebibyte)
		})
	}
}

// benchmarkWrite has one signer in ten draw.
func benchmarkWrite(b *testing.B, signers int, originalSize int64) {
	newOriginal := func() io.Reader { return io.LimitReader(rand.NewChaCha8([32]byte{}), originalSize) }
	digest := sha256.New()
	must(io.Copy(digest, newOriginal()))

	f := newFixture()
	f.subject.Checksum = fmt.Sprintf("%x", digest.Sum(nil))
	drawing := scribble(600, 200, color.Black)
	for i := range signers {
		name := fmt.Sprintf("Signer %c", 0x4E00+i)
		if i%10 == 9 {
			f.sign(name, drawn(drawing))
		} else {
			f.sign(name, typed(name))
		}
	}

	before := liveHeap()
	var meter heapMeter
	for b.Loop() {
		meter = heapMeter{}
		f.subject.Original = newOriginal()
		if err := Write(b.Context(), &meter, f.options, f.subject, f.allEntries()); err != nil {
			b.Fatal(err)
		}
	}
	runtime.KeepAlive(f)
	b.ReportMetric((float64(meter.peak)-float64(before))/mebibyte, "live-MiB")
	b.ReportMetric(float64(meter.written)/mebibyte, "output-MiB")
}
