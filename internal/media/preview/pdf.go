package preview

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
	"golang.org/x/text/unicode/norm"
)

const (
	pdfiumMaxMemory = 512 << 20
	wasmPageSize    = 64 << 10
	maxTextBytes    = 500_000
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
		FSConfig: wazero.NewFSConfig(), // The default mounts "/".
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

// read emits the page count, the thumbnail and the text, in that order.
func (r *pdfReader) read(data []byte, wantText bool, emit func(Result)) error {
	instance, err := r.pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return fmt.Errorf("start pdfium: %w", err)
	}
	defer func() { _ = instance.Close() }()

	doc, err := openPDF(instance, data)
	if err != nil {
		return err
	}
	emit(Result{PageCount: doc.pageCount})

	thumbnailErr := doc.readThumbnail(emit)
	if !wantText {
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

func (d pdfDocument) readThumbnail(emit func(Result)) error {
	rendered, err := d.pdfium.RenderPageInPixels(&requests.RenderPageInPixels{
		Page:        d.page(0),
		Width:       thumbnailSize,
		Height:      thumbnailSize,
		RenderFlags: enums.FPDF_RENDER_FLAG_ANNOT,
		RenderForm:  true,
		Document:    &d.handle,
	})
	if err != nil {
		return errors.New("its first page cannot be drawn")
	}
	defer rendered.Cleanup()

	return emitThumbnail(rendered.Result.RenderedImage, upright, emit)
}

// readText goes on past a damaged page, and reports it at the end.
func (d pdfDocument) readText(emit func(Result)) error {
	var pageErr error
	remaining := maxTextBytes
	for index := 0; index < d.pageCount && remaining > 0; index++ {
		page, err := d.pdfium.GetPageText(&requests.GetPageText{Page: d.page(index)})
		if err != nil {
			pageErr = errors.New("the text of a page cannot be read")
			continue
		}
		text := cleanText(page.Text)
		if text == "" {
			continue
		}

		text += "\n"
		// The cut may fall inside a character.
		emit(Result{Text: strings.ToValidUTF8(text[:min(len(text), remaining)], "")})
		remaining -= len(text)
	}
	return pageErr
}

// cleanText spells words as someone who searches for them would: without
// ligatures, joined-up letter forms or the hyphens of line breaks.
func cleanText(text string) string {
	const (
		pdfiumHyphen = 0x02
		softHyphen   = 0xad
		nonCharacter = 0xfffe
	)
	text = strings.Map(func(r rune) rune {
		switch {
		case r == pdfiumHyphen, r == softHyphen, r == '\r', r == nonCharacter:
			return -1
		case r != '\n' && (unicode.IsControl(r) || r == unicode.ReplacementChar):
			return ' '
		default:
			return r
		}
	}, text)
	return strings.TrimSpace(norm.NFKC.String(text))
}
