package fulltext

import (
	"strconv"
	"strings"
)

// PostgreSQL keeps positions up to 16,383, and a tsvector below 1 MB.
const (
	lastPosition = 16_000
	mostBytes    = 600_000
)

// HeadVector is the tsvector of a document's title (weight A), tags (B) and description (C).
func HeadVector(title, tags, description string) string {
	var v vector
	v.add(title, "A")
	v.add(tags, "B")
	v.add(description, "C")
	return v.text.String()
}

// BodyVector is the tsvector of a file's text. Words after the first 16,000 are found, but not as part of a phrase.
func BodyVector(text string) string {
	// It is searched as if it followed the head, so it too begins with a gap.
	v := vector{position: 1}
	v.add(text, "")
	return v.text.String()
}

type vector struct {
	text     strings.Builder
	position int
}

func (v *vector) add(text, weight string) {
	const overhead = 8
	known, size := map[string]bool{}, 0
	for word := range split(text) {
		v.position++
		if !known[word] {
			known[word] = true
			if size += len(word) + overhead; size > mostBytes {
				break
			}
		} else if v.position > lastPosition {
			continue
		}
		v.text.WriteString("'" + word + "':" + strconv.Itoa(min(v.position, lastPosition+2)) + weight + " ")
	}
	// The gap keeps a phrase from running from one part into the next.
	v.position++
}
