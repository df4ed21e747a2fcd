package roster

import (
	"cmp"
	"fmt"
	"net/mail"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"

	"github.com/countersign-io/countersign/internal/domain"
)

var (
	relations = newSynonyms(map[domain.UnitRelation]string{
		domain.Occupant: "occupant, resident, owner, tenant, " +
			"ocupante, residente, propietario, propietaria, inquilino, inquilina",
		domain.Coordinator: coordinatorNames,
	})
	languages = newSynonyms(map[string]string{
		"en": "english, inglés",
		"es": "spanish, español, castellano",
	})

	// Excel writes a long number this way, and its last digits are then lost.
	shortenedNumber = regexp.MustCompile(`^\d[.,]\d+E\+\d\d$`)
	formulaError    = regexp.MustCompile(`^#[¡¿]?(REF|VALUE|VALOR|NAME|NOMBRE|DIV/0|NUM|NULL|SPILL)[!?]$`)
)

// What a problem says after the cell's text.
const (
	notAnEmail   = "is not one e-mail address, such as ana@example.com."
	notARelation = `is not a relation to a unit. Write "occupant" or "coordinator".`
	notALanguage = `is not a language. Write a tag such as "en" or "es-MX".`
)

// addRecord adds a record's row and problems, unless it is only decoration.
func (b *builder) addRecord(r record) {
	if !r.hasOpenQuote && b.isDecoration(r) {
		return
	}
	if problem := b.lineProblem(r); problem != "" {
		b.addProblem(r.line, "", problem)
		b.roster.Rows = append(b.roster.Rows, Row{Line: r.line})
		return
	}

	// Each of these may add a problem, so a line's problems come in this order.
	row := Row{Line: r.line}
	row.Name = b.name(r)
	row.Email = b.parsed(r, FieldEmail, parseEmail, notAnEmail)
	row.ExternalID = b.identifier(r, FieldExternalID)
	row.Role = b.text(r, FieldRole)
	row.Unit = b.identifier(r, FieldUnit)
	row.Relation = b.parsed(r, FieldRelation, parseRelation, notARelation)
	row.Share = b.share(r)
	row.EndsOn = b.endsOn(r)
	row.Locale = b.parsed(r, FieldLocale, parseLocale, notALanguage)
	b.roster.Rows = append(b.roster.Rows, row)
}

func (b *builder) cell(r record, field Field) cell {
	if column, ok := b.header.columns[field]; ok && column < len(r.cells) {
		return r.cells[column]
	}
	return cell{}
}

// text is a cell as its owner sees it: 7 in the format 000 is "007".
func (b *builder) text(r record, field Field) string {
	c := b.cell(r, field)
	text := clean(cmp.Or(c.formatted, c.text))
	if isDigits(c.text) && shortenedNumber.MatchString(text) {
		text = c.text
	}
	if isPlaceholder(text) {
		return ""
	}

	if problem := b.textProblem(text); problem != "" {
		// Unlike addProblem, this can name the column of a part of the name.
		b.roster.Problems = append(b.roster.Problems, Problem{
			Line:    r.line,
			Column:  b.header.title(field),
			Message: quote(text) + " " + problem,
		})
		return ""
	}
	return text
}

// textProblem is "" for text that can be stored.
func (b *builder) textProblem(text string) string {
	switch {
	case utf8.RuneCountInString(text) > domain.MaxName:
		return fmt.Sprintf("is longer than the limit of %d characters.", domain.MaxName)
	case strings.ContainsRune(text, utf8.RuneError), b.isEncodingGuessed && isMojibake(text):
		return `has damaged letters, or the file is in neither UTF-8, UTF-16 nor Windows-1252. ` +
			`Save it as XLSX or "CSV UTF-8".`
	case strings.ContainsFunc(text, unicode.IsControl):
		return "contains a control character."
	case strings.HasPrefix(text, "#") && formulaError.MatchString(text):
		return "is the error of a formula."
	}
	return ""
}

func (b *builder) name(r record) string {
	problemsBefore := len(b.roster.Problems)
	name := b.text(r, FieldName)
	if name == "" && b.header.has(fieldGivenName) {
		name = b.joinedName(r)
	}
	if len(b.roster.Problems) > problemsBefore {
		return ""
	}

	if domain.IsBlank(name) {
		b.addProblem(r.line, FieldName, "The name is missing.")
		return ""
	}
	// Parts that each fit may be too long together.
	if utf8.RuneCountInString(name) > domain.MaxName {
		b.addProblem(r.line, FieldName, quote(name)+" "+b.textProblem(name))
		return ""
	}
	return name
}

// joinedName adds no surname that is there already, as "Name" beside "Last name" may be the whole name.
func (b *builder) joinedName(r record) string {
	given := clean(b.text(r, fieldGivenName) + " " + b.text(r, fieldMiddleName))
	surname := clean(b.text(r, fieldSurname) + " " + b.text(r, fieldSecondSurname))
	if strings.HasSuffix(given, " "+surname) {
		return given
	}
	return clean(given + " " + surname)
}

// identifier is text in which every digit counts.
func (b *builder) identifier(r record, field Field) string {
	text := b.text(r, field)
	if strings.Contains(text, "E+") && shortenedNumber.MatchString(text) {
		b.addProblem(r.line, field,
			quote(text)+" is a long number that the spreadsheet shortened. Format the column as text and enter it again.")
		return ""
	}
	return text
}

// parsed reads a cell with parse, which returns "" for what it does not understand.
func (b *builder) parsed(r record, field Field, parse func(string) string, ifInvalid string) string {
	text := b.text(r, field)
	if text == "" {
		return ""
	}
	value := parse(text)
	if value == "" {
		b.addProblem(r.line, field, quote(text)+" "+ifInvalid)
	}
	return value
}

// parseEmail also takes what gets pasted from a mail program: "Ana <ana@example.com>;".
func parseEmail(text string) string {
	text = strings.TrimPrefix(domain.Mailbox(text), "mailto:")
	address, err := mail.ParseAddress(strings.TrimRight(text, ",; "))
	if err != nil {
		return ""
	}
	if domain.CheckEmail(address.Address) != nil {
		return ""
	}
	return address.Address
}

func parseRelation(text string) string { return relations[fold(text)] }

func parseLocale(text string) string {
	if tag, ok := languages[fold(text)]; ok {
		return tag
	}
	tag, err := language.Parse(text)
	if err != nil || tag == language.Und {
		return ""
	}
	return tag.String()
}
