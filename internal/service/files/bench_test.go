package files_test

import (
	"fmt"
	"io"
	"net/http"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	. "github.com/countersign-io/countersign/internal/apitest"
)

const largeSize = 100 << 20

type zeros struct{}

func (zeros) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}

// transfer streams a large file in one direction, and keeps none of it.
func transfer(method, url string) error {
	var body io.Reader
	if method == http.MethodPut {
		body = io.LimitReader(io.MultiReader(strings.NewReader(pdfHeader), zeros{}), largeSize)
	}
	request, err := http.NewRequest(method, url, body)
	if err != nil {
		return err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	size, err := io.Copy(io.Discard, response.Body)
	if err != nil {
		return err
	}
	isIncomplete := body == nil && size != largeSize
	if response.StatusCode != http.StatusOK || isIncomplete {
		return fmt.Errorf("%s gave %s and %d bytes", method, response.Status, size)
	}
	return nil
}

func transferAll(b *testing.B, method string, urls ...string) {
	b.Helper()
	var group errgroup.Group
	for _, url := range urls {
		group.Go(func() error { return transfer(method, url) })
	}
	check(b, group.Wait())
}

// storeLarge uploads large files at the same time, and gives links to them.
func storeLarge(b *testing.B, s fixture, count int, isEncrypted bool) []string {
	b.Helper()
	ids := make([]string, count)
	urls := make([]string, count)
	for i := range count {
		ids[i], urls[i] = s.Admin.StartUpload("large.pdf", Vars{"encrypt": isEncrypted})
	}
	transferAll(b, http.MethodPut, urls...)
	for i, id := range ids {
		urls[i] = linkTo(s.Admin, s.Admin.Publish("Large", Vars{"uploadId": id}))
	}
	return urls
}

// heldMemory is what the process has taken from the system and not given back.
func heldMemory() float64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return float64(samples[0].Value.Uint64() - samples[1].Value.Uint64())
}

// BenchmarkTenLargeFiles uploads ten encrypted files of 100 MiB at once, then downloads them at once, and reports by
// how much the memory of the server and its clients rose at the most.
func BenchmarkTenLargeFiles(b *testing.B) {
	for _, name := range []string{"disk", "s3"} {
		b.Run(name, func(b *testing.B) {
			s := stores[name](b)
			debug.FreeOSMemory()
			before := heldMemory()
			peak := make(chan float64, 1)
			done := make(chan struct{})
			go func() {
				for highest := before; ; highest = max(highest, heldMemory()) {
					select {
					case <-time.After(5 * time.Millisecond):
					case <-done:
						peak <- highest
						return
					}
				}
			}()
			for b.Loop() {
				transferAll(b, http.MethodGet, storeLarge(b, s, 10, true)...)
			}
			close(done)
			b.ReportMetric((<-peak-before)/(1<<20), "MiB-more")
		})
	}
}

func cpuSeconds(b *testing.B) float64 {
	var usage syscall.Rusage
	check(b, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano()).Seconds()
}

// BenchmarkDownload alternates between a plain and an encrypted file of 100 MiB, and compares the best speed of each.
func BenchmarkDownload(b *testing.B) {
	for _, name := range []string{"disk", "s3"} {
		b.Run(name, func(b *testing.B) {
			s := stores[name](b)
			urls := append(storeLarge(b, s, 1, false), storeLarge(b, s, 1, true)...)
			var speeds, work [2]float64
			for b.Loop() {
				for i, url := range urls {
					runtime.GC()
					start := time.Now()
					startCPU := cpuSeconds(b)
					transferAll(b, http.MethodGet, url)
					speeds[i] = max(speeds[i], (largeSize>>20)/time.Since(start).Seconds())
					work[i] += cpuSeconds(b) - startCPU
				}
			}
			b.ReportMetric(speeds[0], "plain-MiB/s")
			b.ReportMetric(speeds[1], "encrypted-MiB/s")
			b.ReportMetric(speeds[1]/speeds[0], "encrypted/plain")
			b.ReportMetric(work[1]/work[0], "CPU-encrypted/plain")
		})
	}
}
