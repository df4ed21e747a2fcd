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

// s3Object fetches a read that jumps by itself, which keeps the connection for
// the next one. A read that follows on asks for all the rest, and later reads
// share that response.
type s3Object struct {
	store *S3
	ctx   context.Context
	key   string
	size  int64
	etag  string
	head  []byte

	mu     sync.Mutex
	next   int64     // Where the last fetch stopped.
	rest   *response // Yields the bytes from next on. May be nil.
	closed bool
}

// Open implements Store.
func (s *S3) Open(ctx context.Context, key string) (Object, error) {
	if err := checkKey(key); err != nil {
		return nil, err
	}
	o := &s3Object{store: s, ctx: ctx, key: key}
	first, err := o.get(0, headSize)
	if hasCode(err, minio.InvalidRange) { // Only an empty object has no first byte.
		return o, nil
	}
	if err == nil {
		o.size, o.etag = first.total, first.etag
		o.head = make([]byte, min(o.size, headSize))
		err = first.close(first.readFull(o.head))
	}
	if err != nil {
		return nil, fmt.Errorf("open %s: %w", key, err)
	}
	return o, nil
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
	n := copy(p, o.head[min(off, int64(len(o.head))):])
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

func (o *s3Object) fetch(p []byte, off int64) error {
	follows := off == o.next || off == int64(len(o.head))
	shared := o.rest != nil && off == o.next
	o.next = off + int64(len(p))
	if shared {
		err := o.rest.readFull(p)
		if err == nil {
			return nil
		}
		// Services hang up on a slow reader, so that is worth a new request.
		if err = o.dropRest(err); errors.Is(err, errSilent) {
			return err
		}
	}
	_ = o.dropRest(nil)

	end := o.next
	if follows {
		end = o.size
	}
	var err error
	if o.rest, err = o.get(off, end); err != nil {
		return err
	}
	if err = o.rest.readFull(p); err != nil || end == o.next {
		return o.dropRest(err)
	}
	return nil
}

func (o *s3Object) dropRest(err error) error {
	if o.rest != nil {
		err = o.rest.close(err)
		o.rest = nil
	}
	return err
}

func (o *s3Object) Close() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.closed = true
	return o.dropRest(nil)
}

// response is the body of one GET.
type response struct {
	body  io.ReadCloser
	watch *watch
	total int64 // The size of the whole object.
	etag  string
}

// get asks for the bytes from start up to end.
func (o *s3Object) get(start, end int64) (*response, error) {
	var options minio.GetObjectOptions
	options.Set("Range", fmt.Sprintf("bytes=%d-%d", start, end-1))
	w := newWatch(o.ctx, o.store.patience)
	body, info, header, err := o.store.client.GetObject(w.ctx, o.store.bucket, o.key, options)
	if hasCode(err, minio.NoSuchKey) {
		err = ErrNotFound
	}
	if err != nil {
		return nil, w.end(err)
	}
	r := &response{body: body, watch: w, total: info.Size, etag: info.ETag}
	if _, total, ranged := strings.Cut(header.Get("Content-Range"), "/"); ranged {
		r.total, err = strconv.ParseInt(total, 10, 64)
	} else if start > 0 {
		err = errors.New("the S3 service ignores Range headers")
	}
	if o.etag != "" && o.etag != r.etag {
		err = errors.New("it was replaced while being read")
	}
	if err != nil {
		return nil, r.close(err)
	}
	return r, nil
}

func (r *response) readFull(p []byte) error {
	defer r.watch.pause()
	for len(p) > 0 {
		r.watch.rewind()
		n, err := r.body.Read(p)
		if p = p[n:]; err != nil && len(p) > 0 {
			if err == io.EOF {
				return io.ErrUnexpectedEOF
			}
			return err
		}
	}
	return nil
}

// close returns err or the reason behind it.
func (r *response) close(err error) error {
	_ = r.body.Close()
	return r.watch.end(err)
}
