package mailmerge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/format/sheet"
)

// Kind is what a column holds.
type Kind string

// The first five are about a party, and the last is the value of a field.
const (
	Name      Kind = "name"
	GivenName Kind = "first name"
	Surname   Kind = "last name"
	Email     Kind = "email"
	Language  Kind = "language"
	Title     Kind = "Title"
	Unit      Kind = "Unit"
	Value     Kind = "value"
)

// Column is what a heading means.
type Column struct {
	Kind Kind
	// Of is the party or the field, if the kind has one.
	Of string
}

// Heading is how the empty sheet writes it.
func (c Column) Heading() string {
	switch {
	case c.Kind == Value:
		return c.Of
	case c.Of == "":
		return string(c.Kind)
	default:
		return c.Of + " " + string(c.Kind)
	}
}

// Headings are those of the empty sheet for a template.
func Headings(template *domain.TemplateContent) []string {
	var headings []string
	for _, party := range template.Parties {
		headings = append(headings, Column{Kind: Name, Of: party}.Heading(), Column{Kind: Email, Of: party}.Heading())
	}
	if template.DocumentType.IsPersonal() {
		headings = append(headings, string(Unit))
	}
	for _, f := range template.Fields {
		isThere := slices.ContainsFunc(headings, func(heading string) bool { return heading == f.Name })
		if !f.Type.IsAutomatic() && !isThere {
			headings = append(headings, f.Name)
		}
	}
	return headings
}

var (
	kindsOfParty = map[roster.Field]Kind{
		roster.FieldName:      Name,
		roster.FieldGivenName: GivenName,
		roster.FieldSurname:   Surname,
		roster.FieldEmail:     Email,
		roster.FieldLocale:    Language,
	}
	titleHeadings = sheet.NewWordSet("title, document title, título, título del documento")
	stayHeadings  = sheet.NewWordSet("stay, estancia")
	// joiningWords stand between the two parts of a heading, as in "Name of tenant", once that is folded.
	joiningWords = []string{"", "s", "of", "ofthe", "de", "del", "dela"}
)

// meanings tells what the headings of a template's sheet mean.
type meanings struct {
	template *domain.TemplateContent
	// fields has each name as it is, and folded each name and label that is only one field's.
	fields map[string]*domain.Field
}

func newMeanings(template *domain.TemplateContent) meanings {
	folded := map[string][]*domain.Field{}
	for _, f := range template.Fields {
		folded[sheet.Fold(f.Name)] = append(folded[sheet.Fold(f.Name)], f)
		if sheet.Fold(f.Label) != sheet.Fold(f.Name) {
			folded[sheet.Fold(f.Label)] = append(folded[sheet.Fold(f.Label)], f)
		}
	}

	m := meanings{template: template, fields: map[string]*domain.Field{}}
	for spelling, fields := range folded {
		if len(fields) == 1 && spelling != "" {
			m.fields[spelling] = fields[0]
		}
	}
	for _, f := range template.Fields {
		m.fields[sheet.Clean(f.Name)] = f
	}
	return m
}

// of gives two meanings where a field is named like a party's column, such as "Tenant name".
func (m meanings) of(heading string) []Column {
	var columns []Column
	folded := sheet.Fold(heading)
	if column, isFound := m.ofParty(folded); isFound {
		columns = append(columns, column)
	}
	if f := m.field(heading); f != nil && !f.Type.IsAutomatic() {
		columns = append(columns, Column{Kind: Value, Of: f.Name})
	}

	isUnit := roster.FieldOf(folded) == roster.FieldUnit || stayHeadings[folded]
	isFree := len(columns) == 0
	switch {
	case isUnit && m.template.DocumentType.IsPersonal() && (isFree || heading == string(Unit)):
		return append(columns, Column{Kind: Unit})
	case !isFree:
		return columns
	case titleHeadings[folded]:
		return []Column{{Kind: Title}}
	case kindsOfParty[roster.FieldOf(folded)] != "":
		return []Column{{Kind: kindsOfParty[roster.FieldOf(folded)], Of: m.template.Parties[0]}}
	default:
		return nil
	}
}

func (m meanings) field(heading string) *domain.Field {
	if f := m.fields[heading]; f != nil {
		return f
	}
	return m.fields[sheet.Fold(heading)]
}

// ofParty finds a party's name before or after a heading of the roster, or alone.
func (m meanings) ofParty(folded string) (Column, bool) {
	for _, party := range m.template.Parties {
		foldedParty := sheet.Fold(party)
		if folded == foldedParty && m.fields[folded] == nil {
			return Column{Kind: Name, Of: party}, true
		}
		for _, word := range joiningWords {
			after, isBefore := strings.CutPrefix(folded, foldedParty+word)
			if kind := kindsOfParty[roster.FieldOf(after)]; isBefore && kind != "" {
				return Column{Kind: kind, Of: party}, true
			}
			before, isAfter := strings.CutSuffix(folded, word+foldedParty)
			if kind := kindsOfParty[roster.FieldOf(before)]; isAfter && kind != "" {
				return Column{Kind: kind, Of: party}, true
			}
		}
	}
	return Column{}, false
}

func (m meanings) score(headings []string) int {
	found := map[Column]bool{}
	for _, heading := range headings {
		for _, column := range m.of(heading) {
			found[column] = true
		}
	}
	return len(found)
}

func (b *builder) readHeadings(m meanings) {
	line := b.table.HeadingLine
	b.Headings = map[Column]string{}
	b.places = map[Column]int{}
	for place, heading := range b.table.Headings {
		columns := m.of(heading)
		if len(columns) == 0 && heading != "" {
			b.Ignored = append(b.Ignored, heading)
		}
		for _, column := range columns {
			if earlier, isTwice := b.Headings[column]; isTwice {
				message := fmt.Sprintf("This column means the same as %s. Remove one of them.", sheet.Quote(earlier))
				b.Problems = append(b.Problems, roster.Problem{Line: line, Column: heading, Message: message})
				continue
			}
			b.Headings[column] = heading
			b.places[column] = place
		}
	}

	for _, party := range b.template.Parties {
		name := Column{Kind: Name, Of: party}
		email := Column{Kind: Email, Of: party}
		if !b.has(name) && !b.has(email) && !b.has(Column{Kind: GivenName, Of: party}) {
			b.addProblem(line, name, fmt.Sprintf("No column is headed %s or %s. The empty sheet has all the headings.",
				sheet.Quote(name.Heading()), sheet.Quote(email.Heading())))
		}
	}
}

func (b *builder) has(column Column) bool {
	_, isFound := b.places[column]
	return isFound
}
