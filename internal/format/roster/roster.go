// Package roster reads a list of people from a spreadsheet as it was
// saved. What can be read in two ways becomes a Problem and is never guessed.
// It knows nothing of stored users, units or roles.
package roster

import (
	"io"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// MaxRows is the limit on a roster. Package sheet has those on its file.
const MaxRows = 100_000

// Field is what a column means, by its name in the API.
type Field string

// The columns of a roster. Only the name is required, whole or in parts.
const (
	FieldName          Field = "name"
	FieldGivenName     Field = "givenName"
	FieldMiddleName    Field = "middleName"
	FieldSurname       Field = "surname"
	FieldSecondSurname Field = "secondSurname"
	FieldEmail         Field = "email"
	FieldExternalID    Field = "externalId"
	FieldRole          Field = "role"
	FieldBuilding      Field = "building"
	FieldEntrance      Field = "entrance"
	FieldFloor         Field = "floor"
	FieldUnit          Field = "unit"
	FieldRelation      Field = "relation"
	FieldSignsForUnit  Field = "signsForUnit"
	FieldShare         Field = "share"
	FieldEndsOn        Field = "endsOn"
	FieldLocale        Field = "locale"

	// fieldDoor is the unit where there is no other, and is always read with its floor.
	fieldDoor Field = "door"
)

// fields are those that a user can assign.
var fields = []Field{
	FieldName, FieldGivenName, FieldMiddleName, FieldSurname, FieldSecondSurname, FieldEmail, FieldExternalID, FieldRole,
	FieldBuilding, FieldEntrance, FieldFloor, FieldUnit, FieldRelation, FieldSignsForUnit, FieldShare, FieldEndsOn,
	FieldLocale,
}

// Row is one person, perhaps in one unit. A value that is absent, or that has a Problem, is empty.
type Row struct {
	// Line counts from 1, as an editor or a spreadsheet does.
	Line int
	Name string
	// Email is in lower case.
	Email      string
	ExternalID string
	// Role is as written; see BuiltInRole.
	Role string
	// Unit begins with its building, entrance and floor, if those are read. ShortUnit is then its name without them.
	Unit      string
	ShortUnit string
	// Relation is OCCUPANT or COORDINATOR.
	Relation string
	Tenure   Tenure
	// Share is a decimal such as 1.25, or a fraction such as 1/3 that six decimals cannot hold. See ParseShare.
	Share string
	// EndsOn is YYYY-MM-DD.
	EndsOn string
	// Locale is a BCP 47 tag.
	Locale string
}

// Problem is something that must be corrected in the file before it is imported.
type Problem struct {
	Line int
	// Column is the header as written, or empty for a problem of the whole line.
	Column  string
	Message string
}

// Roster is a file as it was understood.
type Roster struct {
	Rows []Row
	// Problems are in the order of their lines.
	Problems []Problem
	// Warnings are worth a look, and stop nothing.
	Warnings []Problem
	// Columns are in the order of the file.
	Columns []Column
	// Headers has the columns that were found, as they are written in the file.
	Headers map[Field]string
}

// Read tells the format from the content. Mistakes in the table are Problems;
// an error wraps sheet.ErrTooLarge or sheet.ErrUnsupported, is a domain.Error about the assignments, or comes from r.
func Read(r io.ReaderAt, size int64, assignments ...Assignment) (Roster, error) {
	score := func(titles []string) int { return scoreHeadings(titles, assignments) }
	table, err := sheet.Open(r, size, sheet.Options{MaxRows: MaxRows, Score: score})
	if err != nil {
		return Roster{}, err
	}
	return readTable(table, assignments)
}
