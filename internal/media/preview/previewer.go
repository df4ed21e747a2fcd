package preview

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/media/worker"
)

// maxFileSize bounds what the worker holds in memory.
const maxFileSize = 512 << 20

var defaultLimits = worker.Limits{
	Timeout:     30 * time.Second,
	MaxMemory:   1536 << 20,
	IdleTimeout: time.Minute,
}

// Result holds whatever could be found out about a file.
type Result struct {
	// PageCount is 0 unless the file is a PDF that could be opened.
	PageCount int
	// Thumbnail is an upright JPEG whose long side is 480 pixels, or nil.
	// Smaller images are not enlarged.
	Thumbnail []byte
	// Text is valid UTF-8 without NUL, and at most 500,000 bytes.
	Text string
}

// Previewer works on one file at a time. It is safe for concurrent use, and
// costs nothing while it has had no work for a minute.
type Previewer struct {
	logger *slog.Logger
	limits worker.Limits
	runner *worker.Runner[request, Result]
}

// New returns a Previewer that logs why a file had no full preview.
func New(logger *slog.Logger) *Previewer {
	return &Previewer{logger: logger, limits: defaultLimits, runner: worker.NewRunner(task)}
}

// CanPreview says whether Preview may find anything in a file of that type.
func CanPreview(contentType string) bool {
	_, isImage := imageFormats[contentType]
	return isImage || contentType == typePDF
}

// Preview reads r once, from start to end. A file that has a password, is
// damaged or too large, or hangs or breaks its decoder gives a partial or empty
// Result and no error. An error is never the file's fault, so it is worth
// a retry: r failed, ctx ended, p was closed or no worker could start.
func (p *Previewer) Preview(
	ctx context.Context, r io.ReaderAt, size int64, contentType string, wantText bool,
) (Result, error) {
	if !CanPreview(contentType) || size <= 0 || size > maxFileSize {
		return Result{}, nil
	}

	var result Result
	var text strings.Builder
	problem, err := p.runner.Run(ctx, worker.Job[request, Result]{
		Request:  request{ContentType: contentType, WantText: wantText},
		File:     r,
		FileSize: size,
		Limits:   p.limits,
		OnPart: func(part Result) {
			result.PageCount = max(result.PageCount, part.PageCount)
			result.Thumbnail = append(result.Thumbnail, part.Thumbnail...)
			text.WriteString(part.Text)
		},
	})
	if err != nil {
		return Result{}, fmt.Errorf("preview file: %w", err)
	}
	result.Text = text.String()

	if problem != "" {
		p.logger.InfoContext(ctx, "a file has no full preview", "type", contentType, "size", size, "reason", problem)
	}
	return result, nil
}

// Close interrupts any preview, and returns once the worker is gone.
func (p *Previewer) Close() { p.runner.Close() }
