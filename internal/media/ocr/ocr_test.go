package ocr

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/media/preview"
)

func TestTesseractReadsTheOrganizationsLanguage(t *testing.T) {
	reader, err := New("tesseract")
	if err != nil {
		t.Fatal(err)
	}
	picture := samplefiles.Lettering("La reunión del próximo año\naprobó la repara-\nción del tejado.")
	pgm := fmt.Appendf(nil, "P5\n%d %d\n255\n%s", picture.Rect.Dx(), picture.Rect.Dy(), picture.Pix)

	text, err := reader.Read(t.Context(), preview.PageScan{PGM: pgm}, "es-CO")
	if err != nil || !strings.Contains(text, "próximo año") || !strings.Contains(text, "repara\u00adción") {
		t.Errorf("got %q, %v", text, err)
	}
	for _, notAPicture := range []string{"notes.txt\n", "P5\n9 9\n255\n"} {
		_, err := reader.Read(t.Context(), preview.PageScan{PGM: []byte(notAPicture)}, "en")
		if !errors.Is(err, ErrUnreadable) {
			t.Errorf("%q gives %v", notAPicture, err)
		}
	}
}

func TestOnlyInstalledLanguagesAreAskedFor(t *testing.T) {
	for _, c := range []struct{ locale, installed, want string }{
		{"en-GB", "eng osd spa", "eng"},
		{"es", "eng osd spa", "spa eng"},
		{"de", "eng osd spa", "eng"},
		{"de-CH", "deu", "deu"},
		{"zh-TW", "chi_sim chi_tra", "chi_tra"},
		{"nb", "nor", "nor"},
		{"fr", "osd spa", "spa"},
	} {
		if got := strings.Join(chooseLanguages(c.locale, strings.Fields(c.installed)), " "); got != c.want {
			t.Errorf("%s with %s gives %s", c.locale, c.installed, got)
		}
	}
}
