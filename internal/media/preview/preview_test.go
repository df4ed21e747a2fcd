package preview

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/jpeg"
	"image/png"
	"log/slog"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"golang.org/x/image/tiff"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

// newPreviewer also returns what it logs.
func newPreviewer(t testing.TB) (*Previewer, *strings.Builder) {
	var log strings.Builder
	p := New(slog.New(slog.NewTextHandler(&log, nil)))
	t.Cleanup(p.Close)
	return p, &log
}

func previewOf(t testing.TB, p *Previewer, data []byte) Result {
	t.Helper()
	file := bytes.NewReader(data)
	result, err := p.Preview(t.Context(), file, file.Size(), RefineType(file, file.Size(), Sniff(data)), true)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func expectThumbnail(t *testing.T, result Result, w, h int) image.Image {
	t.Helper()
	picture, err := jpeg.Decode(bytes.NewReader(result.Thumbnail))
	if err != nil {
		t.Fatalf("no thumbnail: %v", err)
	}
	if got := picture.Bounds().Size(); got != image.Pt(w, h) {
		t.Fatalf("the thumbnail is %v, want %d by %d", got, w, h)
	}
	return picture
}

// hangTimeout is ample for counting one page, and far too short for endlessPDF.
const hangTimeout = 2 * time.Second

// endlessPDF is small, and its one page paints a shading, pixel by pixel, for many minutes.
func endlessPDF() []byte {
	stream := func(number int, dictionary, content string) string {
		const format = "%d 0 obj <<%s /Length %d>> stream\n%s\nendstream endobj\n"
		return fmt.Sprintf(format, number, dictionary, len(content), content)
	}
	return []byte("%PDF-1.7\n" +
		"1 0 obj <</Type/Catalog /Pages 2 0 R>> endobj\n" +
		"2 0 obj <</Type/Pages /Count 1 /Kids[3 0 R]>> endobj\n" +
		"3 0 obj <</Type/Page /Parent 2 0 R /MediaBox[0 0 1 1] /Contents 4 0 R" +
		" /Resources<</Shading<</S<</ShadingType 1 /ColorSpace/DeviceGray /Function 5 0 R>>>>>>>> endobj\n" +
		stream(4, "", strings.Repeat("/S sh ", 2000)) +
		stream(5, "/FunctionType 4 /Domain[0 1 0 1] /Range[0 1]", "{ mul "+strings.Repeat("sqrt ", 200)+"}") +
		"trailer <</Root 1 0 R>>\n%%EOF\n")
}

// The cases share a worker, since each worker compiles pdfium anew.
func TestPDFs(t *testing.T) {
	p, log := newPreviewer(t)
	minutes := samplefiles.PDF("Minutes", "The café opens.", "Second page.", "Last words.")

	t.Run("pages, thumbnail and text", func(t *testing.T) {
		result := previewOf(t, p, minutes)
		expectThumbnail(t, result, 340, 480)
		hasText := strings.Contains(textOf(result), "The café opens.") && strings.Contains(textOf(result), "Last words.")
		if result.PageCount != 3 || !hasText {
			t.Errorf("%d pages, text %q", result.PageCount, textOf(result))
		}
	})
	t.Run("text only on request", func(t *testing.T) {
		result, err := p.Preview(t.Context(), bytes.NewReader(minutes), int64(len(minutes)), typePDF, false)
		if err != nil || result.PageCount != 3 || textOf(result) != "" {
			t.Errorf("%d pages, text %q, %v", result.PageCount, textOf(result), err)
		}
	})
	t.Run("rotated", func(t *testing.T) {
		expectThumbnail(t, previewOf(t, p, samplefiles.RotatedPDF()), 480, 340)
	})
	t.Run("offset header", func(t *testing.T) {
		result := previewOf(t, p, samplefiles.OffsetHeaderPDF())
		if result.PageCount != 1 || !strings.Contains(textOf(result), "preamble") {
			t.Errorf("%d pages, text %q", result.PageCount, textOf(result))
		}
	})
	t.Run("scan", func(t *testing.T) {
		result := previewOf(t, p, samplefiles.ScanPDF())
		shade, _, _, _ := expectThumbnail(t, result, 340, 480).At(10, 10).RGBA()
		if shade > 0x1000 || textOf(result) != "" {
			t.Errorf("the black corner is %x, and the text %q", shade, textOf(result))
		}
	})
	t.Run("NUL", func(t *testing.T) {
		text := textOf(previewOf(t, p, samplefiles.PDFWithNUL()))
		if strings.Contains(text, "\x00") || !strings.Contains(text, "lantern") {
			t.Errorf("text %q", text)
		}
	})
	t.Run("text is capped", func(t *testing.T) {
		result := previewOf(t, p, samplefiles.PDF("Long", strings.Repeat("ééééééé ", 40_000)))
		size := 0
		for _, passage := range result.Passages {
			size += len(passage.Text)
		}
		if size > maxTextBytes || size < maxTextBytes-4 || !utf8.ValidString(textOf(result)) {
			t.Errorf("%d bytes of text", size)
		}
	})
	t.Run("what was filled in or typed on", func(t *testing.T) {
		const want = "Power of attorney Marisol Quintanilla Six months corroded downpipe"
		if got := textOf(previewOf(t, p, samplefiles.AnnotatedPDF())); got != want {
			t.Errorf("text %q", got)
		}
	})
	t.Run("hyphens at the ends of lines", func(t *testing.T) {
		const want = "The board approved the refur¬bishment of the lift, as proposed by Ms Lindqvist¬Okafor, " +
			"and a ban on short¬term letting."
		if got := textOf(previewOf(t, p, samplefiles.HyphenatedPDF())); got != want {
			t.Errorf("text %q", got)
		}
	})
	t.Run("only pictures of pages are scans", func(t *testing.T) {
		scanned := previewOf(t, p, samplefiles.LetteringPDF("A scan")).ScannedPages
		typed := previewOf(t, p, minutes).ScannedPages
		if !slices.Equal(scanned, []int{1}) || len(typed) > 0 {
			t.Errorf("the scan has %v, and the minutes %v", scanned, typed)
		}
	})
	t.Run("a font that is only named", func(t *testing.T) {
		for collection, texts := range map[string][2]string{
			samplefiles.Japanese:           {"管理費は", "月額三万"},
			samplefiles.SimplifiedChinese:  {"物业管理", "每月三万"},
			samplefiles.TraditionalChinese: {"業主大會", "每月三萬"},
			samplefiles.Korean:             {"관리비는", "매월삼만"},
		} {
			// Blanks, or boxes, would be the same for any four characters.
			first := previewOf(t, p, samplefiles.UnembeddedFontPDF(collection, texts[0]))
			second := previewOf(t, p, samplefiles.UnembeddedFontPDF(collection, texts[1]))
			if bytes.Equal(first.Thumbnail, second.Thumbnail) {
				t.Errorf("%s is not drawn", texts[0])
			}
		}
	})
	for reason, data := range map[string][]byte{"password": samplefiles.PasswordPDF(), "damaged": minutes[:40]} {
		t.Run(reason, func(t *testing.T) {
			result := previewOf(t, p, data)
			isEmpty := result.PageCount == 0 && result.Thumbnail == nil && textOf(result) == ""
			if !isEmpty || !strings.Contains(log.String(), reason) {
				t.Errorf("got %+v, and the log says %s", result, log)
			}
		})
	}
	t.Run("a page that hangs costs only what follows", func(t *testing.T) {
		p.limits.Timeout = hangTimeout
		result := previewOf(t, p, endlessPDF())
		if result.PageCount != 1 || result.Thumbnail != nil || !strings.Contains(log.String(), "it takes") {
			t.Errorf("got %+v, and the log says %s", result, log)
		}
		p.limits.Timeout = defaultLimits.Timeout
		expectThumbnail(t, previewOf(t, p, samplefiles.PNG(8, 8)), 8, 8)
	})
}

func TestEveryExifOrientationIsTurnedUpright(t *testing.T) {
	p, _ := newPreviewer(t)
	// Where the stored top left quarter is seen, by orientation.
	corners := []image.Point{{0, 0}, {0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}, {1, 0}, {1, 1}, {0, 1}}
	for value, corner := range corners {
		w := 480
		h := 240
		if value >= 5 {
			w, h = h, w
		}
		result := previewOf(t, p, samplefiles.JPEG(600, 300, value))
		red, _, blue, _ := expectThumbnail(t, result, w, h).At(w/4+corner.X*w/2, h/4+corner.Y*h/2).RGBA()
		if red < blue || bytes.Contains(result.Thumbnail, []byte("Exif")) {
			t.Errorf("orientation %d: the red quarter is not at %v, or Exif was kept", value, corner)
		}
	}
}

func TestImages(t *testing.T) {
	p, log := newPreviewer(t)
	expectThumbnail(t, previewOf(t, p, samplefiles.PNG(3000, 1)), 480, 1)

	var transparent, scan bytes.Buffer
	blank := image.NewNRGBA(image.Rect(0, 0, 20, 10))
	if err := png.Encode(&transparent, blank); err != nil {
		t.Fatal(err)
	}
	if err := tiff.Encode(&scan, blank, nil); err != nil {
		t.Fatal(err)
	}
	for _, data := range [][]byte{transparent.Bytes(), scan.Bytes()} {
		red, _, _, _ := expectThumbnail(t, previewOf(t, p, data), 20, 10).At(5, 5).RGBA()
		if red < 0xf000 {
			t.Errorf("%s: transparency is not white", Sniff(data))
		}
	}

	for reason, data := range map[string][]byte{
		"120 megapixels": blankPNG(12_000, 10_001, 1),
		"damaged":        samplefiles.JPEG(600, 300, 0)[:700],
	} {
		if previewOf(t, p, data).Thumbnail != nil || !strings.Contains(log.String(), reason) {
			t.Errorf("%s: the log says %s", reason, log)
		}
	}
}

// blankPNG has four bytes for each pixel. With fewer rows than its height, it is cut short.
func blankPNG(w, h uint32, rows int) []byte {
	chunk := func(kind string, data []byte) []byte {
		body := append([]byte(kind), data...)
		out := binary.BigEndian.AppendUint32(nil, uint32(len(data)))
		out = append(out, body...)
		return binary.BigEndian.AppendUint32(out, crc32.ChecksumIEEE(body))
	}

	var pixels bytes.Buffer
	compressor, _ := zlib.NewWriterLevel(&pixels, zlib.BestSpeed)
	row := make([]byte, 1+4*w)
	for range rows {
		_, _ = compressor.Write(row)
	}
	_ = compressor.Close()

	header := append(binary.BigEndian.AppendUint64(nil, uint64(w)<<32|uint64(h)), 8, 6, 0, 0, 0)
	return slices.Concat(
		[]byte("\x89PNG\r\n\x1a\n"),
		chunk("IHDR", header),
		chunk("IDAT", pixels.Bytes()),
		chunk("IEND", nil),
	)
}

func TestTheLargestImageFitsInTheWorkersMemory(t *testing.T) {
	p, _ := newPreviewer(t)
	p.limits.Timeout = 5 * time.Minute
	expectThumbnail(t, previewOf(t, p, blankPNG(12_000, 10_000, 10_000)), 480, 400)
}

func TestWhiteStaysWhiteInALossyWebP(t *testing.T) {
	p, _ := newPreviewer(t)
	r, g, b, _ := expectThumbnail(t, previewOf(t, p, samplefiles.WebP()), 16, 16).At(8, 8).RGBA()
	if min(r, g, b) < 0xfc00 {
		t.Errorf("white became %x %x %x", r, g, b)
	}
}

func TestTextIsSpelledAsPeopleSearch(t *testing.T) {
	const want = "misfits co\u00adop\u00aderation\na b"
	if got := cleanText(" mis\ufb01ts co\u00adop\x02eration\r\na\x00b "); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func BenchmarkPDF(b *testing.B) {
	p, _ := newPreviewer(b)
	data := samplefiles.PDF("Minutes", slices.Repeat([]string{strings.Repeat("The board met. ", 150)}, 10)...)
	previewOf(b, p, data)
	for b.Loop() {
		previewOf(b, p, data)
	}
}
