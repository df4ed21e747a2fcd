package certificate

import (
	"bufio"
	"compress/zlib"
	"crypto/sha256"
	"fmt"
	"hash"
	"io"
	"strings"
	"time"
	"unicode/utf16"
)

const (
	format = "countersign.certificate.v1"
	header = "%PDF-1.7\n%\xe2\xe3\xcf\xd3\n%" + format + "\n"
)

// ref is the number of a PDF object. It prints as a reference to it.
type ref int

func (r ref) String() string { return fmt.Sprintf("%d 0 R", int(r)) }

// pdfWriter writes objects in one pass, and hashes them for the seal. Its first error sticks.
type pdfWriter struct {
	out     *bufio.Writer
	digest  hash.Hash
	zip     *zlib.Writer
	size    int64
	offsets []int64 // of object 1, 2 and so on
	err     error
}

func newPDFWriter(w io.Writer) *pdfWriter {
	p := &pdfWriter{out: bufio.NewWriterSize(w, 64<<10), digest: sha256.New()}
	p.zip, p.err = zlib.NewWriterLevel(p, zlib.BestSpeed)
	p.printf("%s", header)
	return p
}

func (p *pdfWriter) Write(data []byte) (n int, _ error) {
	if p.err == nil {
		n, p.err = p.out.Write(data)
		p.digest.Write(data)
		p.size += int64(n)
	}
	return n, p.err
}

func (p *pdfWriter) fail(err error) {
	if p.err == nil {
		p.err = err
	}
}

func (p *pdfWriter) printf(layout string, args ...any) {
	_, err := fmt.Fprintf(p, layout, args...)
	p.fail(err)
}

// reserve numbers an object that will be written later.
func (p *pdfWriter) reserve() ref {
	p.offsets = append(p.offsets, 0)
	return ref(len(p.offsets))
}

func (p *pdfWriter) begin(id ref) {
	p.offsets[id-1] = p.size
	p.printf("%d 0 obj\n", int(id))
}

func (p *pdfWriter) put(id ref, layout string, args ...any) {
	p.begin(id)
	p.printf(layout, args...)
	p.printf("\nendobj\n")
}

func (p *pdfWriter) add(layout string, args ...any) ref {
	id := p.reserve()
	p.put(id, layout, args...)
	return id
}

// putStream compresses content into a stream with these dictionary entries, and returns its plain size.
func (p *pdfWriter) putStream(id ref, entries string, content io.Reader) int64 {
	length := p.reserve()
	p.begin(id)
	p.printf("<<%s/Filter/FlateDecode/Length %s>>\nstream\n", entries, length)
	start := p.size
	p.zip.Reset(p)
	size, err := io.Copy(p.zip, content)
	p.fail(err)
	p.fail(p.zip.Close())
	end := p.size
	p.printf("\nendstream\nendobj\n")
	p.put(length, "%d", end-start)
	return size
}

func (p *pdfWriter) addStream(entries string, content io.Reader) ref {
	id := p.reserve()
	p.putStream(id, entries, content)
	return id
}

// pdfText spells a text string in hex, so that no character of it can be syntax.
func pdfText(text string) string { return "<FEFF" + utf16Hex(text) + ">" }

func utf16Hex(text string) string {
	var digits []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		digits = fmt.Appendf(digits, "%04X", unit)
	}
	return string(digits)
}

// pdfName escapes all but letters and digits.
func pdfName(text string) string {
	var name strings.Builder
	name.WriteByte('/')
	for _, b := range []byte(text) {
		if 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' || '0' <= b && b <= '9' {
			name.WriteByte(b)
		} else {
			fmt.Fprintf(&name, "#%02X", b)
		}
	}
	return name.String()
}

func pdfDate(t time.Time) string { return "(D:" + t.UTC().Format("20060102150405") + "+00'00')" }
