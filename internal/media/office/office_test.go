package office

import (
	"bytes"
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

const (
	typeDOCX = officeXML + "wordprocessingml.document"
	typeXLSX = officeXML + "spreadsheetml.sheet"
)

// convert runs the real LibreOffice, and checks that it leaves nothing behind.
func convert(t *testing.T, file []byte, contentType string) ([]byte, error) {
	t.Helper()
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	engine, err := NewLibreOffice("soffice")
	if err != nil {
		t.Fatal(err)
	}

	converted, err := New(engine).Convert(t.Context(), bytes.NewReader(file), int64(len(file)), contentType)
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("%s was left behind", left[0].Name())
	}
	return converted, err
}

func pagesOf(t *testing.T, file []byte, contentType string) []string {
	t.Helper()
	converted, err := convert(t, file, contentType)
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
	command.Stdin = bytes.NewReader(converted)
	text, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
}

func TestADocumentGetsNeitherAFileNorAnAddressThatItLinksTo(t *testing.T) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		requests.Add(1)
		_, _ = w.Write(samplefiles.PNG(8, 8))
	}))
	defer server.Close()
	outside := filepath.Join(t.TempDir(), "other.png")
	if err := os.WriteFile(outside, samplefiles.PNG(8, 8), 0o600); err != nil {
		t.Fatal(err)
	}

	body := `<text:p>House rules</text:p>`
	for _, link := range []string{"file://" + outside, server.URL + "/logo.png"} {
		body += `<text:p><draw:frame svg:width="4cm" svg:height="4cm" text:anchor-type="as-char">` +
			`<draw:image xlink:type="simple" xlink:href="` + link + `"/></draw:frame></text:p>`
	}
	converted, err := convert(t, samplefiles.ODT(body), openDocument+"text")
	if err != nil {
		t.Fatal(err)
	}
	hasPicture := bytes.Contains(converted, []byte("/Width 8/Height 8"))
	if hasPicture || requests.Load() > 0 {
		t.Errorf("a linked picture is shown: %t, after %d requests", hasPicture, requests.Load())
	}
}

func TestAWideSheetKeepsItsRowOnOnePage(t *testing.T) {
	row := append([]string{"Ana"}, slices.Repeat([]string{"x"}, 20)...)
	pages := pagesOf(t, samplefiles.XLSX(row, 4711), typeXLSX)
	if len(pages) != 1 || !strings.Contains(pages[0], "Ana") || !strings.Contains(pages[0], "4711") {
		t.Errorf("the pages are %q", pages)
	}
}

func TestChineseNeedsNoFontOnTheServer(t *testing.T) {
	converted, err := convert(t, samplefiles.DOCX(samplefiles.WordPages("管理費")), typeDOCX)
	if err != nil {
		t.Fatal(err)
	}
	// Without a font, the characters would all be one empty box, which stands for none of them.
	command := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
	command.Stdin = bytes.NewReader(converted)
	if text, _ := command.Output(); !strings.Contains(string(text), "管理費") {
		t.Errorf("the text is %q", text)
	}
}

func TestADamagedFileIsNotPrintedAsText(t *testing.T) {
	if _, err := convert(t, []byte("These are no Word document's bytes."), typeDOCX); !errors.Is(err, ErrUnconvertible) {
		t.Errorf("got %v", err)
	}
}

func TestOnlyWideSheetsOfAReadableSizeAreKeptWhole(t *testing.T) {
	for boxes, want := range map[string]bool{
		"/MediaBox[0 0 300.5 900]":                           false,
		"/MediaBox[0 0 300 90] /MediaBox [ 0 0 1400.25 900]": true,
		"/MediaBox[0 0 1400 900] /MediaBox[0 0 300 25000]":   false,
	} {
		if isBetterWhole([]byte(boxes)) != want {
			t.Errorf("%s is not %t", boxes, want)
		}
	}
}
