//go:build !unix

package realtime

import "net"

// directWriter needs Unix. Elsewhere every write goes through the outbox's queue.
type directWriter struct{}

func newDirectWriter(net.Conn) *directWriter { return nil }

func (*directWriter) write([]byte) int { return 0 }
