package pdf

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"hash"
	"image"
	"io"

	"github.com/klauspost/compress/zlib"
)

const (
	// MaxFileSize is the most that the ten digits of a cross-reference entry can address.
	MaxFileSize = 9_999_999_999

	tableEntrySize = 20
	bufferSize     = 64 << 10
)

// ErrTooLarge means that a file would exceed MaxFileSize.
var ErrTooLarge = errors.New("the file would be larger than a PDF can be")

// Ref is the number of a PDF object. It prints as a reference to it. No object has the zero Ref.
type Ref int

func (r Ref) String() string { return fmt.Sprintf("%d 0 R", int(r)) }

// Trailer names the objects from which a reader starts.
type Trailer struct {
	Catalog Ref
	Info    Ref
	// Comment, if set, is a line before the file's last three. It names the kind of a file whose header is not ours.
	Comment string
}

// Header is how a Writer starts a file. Its third line is the comment, which can name the kind of file.
func Header(comment string) string { return "%PDF-1.7\n%\xe2\xe3\xcf\xd3\n%" + comment + "\n" }

// Writer writes objects in one pass, and keeps the SHA-256 of what it has written.
// After its first error it writes nothing more, and Err, Flush and Close return that error.
type Writer struct {
	out        *bufio.Writer
	digest     hash.Hash
	compressor *zlib.Writer
	size       int64
	offsets    []int64 // of object 1, 2 and so on
	previous   Previous
	err        error
}

// NewWriter starts a file with Header(comment).
func NewWriter(out io.Writer, comment string) *Writer {
	w := Resume(out, Progress{}, sha256.New())
	w.Printf("%s", Header(comment))
	return w
}

// Write adds raw bytes to the file.
func (w *Writer) Write(data []byte) (int, error) {
	if w.err != nil {
		return 0, w.err
	}
	n, err := w.out.Write(data)
	w.keepError(err)
	w.digest.Write(data)
	w.size += int64(n)
	return n, err
}

// Printf adds PDF syntax to the file. Text from outside must go through Text or Name first.
func (w *Writer) Printf(format string, args ...any) {
	_, err := fmt.Fprintf(w, format, args...)
	w.keepError(err)
}

// Err is the first error in writing the file, or in reading the content of a stream.
func (w *Writer) Err() error { return w.err }

func (w *Writer) keepError(err error) {
	if w.err == nil {
		w.err = err
	}
}

// Offset is the number of bytes written so far.
func (w *Writer) Offset() int64 { return w.size }

// Digest has been given the bytes written so far. Whoever writes to it must use the Writer no more.
func (w *Writer) Digest() hash.Hash { return w.digest }

// DigestWith is the SHA-256 of the bytes written so far followed by tail. It writes nothing.
func (w *Writer) DigestWith(tail []byte) ([]byte, error) {
	digest, err := CloneHash(w.digest)
	if err != nil {
		return nil, err
	}
	digest.Write(tail)
	return digest.Sum(nil), nil
}

// CloneHash copies the state of a SHA-256.
func CloneHash(digest hash.Hash) (hash.Hash, error) {
	cloner, ok := digest.(hash.Cloner)
	if !ok {
		return nil, errors.New("this build's SHA-256 cannot be copied")
	}
	clone, err := cloner.Clone()
	if err != nil {
		return nil, fmt.Errorf("copy SHA-256 state: %w", err)
	}
	return clone, nil
}

// Reserve numbers an object that will be written later.
func (w *Writer) Reserve() Ref {
	w.offsets = append(w.offsets, 0)
	return Ref(len(w.offsets))
}

// Begin starts a reserved object. The caller writes its body and its "endobj".
func (w *Writer) Begin(id Ref) {
	w.offsets[id-1] = w.size
	w.Printf("%d 0 obj\n", int(id))
}

// Put writes a reserved object, whose body is formatted as by Printf.
func (w *Writer) Put(id Ref, format string, args ...any) {
	w.Begin(id)
	w.Printf(format, args...)
	w.Printf("\nendobj\n")
}

// Add is Put for a new object.
func (w *Writer) Add(format string, args ...any) Ref {
	id := w.Reserve()
	w.Put(id, format, args...)
	return id
}

