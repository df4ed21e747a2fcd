package pdf

import (
	"compress/zlib"
	"fmt"
	"io"
	"iter"
	"regexp"
	"strings"
	"unicode"
)

const (
	// attachmentStart opens an attachment's dictionary. Its role follows.
	attachmentStart = "/Type/EmbeddedFile/CountersignRole"
	// maxAttachmentHeader is more than an attachment's object can have before its data.
	maxAttachmentHeader = 1024
)

var attachmentPattern = regexp.MustCompile(`^\d+ 0 obj\n<<` + attachmentStart + `/([0-9A-Za-z]+)/.*\nstream\n`)

// Attachment is a file to embed.
type Attachment struct {
	// Key is letters and digits. Files must be attached in ascending order of their keys, which PDF wants sorted.
	Key string
	// Role is a word of letters and digits, by which a Reader tells attachments apart.
	Role string
	// Name is what the file is saved as.
	Name string
	// MediaType has at most 100 bytes.
	MediaType string
	Content   io.Reader
}

// Attach writes a file into the document at once.
func (d *Document) Attach(file Attachment) {
	w := d.writer
	stream := w.Reserve()
	size := w.Reserve()

	entries := fmt.Sprintf("%s%s/Subtype%s/Params<</Size %s>>",
		attachmentStart, Name(file.Role), Name(file.MediaType), size)
	plainSize := w.PutStream(stream, entries, file.Content)
	w.Put(size, "%d", plainSize)

	spec := w.Add("<</Type/Filespec/F<%X>/UF%s/EF<</F %s/UF %s>>>>", toASCII(file.Name), Text(file.Name), stream, stream)
	fmt.Fprintf(&d.attachmentNames, "(%s)%s\n", file.Key, spec)
}

func toASCII(name string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII {
			return '_'
		}
		return r
	}, name)
}

// StoredAttachment is an attachment that a Reader has found.
type StoredAttachment struct {
	Role string

	compressed *io.SectionReader
}

// Open returns the content. It may be a thousand times as large as the PDF, so stream it or limit it.
func (a StoredAttachment) Open() (io.Reader, error) {
	content, err := zlib.NewReader(io.NewSectionReader(a.compressed, 0, a.compressed.Size()))
	if err != nil {
		return nil, fmt.Errorf("decompress: %w", err)
	}
	return content, nil
}

// Attachments yields the attachments among the objects of the cross-reference table at tableOffset, in the order in
// which they were attached. It stops after an error.
func (r *Reader) Attachments(tableOffset int64) iter.Seq2[StoredAttachment, error] {
	return func(yield func(StoredAttachment, error) bool) {
		for offset, err := range r.objectOffsets(tableOffset) {
			if err != nil {
				yield(StoredAttachment{}, err)
				return
			}
			header, err := r.ReadRange(offset, maxAttachmentHeader)
			if err != nil {
				yield(StoredAttachment{}, err)
				return
			}
			match := attachmentPattern.FindSubmatch(header)
			if match == nil {
				continue
			}

			dataOffset := offset + int64(len(match[0]))
			attachment := StoredAttachment{Role: string(match[1]), compressed: r.section(dataOffset, r.Size())}
			if !yield(attachment, nil) {
				return
			}
		}
	}
}
