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

// deadlineWriter is a connection whose writes may block.
type deadlineWriter interface {
	io.Writer
	SetWriteDeadline(time.Time) error
}

// outbox is a writer that never blocks. Callers bound it with reserve.
type outbox struct {
	dest    deadlineWriter
	timeout time.Duration
	owner   *conn
	direct  *directWriter // Nil if the connection offers no non-blocking write.

	mu         sync.Mutex
	queue      [][]byte // Chunks of at most chunkSize that the flusher has yet to take.
	backlog    int      // Bytes accepted and not yet written. The flusher runs while there are any.
	allowance  int      // The size of the last message that found the backlog short.
	progressed bool     // The peer has taken queued data since takeProgress.
	discarded  bool
	room       chan struct{} // Closed when the backlog is short again; nil if nobody waits for that.
	flusher    chan struct{} // Closed when the running flusher ends; nil if there is none.
}

// reserve reports whether the peer keeps up well enough for another message.
func (o *outbox) reserve(size int) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.backlog < chunkSize {
		o.allowance = size
	}
	return o.backlog < maxBacklog+o.allowance
}

// roomSignal returns nil if the backlog is short, or else a channel that is closed when it is.
func (o *outbox) roomSignal() <-chan struct{} {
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
		written := o.direct.write(p)
		p = p[written:]
	}
	if len(p) == 0 {
		return
	}

	o.enqueueLocked(p)
	if o.flusher == nil {
		o.flusher = make(chan struct{})
		go o.flush()
	}
}

// enqueueLocked fills the last chunk, and then adds new ones.
func (o *outbox) enqueueLocked(p []byte) {
	o.backlog += len(p)
	for len(p) > 0 {
		if len(o.queue) == 0 || len(o.queue[len(o.queue)-1]) == chunkSize {
			o.queue = append(o.queue, nil)
		}
		last := &o.queue[len(o.queue)-1]
		n := min(len(p), chunkSize-len(*last))
		*last = append(*last, p[:n]...)
		p = p[n:]
	}
}

// flush is the flusher: the goroutine that writes the queue, and ends when that is empty.
func (o *outbox) flush() {
	chunk := o.nextChunk(0)
	for chunk != nil {
		if err := o.writeChunk(chunk); err != nil {
			o.owner.drop(reasonTooSlow)
		}
		chunk = o.nextChunk(len(chunk))
	}
}

// writeChunk closes the connection of a peer that times out, and gives it one more period to reach the close frame.
func (o *outbox) writeChunk(chunk []byte) error {
	n, err := o.dest.Write(chunk)
	if !errors.Is(err, os.ErrDeadlineExceeded) {
		return err
	}

	extended := o.extendDeadline()
	if !extended {
		return err
	}
	o.owner.Close(CloseTryLater, reasonTooSlow)
	_, err = o.dest.Write(chunk[n:])
	return err
}

// nextChunk accounts for the bytes just written, and returns the next chunk. After nil the flusher must end.
func (o *outbox) nextChunk(written int) []byte {
	o.mu.Lock()
	defer o.mu.Unlock()

	// Without direct writes everything comes this way, and the kernel takes a trickle for a dead peer too.
	isTrickle := o.direct == nil && o.backlog < chunkSize
	if written > 0 && !isTrickle {
		o.progressed = true
	}
	o.backlog -= written
	if o.room != nil && o.backlog < chunkSize {
		close(o.room)
		o.room = nil
	}

	if len(o.queue) == 0 {
		o.setDeadline(time.Time{})
		close(o.flusher)
		o.flusher = nil
		o.queue = nil
		return nil
	}
	chunk := o.queue[0]
	o.queue[0] = nil
	o.queue = o.queue[1:]
	o.setDeadline(time.Now().Add(o.timeout))
	return chunk
}

// extendDeadline reports false after discard, whose deadline must stay.
func (o *outbox) extendDeadline() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.discarded {
		return false
	}
	o.setDeadline(time.Now().Add(o.timeout))
	return true
}

func (o *outbox) setDeadline(t time.Time) {
	_ = o.dest.SetWriteDeadline(t) // It fails on a closed connection, as the write then does.
}

// takeProgress reports whether the peer has taken queued data since the last call, which shows that it is alive.
func (o *outbox) takeProgress() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	progressed := o.progressed
	o.progressed = false
	return progressed
}

// discard drops the queue and all later writes, and interrupts the flusher.
func (o *outbox) discard() {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.discarded = true
	o.queue = nil
	if o.flusher != nil {
		o.setDeadline(time.Unix(1, 0)) // Long past.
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
