package pdf

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"strconv"
)

// ErrLayout means that a file is not laid out as this package writes it.
var ErrLayout = errors.New("the PDF does not have the expected layout")

// maxMarkerSize is enough to hold the first two lines of a cross-reference table, or the last three of a file.
const maxMarkerSize = 32

var (
	fileEndPattern    = regexp.MustCompile(`\nstartxref\n(\d{1,10})\n%%EOF\n$`)
	tableStartPattern = regexp.MustCompile(`^xref\n0 (\d{1,9})\n`)
	tableEntryPattern = regexp.MustCompile(`^(\d{10}) 00000 n \n$`)
)

// Reader reads parts of a file that a Writer made. It trusts no offset in the file.
// Apart from ErrLayout, its errors are those of the file, unwrapped, so that the caller can say what the file is.
type Reader struct {
	file *io.SectionReader
}

// NewReader reads the first size bytes of file.
func NewReader(file io.ReaderAt, size int64) *Reader {
	return &Reader{file: io.NewSectionReader(file, 0, max(size, 0))}
}

// Size is that of the file.
func (r *Reader) Size() int64 { return r.file.Size() }

func (r *Reader) section(start, end int64) *io.SectionReader {
	return io.NewSectionReader(r.file, start, end-start)
}

// ReadRange returns length bytes from offset, or fewer if the file ends first, or none if offset is outside it.
func (r *Reader) ReadRange(offset, length int64) ([]byte, error) {
	if offset < 0 || offset >= r.Size() {
		return nil, nil
	}
	data := make([]byte, min(length, r.Size()-offset))
	n, err := r.file.ReadAt(data, offset)
	if n < len(data) {
		return nil, err
	}
	return data, nil
}

// ReadNumbers returns the numbers that the pattern captures in a range of the file, or ErrLayout.
func (r *Reader) ReadNumbers(offset, length int64, pattern *regexp.Regexp) ([]int64, error) {
	text, err := r.ReadRange(offset, length)
	if err != nil {
		return nil, err
	}
	match := pattern.FindSubmatch(text)
	if match == nil {
		return nil, ErrLayout
	}

	numbers := make([]int64, len(match)-1)
	for i, digits := range match[1:] {
		number, err := strconv.ParseInt(string(digits), 10, 64)
		if err != nil {
			return nil, ErrLayout
		}
		numbers[i] = number
	}
	return numbers, nil
}

// DigestsAround hashes the file without the bytes from gapStart to gapEnd, in two ways but in one reading: with
// nothing in their place, and with filler in their place. Both are SHA-256.
func (r *Reader) DigestsAround(gapStart, gapEnd int64, filler []byte) (without, with []byte, err error) {
	filled := sha256.New()
	if _, err := io.Copy(filled, r.section(0, gapStart)); err != nil {
		return nil, nil, err
	}
	unfilled, err := CloneHash(filled)
	if err != nil {
		return nil, nil, err
	}

	filled.Write(filler)
	if _, err := io.Copy(io.MultiWriter(filled, unfilled), r.section(gapEnd, r.Size())); err != nil {
		return nil, nil, err
	}
	return unfilled.Sum(nil), filled.Sum(nil), nil
}

// TableOffset is where the end of the file says that its cross-reference table is.
func (r *Reader) TableOffset() (int64, error) {
	numbers, err := r.ReadNumbers(r.Size()-maxMarkerSize, maxMarkerSize, fileEndPattern)
	if err != nil {
		return 0, err
	}
	return numbers[0], nil
}

// objectOffsets yields the entries of a cross-reference table. It stops after an error.
func (r *Reader) objectOffsets(tableOffset int64) iter.Seq2[int64, error] {
	return func(yield func(int64, error) bool) {
		numbers, err := r.ReadNumbers(tableOffset, maxMarkerSize, tableStartPattern)
		if err != nil {
			yield(0, err)
			return
		}
		count := numbers[0]
		firstEntry := tableOffset + int64(len(fmt.Sprintf("xref\n0 %d\n", count)))

		// Entry 0 stands for no object.
		for object := int64(1); object < count; object++ {
			entry, err := r.ReadNumbers(firstEntry+object*tableEntrySize, tableEntrySize, tableEntryPattern)
			if err != nil {
				yield(0, err)
				return
			}
			if !yield(entry[0], nil) {
				return
			}
		}
	}
}
