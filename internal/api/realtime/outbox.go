package realtime

import (
	"errors"
	"io"
	"os"
	"sync"
	"time"
)

const (
	// maxBacklog is how far a peer may fall behind, not counting one message of any size.
	maxBacklog = 1 << 20
	// chunkSize is how much a peer must take in each WriteTimeout, and the backlog below which NextWait goes on.
	chunkSize = 64 << 10
)

// destination is a connection whose writes may block.
type destination interface {
	io.Writer
	SetWriteDeadline(time.Time) error
}

// outbox is a writer that never blocks. Callers bound it with admit.
type outbox struct {
	to      destination
	timeout time.Duration
	owner   *conn
	direct  *directWriter // Nil if the connection offers no non-blocking write.

	mu        sync.Mutex
	queue     [][]byte // Chunks of at most chunkSize that the flusher has yet to take.
	backlog   int      // Bytes accepted and not yet written. The flusher runs while there are any.
	allowance int      // The size of the last message that found the backlog short.
	advanced  bool
	discarded bool
	room      chan struct{}
	flusher   chan struct{} // Closed when the running flusher ends; nil if there is none.
}

// admit reports whether the peer keeps up well enough for another message.
func (o *outbox) admit(size int) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.backlog < chunkSize {
		o.allowance = size
	}
	return o.backlog < maxBacklog+o.allowance
}

// awaitRoom returns nil if the backlog is short, or else a channel that is closed when it is.
func (o *outbox) awaitRoom() <-chan struct{} {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.backlog < chunkSize {
		return nil
	}
	if o.room == nil {
		o.room = make(chan struct{})
	}
	return o.room
}

// write copies what it cannot send at once. Failures reach the owner through the flusher.
func (o *outbox) write(p []byte) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.discarded {
		return
	}
	if o.flusher == nil && o.direct != nil {
		p = p[o.direct.write(p):]
	}
	if len(p) == 0 {
		return
	}
	o.backlog += len(p)
	for len(p) > 0 {
		if len(o.queue) == 0 || len(o.queue[len(o.queue)-1]) == chunkSize {
			o.queue = append(o.queue, nil)
		}
		last := &o.queue[len(o.queue)-1]
		n := min(len(p), chunkSize-len(*last))
		*last, p = append(*last, p[:n]...), p[n:]
	}
	if o.flusher == nil {
		o.flusher = make(chan struct{})
		go o.flush()
	}
}

func (o *outbox) flush() {
	for chunk := o.take(0); chunk != nil; chunk = o.take(len(chunk)) {
		n, err := o.to.Write(chunk)
		if errors.Is(err, os.ErrDeadlineExceeded) && o.extendDeadline() {
			// The peer gets one more period, to reach the close frame.
			o.owner.Close(CloseTryLater, reasonTooSlow)
			_, err = o.to.Write(chunk[n:])
		}
		if err != nil {
			o.owner.drop(reasonTooSlow)
		}
	}
}

// take accounts for the bytes just written, and returns the next chunk. After nil the flusher must end.
func (o *outbox) take(written int) []byte {
	o.mu.Lock()
	defer o.mu.Unlock()
	// Without direct writes everything comes this way, and the kernel takes a trickle for a dead peer too.
	if written > 0 && (o.direct != nil || o.backlog >= chunkSize) {
		o.advanced = true
	}
	o.backlog -= written
	if o.room != nil && o.backlog < chunkSize {
		close(o.room)
		o.room = nil
	}
	if len(o.queue) == 0 {
		o.setDeadline(time.Time{})
		close(o.flusher)
		o.queue, o.flusher = nil, nil
		return nil
	}
	chunk := o.queue[0]
	o.queue[0], o.queue = nil, o.queue[1:]
	o.setDeadline(time.Now().Add(o.timeout))
	return chunk
}

func (o *outbox) extendDeadline() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.discarded {
		o.setDeadline(time.Now().Add(o.timeout))
	}
	return !o.discarded
}

func (o *outbox) setDeadline(t time.Time) {
	_ = o.to.SetWriteDeadline(t) // It fails on a closed connection, as the write then does.
}

// hasAdvanced reports whether the peer has taken queued data since the last call, which shows that it is alive.
func (o *outbox) hasAdvanced() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	advanced := o.advanced
	o.advanced = false
	return advanced
}

// discard drops the queue and all later writes, and interrupts the flusher.
func (o *outbox) discard() {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.discarded, o.queue = true, nil
	if o.flusher != nil {
		o.setDeadline(time.Unix(1, 0))
	}
}

// wait returns when what is queued has been written or given up.
func (o *outbox) wait() {
	o.mu.Lock()
	flusher := o.flusher
	o.mu.Unlock()
	if flusher != nil {
		<-flusher
	}
}