// PutStream compresses content into a reserved stream with these dictionary entries, and returns its plain size.
func (w *Writer) PutStream(id Ref, entries string, content io.Reader) int64 {
	length := w.Reserve()
	w.Begin(id)
	w.Printf("<<%s/Filter/FlateDecode/Length %s>>\nstream\n", entries, length)

	start := w.size
	w.compressor.Reset(w)
	plainSize, err := io.Copy(w.compressor, content)
	w.keepError(err)
	err = w.compressor.Close()
	w.keepError(err)
	compressedSize := w.size - start

	w.Printf("\nendstream\nendobj\n")
	w.Put(length, "%d", compressedSize)
	return plainSize
}

// AddStream is PutStream for a new object.
func (w *Writer) AddStream(entries string, content io.Reader) Ref {
	id := w.Reserve()
	w.PutStream(id, entries, content)
	return id
}

// AddImage writes a whole, opaque picture. It overwrites the picture's pixels, so that it needs no second copy.
func (w *Writer) AddImage(picture *image.RGBA) Ref {
	colorSpace, samples := ImageSamples(picture)
	size := picture.Rect.Size()
	entries := fmt.Sprintf("/Subtype/Image/Width %d/Height %d/ColorSpace/%s/BitsPerComponent 8",
		size.X, size.Y, colorSpace)
	return w.AddStream(entries, bytes.NewReader(samples))
}

// ImageSamples overwrites a whole, opaque picture with the bytes that a PDF has for it.
func ImageSamples(picture *image.RGBA) (colorSpace string, samples []byte) {
	colorSpace = "DeviceRGB"
	samples = picture.Pix[:0]
	if isGray(picture) {
		// Most signatures are black on white, and this leaves a third as much to compress.
		colorSpace = "DeviceGray"
		for i := 0; i < len(picture.Pix); i += 4 {
			samples = append(samples, picture.Pix[i])
		}
	} else {
		for i := 0; i < len(picture.Pix); i += 4 {
			samples = append(samples, picture.Pix[i], picture.Pix[i+1], picture.Pix[i+2])
		}
	}
	return colorSpace, samples
}

func isGray(picture *image.RGBA) bool {
	for pixels := picture.Pix; len(pixels) >= 4; pixels = pixels[4:] {
		if pixels[0] != pixels[1] || pixels[0] != pixels[2] {
			return false
		}
	}
	return true
}

// CrossReferences returns the last bytes of the file: the cross-reference table, which will stand at tableOffset, and
// the trailer. It writes nothing. Every reserved object must have been begun.
func (w *Writer) CrossReferences(trailer Trailer, tableOffset int64) []byte {
	var table []byte
	switch {
	case w.previous.TableOffset == 0:
		table = w.firstTable(trailer)
	case w.previous.IsStream:
		table = w.revisionStream(trailer, tableOffset)
	default:
		table = w.revisionTable(trailer)
	}

	if trailer.Comment != "" {
		table = fmt.Appendf(table, "%%%s\n", trailer.Comment)
	}
	return fmt.Appendf(table, "startxref\n%d\n%%%%EOF\n", tableOffset)
}

func (w *Writer) firstTable(trailer Trailer) []byte {
	const trailerRoom = 512
	count := len(w.offsets) + 1
	table := make([]byte, 0, count*tableEntrySize+trailerRoom)

	table = fmt.Appendf(table, "xref\n0 %d\n0000000000 65535 f \n", count)
	for _, offset := range w.offsets {
		table = fmt.Appendf(table, "%010d 00000 n \n", offset)
	}
	return fmt.Appendf(table, "trailer\n<<%s>>\n", w.trailerEntries(trailer, count))
}

func (w *Writer) trailerEntries(trailer Trailer, count int) string {
	fileID := w.digest.Sum(nil)[:16]
	firstID := w.previous.FileID
	if len(firstID) == 0 {
		firstID = fileID
	}
	return fmt.Sprintf("/Size %d/Root %s/Info %s/ID[<%X><%X>]", count, trailer.Catalog, trailer.Info, firstID, fileID)
}

// Flush passes on what is buffered.
func (w *Writer) Flush() error {
	err := w.out.Flush()
	w.keepError(err)
	return w.err
}

// Close ends the file and flushes it. A file that is to be sealed is ended by package pades instead.
func (w *Writer) Close(trailer Trailer) error {
	w.Printf("%s", w.CrossReferences(trailer, w.size))
	if w.size > MaxFileSize {
		w.keepError(ErrTooLarge)
	}
	return w.Flush()
}
