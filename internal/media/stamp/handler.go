package stamp

import (
	"errors"
	"runtime/debug"

	"github.com/klippa-app/go-pdfium"

	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/media/worker"
)

const (
	// A large file is in memory twice, as bytes and as streams. Garbage must not double that again.
	largeFileSize      = 16 << 20
	largeFileGCPercent = 10
)

// The handler's errors are shown to users, so they never wrap a decoder's, which may quote the file.
var (
	errDamaged     = errors.New("it is damaged, or of a variety that cannot be read")
	errNeedsPDFium = errors.New("its text must be read by pdfium")
)

var task *worker.Task[request, part]

func init() { task = worker.Register("stamp", &handler{}) }

// request goes to the worker with each file.
type request struct {
	ContentType string
	WithPDFium  bool
}

// part is one of the worker's replies.
type part struct {
	// NeedsPDFium asks for the job again, with WithPDFium. Compiling then does not count against the file's time.
	NeedsPDFium bool
	Info        *Info
}

// handler runs in the worker.
type handler struct {
	pdfium pdfium.Pool // Nil until a file needs it.
}

func (h *handler) Prepare(req request) error {
	if !req.WithPDFium || h.pdfium != nil {
		return nil
	}
	pool, err := preview.CompilePDFium()
	if err != nil {
		return err
	}
	h.pdfium = pool
	return nil
}

func (h *handler) Handle(req request, file []byte, emit func(part)) error {
	if len(file) > largeFileSize {
		defer debug.SetGCPercent(debug.SetGCPercent(largeFileGCPercent))
	}

	err := h.inspect(req, file, emit)
	if errors.Is(err, errNeedsPDFium) {
		emit(part{NeedsPDFium: true})
	}
	return err
}

func (h *handler) inspect(req request, file []byte, emit func(part)) error {
	source, err := h.open(req.ContentType, file)
	if err != nil {
		return err
	}
	emit(part{Info: new(source.info())})
	return nil
}

// printable is a file that has been read as pages.
type printable interface {
	info() Info
}

func (h *handler) open(contentType string, file []byte) (printable, error) {
	switch kindOf(contentType) {
	case pdfFile:
		return openPDF(file, h.pdfium)
	case pictureFile:
		return openPicture(contentType, file)
	case textFile:
		return openText(file)
	default:
		return nil, errDamaged
	}
}
