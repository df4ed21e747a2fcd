package roster

import (
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

const maxTitleBytes = 200

// header is the row that names the columns.
type header struct {
	line    int
	titles  []string
	columns map[Field]int
	// isAssigned has the columns about which the user has decided.
	isAssigned map[int]bool
	// duplicates are the columns that mean a field which an earlier one has.
	duplicates []Problem
}

// scoreHeadings is how much a row looks like the header: 0 if it names no column. A name column breaks a tie.
func scoreHeadings(titles []string, assignments []Assignment) int {
	const perAssignment, perHeader, perGuess = 8, 4, 2
	if slices.ContainsFunc(titles, isEmail) {
		return 0 // A person, though their row may say "Owner".
	}

	h := newHeader(0, titles)
	h.addKnownColumns()
	score := perHeader * len(h.columns)
	if h.hasName() {
		score++
	}
	for _, column := range h.freeColumns() {
		if fieldByWords(titles[column]) != "" {
			score += perGuess
		}
	}
	for _, assignment := range assignments {
		if slices.ContainsFunc(titles, assignment.names) {
			score += perAssignment
		}
	}
	return score
}

func newHeader(line int, titles []string) *header {
	return &header{line: line, titles: titles, columns: map[Field]int{}, isAssigned: map[int]bool{}}
}

func (h *header) hasName() bool { return h.has(FieldName) || h.has(FieldGivenName) }

func (h *header) has(field Field) bool {
	_, ok := h.columns[field]
	return ok
}

// title is "" for a field that no column has.
func (h *header) title(field Field) string {
	if column, ok := h.columns[field]; ok {
		return h.titles[column]
	}
	return ""
}

func (h *header) cell(r sheet.Row, field Field) sheet.Cell {
	if column, ok := h.columns[field]; ok {
		return r.Cell(column)
	}
	return sheet.Cell{}
}

// fieldAt is "" for a column that is not read.
func (h *header) fieldAt(column int) Field {
	for field, at := range h.columns {
		if at == column {
			return field
		}
	}
	return ""
}

// freeColumns are those that are neither read nor left out on purpose.
func (h *header) freeColumns() []int {
	var free []int
	for column := range min(len(h.titles), sheet.MaxColumns) {
		if !h.isAssigned[column] && h.fieldAt(column) == "" {
			free = append(free, column)
		}
	}
	return free
}

// addKnownColumns reads the headings that need no look at their values.
func (h *header) addKnownColumns() {
	keys := make([]string, len(h.titles))
	for i, title := range h.titles {
		if !h.isAssigned[i] {
			keys[i] = headerKey(title)
		}
	}
	h.addColumns(keys, usualHeaders)
	h.addColumns(keys, fallbackHeaders)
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

// addColumns gives columns the fields that are still free. Two that mean one field by the same list are a problem.
func (h *header) addColumns(keys []string, names sheet.Synonyms[Field]) {
	added := map[Field]bool{}
	for column, key := range keys {
		field := names[key]
		if field == "" {
			continue
		}
		if added[field] {
			h.addDuplicate(field, column)
			continue
		}

		// Beside "First name", a column such as "Owner" is not the name.
		isFallbackName := field == FieldName && usualHeaders[key] == ""
		if isFallbackName && h.has(FieldGivenName) {
			continue
		}
		if !h.has(field) {
			h.columns[field] = column
			added[field] = true
		}
	}
}

func (h *header) addDuplicate(field Field, column int) {
	title := h.titles[column]
	message := fmt.Sprintf("The columns %s and %s both mean %q. Leave one out, or rename it.",
		sheet.Quote(h.title(field)), sheet.Quote(title), field)
	h.duplicates = append(h.duplicates, Problem{Line: h.line, Column: title, Message: message})
}

var (
	mayMeanGivenName = sheet.NewWordSet("name, names, nombre, nombres, nome, naam, الاسم, اسم")
	mayMeanSurname   = sheet.NewWordSet("name, nom, naam")
	// besideSurname are given names in the languages whose plain word for a name is then the surname.
	besideSurname = sheet.NewWordSet("Vorname, prénom, prénoms, voornaam, voornamen")
)

// splitName decides what a plain "Name" is beside a part of it: the given name beside "Apellidos", and the surname
// beside "Vorname". "Nombre completo" stays whole.
func (h *header) splitName() {
	column, ok := h.columns[FieldName]
	if !ok || h.isAssigned[column] || h.has(FieldGivenName) == h.has(FieldSurname) {
		return
	}

	key := headerKey(h.titles[column])
	switch {
	case h.has(FieldSurname) && mayMeanGivenName[key]:
		h.move(FieldName, FieldGivenName)
	case besideSurname[headerKey(h.title(FieldGivenName))] && mayMeanSurname[key]:
		h.move(FieldName, FieldSurname)
	}
}

func (h *header) move(from, to Field) {
	h.columns[to] = h.columns[from]
	delete(h.columns, from)
}

// dropUnusable leaves unread what means nothing by itself: a surname beside a whole name, a building without a unit.
func (h *header) dropUnusable() {
	if h.has(FieldName) && !h.has(FieldGivenName) {
		delete(h.columns, FieldMiddleName)
		delete(h.columns, FieldSurname)
		delete(h.columns, FieldSecondSurname)
	}
	if !h.has(FieldUnit) {
		for _, field := range unitPrefixes {
			delete(h.columns, field)
		}
	}
}

// fieldTitles is Roster.Headers.
func (h *header) fieldTitles() map[Field]string {
	titles := map[Field]string{}
	for field := range h.columns {
		titles[field] = h.title(field)
	}
	if !h.has(FieldName) && h.has(FieldGivenName) {
		titles[FieldName] = h.title(FieldGivenName)
	}
	return titles
}
