// Package roster reads a list of people from a CSV, TSV or XLSX file as it was
// saved. What can be read in two ways becomes a Problem and is never guessed.
// It knows nothing of stored users, units or roles.
package roster

import (
	"bytes"
	"errors"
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

// The text of an error that wraps one of these is a sentence for people.
var (
	ErrTooLarge    = errors.New("the roster is too large")
	ErrUnsupported = errors.New("the file is not a roster that can be read")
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
	// Email is in lower case. Role is as written; see BuiltInRole.
	Name, Email, ExternalID, Role, Unit string
	// Relation is OCCUPANT or COORDINATOR.
	Relation string
	// Share is a decimal such as 1.25, with at most six decimals and no trailing zeros.
	Share string
	// EndsOn is YYYY-MM-DD.
	EndsOn string
	// Locale is a BCP 47 tag.
	Locale string
}

// Problem is something that must be mended in the file before it is imported.
type Problem struct {
	Line int
	// Column is the header as written, or empty for a problem of the whole line.
	Column, Message string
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
		return Roster{}, tooLarge("The file is larger than the limit of %d MiB.", MaxBytes>>20)
	}
	// Read once and in order: r may decrypt, or fetch over a network.
	data := make([]byte, max(size, 0))
	if _, err := io.ReadFull(io.NewSectionReader(r, 0, size), data); err != nil {
		return Roster{}, fmt.Errorf("reading the roster: %w", err)
	}
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return readWorkbook(data)
	case bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		return Roster{}, unsupported("The file is an old Excel workbook (.xls) or has a password. Save it as XLSX without a password, or as CSV.")
	}
	return readText(data)
}

// refusal is one of the package's errors, told in a sentence.
type refusal struct {
	kind     error
	sentence string
}

func (r refusal) Error() string { return r.sentence }
func (r refusal) Unwrap() error { return r.kind }

func tooLarge(format string, limit int) error {
	return refusal{ErrTooLarge, fmt.Sprintf(format, limit)}
}

func unsupported(sentence string) error { return refusal{ErrUnsupported, sentence} }

var (
	errTooManyRows    = refusal{ErrTooLarge, "The roster has more than the limit of 100,000 rows. Split it into several files."}
	errTooManyColumns = refusal{ErrTooLarge, "The roster has more than the limit of 1,000 columns."}
	errOtherFormat    = unsupported("The file is not CSV, TSV or XLSX. Save the roster in one of those formats.")
)
