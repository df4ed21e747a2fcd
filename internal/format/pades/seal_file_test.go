package pades

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/countersign-io/countersign/internal/format/pades/padestest"
	"github.com/countersign-io/countersign/internal/format/pdf"
)

// sealBlankPage returns a sealed PDF of one empty page.
func sealBlankPage(tb testing.TB, extra ExtraEntry) ([]byte, error) {
	var out bytes.Buffer
	w := pdf.NewWriter(&out, "test")
	document := pdf.NewDocument(w, pdf.PageSize{Width: 100, Height: 100})
	pages := document.NewFlow().Close()
	dictionary := w.Reserve()
	trailer := document.Finish(pdf.Contents{CreatedAt: padestest.Now, Pages: pages, Signature: dictionary})

	options := Options{Seal: newTestSeal(), Now: padestest.Now, Extra: extra}
	if err := WriteEnding(tb.Context(), w, dictionary, trailer, options); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

// digestEntry is an extra entry whose value is the digest that it is given.
func digestEntry(size int) ExtraEntry {
	return ExtraEntry{Key: "Digest", Size: size, Value: func(digest []byte) ([]byte, error) { return digest, nil }}
}

func readEnding(file []byte, extraSize int) (*Ending, error) {
	return ReadEnding(pdf.NewReader(bytes.NewReader(file), int64(len(file))), extraSize)
}

func checkFile(file []byte, extraSize int) error {
	ending, err := readEnding(file, extraSize)
	if err != nil {
		return err
	}
	digests, err := ending.Digests()
	if err != nil {
		return err
	}
	_, err = ending.OpenSignature(digests)
	return err
}

func TestASealCoversTheWholeFile(t *testing.T) {
	for _, extra := range []ExtraEntry{{}, digestEntry(32)} {
		file := must(sealBlankPage(t, extra))
		if err := checkFile(file, extra.Size); err != nil {
			t.Fatal(err)
		}

		path := filepath.Join(t.TempDir(), "sealed.pdf")
		if err := os.WriteFile(path, file, 0o600); err != nil {
			t.Fatal(err)
		}
		printed, err := exec.CommandContext(t.Context(), "pdfsig", "-nocert", path).CombinedOutput()
		for _, phrase := range []string{"- Total document signed", "Signature is Valid."} {
			if !bytes.Contains(printed, []byte(phrase)) {
				t.Errorf("pdfsig (from poppler-utils) does not say %q: %v\n%s", phrase, err, printed)
			}
		}

		edited := bytes.Replace(file, []byte("/Lang(en)"), []byte("/Lang(de)"), 1)
		if err := checkFile(edited, extra.Size); !errors.Is(err, ErrAltered) {
			t.Errorf("an edited file gave %v", err)
		}
		if err := checkFile(append(file, '\n'), extra.Size); !errors.Is(err, pdf.ErrLayout) {
			t.Errorf("a longer file gave %v", err)
		}
	}
}

func TestAnExtraEntryIsGivenTheContentDigest(t *testing.T) {
	ending := must(readEnding(must(sealBlankPage(t, digestEntry(32))), 32))
	got := must(ending.Extra())
	if want := must(ending.Digests()).Content; !bytes.Equal(got, want) {
		t.Errorf("the entry is %x, want %x", got, want)
	}

	_, err := sealBlankPage(t, digestEntry(31))
	wantError(t, err, "there is room for 31")
}
