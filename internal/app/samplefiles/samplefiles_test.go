package samplefiles_test

import (
	"bytes"
	"testing"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

// What the files look like to a reader is tested in package preview.
func TestFilesHaveTheirTraitAndNeverChange(t *testing.T) {
	for trait, build := range map[string]func() []byte{
		"(A\xf1o \\(2026\\))": func() []byte { return samplefiles.PDF("Año (2026)", "One.", "Two.") },
		"/Rotate 90":          samplefiles.RotatedPDF,
		"/Encrypt":            samplefiles.PasswordPDF,
		"printer.\n%PDF-":     samplefiles.OffsetHeaderPDF,
		"harbour \x00":        samplefiles.PDFWithNUL,
		"/AcroForm":           samplefiles.FormPDF,
		"mis\\256ts":          samplefiles.LigaturePDF,
		"ftypmif1":            samplefiles.HEIC,
		"\x89PNG":             func() []byte { return samplefiles.PNG(4, 3) },
		"Exif":                func() []byte { return samplefiles.JPEG(4, 3, 6) },
	} {
		data := build()
		if !bytes.Contains(data, []byte(trait)) {
			t.Errorf("the file with %q lacks it", trait)
		}
		if !bytes.Equal(data, build()) {
			t.Errorf("the file with %q differs from call to call", trait)
		}
	}
}
