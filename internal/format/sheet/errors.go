package sheet

import (
	"errors"
	"fmt"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// The text of an error that wraps one of these is a sentence for people.
var (
	ErrTooLarge    = errors.New("the spreadsheet is too large")
	ErrUnsupported = errors.New("the file is not a spreadsheet that can be read")
)

// These reach the user word for word, so nothing wraps them.
var (
	errFileTooLarge     = tooLarge(fmt.Sprintf("The file is larger than the limit of %d MiB.", MaxBytes>>20))
	errTooManyColumns   = tooLarge("The file has more than the limit of 1,000 columns.")
	errTooManyCells     = tooLarge("The workbook has more than the limit of 3,000,000 cells. Save it as XLSX or CSV.")
	errWorkbookTooLarge = tooLarge(fmt.Sprintf("The workbook unpacks to more than the limit of %d MiB. "+
		"Remove the sheets and columns that are not needed, or save it as CSV.", MaxBytes>>20))

	errOtherFormat        = unsupported("The file is not CSV, TSV, XLSX, XLS or ODS. Save it in one of those formats.")
	errDamagedWorkbook    = unsupported("The workbook is damaged or incomplete. Save it again as XLSX or CSV.")
	errPassword           = unsupported("The workbook has a password. Save it without one.")
	errUnreadableWorkbook = unsupported("The workbook is damaged or has a password. " +
		"Save it again as XLSX without a password, or as CSV.")
	errOtherOfficeFile = unsupported("The file is not a workbook, or is one from before Excel 97. " +
		"Save it as XLSX or CSV.")
)

// fileError is ErrTooLarge or ErrUnsupported, with a message for the user as its text.
type fileError struct {
	kind    error
	message string
}

func (e fileError) Error() string { return e.message }
func (e fileError) Unwrap() error { return e.kind }

func tooLarge(message string) error { return fileError{kind: ErrTooLarge, message: message} }

func unsupported(message string) error { return fileError{kind: ErrUnsupported, message: message} }

func tooManyRows(limit int) error {
	const format = "The file has more than the limit of %d rows. Split it into several files."
	return tooLarge(message.NewPrinter(language.English).Sprintf(format, limit))
}
