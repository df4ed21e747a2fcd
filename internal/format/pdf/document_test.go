package pdf

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"os/exec"
	"strings"
	"testing"
)

// writeDocument returns a PDF that shows the text and has the attachments.
func writeDocument(tb testing.TB, text string, attachments ...Attachment) []byte {
	tb.Helper()
	var out bytes.Buffer
	w := NewWriter(&out, "test")
	document := NewDocument(w, PageSize{Width: 200, Height: 100, Left: 10, Right: 190, Top: 90, Bottom: 10})
	for _, attachment := range attachments {
		document.Attach(attachment)
	}

	flow := document.NewFlow()
	flow.WriteText(Style{Face: Sans, Size: 10, Color: Gray(0)}, 10, text)
	pages := flow.Close()

	trailer := document.Finish(Contents{Title: text, Pages: pages})
	if err := w.Close(trailer); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

func TestAnUnsealedDocumentIsAValidPDF(t *testing.T) {
	text := strings.Repeat("Łódź (佐藤) ", 40)

	command := exec.CommandContext(t.Context(), "pdftotext", "-enc", "UTF-8", "-", "-")
	command.Stdin = bytes.NewReader(writeDocument(t, text))
	printed, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("pdftotext (from poppler-utils): %v\n%s", err, printed)
	}

	if got := strings.Join(strings.Fields(string(printed)), " "); got != strings.TrimSpace(text) {
		t.Errorf("pdftotext printed %q", got)
	}
	if pages := bytes.Count(printed, []byte("\f")); pages < 2 {
		t.Errorf("the text is on %d pages, want several", pages)
	}
}

func TestPicturesKeepTheirColors(t *testing.T) {
	for _, want := range []color.RGBA{{90, 90, 90, 255}, {90, 90, 200, 255}} {
		picture := image.NewRGBA(image.Rect(0, 0, 3, 3))
		draw.Draw(picture, picture.Rect, image.NewUniform(want), image.Point{}, draw.Src)

		var out bytes.Buffer
		w := NewWriter(&out, "test")
		document := NewDocument(w, PageSize{Width: 10, Height: 10, Top: 10})
		flow := document.NewFlow()
		flow.DrawImage(w.AddImage(picture), 0, 10, 10)
		if err := w.Close(document.Finish(Contents{Pages: flow.Close()})); err != nil {
			t.Fatal(err)
		}

		command := exec.CommandContext(t.Context(), "pdftoppm", "-png")
		command.Stdin = &out
		page := must(png.Decode(bytes.NewReader(must(command.Output()))))
		if got := color.RGBAModel.Convert(page.At(10, 10)); got != want {
			t.Errorf("%v is drawn as %v", want, got)
		}
	}
}
