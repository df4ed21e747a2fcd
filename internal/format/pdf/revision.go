package pdf

import (
	"bufio"
	"fmt"
	"hash"
	"io"
	"slices"

	"github.com/klauspost/compress/zlib"
)

// Previous describes a file to which a Writer appends a revision. The zero value means a new file.
type Previous struct {
	// TableOffset is that of the file's last cross-reference section.
	TableOffset int64
	// IsStream says that the section is a stream. Some readers refuse a revision whose section is of the other kind.
	IsStream bool
	// FileID is the first of the trailer's two, if it has any.
	FileID []byte
}

// Progress is all that a Writer needs to go on with a file, even in another process.
type Progress struct {
	Size int64
	// Offsets are those of object 1, 2 and so on. In a revision, an object that stays as it is has 0, and Begin
	// replaces it. It must be of generation 0.
	Offsets  []int64
	Previous Previous
}

// Resume goes on with a file. digest is a SHA-256 of the bytes so far, if the file is to be sealed.
func Resume(out io.Writer, progress Progress, digest hash.Hash) *Writer {
	w := &Writer{
		out:      bufio.NewWriterSize(out, bufferSize),
		digest:   digest,
		size:     progress.Size,
		offsets:  progress.Offsets,
		previous: progress.Previous,
	}
	w.compressor, w.err = zlib.NewWriterLevel(w, zlib.BestSpeed)
	return w
}

// Progress hands the file over. Flush the Writer, and use it no more.
func (w *Writer) Progress() Progress {
	return Progress{Size: w.size, Offsets: w.offsets, Previous: w.previous}
}

// Elsewhere takes bytes that belong at this point of the file, but that the caller puts there itself.
func (w *Writer) Elsewhere() io.Writer { return elsewhere{w} }

type elsewhere struct {
	file *Writer
}

func (e elsewhere) Write(data []byte) (int, error) {
	e.file.size += int64(len(data))
	return e.file.digest.Write(data)
}

// PutRawStream writes a reserved stream whose data is already encoded as its dictionary entries say.
func (w *Writer) PutRawStream(id Ref, entries string, data []byte) {
	w.Begin(id)
	w.Printf("<<%s/Length %d>>\nstream\n", entries, len(data))
	_, _ = w.Write(data) // The Writer keeps the error.
	w.Printf("\nendstream\nendobj\n")
}

// subsection is a run of objects with consecutive numbers.
type subsection struct {
	first   int
	offsets []int64
}

// subsectionsOf leaves out the objects that were not written.
func subsectionsOf(offsets []int64) []subsection {
	var subsections []subsection
	for i, offset := range offsets {
		if offset == 0 {
			continue
		}
		if i == 0 || offsets[i-1] == 0 {
			subsections = append(subsections, subsection{first: i + 1})
		}
		last := &subsections[len(subsections)-1]
		last.offsets = append(last.offsets, offset)
	}
	return subsections
}

func (w *Writer) revisionTable(trailer Trailer) []byte {
	table := []byte("xref\n0 1\n0000000000 65535 f \n")
	for _, s := range subsectionsOf(w.offsets) {
		table = fmt.Appendf(table, "%d %d\n", s.first, len(s.offsets))
		for _, offset := range s.offsets {
			table = fmt.Appendf(table, "%010d 00000 n \n", offset)
		}
	}
	entries := w.trailerEntries(trailer, len(w.offsets)+1)
	return fmt.Appendf(table, "trailer\n<<%s/Prev %d>>\n", entries, w.previous.TableOffset)
}

// revisionStream is itself the revision's last object.
func (w *Writer) revisionStream(trailer Trailer, tableOffset int64) []byte {
	const inUse = 1
	offsets := append(slices.Clip(w.offsets), tableOffset)

	var index, rows []byte
	for _, s := range subsectionsOf(offsets) {
		index = fmt.Appendf(index, "%d %d ", s.first, len(s.offsets))
		for _, offset := range s.offsets {
			rows = append(rows, inUse, byte(offset>>32), byte(offset>>24), byte(offset>>16), byte(offset>>8), byte(offset), 0)
		}
	}
	entries := fmt.Sprintf("/Type/XRef%s/Prev %d/W[1 5 1]/Index[%s]/Length %d",
		w.trailerEntries(trailer, len(offsets)+1), w.previous.TableOffset, index, len(rows))
	return fmt.Appendf(nil, "%d 0 obj\n<<%s>>\nstream\n%s\nendstream\nendobj\n", len(offsets), entries, rows)
}
