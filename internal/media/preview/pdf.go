package preview

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"io"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"github.com/countersign-io/countersign/internal/format/pdf"
)

const (
	pdfiumMaxMemory = 512 << 20
	wasmPageSize    = 64 << 10
)

type pdfReader struct {
	pool pdfium.Pool
}

func newPDFReader() (*pdfReader, error) {
	pool, err := CompilePDFium()
	if err != nil {
		return nil, err
	}
	return &pdfReader{pool: pool}, nil
}

// CompilePDFium takes some seconds. Call it only in a worker, and take a fresh instance for each file.
func CompilePDFium() (pdfium.Pool, error) {
	pool, err := webassembly.Init(webassembly.Config{
		MaxTotal: 1,
		// The default mounts "/". Without these fonts, text in one that a PDF only names may be left out.
		// pdfium stops listing a folder whose parent it cannot look at, so that is mounted too.
		FSConfig: wazero.NewFSConfig().WithFSMount(pdf.FontFiles(), "/usr/share"),
		RuntimeConfig: wazero.NewRuntimeConfig().
			WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
			WithMemoryLimitPages(pdfiumMaxMemory / wasmPageSize),
		Stdout: io.Discard,
		Stderr: io.Discard,
	})
	if err != nil {
		return nil, fmt.Errorf("compile pdfium: %w", err)
	}
	return pool, nil
}

// read emits the scans that are asked for, or else the page count, the thumbnail and the text, in that order.
func (r *pdfReader) read(data []byte, req request, emit func(part)) error {
	instance, err := r.pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return fmt.Errorf("start pdfium: %w", err)
	}
	defer func() { _ = instance.Close() }()

	doc, err := openPDF(instance, data)
	if err != nil {
		return err
	}
	if len(req.PagesToScan) > 0 {
		return doc.scan(req.PagesToScan, emit)
	}
	emit(part{PageCount: doc.pageCount})

	thumbnailErr := doc.render(0, thumbnailSize, func(page image.Image) {
		emitThumbnail(storedPicture{pixels: page, pixelShape: 1}, emit)
	})
	if !req.WantText {
		return thumbnailErr
	}
	// A document whose first page cannot be drawn may still have text.
	textErr := doc.readText(emit)
	return cmp.Or(thumbnailErr, textErr)
}

type pdfDocument struct {
	pdfium    pdfium.Pdfium
	handle    references.FPDF_DOCUMENT
	pageCount int
}

func openPDF(instance pdfium.Pdfium, data []byte) (pdfDocument, error) {
	opened, err := instance.OpenDocument(&requests.OpenDocument{
		FileReader:     bytes.NewReader(data),
		FileReaderSize: int64(len(data)),
	})
	if errors.Is(err, pdfiumerrors.ErrPassword) {
		return pdfDocument{}, errors.New("it has a password")
	}
	if err != nil {
		return pdfDocument{}, errDamaged
	}

	pages, err := instance.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: opened.Document})
	if err != nil {
		return pdfDocument{}, errDamaged
	}
	if pages.PageCount <= 0 {
		return pdfDocument{}, errDamaged
	}
	return pdfDocument{pdfium: instance, handle: opened.Document, pageCount: pages.PageCount}, nil
}

func (d pdfDocument) page(index int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: index}}
}

// render draws a page as a reader shows it. The picture is valid only until use returns.
func (d pdfDocument) render(index, longSide int, use func(image.Image)) error {
	rendered, err := d.pdfium.RenderPageInPixels(&requests.RenderPageInPixels{
		Page:        d.page(index),
		Width:       longSide,
		Height:      longSide,
		RenderFlags: enums.FPDF_RENDER_FLAG_ANNOT,
		RenderForm:  true,
		Document:    &d.handle,
	})
	if err != nil {
		return fmt.Errorf("its page %d cannot be drawn", index+1)
	}
	defer rendered.Cleanup()

	picture := rendered.Result.RenderedImage
	if picture.Bounds().Empty() {
		return errDamaged
	}
	use(picture)
	return nil
}
