package stamp

import (
	"context"
	"fmt"
	"io"
	"time"

	"github.com/countersign-io/countersign/internal/format/signedcopy"
	"github.com/countersign-io/countersign/internal/media/worker"
)

// maxBodySize bounds what a worker can make this process hold.
const maxBodySize = 2 * maxFileSize

var defaultLimits = worker.Limits{
	Timeout:     time.Minute,
	MaxMemory:   1536 << 20,
	IdleTimeout: 5 * time.Minute,
}

// Stamper works on one file at a time. It is safe for concurrent use, and costs nothing after five idle minutes.
type Stamper struct {
	limits worker.Limits
	runner *worker.Runner[request, part]
}

// New starts no process yet.
func New() *Stamper { return &Stamper{limits: defaultLimits, runner: worker.NewRunner(task)} }

// Close interrupts any work, and returns once the worker is gone.
func (s *Stamper) Close() { s.runner.Close() }

// Inspect finds the pages on which Write would print, and the fields that the file describes. A file that cannot be
// read gives a NoAreasReason. An error is never the file's fault, so it is worth a retry.
func (s *Stamper) Inspect(ctx context.Context, source Source) (Info, error) {
	problem := checkPrintable(source)
	if problem != "" {
		return Info{NoAreasReason: noAreasReason(problem)}, nil
	}

	result, err := s.run(ctx, request{ContentType: source.ContentType}, originalOf(source))
	if err != nil {
		return Info{}, fmt.Errorf("inspect the file: %w", err)
	}
	if result.problem != "" {
		return Info{NoAreasReason: noAreasReason(result.problem)}, nil
	}
	return result.info, nil
}

func noAreasReason(problem string) string {
	return "Nothing can be printed on the pages of this file, because " + problem + "."
}

func originalOf(source Source) *signedcopy.Original {
	return &signedcopy.Original{
		Name:        source.Name,
		ContentType: source.ContentType,
		Size:        source.Size,
		Checksum:    source.Checksum,
		Open:        source.Open,
	}
}

// result is the sum of a job's parts.
type result struct {
	// problem is the file's fault, and ends a sentence that has "because". If it is set, the rest is of no use.
	problem     string
	needsPDFium bool
	info        Info
	draft       signedcopy.Draft
	body        [][]byte
	bodySize    int
}

func (r *result) add(p part) {
	r.needsPDFium = r.needsPDFium || p.NeedsPDFium
	if p.Info != nil {
		r.info = *p.Info
	}
	if p.Draft != nil {
		r.draft = *p.Draft
	}
	r.bodySize += len(p.Body)
	if r.bodySize <= maxBodySize {
		r.body = append(r.body, p.Body)
	}
}

// run has the worker read the file, and again with pdfium if it asks for that.
func (s *Stamper) run(ctx context.Context, req request, original *signedcopy.Original) (r result, err error) {
	runOnce := func(file io.Reader) error {
		r, err = s.runJob(ctx, req, file, original.Size)
		return err
	}
	if err := original.Read(ctx, runOnce); err != nil {
		return result{}, err
	}
	if !r.needsPDFium {
		return r, nil
	}

	req.WithPDFium = true
	if err := original.Read(ctx, runOnce); err != nil {
		return result{}, err
	}
	return r, nil
}

func (s *Stamper) runJob(ctx context.Context, req request, file io.Reader, size int64) (result, error) {
	var r result
	problem, err := s.runner.Run(ctx, worker.Job[request, part]{
		Request:  req,
		File:     inOrder{file},
		FileSize: size,
		Limits:   s.limits,
		OnPart:   r.add,
	})
	if err != nil {
		return result{}, err
	}
	r.problem = problem
	if r.bodySize > maxBodySize {
		r.problem = "its copy would be too large"
	}
	return r, nil
}

// inOrder gives a stream to the worker, which reads its file once from start to end.
type inOrder struct {
	stream io.Reader
}

func (r inOrder) ReadAt(data []byte, _ int64) (int, error) { return io.ReadFull(r.stream, data) }
