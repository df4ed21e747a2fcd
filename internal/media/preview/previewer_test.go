package preview

import (
	"bytes"
	"context"
	"errors"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/media/worker"
)

type readerFunc func([]byte, int64) (int, error)

func (f readerFunc) ReadAt(p []byte, off int64) (int, error) { return f(p, off) }

func TestFailuresThatAreNotTheFilesAreErrors(t *testing.T) {
	picture := samplefiles.PNG(8, 8)
	broken := errors.New("the disk failed")
	cases := map[string]struct {
		// onRead runs when the file is read, and its error is that of the read.
		onRead func(cancel context.CancelFunc) error
		want   error
	}{
		"storage fails": {
			onRead: func(context.CancelFunc) error { return broken },
			want:   broken,
		},
		"cancelled": {
			onRead: func(cancel context.CancelFunc) error {
				cancel()
				return nil
			},
			want: context.Canceled,
		},
	}

	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			p, _ := newPreviewer(t)
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			file := readerFunc(func(into []byte, off int64) (int, error) {
				if err := c.onRead(cancel); err != nil {
					return 0, err
				}
				return copy(into, picture[off:]), nil
			})

			if _, err := p.Preview(ctx, file, int64(len(picture)), "image/png", false); !errors.Is(err, c.want) {
				t.Errorf("got %v, want %v", err, c.want)
			}
			expectThumbnail(t, previewOf(t, p, picture), 8, 8)
		})
	}
}

func TestAWorkerThatTakesTooMuchMemoryEnds(t *testing.T) {
	p, log := newPreviewer(t)
	p.limits.MaxMemory = 1 << 20
	result := previewOf(t, p, samplefiles.PNG(4000, 3000))

	isLimited := runtime.GOOS == "linux"
	isStopped := result.Thumbnail == nil
	isLogged := strings.Contains(log.String(), "1 MiB")
	if isStopped != isLimited || isLogged != isLimited {
		t.Errorf("%d bytes of thumbnail, and the log says %s", len(result.Thumbnail), log)
	}
}

func TestCallersGetTheirOwnResults(t *testing.T) {
	p, _ := newPreviewer(t)
	results := make([]Result, 8)
	failures := make([]error, 8)
	var callers sync.WaitGroup
	for i := range results {
		callers.Go(func() {
			data := samplefiles.PNG(10+i, 10)
			results[i], failures[i] = p.Preview(t.Context(), bytes.NewReader(data), int64(len(data)), "image/png", false)
		})
	}
	callers.Wait()

	if err := errors.Join(failures...); err != nil {
		t.Fatal(err)
	}
	for i, result := range results {
		expectThumbnail(t, result, 10+i, 10)
	}

	p.Close()
	_, err := p.Preview(t.Context(), strings.NewReader("x"), 1, "image/png", false)
	if !errors.Is(err, worker.ErrClosed) {
		t.Errorf("after Close: %v", err)
	}
}
