package preview

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"time"

	"github.com/countersign-io/countersign/internal/media/worker"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

// maxFileSize bounds what the worker holds in memory, and the PDF that it may send back.
const maxFileSize = 512 << 20

var defaultLimits = worker.Limits{
	Timeout:     30 * time.Second,
	MaxMemory:   1536 << 20,
	IdleTimeout: time.Minute,
}

// longTimeout is for work on every page of a picture, and for work that waits while the processors are busy.
const longTimeout = 10 * time.Minute

// Result holds whatever could be found out about a file.
type Result struct {
	// PageCount is 0 unless the file is a PDF that could be opened.
	PageCount int
	// Thumbnail is an upright JPEG whose long side is 480 pixels, or nil.
	// Smaller images are not enlarged.
	Thumbnail []byte
	// Passages are valid UTF-8 without NUL: at most 500,000 bytes of the pages' own text, and then at most 100,000 of
	// what was filled in or typed onto them.
	Passages []fulltext.Passage
	// ScannedPages count from 1. They are pictures with little or no text, and are named only if text was asked for.
	ScannedPages []int
	// IsComplete is false if the file could be read only in part, or not at all.
	IsComplete bool
}

func (r *Result) add(p part) {
	r.PageCount = max(r.PageCount, p.PageCount)
	r.Thumbnail = append(r.Thumbnail, p.Thumbnail...)
	if p.Passage != nil {
		r.Passages = append(r.Passages, *p.Passage)
	}
	if p.ScannedPage != 0 {
		r.ScannedPages = append(r.ScannedPages, p.ScannedPage)
	}
}

// Previewer works on one file at a time. It is safe for concurrent use, and costs nothing while it has had no work for
// a minute.
//
// Its methods read a file once, from start to end. A file that has a password, is damaged or too large, or hangs or
// breaks its decoder gives a partial or empty result and no error. An error is never the file's fault, so it is worth
// a retry: reading failed, ctx ended, the Previewer was closed or no worker could start.
type Previewer struct {
	logger *slog.Logger
	limits worker.Limits
	runner *worker.Runner[request, part]
}

// New returns a Previewer that logs why a file had no full preview.
func New(logger *slog.Logger) *Previewer {
	return &Previewer{logger: logger, limits: defaultLimits, runner: worker.NewRunner(task)}
}

// NewLowPriority returns a Previewer for work that nobody waits for, which gives way to all other.
func NewLowPriority(logger *slog.Logger) *Previewer {
	p := New(logger)
	p.limits.Timeout = longTimeout
	p.runner.IsLowPriority = true
	return p
}

// CanPreview says whether Preview may find anything in a file of that type.
func CanPreview(contentType string) bool {
	return contentType == typePDF || isPicture(contentType) || hasOnlyText(contentType)
}

// Preview finds a file's page count and thumbnail, and its text if that is wanted.
func (p *Previewer) Preview(
	ctx context.Context, r io.ReaderAt, size int64, contentType string, wantText bool,
) (Result, error) {
	if !CanPreview(contentType) || (hasOnlyText(contentType) && !wantText) {
		return Result{}, nil
	}

	var result Result
	isComplete, err := p.run(ctx, r, size, request{ContentType: contentType, WantText: wantText}, result.add)
	if err != nil {
		return Result{}, fmt.Errorf("preview file: %w", err)
	}
	result.IsComplete = isComplete
	return result, nil
}

// PicturesToConvert are the types of picture that most browsers do not show.
var PicturesToConvert = []string{typeHEIC, typeTIFF}

// PicturePDF gives every page of a picture as a PDF, or nil if there is one that it cannot give.
func (p *Previewer) PicturePDF(ctx context.Context, r io.ReaderAt, size int64, contentType string) ([]byte, error) {
	var converted []byte
	collect := func(next part) {
		if len(converted) <= maxFileSize {
			converted = append(converted, next.PDF...)
		}
	}
	isComplete, err := p.run(ctx, r, size, request{ContentType: contentType, WantPDF: true}, collect)
	if err != nil {
		return nil, fmt.Errorf("convert picture: %w", err)
	}
	if !isComplete || len(converted) > maxFileSize {
		return nil, nil
	}
	return converted, nil
}

// Scan draws some of the ScannedPages of a file. Each takes about 9 MB.
func (p *Previewer) Scan(
	ctx context.Context, r io.ReaderAt, size int64, contentType string, pages []int,
) ([]PageScan, error) {
	var scans []PageScan
	collect := func(next part) { scans = append(scans, *next.Scan) }
	if _, err := p.run(ctx, r, size, request{ContentType: contentType, PagesToScan: pages}, collect); err != nil {
		return nil, fmt.Errorf("draw scanned pages: %w", err)
	}
	return scans, nil
}

func (p *Previewer) run(
	ctx context.Context, r io.ReaderAt, size int64, req request, onPart func(part),
) (isComplete bool, err error) {
	if size <= 0 || size > maxFileSize {
		return false, nil
	}

	job := worker.Job[request, part]{Request: req, File: r, FileSize: size, Limits: p.limits, OnPart: onPart}
	if req.WantPDF {
		job.Limits.Timeout = longTimeout
	}
	problem, err := p.runner.Run(ctx, job)
	if err != nil {
		return false, err
	}
	if problem != "" {
		p.logger.InfoContext(ctx, "a file has no full preview", "type", req.ContentType, "size", size, "reason", problem)
	}
	return problem == "", nil
}

// Close interrupts any preview, and returns once the worker is gone.
func (p *Previewer) Close() { p.runner.Close() }
