package server

import (
	"errors"
	"io"
	"math"
	"mime"
	"mime/multipart"

	"github.com/countersign-io/countersign/internal/domain"
)

// A form's fields other than its file are skipped, within these limits.
const (
	maxFormFields     = 100
	maxFormFieldBytes = 64 << 10
	// maxSkippedBytes bounds all that comes before the file, and all that comes after.
	maxSkippedBytes = 8 << 20
)

// formBoundary is empty unless the content type is that of a FormData body.
func formBoundary(contentType string) string {
	mediaType, params, err := mime.ParseMediaType(contentType)
	if err != nil || mediaType != "multipart/form-data" {
		return ""
	}
	return params["boundary"]
}

// formFile reads the one file of a form. It ends cleanly only once the rest of the form is known to hold no other.
type formFile struct {
	body    *io.LimitedReader
	form    *multipart.Reader
	file    *multipart.Part
	skipped int
	isDone  bool
}

func newFormFile(body io.Reader, boundary string) *formFile {
	limited := &io.LimitedReader{R: body}
	return &formFile{body: limited, form: multipart.NewReader(limited, boundary)}
}

func (f *formFile) Read(p []byte) (int, error) {
	if f.isDone {
		return 0, io.EOF
	}
	if f.file == nil {
		if err := f.open(); err != nil {
			return 0, err
		}
	}

	n, err := f.file.Read(p)
	if !errors.Is(err, io.EOF) {
		return n, err
	}
	isAnother, err := f.nextFile()
	if err != nil {
		return n, err
	}
	if isAnother {
		return n, domain.InvalidInput.Errorf("The form has more than one file. An upload takes one.")
	}
	f.isDone = true
	return n, io.EOF
}

func (f *formFile) open() error {
	isFound, err := f.nextFile()
	if err == nil && !isFound {
		return domain.InvalidInput.Errorf("The form has no file. Append one, or send the file itself as the body.")
	}
	return err
}

// nextFile moves on to the next file, and reports false at the form's end.
func (f *formFile) nextFile() (bool, error) {
	f.body.N = maxSkippedBytes
	for ; f.skipped <= maxFormFields; f.skipped++ {
		part, err := f.form.NextPart()
		if err == io.EOF { // Not errors.Is: a form that breaks off gives an error that wraps it.
			return false, nil
		}
		if err != nil {
			return false, domain.UploadFailed.Errorf("The form is malformed, or broke off. Send it again.")
		}
		if part.FileName() != "" {
			f.file = part
			f.body.N = math.MaxInt64 // The upload has its own limit.
			return true, nil
		}
		if size, _ := io.CopyN(io.Discard, part, maxFormFieldBytes+1); size > maxFormFieldBytes {
			break
		}
	}
	return false, domain.InvalidInput.Errorf("Beside its file, which needs a name, a form can have 100 fields of 64 KiB.")
}
