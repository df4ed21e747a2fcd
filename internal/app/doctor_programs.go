package app

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/integration/gotenberg"
	"github.com/countersign-io/countersign/internal/media/ocr"
	"github.com/countersign-io/countersign/internal/media/office"
	"github.com/countersign-io/countersign/internal/media/preview"
)

const (
	sampleWords = "annual meeting"
	docxType    = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
	xlsxType    = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
)

func (d *Doctor) checkTesseract(ctx context.Context) Finding {
	const advice = "Install Tesseract with a language (in Debian, tesseract-ocr), or name it as COUNTERSIGN_TESSERACT."
	named := d.Settings.Tesseract
	if named == ProgramOff {
		return off("scans are not read for search", "")
	}
	reader, err := ocr.New(cmp.Or(named, "tesseract"))
	if err != nil && named == "" {
		return off("it is not installed, so scans are not read for search", advice)
	}
	if err != nil {
		return failed(err, advice)
	}

	picture := samplefiles.Lettering("Minutes of the\n" + sampleWords)
	pgm := fmt.Appendf(nil, "P5\n%d %d\n255\n%s", picture.Rect.Dx(), picture.Rect.Dy(), picture.Pix)
	text, err := reader.Read(ctx, preview.PageScan{PGM: pgm}, "en")
	if err != nil {
		return failed(err, advice)
	}
	if !strings.Contains(text, sampleWords) {
		return warned("it runs, but did not read a picture of English words", "Install its English data.")
	}
	return works("it read a picture of some words")
}

func (d *Doctor) checkOffice(ctx context.Context) Finding {
	if d.Settings.GotenbergURL != "" {
		const advice = "Check COUNTERSIGN_GOTENBERG_URL, and that its LibreOffice routes are on."
		client, err := gotenberg.New(d.Settings.GotenbergURL)
		if err != nil {
			return failed(err, advice)
		}
		return tryConverting(ctx, "Gotenberg", client, advice)
	}

	const advice = "Install LibreOffice's Writer and Calc, name its soffice as COUNTERSIGN_LIBREOFFICE, " +
		"or set COUNTERSIGN_GOTENBERG_URL."
	named := d.Settings.LibreOffice
	if named == ProgramOff {
		return off("Office files get no readable copy", "")
	}
	local, err := office.NewLibreOffice(cmp.Or(named, "soffice"))
	switch {
	case err == nil:
		return tryConverting(ctx, "LibreOffice", local, advice)
	case named != "":
		return failed(err, advice)
	case errors.Is(err, exec.ErrNotFound):
		return off("LibreOffice is not installed, so Office files get no readable copy", advice)
	default:
		return warned("LibreOffice is installed, but is not used: "+err.Error(), "Set COUNTERSIGN_GOTENBERG_URL.")
	}
}

// tryConverting takes two kinds of file, since each part of LibreOffice is a package of its own.
func tryConverting(ctx context.Context, name string, engine office.Engine, advice string) Finding {
	for _, sample := range []struct {
		kind        string
		contentType string
		content     []byte
	}{
		{"a Word file", docxType, samplefiles.DOCX(samplefiles.WordPages(sampleWords))},
		{"a workbook", xlsxType, samplefiles.XLSX([]string{sampleWords}, 1)},
	} {
		file := bytes.NewReader(sample.content)
		if _, err := office.New(engine).Convert(ctx, file, file.Size(), sample.contentType); err != nil {
			return failed(fmt.Errorf("%s did not convert %s: %w", name, sample.kind, err), advice)
		}
	}
	return works("%s converted a Word file and a workbook", name)
}
