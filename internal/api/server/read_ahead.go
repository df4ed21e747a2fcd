package server

import (
	"errors"
	"io"
	"net/http"
	"slices"
)

const (
	// Each read of an encrypted file allocates a chunk, so reads are large.
	readSize = 512 << 10
	// Each write must end within clientTimeout, so writes are small.
	writeSize = 64 << 10
)

// readAheadWriter fetches and decrypts the next piece of a download while it sends the one before.
type readAheadWriter struct {
	http.ResponseWriter
	// readErr is why the file could not be read to its end. http.ServeContent tells nobody.
	readErr error
}

type readResult struct {
	data []byte
	err  error
}

// ReadFrom is how http.ServeContent hands over the body. Nothing reads r once it has returned.
func (w *readAheadWriter) ReadFrom(r io.Reader) (int64, error) {
	size := int64(readSize)
	if limited, ok := r.(*io.LimitedReader); ok {
		size = min(size, max(limited.N, 1))
	}

	results := make(chan readResult, 1)
	read := func(buffer []byte) {
		n, err := r.Read(buffer)
		results <- readResult{data: buffer[:n], err: err}
	}
	read(make([]byte, size))
	spare := make([]byte, size)

	var sent int64
	for {
		current := <-results
		hasMore := current.err == nil
		if hasMore {
			go read(spare)
		}

		n, err := w.writeInParts(current.data)
		sent += n
		if err != nil {
			if hasMore {
				<-results // Wait for the read in progress.
			}
			return sent, err
		}

		if errors.Is(current.err, io.EOF) {
			return sent, nil
		}
		if current.err != nil {
			w.readErr = current.err
			return sent, current.err
		}
		spare = current.data[:size]
	}
}

func (w *readAheadWriter) writeInParts(data []byte) (int64, error) {
	var sent int64
	for part := range slices.Chunk(data, writeSize) {
		n, err := w.Write(part)
		sent += int64(n)
		if err != nil {
			return sent, err
		}
	}
	return sent, nil
}
