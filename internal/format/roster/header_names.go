package roster

import "github.com/countersign-io/countersign/internal/format/sheet"

// Columns that are parts of the name, in the order in which they are joined.
const (
	fieldGivenName     Field = "given_name"
	fieldMiddleName    Field = "middle_name"
	fieldSurname       Field = "surname"
	fieldSecondSurname Field = "second_surname"
)

var usualHeaders = sheet.NewSynonyms(map[Field]string{
	FieldName: "name, names, full name, display name, member name, resident name, employee name, nombre, " +
		"nombres, nombre completo, nombre y apellido, nombre y apellidos, nombres y apellidos",
	fieldGivenName:  "first name, given name, forename, nombre de pila, primer nombre",
	fieldMiddleName: "middle name, segundo nombre",
	fieldSurname: "last name, surname, family name, apellido, apellidos, primer apellido, apellido paterno, " +
		"apellido 1",
	fieldSecondSurname: "segundo apellido, apellido materno, apellido 2",
	FieldEmail: "email, emails, email address, correo, correo electrónico, correo-e, dirección de correo, " +
		"dirección de correo electrónico",
	FieldExternalID: "external id, ext id, external identifier, id externo, identificador externo",
	FieldRole:       "role, roles, user role, rol",
	FieldUnit:       "unit, unit name, unit number, unit no, unidad, nombre de la unidad, número de unidad",
	FieldRelation:   "relation, unit relation, relación",
	FieldShare: "share, shares, unit share, ownership share, indiviso, porcentaje de indiviso, " +
		"coeficiente, coeficiente de participación, alícuota, participación, " +
		"cuota de participación",
	FieldEndsOn: "ends on, ends, end date, stay end, stay ends, stay end date, end of stay, check-out, " +
		"check-out date, departure, departure date, salida, fecha de salida, fecha salida, " +
		"fecha de fin, fecha fin, fin de estancia",
	FieldLocale: "locale, language, preferred language, idioma",
})

// fallbackHeaders count only where no column has a usual header for their field.
var fallbackHeaders = sheet.NewSynonyms(map[Field]string{
	FieldName: "person, resident, owner, owner name, tenant, tenant name, guest name, employee, persona, " +
		"residente, propietario, titular, condómino",
	FieldEmail: "mail, mail address, email 1, primary email, work email, contact email",
	FieldExternalID: "employee id, employee number, member id, member number, número de empleado, " +
		"número de socio",
	FieldRole: "perfil",
	FieldUnit: "apartment, apartment number, apt, flat, room, room number, suite, lot, apartamento, " +
		"departamento, depto, dpto, vivienda, casa, habitación, lote",
	FieldRelation: "relationship",
	FieldShare:    "ownership, percent, percentage, voting weight, porcentaje",
	FieldEndsOn:   "end, until, move-out, move-out date, lease end, fin, hasta, termina",
	FieldLocale:   "lang, lengua",
})
