package blob_test

import (
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"testing"

	"golang.org/x/sync/errgroup"
)

// BenchmarkTenLargeFiles stores and reads ten files of 100 MiB at once. It
// reports the memory taken from the system, as a share of the bytes stored.
func BenchmarkTenLargeFiles(b *testing.B) {
	const (
		files = 10
		size  = 100 << 20
	)
	for _, name := range []string{"disk", "s3"} {
		b.Run(name, func(b *testing.B) {
			s := testStores[name](b)
			before := heldMemory()
			b.SetBytes(2 * files * size)
			for b.Loop() {
				var group errgroup.Group
				for i := range files {
					group.Go(func() error { return roundTrip(b, s, fmt.Sprint(key, i), size) })
				}
				check(b, group.Wait())
			}
			var after runtime.MemStats
			runtime.ReadMemStats(&after)
			// Sys never shrinks, so it bounds the peak.
			b.ReportMetric(float64(after.Sys-before)/(files*size), "memory/stored")
		})
	}
}

func heldMemory() uint64 {
	debug.FreeOSMemory()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.Sys - stats.HeapReleased
}

func roundTrip(b *testing.B, s testStore, key string, size int64) error {
	endless := readerFunc(func(p []byte) (int, error) { return len(p), nil })
	if err := s.Put(b.Context(), key, io.LimitReader(endless, size)); err != nil {
		return err
	}
	object, err := s.Open(b.Context(), key)
	if err != nil {
		return err
	}
	defer func() { _ = object.Close() }()
	_, err = io.CopyN(io.Discard, io.NewSectionReader(object, 0, object.Size()), size)
	return err
}
