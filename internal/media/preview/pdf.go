package preview

import (
	"bytes"
	"cmp"
	"context"
	"errors"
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
	pdfiumMemory = 512 << 20
	wasmPage     = 64 << 10
	maxText      = 500_000
)

type pdfReader struct {
	pool pdfium.Pool
}

func newPDFReader() (*pdfReader, error) {
	pool, err := webassembly.Init(webassembly.Config{
		MaxTotal: 1,
		FSConfig: wazero.NewFSConfig(), // The default mounts "/".
		RuntimeConfig: wazero.NewRuntimeConfig().
			WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
			WithMemoryLimitPages(pdfiumMemory / wasmPage),
		Stdout: io.Discard,
		Stderr: io.Discard,
	})
	return &pdfReader{pool}, err
}

func (r *pdfReader) read(data []byte, wantText bool, report func(Result)) error {
	instance, err := r.pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return err
	}
	defer func() { _ = instance.Close() }()
	opened, err := instance.OpenDocument(&requests.OpenDocument{FileReader: bytes.NewReader(data), FileReaderSize: int64(len(data))})
	if errors.Is(err, pdfiumerrors.ErrPassword) {
		return errors.New("it has a password")
	}
	if err != nil {
		return errDamaged
	}
	pages, err := instance.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: opened.Document})
	if err != nil || pages.PageCount <= 0 {
		return errDamaged
	}
	report(Result{PageCount: pages.PageCount})

	doc := document{instance, opened.Document}
	err = doc.readThumbnail(report)
	if wantText {
		err = cmp.Or(err, doc.readText(pages.PageCount, report))
	}
	return err
}

type document struct {
	pdfium pdfium.Pdfium
	handle references.FPDF_DOCUMENT
}

func (d document) page(index int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: index}}
}

func (d document) readThumbnail(report func(Result)) error {
	rendered, err := d.pdfium.RenderPageInPixels(&requests.RenderPageInPixels{
		Page: d.page(0), Width: thumbnailSide, Height: thumbnailSide,
		RenderFlags: enums.FPDF_RENDER_FLAG_ANNOT, RenderForm: true, Document: &d.handle,
	})
	if err != nil {
		return errors.New("its first page cannot be drawn")
	}
	defer rendered.Cleanup()
	return reportThumbnail(rendered.Result.RenderedImage, upright, report)
}

// readText goes on past a damaged page.
func (d document) readText(pages int, report func(Result)) (problem error) {
	room := maxText
	for index := 0; index < pages && room > 0; index++ {
		page, err := d.pdfium.GetPageText(&requests.GetPageText{Page: d.page(index)})
		if err != nil {
			problem = errors.New("the text of a page cannot be read")
			continue
		}
		if text := cleanText(page.Text); text != "" {
			text += "\n"
			report(Result{Text: strings.ToValidUTF8(text[:min(len(text), room)], "")})
			room -= len(text)
		}
	}
	return problem
}

// cleanText spells words as someone who searches for them would: without
// ligatures, joined-up letter forms or the hyphens of line breaks.
func cleanText(text string) string {
	const pdfiumHyphen, softHyphen = 0x02, 0xad
	text = strings.Map(func(r rune) rune {
		switch {
		case r == pdfiumHyphen, r == softHyphen, r == '\r', r == 0xfffe:
			return -1
		case r != '\n' && (unicode.IsControl(r) || r == unicode.ReplacementChar):
			return ' '
		default:
			return r
		}
	}, text)
	return strings.TrimSpace(norm.NFKC.String(text))
}
