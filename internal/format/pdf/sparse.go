package pdf

// Sparse is a file of which only some parts are still in memory. The others read as zeros.
type Sparse struct {
	parts []keptPart
	size  int64
}

type keptPart struct {
	offset int64
	data   []byte
}

// Add appends bytes, which it does not copy.
func (s *Sparse) Add(data []byte) {
	s.parts = append(s.parts, keptPart{offset: s.size, data: data})
	s.size += int64(len(data))
}

// Skip appends bytes that are not kept.
func (s *Sparse) Skip(count int64) { s.size += count }

// Reader reads the file as it is now.
func (s *Sparse) Reader() *Reader { return NewReader(s, s.size) }

// ReadAt leaves it to Reader to stop at the end.
func (s *Sparse) ReadAt(out []byte, offset int64) (int, error) {
	clear(out)
	for _, p := range s.parts {
		start := max(offset, p.offset)
		end := min(offset+int64(len(out)), p.offset+int64(len(p.data)))
		if start < end {
			copy(out[start-offset:], p.data[start-p.offset:end-p.offset])
		}
	}
	return len(out), nil
}
