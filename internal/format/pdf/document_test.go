package pdf

import (
	"bytes"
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
