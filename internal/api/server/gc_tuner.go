package server

import (
	"os"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// gcHeadroomBytes is how far the heap of a busy node may grow between two collections.
	gcHeadroomBytes = 40 << 20
	// minHeapBytes is the smallest heap that Go's collector reckons with.
	minHeapBytes     = 4 << 20
	defaultGCPercent = 100

	// A node is busy when busyOperations come within busyWindow.
	busyOperations = 200
	busyWindow     = 2 * time.Second
)

// processGC is one for the process, as the collector is. It leaves an operator's GOGC alone.
var processGC = &gcTuner{isDisabled: os.Getenv("GOGC") != ""}

// gcTuner makes a busy node collect garbage less often. The live heap is a few megabytes, so by default Go would
// collect it every few dozen operations. While operations come quickly, the collector gets a fixed amount of room
// instead. An idle node, or one that only holds sockets, stays small.
type gcTuner struct {
	isDisabled bool
	operations atomic.Int64

	mu          sync.Mutex
	windowStart time.Time
	idleTimer   *time.Timer
}

func (t *gcTuner) countOperation() {
	if t.isDisabled {
		return
	}
	operations := t.operations.Add(1)
	if operations%busyOperations != 0 {
		return
	}

	t.mu.Lock()
	defer t.mu.Unlock()
	elapsed := time.Since(t.windowStart)
	t.windowStart = time.Now()
	if elapsed > busyWindow {
		return
	}

	debug.SetGCPercent(busyGCPercent())
	if t.idleTimer == nil {
		t.idleTimer = time.AfterFunc(busyWindow, restoreDefaultGC)
	}
	t.idleTimer.Reset(2 * busyWindow)
}

// busyGCPercent is the GOGC that gives today's live heap at least gcHeadroomBytes.
func busyGCPercent() int {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(samples)
	liveBytes := max(samples[0].Value.Uint64(), minHeapBytes)
	return max(defaultGCPercent, int(100*gcHeadroomBytes/liveBytes))
}

func restoreDefaultGC() {
	debug.SetGCPercent(defaultGCPercent)
	debug.FreeOSMemory()
}
