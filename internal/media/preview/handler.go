package preview

import (
	"errors"

	"github.com/countersign-io/countersign/internal/media/worker"
)

var errDamaged = errors.New("it is damaged, or of a variety that cannot be read")

var task *worker.Task[request, Result]

func init() { task = worker.Register("preview", &handler{}) }

// request goes to the worker with each file.
type request struct {
	ContentType string
	WantText    bool
}

// handler runs in the worker. The parts that it emits add up to the Result.
// Its errors are logged, so they never wrap a decoder's, which may quote the file.
type handler struct {
	pdfs *pdfReader // Nil until the first PDF.
}

func (h *handler) Prepare(req request) error {
	if req.ContentType != typePDF || h.pdfs != nil {
		return nil
	}
	pdfs, err := newPDFReader()
	if err != nil {
		return err
	}
	h.pdfs = pdfs
	return nil
}

func (h *handler) Handle(req request, file []byte, emit func(Result)) error {
	if req.ContentType == typePDF {
		return h.pdfs.read(file, req.WantText, emit)
	}
	return imageFormats[req.ContentType].read(file, emit)
}
