//go:build unix

package realtime

import (
	"net"
	"syscall"
)

// directWriter writes to a socket without waiting for it. It is not safe for concurrent use.
type directWriter struct {
	raw syscall.RawConn
	// attempt is bound once and talks through the fields below, so that a write allocates nothing.
	attempt func(fd uintptr) bool
	data    []byte
	written int
}

// newDirectWriter returns nil for a connection that transforms what is written to it, as TLS does.
func newDirectWriter(c net.Conn) *directWriter {
	var raw syscall.RawConn
	var err error
	switch c := c.(type) {
	case *net.TCPConn:
		raw, err = c.SyscallConn()
	case *net.UnixConn:
		raw, err = c.SyscallConn()
	}
	if raw == nil || err != nil {
		return nil
	}

	d := &directWriter{raw: raw}
	d.attempt = func(fd uintptr) bool {
		if n, err := syscall.Write(int(fd), d.data); err == nil {
			d.written = n
		}
		return true // Never wait for the socket to become writable.
	}
	return d
}

// write returns how much of p the kernel took. Errors count as nothing: the blocking write that follows meets them
// again.
func (d *directWriter) write(p []byte) int {
	d.data = p
	d.written = 0
	_ = d.raw.Write(d.attempt)
	d.data = nil
	return d.written
}
