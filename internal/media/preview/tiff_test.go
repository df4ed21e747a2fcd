package preview

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"math"
	"os/exec"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

func TestEveryFaxCodingGivesTheSamePixels(t *testing.T) {
	pages, err := tiffPages(samplefiles.FaxTIFF())
	if err != nil || len(pages) != 5 {
		t.Fatalf("%d pages, %v", len(pages), err)
	}
	for i, page := range pages {
		stored, err := page.decode()
		if err != nil {
			t.Fatalf("page %d: %v", i+1, err)
		}
		if wrong := wrongFaxRows(stored.pixels); len(wrong) > 0 {
			t.Errorf("page %d is wrong in the rows %v", i+1, wrong)
		}
	}
}

func wrongFaxRows(picture image.Image) []int {
	var wrong []int
	for y := range 24 {
		for x := range 200 {
			isBlack := picture.At(x, y) == color.Gray{}
			if isBlack != samplefiles.IsFaxInk(x, y) {
				wrong = append(wrong, y)
				break
			}
		}
	}
	return wrong
}

func TestNoiseCostsAFaxOneRowButMuchOfItThePage(t *testing.T) {
	file := samplefiles.FaxTIFF()
	pages, _ := tiffPages(file)
	first := pages[0].(tiffPage)
	strip := file[first.number(tagStripOffsets):][:first.number(tagStripSizes)]

	// This is inside the fourth row.
	strip[13] ^= 0x10
	stored, err := first.decode()
	if err != nil || len(wrongFaxRows(stored.pixels)) > 1 {
		t.Errorf("one damaged byte: %v", err)
	}
	clear(strip[len(strip)/2:])
	if _, err := first.decode(); err == nil {
		t.Error("half a page passed for the whole")
	}
}

func TestVarietiesOfPictureGetAThumbnailInTheirColours(t *testing.T) {
	p, _ := newPreviewer(t)
	photo := samplefiles.JPEG(64, 32, 0)
	for name, file := range map[string][]byte{
		"JPEG in TIFF":          samplefiles.TIFFOf(samplefiles.JPEGPage(64, 32)),
		"CMYK":                  samplefiles.TIFFOf(samplefiles.CMYKPage(64, 32)),
		"CMYK as JPEG":          samplefiles.CMYKJPEGTIFF(),
		"half as many rows":     samplefiles.TIFFOf(samplefiles.CMYKPage(64, 16).With(282, 200, 1).With(283, 100, 1)),
		"turned":                samplefiles.TIFFOf(samplefiles.CMYKPage(32, 64).With(274, 5)),
		"its own thumbnail":     samplefiles.TIFFOf(samplefiles.CMYKPage(8, 4).With(254, 1), samplefiles.CMYKPage(64, 32)),
		"JPEG without end mark": photo[:len(photo)-2],
	} {
		t.Run(name, func(t *testing.T) {
			thumbnail := expectThumbnail(t, previewOf(t, p, file), 64, 32)
			red, _, _, _ := thumbnail.At(8, 4).RGBA()
			_, _, blue, _ := thumbnail.At(56, 28).RGBA()
			if math.Abs(float64(red>>8)-220) > 12 || math.Abs(float64(blue>>8)-200) > 12 {
				t.Errorf("the red is %d, and the blue %d", red>>8, blue>>8)
			}
		})
	}
}

func picturePDF(t *testing.T, p *Previewer, file []byte) []byte {
	t.Helper()
	converted, err := p.PicturePDF(t.Context(), bytes.NewReader(file), int64(len(file)), Sniff(file))
	if err != nil {
		t.Fatal(err)
	}
	return converted
}

// poppler runs one of its programs on a PDF.
func poppler(t *testing.T, file []byte, program string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), program, append(args, "-")...)
	command.Stdin = bytes.NewReader(file)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v: %s", program, err, output)
	}
	return string(output)
}

func TestAPicturesPDFHasEveryPageUpright(t *testing.T) {
	p, _ := newPreviewer(t)
	mixed := samplefiles.TIFFOf(
		samplefiles.JPEGPage(64, 32),
		samplefiles.CMYKPage(64, 32).With(274, 6),
		samplefiles.CMYKPage(64, 32).With(282, 200, 1).With(283, 100, 1),
	)
	info := strings.Join(strings.Fields(poppler(t, picturePDF(t, p, mixed), "pdfinfo", "-l", "9")), " ")
	for _, want := range []string{"Pages: 3", "1 size: 842 x 421", "2 size: 421 x 842", "3 size: 842 x 842"} {
		if !strings.Contains(info, want) {
			t.Errorf("no %q in %s", want, info)
		}
	}

	const header = "P5\n200 24\n255\n"
	fax := picturePDF(t, p, samplefiles.FaxTIFF())
	drawn := poppler(t, fax, "pdftoppm", "-gray", "-f", "5", "-scale-to-x", "200", "-scale-to-y", "24")
	pixels, isPage := strings.CutPrefix(drawn, header)
	if !isPage || len(pixels) != 200*24 {
		t.Fatalf("the last page of the fax is %.40q", drawn)
	}
	disc := pixels[12*200+30]
	paper := pixels[23*200+150]
	if disc > 0x20 || paper < 0xe0 {
		t.Errorf("the ink is %d, and the paper %d", disc, paper)
	}
}

func TestAPictureWithAPageMissingGetsNoPDF(t *testing.T) {
	p, _ := newPreviewer(t)
	good := samplefiles.CMYKPage(8, 8)
	whole := samplefiles.TIFFOf(good, good)
	for name, file := range map[string][]byte{
		"an unknown compression": samplefiles.TIFFOf(good, good.With(259, 34712)),
		"separate planes":        samplefiles.TIFFOf(good, good.With(284, 2)),
		"cut short":              whole[:len(whole)-40],
	} {
		if picturePDF(t, p, file) != nil {
			t.Errorf("%s: the first page passed for the whole", name)
		}
		expectThumbnail(t, previewOf(t, p, file), 8, 8)
	}
}

func TestAChainOfPagesThatLoopsEnds(t *testing.T) {
	file := samplefiles.TIFFOf(samplefiles.CMYKPage(8, 8), samplefiles.CMYKPage(8, 8))
	binary.LittleEndian.PutUint32(file[len(file)-4:], binary.LittleEndian.Uint32(file[4:]))
	if pages, err := tiffPages(file); err != nil || len(pages) != 2 {
		t.Errorf("%d pages, %v", len(pages), err)
	}
}

// FuzzFax holds the decoder to ending, and to staying inside its page.
func FuzzFax(f *testing.F) {
	f.Add(samplefiles.FaxTIFF()[8:], uint8(199), true)
	f.Add(samplefiles.FaxTIFF()[8:], uint8(199), false)
	f.Fuzz(func(t *testing.T, data []byte, width uint8, is2D bool) {
		strip := faxStrip{data: data, width: int(width) + 1, is2D: is2D}
		page := image.NewGray(image.Rect(0, 0, strip.width, 30))
		strip.decodeInto(page, 0, 29, 1, 2)
		if bytes.IndexByte(page.Pix, 0) != 29*strip.width {
			t.Error("other rows were drawn than those asked for")
		}
	})
}
