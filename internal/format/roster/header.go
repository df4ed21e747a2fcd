package roster

import (
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

const maxTitleBytes = 200

// header is the row that names the columns.
type header struct {
	line    int
	titles  []string
	columns map[Field]int
	// duplicates are the columns that mean a field which an earlier one has.
	duplicates []Problem
}

// score is how much a row looks like a header: 0 if it names no column. A name column breaks a tie.
func (h header) score() int {
	if h.hasName() {
		return 2*len(h.columns) + 1
	}
	return 2 * len(h.columns)
}

func (h header) hasName() bool { return h.has(FieldName) || h.has(fieldGivenName) }

func (h header) has(field Field) bool {
	_, ok := h.columns[field]
	return ok
}

func (h header) title(field Field) string {
	if column, ok := h.columns[field]; ok {
		return h.titles[column]
	}
	return ""
}

func parseHeader(line int, titles []string) header {
	h := header{line: line, titles: titles, columns: map[Field]int{}}
	keys := make([]string, len(titles))
	for i, title := range titles {
		keys[i] = headerKey(title)
	}
	h.assignColumns(keys, usualHeaders)
	h.assignColumns(keys, fallbackHeaders)

	// Beside "Apellidos", "Nombre" is the given name; "Nombre completo" stays whole.
	lacksGivenName := h.has(fieldSurname) && !h.has(fieldGivenName)
	if column, ok := h.columns[FieldName]; ok && lacksGivenName && mayMeanGivenName(keys[column]) {
		h.columns[fieldGivenName] = column
		delete(h.columns, FieldName)
	}
	return h
}

func mayMeanGivenName(key string) bool {
	singular := strings.TrimSuffix(key, "s")
	return singular == "name" || singular == "nombre"
}

// headerKey folds a title, and drops a remark as in "Share (%)" or "Nombre(s)".
func headerKey(title string) string {
	if at := strings.IndexAny(title, "(["); at > 0 {
		title = title[:at]
	}
	if len(title) > maxTitleBytes {
		return ""
	}
	return sheet.Fold(title)
}

// assignColumns gives columns the fields that are still free. Two that mean one field by the same list are a problem.
func (h *header) assignColumns(keys []string, names sheet.Synonyms[Field]) {
	assigned := map[Field]bool{}
	for column, key := range keys {
		field := names[key]
		if field == "" {
			continue
		}
		if assigned[field] {
			h.addDuplicate(field, column)
			continue
		}

		// Beside "First name", a column such as "Owner" is not the name.
		isFallbackName := field == FieldName && usualHeaders[key] == ""
		if isFallbackName && h.has(fieldGivenName) {
			continue
		}
		if !h.has(field) {
			h.columns[field] = column
			assigned[field] = true
		}
	}
}

func (h *header) addDuplicate(field Field, column int) {
	title := h.titles[column]
	message := fmt.Sprintf("The columns %s and %s both mean %q. Remove or rename one.",
		sheet.Quote(h.title(field)), sheet.Quote(title), field)
	h.duplicates = append(h.duplicates, Problem{Line: h.line, Column: title, Message: message})
}

// publicTitles gives the titles of the exported fields, for Roster.Headers.
func (h header) publicTitles() map[Field]string {
	titles := map[Field]string{}
	for field := range h.columns {
		if !isNamePart(field) {
			titles[field] = h.title(field)
		}
	}
	if !h.has(FieldName) && h.has(fieldGivenName) {
		titles[FieldName] = h.title(fieldGivenName)
	}
	return titles
}

func isNamePart(field Field) bool {
	return field == fieldGivenName || field == fieldMiddleName || field == fieldSurname || field == fieldSecondSurname
}
