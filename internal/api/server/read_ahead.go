package server

import (
	"errors"
	"io"
	"net/http"
	"slices"
)

// readAhead fetches and decrypts the next piece of a download while it sends the one before.
type readAhead struct {
	http.ResponseWriter
	// failure is why the file could not be read to its end. http.ServeContent tells nobody.
	failure error
}

const (
	// Each read of an encrypted file allocates a chunk, so reads are large.
	readSize = 512 << 10
	// Each write must end within the server's patience, so writes are small.
	writeSize = 64 << 10
)

// ReadFrom is how http.ServeContent hands over the body. Nothing reads r once it has returned.
func (w *readAhead) ReadFrom(r io.Reader) (sent int64, err error) {
	size := int64(readSize)
	if limited, ok := r.(*io.LimitedReader); ok {
		size = min(size, max(limited.N, 1))
	}
	type piece struct {
		bytes []byte
		err   error
	}
	pieces := make(chan piece, 1)
	read := func(buffer []byte) {
		n, err := r.Read(buffer)
		pieces <- piece{buffer[:n], err}
	}
	read(make([]byte, size))
	for spare := make([]byte, size); ; {
		current := <-pieces
		if current.err == nil {
			go read(spare)
		}
		for part := range slices.Chunk(current.bytes, writeSize) {
			n, err := w.Write(part)
			if sent += int64(n); err != nil {
				if current.err == nil {
					<-pieces
				}
				return sent, err
			}
		}
		if errors.Is(current.err, io.EOF) {
			return sent, nil
		}
		if w.failure = current.err; current.err != nil {
			return sent, current.err
		}
		spare = current.bytes[:size]
	}
}
