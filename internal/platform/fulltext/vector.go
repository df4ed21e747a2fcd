package fulltext

import (
	"iter"
	"slices"
	"strconv"
	"strings"
)

// PostgreSQL keeps positions up to 16,383, and a tsvector below 1 MB. A head and a body are searched as one.
const (
	maxPosition    = 16_000
	maxVectorBytes = 600_000
	// Stems and parts get the room that the words leave.
	maxHeadBytesWithForms = 60_000
	maxBodyBytesWithForms = 750_000
	// bytesPerEntry is what a word takes besides its letters.
	bytesPerEntry = 8
)

// LineEndHyphen stands in a text for a hyphen and the end of the line after it. Nothing tells whether that joins the
// halves of one word or two words, so both readings are indexed.
const LineEndHyphen = "\u00ad"

// hyphenContext is how many words on each side of a LineEndHyphen are found in a phrase with its two words.
const hyphenContext = 6

// Passage is a stretch of a file's text.
type Passage struct {
	// Page counts from 1, and is 0 in a file that has no pages.
	Page int    `json:"page,omitempty"`
	Text string `json:"text"`
}

// HeadVector is the tsvector of a document's title (weight A), tags (B) and description (C).
func (l Language) HeadVector(title, tags, description string) string {
	var v vectorBuilder
	v.add(splitWords(title), "A")
	v.add(splitWords(tags), "B")
	v.add(splitWords(description), "C")
	v.addForms(l, maxHeadBytesWithForms)
	return v.text.String()
}

// BodyVector is the tsvector of a file's text. Words after the first 16,000 are found, but not as part of a phrase.
func (l Language) BodyVector(passages []Passage) string {
	var whole strings.Builder
	for _, passage := range passages {
		whole.WriteString(passage.Text + "\n")
	}

	// It is searched as if it followed the head, so it too begins with a gap.
	v := vectorBuilder{position: 1}
	v.add(splitWords(whole.String()), "")
	for _, phrase := range hyphenatedPhrases(whole.String()) {
		v.add(splitWords(phrase), "")
	}
	v.addForms(l, maxBodyBytesWithForms)
	return v.text.String()
}

// hyphenatedPhrases gives the stretches around each LineEndHyphen, with that read as a real hyphen.
func hyphenatedPhrases(text string) []string {
	if !strings.Contains(text, LineEndHyphen) {
		return nil
	}

	words := strings.Fields(text)
	var stretches [][2]int
	for i, word := range words {
		if !strings.Contains(word, LineEndHyphen) {
			continue
		}
		start := max(0, i-hyphenContext)
		end := min(len(words), i+hyphenContext+1)
		if last := len(stretches) - 1; last >= 0 && start <= stretches[last][1] {
			stretches[last][1] = end
		} else {
			stretches = append(stretches, [2]int{start, end})
		}
	}

	var phrases []string
	for _, stretch := range stretches {
		phrase := strings.Join(words[stretch[0]:stretch[1]], " ")
		phrases = append(phrases, strings.ReplaceAll(phrase, LineEndHyphen, "-"))
	}
	return phrases
}

// entry is a word where it first stands with its weight.
type entry struct {
	word     string
	position int
	weight   string
}

// weighted is a word, a stem or a part with its weight.
type weighted struct{ lexeme, weight string }

type vectorBuilder struct {
	text     strings.Builder
	position int
	size     int
	seen     map[weighted]bool
	distinct []entry
}

func (v *vectorBuilder) add(words iter.Seq[string], weight string) {
	for word := range words {
		v.position++
		// Words past maxPosition share one position, after a gap, so that they are part of no phrase.
		e := entry{word: word, position: min(v.position, maxPosition+2), weight: weight}

		if v.markSeen(word, weight) {
			if v.size > maxVectorBytes {
				break
			}
			v.distinct = append(v.distinct, e)
		} else if v.position > maxPosition {
			continue
		}
		v.write(e)
	}

	// The gap keeps a phrase from running from one part into the next.
	v.position++
}

// addForms adds the stems of all words and then their parts, for as long as the vector stays within maxBytes.
func (v *vectorBuilder) addForms(language Language, maxBytes int) {
	var stems, parts []entry
	for _, e := range v.distinct {
		for _, form := range language.formsOf(e.word) {
			formEntry := entry{word: form, position: e.position, weight: e.weight}
			if strings.HasPrefix(form, stemMark) {
				stems = append(stems, formEntry)
			} else {
				parts = append(parts, formEntry)
			}
		}
	}

	for _, e := range slices.Concat(stems, parts) {
		isNew := v.markSeen(e.word, e.weight)
		if v.size > maxBytes {
			return
		}
		if isNew {
			v.write(e)
		}
	}
}

// markSeen says whether the lexeme is new, and if so counts its size.
func (v *vectorBuilder) markSeen(lexeme, weight string) bool {
	key := weighted{lexeme: lexeme, weight: weight}
	if v.seen[key] {
		return false
	}
	if v.seen == nil {
		v.seen = map[weighted]bool{}
	}
	v.seen[key] = true
	v.size += len(lexeme) + bytesPerEntry
	return true
}

func (v *vectorBuilder) write(e entry) {
	v.text.WriteString("'" + e.word + "':" + strconv.Itoa(e.position) + e.weight + " ")
}
