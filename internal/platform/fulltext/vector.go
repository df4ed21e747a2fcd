package fulltext

import (
	"strconv"
	"strings"
)

// PostgreSQL keeps positions up to 16,383, and a tsvector below 1 MB.
const (
	maxPosition    = 16_000
	maxVectorBytes = 600_000
)

// HeadVector is the tsvector of a document's title (weight A), tags (B) and description (C).
func HeadVector(title, tags, description string) string {
	var v vectorBuilder
	v.add(title, "A")
	v.add(tags, "B")
	v.add(description, "C")
	return v.text.String()
}

// BodyVector is the tsvector of a file's text. Words after the first 16,000 are found, but not as part of a phrase.
func BodyVector(text string) string {
	// It is searched as if it followed the head, so it too begins with a gap.
	v := vectorBuilder{position: 1}
	v.add(text, "")
	return v.text.String()
}

type vectorBuilder struct {
	text     strings.Builder
	position int
}

func (v *vectorBuilder) add(text, weight string) {
	const bytesPerEntry = 8 // Besides the word itself.
	seen := map[string]bool{}
	size := 0

	for word := range splitWords(text) {
		v.position++
		if !seen[word] {
			seen[word] = true
			size += len(word) + bytesPerEntry
			if size > maxVectorBytes {
				break
			}
		} else if v.position > maxPosition {
			continue
		}

		// Words past maxPosition share one position, after a gap, so that they are part of no phrase.
		position := min(v.position, maxPosition+2)
		v.text.WriteString("'" + word + "':" + strconv.Itoa(position) + weight + " ")
	}

	// The gap keeps a phrase from running from one part into the next.
	v.position++
}
