package mailmerge

import (
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/roster"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

var (
	checkboxWords = sheet.NewSynonyms(map[string]string{
		domain.Ticked: "true, yes, y, x, 1, verdadero, sí, s",
		"false":       "false, no, n, 0, falso",
	})
	checkboxSigns = map[string]string{"✓": domain.Ticked, "✔": domain.Ticked, "☑": domain.Ticked, "☐": "false"}
)

func (b *builder) addRow(r sheet.Row) {
	if r.Problem != "" {
		b.addProblem(r.Line, Column{}, r.Problem)
		return
	}
	if b.isDecoration(r) {
		return
	}

	row := Row{Line: r.Line, Title: b.text(r, Column{Kind: Title}), Unit: b.text(r, Column{Kind: Unit})}
	for _, party := range b.template.Parties {
		row.People = append(row.People, b.person(r, party))
	}
	for _, f := range b.template.Fields {
		if value := b.value(r, f); value != "" {
			row.Values = append(row.Values, domain.FieldValue{Name: f.Name, Value: value})
		}
	}
	b.Rows = append(b.Rows, row)
}

// isDecoration reports a row with nothing in the known columns, and a total.
func (b *builder) isDecoration(r sheet.Row) bool {
	isEmpty := true
	for column := range b.places {
		c := b.cell(r, column)
		if column.Kind == Email && c.HasContent() {
			return false
		}
		isEmpty = isEmpty && c.IsRule()
	}
	return isEmpty || roster.StartsWithTotal(r)
}

func (b *builder) cell(r sheet.Row, column Column) sheet.Cell {
	if place, isFound := b.places[column]; isFound {
		return r.Cell(place)
	}
	return sheet.Cell{Line: r.Line}
}

// literal gives "" for a cell with a problem, which it adds.
func (b *builder) literal(r sheet.Row, column Column) string {
	value := b.table.Identifier(b.cell(r, column))
	if value.Problem != "" {
		b.addProblem(r.Line, column, value.Problem)
	}
	return value.Text
}

// text also gives "" for a placeholder.
func (b *builder) text(r sheet.Row, column Column) string {
	text := b.literal(r, column)
	if sheet.IsPlaceholder(text) {
		return ""
	}
	return text
}

// parsed reads a cell with parse, which returns "" for what it does not understand.
func (b *builder) parsed(r sheet.Row, column Column, parse func(string) string, ifInvalid string) string {
	text := b.text(r, column)
	if text == "" {
		return ""
	}
	value := parse(text)
	if value == "" {
		b.addProblem(r.Line, column, sheet.Quote(text)+" "+ifInvalid)
	}
	return value
}

func (b *builder) person(r sheet.Row, party string) Person {
	name := b.text(r, Column{Kind: Name, Of: party})
	if name == "" {
		name = b.text(r, Column{Kind: GivenName, Of: party})
	}
	// A name beside a surname may be the whole name.
	if surname := b.text(r, Column{Kind: Surname, Of: party}); !strings.HasSuffix(name, " "+surname) {
		name = sheet.Clean(name + " " + surname)
	}

	return Person{
		Name:   name,
		Email:  b.parsed(r, Column{Kind: Email, Of: party}, roster.ParseEmail, roster.NotAnEmail),
		Locale: b.parsed(r, Column{Kind: Language, Of: party}, roster.ParseLocale, roster.NotALanguage),
	}
}

// value gives "" for a date, which has to wait for the rest of its column.
func (b *builder) value(r sheet.Row, f *domain.Field) string {
	column := Column{Kind: Value, Of: f.Name}
	if !b.has(column) {
		return ""
	}

	switch f.Type {
	case domain.FieldDate:
		b.dates[f.Name] = append(b.dates[f.Name], b.cell(r, column))
		return ""
	case domain.FieldCheckbox:
		return b.parsed(r, column, parseCheckbox, `is neither "yes" nor "no".`)
	case domain.FieldChoice:
		return matchChoice(f.Choices, b.literal(r, column))
	default:
		// "None" may be just what a text is to say.
		return b.literal(r, column)
	}
}

func parseCheckbox(text string) string {
	if value, isSign := checkboxSigns[text]; isSign {
		return value
	}
	return checkboxWords[sheet.Fold(text)]
}

// matchChoice forgives case and accents where only one choice fits. It leaves any other text as it is.
func matchChoice(choices []string, text string) string {
	if text == "" || slices.Contains(choices, text) {
		return text
	}
	matches := slices.DeleteFunc(slices.Clone(choices), func(choice string) bool {
		return fulltext.Fold(sheet.Clean(choice)) != fulltext.Fold(text)
	})
	switch {
	case len(matches) == 1:
		return matches[0]
	case sheet.IsPlaceholder(text):
		return ""
	default:
		return text
	}
}

func (b *builder) readDates() {
	for _, f := range b.template.Fields {
		for i, value := range b.table.Dates(b.dates[f.Name]) {
			row := &b.Rows[i]
			if value.Problem != "" {
				b.addProblem(row.Line, Column{Kind: Value, Of: f.Name}, value.Problem)
			}
			if value.Text != "" {
				row.Values = append(row.Values, domain.FieldValue{Name: f.Name, Value: value.Text})
			}
		}
	}
}
