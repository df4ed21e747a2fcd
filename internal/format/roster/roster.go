// Package roster reads a list of people from a CSV, TSV or XLSX file as it was
// saved. What can be read in two ways becomes a Problem and is never guessed.
// It knows nothing of stored users, units or roles.
package roster

import (
	"io"

	"github.com/countersign-io/countersign/internal/format/sheet"
)

// MaxRows is the limit on a roster. Package sheet has those on its file.
const MaxRows = 100_000

// Field is what a column means.
type Field string

// The columns of a roster. Only the name is required.
const (
	FieldName       Field = "name"
	FieldEmail      Field = "email"
	FieldExternalID Field = "external_id"
	FieldRole       Field = "role"
	FieldUnit       Field = "unit"
	FieldRelation   Field = "relation"
	FieldShare      Field = "share"
	FieldEndsOn     Field = "ends_on"
	FieldLocale     Field = "locale"
)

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
	Unit string
	// Relation is OCCUPANT or COORDINATOR.
	Relation string
	Tenure   Tenure
	// Share is a decimal such as 1.25, with at most six decimals and no trailing zeros.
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
	// Headers has the columns that were found, as they are written in the file.
	Headers map[Field]string
}

// Read tells the format from the content. Mistakes in the table are Problems;
// an error wraps sheet.ErrTooLarge or sheet.ErrUnsupported, or comes from r.
func Read(r io.ReaderAt, size int64) (Roster, error) {
	score := func(titles []string) int { return parseHeader(0, titles).score() }
	table, err := sheet.Open(r, size, sheet.Options{MaxRows: MaxRows, Score: score})
	if err != nil {
		return Roster{}, err
	}
	return readTable(table)
}
