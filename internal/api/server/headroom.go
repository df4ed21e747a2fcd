package server

import (
	"os"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"sync/atomic"
	"time"
)

// The live heap is a few megabytes, so by default Go would collect it every few dozen operations. While operations come
// quickly, the collector gets a fixed amount of room instead. An idle node, or one that only holds sockets, stays small.
const (
	headroomBytes = 40 << 20
	// A node is busy when busyOperations come within busyTime.
	busyOperations, busyTime = 200, 2 * time.Second
)

// headroom is one for the process, as the collector is. It leaves an operator's GOGC alone.
var headroom = &pacer{isOff: os.Getenv("GOGC") != ""}

type pacer struct {
	isOff      bool
	operations atomic.Int64

	mu        sync.Mutex
	countedAt time.Time
	calm      *time.Timer
}

func (p *pacer) count() {
	const usualPercent = 100
	if p.isOff || p.operations.Add(1)%busyOperations != 0 {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	since := time.Since(p.countedAt)
	if p.countedAt = time.Now(); since > busyTime {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(max(usualPercent, int(100*headroomBytes/max(live[0].Value.Uint64(), 4<<20))))
	if p.calm == nil {
		p.calm = time.AfterFunc(busyTime, func() {
			debug.SetGCPercent(usualPercent)
			debug.FreeOSMemory()
		})
	}
	p.calm.Reset(2 * busyTime)
}
