package roster

import (
	"fmt"
	"iter"
	"strings"
)

// headerSearch is how many rows with content may come before the header.
const headerSearch = 50

// Columns that are parts of the name, in the order in which they are joined.
const (
	fieldGivenName     Field = "given_name"
	fieldMiddleName    Field = "middle_name"
	fieldSurname       Field = "surname"
	fieldSecondSurname Field = "second_surname"
)

var usualHeaders = newVocabulary(map[string]string{
	string(FieldName):          "name, names, full name, display name, member name, resident name, employee name, nombre, nombres, nombre completo, nombre y apellido, nombre y apellidos, nombres y apellidos",
	string(fieldGivenName):     "first name, given name, forename, nombre de pila, primer nombre",
	string(fieldMiddleName):    "middle name, segundo nombre",
	string(fieldSurname):       "last name, surname, family name, apellido, apellidos, primer apellido, apellido paterno, apellido 1",
	string(fieldSecondSurname): "segundo apellido, apellido materno, apellido 2",
	string(FieldEmail):         "email, emails, email address, correo, correo electrónico, correo-e, dirección de correo, dirección de correo electrónico",
	string(FieldExternalID):    "external id, ext id, external identifier, id externo, identificador externo",
	string(FieldRole):          "role, roles, user role, rol",
	string(FieldUnit):          "unit, unit name, unit number, unit no, unidad, nombre de la unidad, número de unidad",
	string(FieldRelation):      "relation, unit relation, relación",
	string(FieldShare):         "share, shares, unit share, ownership share, indiviso, porcentaje de indiviso, coeficiente, coeficiente de participación, alícuota, participación, cuota de participación",
	string(FieldEndsOn):        "ends on, ends, end date, stay end, stay ends, stay end date, end of stay, check-out, check-out date, departure, departure date, salida, fecha de salida, fecha salida, fecha de fin, fecha fin, fin de estancia",
	string(FieldLocale):        "locale, language, preferred language, idioma",
})

// fallbackHeaders count only where no column has a usual header for their field.
var fallbackHeaders = newVocabulary(map[string]string{
	string(FieldName):       "person, resident, owner, owner name, tenant, tenant name, guest name, employee, persona, residente, propietario, titular, condómino",
	string(FieldEmail):      "mail, mail address, email 1, primary email, work email, contact email",
	string(FieldExternalID): "employee id, employee number, member id, member number, número de empleado, número de socio",
	string(FieldRole):       "perfil",
	string(FieldUnit):       "apartment, apartment number, apt, flat, room, room number, suite, lot, apartamento, departamento, depto, dpto, vivienda, casa, habitación, lote",
	string(FieldRelation):   "relationship",
	string(FieldShare):      "ownership, percent, percentage, voting weight, porcentaje",
	string(FieldEndsOn):     "end, until, move-out, move-out date, lease end, fin, hasta, termina",
	string(FieldLocale):     "lang, lengua",
})

// header is the row that names the columns.
type header struct {
	line    int
	titles  []string
	columns map[Field]int
	// rivals are columns that claim a field which an earlier one has.
	rivals []Problem
}

// score is how much a row looks like a header: 0 if it names no column.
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

// findHeader picks the earliest of the first rows that names the most columns.
func findHeader(records iter.Seq2[record, error]) (header, error) {
	best, seen := header{}, 0
	for r, err := range records {
		if err != nil {
			return best, err
		}
		if r.isEmpty() {
			continue
		}
		if h := parseHeader(r); seen == 0 || h.score() > best.score() {
			best = h
		}
		if seen++; seen > headerSearch {
			break
		}
	}
	return best, nil
}

func parseHeader(r record) header {
	h := header{line: r.line, columns: map[Field]int{}}
	keys := make([]string, len(r.cells))
	for i, c := range r.cells {
		h.titles = append(h.titles, clean(c.text))
		keys[i] = headerKey(h.titles[i])
	}
	h.claim(keys, usualHeaders)
	h.claim(keys, fallbackHeaders)

	// Beside "Apellidos", "Nombre" is the given name; "Nombre completo" stays whole.
	if column, ok := h.columns[FieldName]; ok && h.has(fieldSurname) && !h.has(fieldGivenName) {
		if key := strings.TrimSuffix(keys[column], "s"); key == "name" || key == "nombre" {
			h.columns[fieldGivenName] = column
			delete(h.columns, FieldName)
		}
	}
	return h
}

// headerKey drops a remark, as in "Share (%)" or "Nombre(s)".
func headerKey(title string) string {
	const longest = 200
	if at := strings.IndexAny(title, "(["); at > 0 {
		title = title[:at]
	}
	if len(title) > longest {
		return ""
	}
	return fold(title)
}

// claim gives columns the fields that are still free.
func (h *header) claim(keys []string, headers vocabulary) {
	claimed := map[Field]bool{}
	for column, key := range keys {
		switch field := Field(headers[key]); {
		case field == "", field == FieldName && !claimed[field] && h.has(fieldGivenName) && usualHeaders[key] == "":
		case claimed[field]:
			h.rivals = append(h.rivals, Problem{h.line, h.titles[column], fmt.Sprintf(
				"The columns %s and %s both mean %q. Remove or rename one.", quote(h.title(field)), quote(h.titles[column]), field)})
		case !h.has(field):
			h.columns[field], claimed[field] = column, true
		}
	}
}

// written gives the headers of the exported fields.
func (h header) written() map[Field]string {
	titles := map[Field]string{}
	for field := range h.columns {
		switch field {
		case fieldGivenName, fieldMiddleName, fieldSurname, fieldSecondSurname:
		default:
			titles[field] = h.title(field)
		}
	}
	if !h.has(FieldName) && h.has(fieldGivenName) {
		titles[FieldName] = h.title(fieldGivenName)
	}
	return titles
}
