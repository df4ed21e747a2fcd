package preview

import (
	"errors"

	"github.com/countersign-io/countersign/internal/media/worker"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

var errDamaged = errors.New("it is damaged, or of a variety that cannot be read")

var task *worker.Task[request, part]

func init() { task = worker.Register("preview", &handler{}) }

// request goes to the worker with each file. Unless it wants a PDF or scans, it is for a preview.
type request struct {
	ContentType string
	WantText    bool
	WantPDF     bool
	PagesToScan []int
}

// part is one of the worker's replies.
type part struct {
	PageCount   int
	Thumbnail   []byte
	Passage     *fulltext.Passage
	ScannedPage int
	Scan        *PageScan
	// PDF is the next bytes of one.
	PDF []byte
}

// handler runs in the worker. Its errors are logged, so they never wrap a decoder's, which may quote the file.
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

func (h *handler) Handle(req request, file []byte, emit func(part)) error {
	switch {
	case req.ContentType == typePDF:
		return h.pdfs.read(file, req, emit)
	case req.WantPDF:
		return writePicturePDF(pdfParts(emit), req.ContentType, file)
	case len(req.PagesToScan) > 0:
		return scanPicture(req.ContentType, file, req.PagesToScan, emit)
	case isPicture(req.ContentType):
		return previewPicture(req, file, emit)
	default:
		return readText(req.ContentType, file, emit)
	}
}

// pdfParts sends a PDF's bytes as they are made.
type pdfParts func(part)

func (emit pdfParts) Write(data []byte) (int, error) {
	emit(part{PDF: data})
	return len(data), nil
}
