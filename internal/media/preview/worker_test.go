package preview

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

// hangLimit is ample for counting one page, and nothing to endlessPDF.
const hangLimit = 2 * time.Second

// endlessPDF is small, and its one page paints a shading, pixel by pixel, for many minutes.
func endlessPDF() []byte {
	stream := func(number int, dictionary, content string) string {
		return fmt.Sprintf("%d 0 obj <<%s /Length %d>> stream\n%s\nendstream endobj\n", number, dictionary, len(content), content)
	}
	return []byte("%PDF-1.7\n" +
		"1 0 obj <</Type/Catalog /Pages 2 0 R>> endobj\n" +
		"2 0 obj <</Type/Pages /Count 1 /Kids[3 0 R]>> endobj\n" +
		"3 0 obj <</Type/Page /Parent 2 0 R /MediaBox[0 0 1 1] /Contents 4 0 R" +
		" /Resources<</Shading<</S<</ShadingType 1 /ColorSpace/DeviceGray /Function 5 0 R>>>>>>>> endobj\n" +
		stream(4, "", strings.Repeat("/S sh ", 2000)) +
		stream(5, "/FunctionType 4 /Domain[0 1 0 1] /Range[0 1]", "{ mul "+strings.Repeat("sqrt ", 200)+"}") +
		"trailer <</Root 1 0 R>>\n%%EOF\n")
}

type readerFunc func([]byte, int64) (int, error)

func (f readerFunc) ReadAt(p []byte, off int64) (int, error) { return f(p, off) }

func TestFailuresThatAreNotTheFilesAreErrors(t *testing.T) {
	picture := samplefiles.PNG(8, 8)
	broken := errors.New("the disk failed")
	for name, c := range map[string]struct {
		during func(*Previewer, context.CancelFunc) error
		want   error
	}{
		"storage fails": {func(*Previewer, context.CancelFunc) error { return broken }, broken},
		"cancelled":     {func(_ *Previewer, cancel context.CancelFunc) error { cancel(); return nil }, context.Canceled},
	} {
		t.Run(name, func(t *testing.T) {
			p, _ := newPreviewer(t)
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			file := readerFunc(func(into []byte, off int64) (int, error) {
				if err := c.during(p, cancel); err != nil {
					return 0, err
				}
				return copy(into, picture[off:]), nil
			})
			if _, err := p.Preview(ctx, file, int64(len(picture)), "image/png", false); !errors.Is(err, c.want) {
				t.Errorf("got %v, want %v", err, c.want)
			}
			thumbnailOf(t, previewOf(t, p, picture), 8, 8)
		})
	}
}

func TestAWorkerThatDiedIsReplaced(t *testing.T) {
	p, _ := newPreviewer(t)
	previewOf(t, p, samplefiles.PNG(8, 8))
	if err := p.worker.process.Kill(); err != nil {
		t.Fatal(err)
	}
	<-p.worker.exited
	thumbnailOf(t, previewOf(t, p, samplefiles.PNG(8, 8)), 8, 8)
}

func TestAnIdleWorkerEnds(t *testing.T) {
	p, _ := newPreviewer(t)
	previewOf(t, p, samplefiles.PNG(8, 8))
	exited := p.worker.exited
	p.limits.idle = time.Millisecond
	previewOf(t, p, samplefiles.PNG(8, 8))
	<-exited
	thumbnailOf(t, previewOf(t, p, samplefiles.PNG(9, 9)), 9, 9)
}

func TestAWorkerThatTakesTooMuchMemoryEnds(t *testing.T) {
	p, log := newPreviewer(t)
	p.limits.memory = 1 << 20
	result := previewOf(t, p, samplefiles.PNG(4000, 3000))
	if limited := runtime.GOOS == "linux"; (result.Thumbnail == nil) != limited || strings.Contains(log.String(), "1 MiB") != limited {
		t.Errorf("%d bytes of thumbnail, and the log says %s", len(result.Thumbnail), log)
	}
}

func TestCallersGetTheirOwnResults(t *testing.T) {
	p, _ := newPreviewer(t)
	results, failures := make([]Result, 8), make([]error, 8)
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
		thumbnailOf(t, result, 10+i, 10)
	}

	exited := p.worker.exited
	p.Close()
	<-exited
	if _, err := p.Preview(t.Context(), strings.NewReader("x"), 1, "image/png", false); !errors.Is(err, errClosed) {
		t.Errorf("after Close: %v", err)
	}
}
