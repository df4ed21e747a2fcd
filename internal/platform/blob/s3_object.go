package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"
	"strings"
	"sync"

	"github.com/minio/minio-go/v7"
)

// headSize is what Open fetches along with the size. It covers a thumbnail, or
// an encrypted file's header and first chunk.
const headSize = 128 << 10

// s3Object serves a random read with a request for just that range, which keeps
// the connection for the next one. A sequential read asks for all the rest, and
// later reads share that response.
type s3Object struct {
	store *S3
	ctx   context.Context
	key   string
	size  int64
	etag  string
	head  []byte

	mu     sync.Mutex
	next   int64     // Where the last fetch stopped.
	stream *response // Yields the bytes from next on. May be nil.
	closed bool
}

// Open implements Store.
func (s *S3) Open(ctx context.Context, key string) (Object, error) {
	if err := checkKey(key); err != nil {
		return nil, err
	}

	o := &s3Object{store: s, ctx: ctx, key: key}
	if err := o.fetchHead(); err != nil {
		return nil, fmt.Errorf("open %s: %w", key, err)
	}
	return o, nil
}

// fetchHead sets the object's size, ETag and first bytes.
func (o *s3Object) fetchHead() error {
	first, err := o.get(0, headSize)
	if hasCode(err, minio.InvalidRange) { // Only an empty object has no first byte.
		return nil
	}
	if err != nil {
		return err
	}

	o.size = first.objectSize
	o.etag = first.etag
	o.head = make([]byte, min(o.size, headSize))
	err = first.readFull(o.head)
	return first.close(err)
}

func (o *s3Object) Size() int64 { return o.size }

func (o *s3Object) ReadAt(p []byte, off int64) (int, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	switch {
	case o.closed:
		return 0, fs.ErrClosed
	case off < 0:
		return 0, errors.New("negative offset")
	case off >= o.size:
		return 0, io.EOF
	}

	wanted := int(min(int64(len(p)), o.size-off))
	headOffset := min(off, int64(len(o.head)))
	n := copy(p, o.head[headOffset:])
	if n < wanted {
		if err := o.fetch(p[n:wanted], off+int64(n)); err != nil {
			return n, fmt.Errorf("read %s: %w", o.key, err)
		}
	}
	if wanted < len(p) {
		return wanted, io.EOF
	}
	return wanted, nil
}

// fetch fills p from the service, with the bytes at off.
func (o *s3Object) fetch(p []byte, off int64) error {
	isSequential := off == o.next || off == int64(len(o.head))
	canUseStream := o.stream != nil && off == o.next
	o.next = off + int64(len(p))

	if canUseStream {
		err := o.stream.readFull(p)
		if err == nil {
			return nil
		}
		// Services hang up on a slow reader, so anything but a timeout is worth a new request.
		err = o.closeStream(err)
		if errors.Is(err, errIdleTimeout) {
			return err
		}
	}
	_ = o.closeStream(nil)

	end := o.next
	if isSequential {
		end = o.size
	}
	stream, err := o.get(off, end)
	if err != nil {
		return err
	}
	o.stream = stream

	if err := o.stream.readFull(p); err != nil {
		return o.closeStream(err)
	}
	if end == o.next { // The response is used up.
		return o.closeStream(nil)
	}
	return nil
}

// closeStream closes the shared response, if there is one, and returns err or the cause behind it.
func (o *s3Object) closeStream(err error) error {
	if o.stream != nil {
		err = o.stream.close(err)
		o.stream = nil
	}
	return err
}

func (o *s3Object) Close() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.closed = true
	return o.closeStream(nil)
}

// response is the body of one GET.
type response struct {
	body       io.ReadCloser
	watchdog   *watchdog
	objectSize int64
	etag       string
}

// get asks for the bytes from start up to end.
func (o *s3Object) get(start, end int64) (*response, error) {
	var options minio.GetObjectOptions
	options.Set("Range", fmt.Sprintf("bytes=%d-%d", start, end-1))

	w := newWatchdog(o.ctx, o.store.idleTimeout)
	body, info, header, err := o.store.client.GetObject(w.ctx, o.store.bucket, o.key, options)
	if hasCode(err, minio.NoSuchKey) {
		err = ErrNotFound
	}
	if err != nil {
		return nil, w.end(err)
	}

	r := &response{body: body, watchdog: w, objectSize: info.Size, etag: info.ETag}
	if o.etag != "" && o.etag != r.etag {
		return nil, r.close(errors.New("it was replaced while being read"))
	}

	_, total, isRange := strings.Cut(header.Get("Content-Range"), "/")
	if !isRange {
		if start > 0 {
			return nil, r.close(errors.New("the S3 service ignores Range headers"))
		}
		return r, nil
	}
	r.objectSize, err = strconv.ParseInt(total, 10, 64)
	if err != nil {
		return nil, r.close(fmt.Errorf("parse Content-Range: %w", err))
	}
	return r, nil
}

func (r *response) readFull(p []byte) error {
	defer r.watchdog.pause()
	for len(p) > 0 {
		r.watchdog.reset()
		n, err := r.body.Read(p)
		p = p[n:]
		if err != nil && len(p) > 0 {
			if err == io.EOF {
				return io.ErrUnexpectedEOF
			}
			return err
		}
	}
	return nil
}

// close ends the request, and returns err or the cause behind it.
func (r *response) close(err error) error {
	_ = r.body.Close()
	return r.watchdog.end(err)
}
