package roster

import (
	"fmt"
	"net/mail"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
)

var (
	relations = sheet.NewSynonyms(map[domain.UnitRelation]string{
		domain.Occupant: "occupant, resident, ocupante, residente, Bewohner, Bewohnerin, morador, moradora, " +
			"occupante, bewoner, mieszkaniec, mieszkanka, ساكن, مقيم, " + ownerWords + ", " + tenantWords,
		domain.Coordinator: coordinatorNames,
	})
)

// What a problem says after the cell's text.
const (
	NotAnEmail   = "is not one e-mail address, such as ana@example.com."
	notARelation = `is not a relation to a unit. Write "owner", "tenant", "occupant" or "coordinator".`
	notAnAnswer  = `does not say whether this person signs for the unit. Write "yes" or "no", or "owner" or "tenant".`
	NotALanguage = `is not a language. Write a tag such as "en" or "es-MX".`
)

// addRecord adds a record's row and problems, unless it is only decoration.
func (b *builder) addRecord(r sheet.Row) {
	if !r.HasOpenQuote && b.isDecoration(r) {
		return
	}
	if problem := lineProblem(r); problem != "" {
		b.addProblem(r.Line, "", problem)
		r.Cells = nil
		b.addRow(r, Row{Line: r.Line})
		return
	}

	// Each of these may add a problem, so a line's problems come in this order.
	row := Row{Line: r.Line}
	row.Name = b.name(r)
	row.Email = b.email(r)
	row.ExternalID = b.identifier(r, FieldExternalID)
	row.Role = b.text(r, FieldRole)
	b.readUnit(r, &row)
	row.Relation = b.parsed(r, FieldRelation, parseRelation, notARelation)
	row.Tenure = b.tenure(r, row.Role)
	row.Locale = b.parsed(r, FieldLocale, ParseLocale, NotALanguage)
	b.addRow(r, row)
}

func (b *builder) addRow(r sheet.Row, row Row) {
	b.roster.Rows = append(b.roster.Rows, row)
	b.shares = append(b.shares, b.header.cell(r, FieldShare))
	b.dates = append(b.dates, b.header.cell(r, FieldEndsOn))
}

func (b *builder) text(r sheet.Row, field Field) string {
	return b.storable(r.Line, field, b.table.Text(b.header.cell(r, field)))
}

func (b *builder) identifier(r sheet.Row, field Field) string {
	return b.storable(r.Line, field, b.table.Identifier(b.header.cell(r, field)))
}

// storable gives "" for a placeholder, and for a value with a problem, which it adds.
func (b *builder) storable(line int, field Field, value sheet.Value) string {
	if utf8.RuneCountInString(value.Text) > domain.MaxName {
		value.Problem = fmt.Sprintf("%s is longer than the limit of %d characters.",
			sheet.Quote(value.Text), domain.MaxName)
	}
	if value.Problem != "" {
		b.addProblem(line, field, value.Problem)
		return ""
	}
	if sheet.IsPlaceholder(value.Text) {
		return ""
	}
	return value.Text
}

func (b *builder) name(r sheet.Row) string {
	problemsBefore := len(b.roster.Problems)
	name := b.text(r, FieldName)
	if name == "" && b.header.has(FieldGivenName) {
		name = b.joinedName(r)
	}
	if len(b.roster.Problems) > problemsBefore {
		return ""
	}

	if domain.IsBlank(name) {
		b.addProblem(r.Line, FieldName, "The name is missing.")
		return ""
	}
	// Parts that each fit may be too long together.
	return b.storable(r.Line, FieldName, sheet.Value{Text: name})
}

// joinedName adds no part that is there already, as "Name" beside "Last name" or "Vorname" may be the whole name.
func (b *builder) joinedName(r sheet.Row) string {
	given := sheet.Clean(b.text(r, FieldGivenName) + " " + b.text(r, FieldMiddleName))
	surname := sheet.Clean(b.text(r, FieldSurname) + " " + b.text(r, FieldSecondSurname))
	if strings.HasSuffix(given, " "+surname) {
		return given
	}
	if strings.HasPrefix(surname, given+" ") && mayMeanSurname[headerKey(b.header.title(FieldSurname))] {
		return surname
	}
	return sheet.Clean(given + " " + surname)
}

// parsed reads a cell with parse, which returns "" for what it does not understand.
func (b *builder) parsed(r sheet.Row, field Field, parse func(string) string, ifInvalid string) string {
	text := b.text(r, field)
	if text == "" {
		return ""
	}
	value := parse(text)
	if value == "" {
		b.addProblem(r.Line, field, sheet.Quote(text)+" "+ifInvalid)
	}
	return value
}

// email takes the first of the addresses that Google Contacts puts in one cell.
func (b *builder) email(r sheet.Row) string {
	const separator = " ::: "
	email := b.parsed(r, FieldEmail, func(text string) string {
		first, _, _ := strings.Cut(text, separator)
		return ParseEmail(first)
	}, NotAnEmail)
	if email != "" && strings.Contains(b.header.cell(r, FieldEmail).Stored(), separator) {
		b.addWarning(r.Line, FieldEmail, "This person has several addresses. Only "+email+" is read.")
	}
	return email
}

// ParseEmail also takes what gets pasted from a mail program: "Ana <ana@example.com>;".
func ParseEmail(text string) string {
	text = strings.TrimPrefix(domain.Mailbox(domain.VisibleEmail(text)), "mailto:")
	address, err := mail.ParseAddress(strings.TrimRight(text, ",; "))
	if err != nil || domain.CleanEmail("email", &address.Address) != nil {
		return ""
	}
	return address.Address
}

func isEmail(text string) bool { return strings.Contains(text, "@") && ParseEmail(text) != "" }

func isRelation(text string) bool { return parseRelation(text) != "" }

func parseRelation(text string) string { return string(relations[sheet.Fold(text)]) }

// ParseLocale gives "" for what is no language.
func ParseLocale(text string) string {
	if tag, ok := languages[sheet.Fold(text)]; ok {
		return tag
	}
	tag, err := language.Parse(text)
	if err != nil || tag == language.Und {
		return ""
	}
	return tag.String()
}
