// Package blob keeps bytes under keys, in a folder or in an S3 bucket.
//
// Both stores give the guarantees written on Store, and pass one test suite.
// Neither knows about encryption, types or who may read what.
package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
)

// ErrNotFound means that the store works and has nothing under the key.
var ErrNotFound = errors.New("no such file in the store")

// Store is safe for concurrent use. A key is made of letters, digits, "-", "_"
// and ".", in parts that are separated by "/" and do not begin with a dot.
type Store interface {
	// Put reads r to its end in bounded memory, and returns nil once the bytes
	// would survive a power cut. Nobody ever sees a part of them. If r fails,
	// nothing is stored and the error wraps r's. If the store fails, it may have
	// kept all or some of the bytes, which Delete removes.
	Put(ctx context.Context, key string, r io.Reader) error
	// Open returns the bytes under key, or ErrNotFound. ctx also bounds the reads.
	Open(ctx context.Context, key string) (Object, error)
	// Delete removes every version of key, and whatever a Put that was cut off
	// by a crash has left. A missing key is no error.
	Delete(ctx context.Context, key string) error
	// Ping says whether the store is usable now.
	Ping(ctx context.Context) error
}

// Object is stored bytes, open for reading. It is safe for concurrent use.
type Object interface {
	io.ReaderAt
	io.Closer
	Size() int64
}

var keyPattern = regexp.MustCompile(`^[\w-][\w.-]*(/[\w-][\w.-]*)*$`)

func checkKey(key string) error {
	if !keyPattern.MatchString(key) {
		return fmt.Errorf("%q is not a file store key", key)
	}
	return nil
}

// contextReader stops a copy when its context ends.
type contextReader struct {
	ctx context.Context
	r   io.Reader
}

func (c contextReader) Read(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.r.Read(p)
}
