package pdf

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
)

// maxFuzzedContent keeps a small input that inflates a thousandfold from slowing the fuzzer.
const maxFuzzedContent = 1 << 16

func newTestReader(file []byte) *Reader { return NewReader(bytes.NewReader(file), int64(len(file))) }

func textAttachment(role string, content []byte) Attachment {
	return Attachment{Key: role, Role: role, Name: "a.txt", MediaType: "text/plain", Content: bytes.NewReader(content)}
}

// FuzzReader gives the reader any bytes, which in a certificate the signature checks would keep from it. Every offset
// is checked against the file, so the only failure is ErrLayout, and the work is bounded by the size of the file.
func FuzzReader(f *testing.F) {
	file := writeDocument(f, "", textAttachment("A", []byte("first")), textAttachment("B", nil))
	f.Add(file)
	f.Add(file[:len(file)/2])
	f.Add(bytes.Replace(file, []byte("\nxref\n0 "), []byte("\nxref\n0 9999999"), 1))
	f.Add([]byte("xref\n0 2\n0000000000 65535 f \n9999999999 00000 n \n\nstartxref\n0\n%%EOF\n"))
	f.Add([]byte(Header("test") + "\nstartxref\n9999999999\n%%EOF\n"))

	f.Fuzz(func(t *testing.T, file []byte) {
		reader := newTestReader(file)
		// If the file names no table, one is looked for at its start.
		tableOffset, err := reader.TableOffset()
		if err != nil && !errors.Is(err, ErrLayout) {
			t.Fatalf("finding the table gave %v", err)
		}

		count := 0
		for attachment, err := range reader.Attachments(tableOffset) {
			if errors.Is(err, ErrLayout) {
				continue
			}
			if err != nil {
				t.Fatalf("listing the attachments gave %v", err)
			}
			count++
			if !bytes.Contains(file, []byte(attachmentStart+"/"+attachment.Role+"/")) {
				t.Errorf("the role %q is not in the file", attachment.Role)
			}
			if content, err := attachment.Open(); err == nil {
				_, _ = io.CopyN(io.Discard, content, maxFuzzedContent) // Damaged data may fail, but not panic.
			}
		}
		if count > len(file)/tableEntrySize {
			t.Errorf("%d bytes gave %d attachments", len(file), count)
		}
	})
}

// FuzzAttachmentRoundTrip holds that no name, type or content can pass for syntax: one file goes in, and only that
// file comes back.
func FuzzAttachmentRoundTrip(f *testing.F) {
	f.Add("Łódź.pdf", "application/pdf", []byte("\nendstream\nendobj\nstartxref\n9\n%%EOF\n"))
	f.Add(")>>\n\xff", "a\nstream\n", []byte{})
	f.Add("nested.pdf", strings.Repeat("/", 100), writeDocument(f, "", textAttachment("Inner", []byte("inner"))))

	f.Fuzz(func(t *testing.T, name, mediaType string, content []byte) {
		attachment := textAttachment("Outer", content)
		attachment.Name = name
		attachment.MediaType = mediaType[:min(len(mediaType), 100)]
		reader := newTestReader(writeDocument(t, "", attachment))

		var found []StoredAttachment
		for stored, err := range reader.Attachments(must(reader.TableOffset())) {
			found = append(found, must(stored, err))
		}
		if len(found) != 1 || found[0].Role != "Outer" {
			t.Fatalf("found %+v", found)
		}
		if got := must(io.ReadAll(must(found[0].Open()))); !bytes.Equal(got, content) {
			t.Errorf("%q came back as %q", content, got)
		}
	})
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
