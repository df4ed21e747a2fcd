package pdf

import (
	"bytes"
	"io"
)

// searchWindow is how much of a file a search holds in memory.
const searchWindow = 256 << 10

// Index is where text first stands at or after an offset, or -1.
func (r *Reader) Index(text string, from int64) (int64, error) {
	// Most searches end soon, so the window starts small.
	size := int64(1 << 10)
	for start := from; start < r.Size(); {
		window, err := r.ReadRange(start, size+int64(len(text)))
		if err != nil {
			return 0, err
		}
		if at := bytes.Index(window, []byte(text)); at >= 0 {
			return start + int64(at), nil
		}
		start += size
		size = min(2*size, searchWindow)
	}
	return -1, nil
}

// LastIndex is where text last stands, or -1.
func (r *Reader) LastIndex(text string) (int64, error) {
	for end := r.Size(); end > 0; end -= searchWindow {
		start := max(0, end-searchWindow)
		window, err := r.ReadRange(start, searchWindow+int64(len(text)))
		if err != nil {
			return 0, err
		}
		if at := bytes.LastIndex(window, []byte(text)); at >= 0 {
			return start + int64(at), nil
		}
	}
	return -1, nil
}

// Section reads the bytes from start to end.
func (r *Reader) Section(start, end int64) *io.SectionReader { return r.section(start, end) }

// Prefix reads the file as it was when it had this size.
func (r *Reader) Prefix(size int64) *Reader { return NewReader(r.file, min(size, r.Size())) }
