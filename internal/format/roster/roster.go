// Package roster reads a list of people from a CSV, TSV or XLSX file as it was
// saved. What can be read in two ways becomes a Problem and is never guessed.
// It knows nothing of stored users, units or roles.
package roster

import (
	"bytes"
	"fmt"
	"io"
)

// The limits on a file.
const (
	MaxRows = 100_000
	// MaxBytes bounds a file, and also what a workbook unpacks to.
	MaxBytes   = 128 << 20
	MaxColumns = 1_000
)

// The first bytes of an XLSX file, and of an XLS file or a workbook with a password.
const (
	zipMagic = "PK\x03\x04"
	oleMagic = "\xD0\xCF\x11\xE0"
)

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
// an error wraps ErrTooLarge or ErrUnsupported, or comes from r.
func Read(r io.ReaderAt, size int64) (Roster, error) {
	if size > MaxBytes {
		return Roster{}, errFileTooLarge
	}

	// Read once and in order: r may decrypt, or fetch over a network.
	data := make([]byte, max(size, 0))
	if _, err := io.ReadFull(io.NewSectionReader(r, 0, size), data); err != nil {
		return Roster{}, fmt.Errorf("read roster: %w", err)
	}

	switch {
	case bytes.HasPrefix(data, []byte(zipMagic)):
		return readWorkbook(data)
	case bytes.HasPrefix(data, []byte(oleMagic)):
		return Roster{}, errOLEWorkbook
	default:
		return readCSV(data)
	}
}
