package stamp

import (
	"errors"
	"io"
	"runtime/debug"

	"github.com/klippa-app/go-pdfium"

	"github.com/countersign-io/countersign/internal/format/signedcopy"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/media/worker"
	"github.com/countersign-io/countersign/internal/platform/i18n"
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
	// Order is nil if the file is only to be inspected.
	Order *order
}

// part is one of the worker's replies.
type part struct {
	// NeedsPDFium asks for the job again, with WithPDFium. Compiling then does not count against the file's time.
	NeedsPDFium bool
	Info        *Info
	// Body is the next bytes of the draft.
	Body []byte
	// Draft comes last, without its body.
	Draft *signedcopy.Draft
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

	source, err := h.open(req, file)
	if errors.Is(err, errNeedsPDFium) {
		emit(part{NeedsPDFium: true})
	}
	if err != nil {
		return err
	}
	if req.Order == nil {
		emit(part{Info: new(source.info())})
		return nil
	}

	draft, err := writeDraft(bodyWriter(emit), source, req.Order)
	if err != nil {
		return err
	}
	emit(part{Draft: &draft})
	return nil
}

// bodyWriter sends a draft's bytes as they are made.
type bodyWriter func(part)

func (emit bodyWriter) Write(data []byte) (int, error) {
	emit(part{Body: data})
	return len(data), nil
}

// printable is a file that has been read as pages.
type printable interface {
	info() Info
	// print starts a draft with those pages, and draws the marks on them.
	print(out io.Writer, marks marksByPage) *draft
}

func (h *handler) open(req request, file []byte) (printable, error) {
	if req.Order != nil && req.Order.Problem != "" {
		return noPages{problem: req.Order.Problem, lang: req.Order.language()}, nil
	}
	switch kindOf(req.ContentType) {
	case pdfFile:
		return openPDF(file, h.pdfium)
	case pictureFile:
		return openPicture(req.ContentType, file)
	case textFile:
		return openText(file)
	default:
		return nil, errDamaged
	}
}

// noPages stands for a file that is only attached.
type noPages struct {
	problem string
	lang    *i18n.Language
}

func (noPages) info() Info { return Info{} }

func (n noPages) print(out io.Writer, _ marksByPage) *draft {
	d := newDraft(out)
	d.origin = originNotShown
	// The problem is worded in English alone.
	if n.lang == i18n.English {
		d.origin = "The signed file is not shown here, because " + n.problem + ". It is attached to this PDF, untouched."
	}
	return d
}
