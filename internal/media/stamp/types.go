package stamp

import (
	"io"
	"iter"
	"time"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// Source is a stored file.
type Source struct {
	Name        string
	ContentType string
	Size        int64
	// Checksum is the SHA-256, in hex. A file that does not have it is an error.
	Checksum string
	// Open may be called several times.
	Open func() (io.ReadCloser, error)
}

// Area is a rectangle in fractions of the page as a reader shows it, from its top left corner. Pages count from 1.
type Area struct {
	Page   int
	X      float64
	Y      float64
	Width  float64
	Height float64
}

// PageSize is in points, as a reader shows the page: cropped and turned.
type PageSize struct {
	Width  float64
	Height float64
}

// SuggestedField is a field of a PDF's own form, or one that its text tags describe.
type SuggestedField struct {
	// Name is unique among the suggestions.
	Name  string
	Label string
	// Type is a value of the API's FieldType.
	Type       string
	Party      string
	IsRequired bool
	Choices    []string
	Areas      []Area
}

// Info is what Inspect finds.
type Info struct {
	Pages     []PageSize
	Suggested []SuggestedField
	// NoAreasReason is a sentence for the user. It is set exactly when there are no pages to print on.
	NoAreasReason string
}

// MarkKind says how a Mark is drawn.
type MarkKind int

const (
	// Text is wrapped and shrunk to fit.
	Text MarkKind = iota
	// Signature is the mark's PNG if it has one, and else its text.
	Signature
	// Tick is a ticked checkbox. An empty one needs no Mark.
	Tick
)

// Mark is one value, and the areas in which it is printed.
type Mark struct {
	Areas []Area
	Kind  MarkKind
	Text  string
	PNG   []byte
}

// Value is printed on the sheets.
type Value struct {
	Label string
	Text  string
}

// Signer is one signature.
type Signer struct {
	Receipt proof.Receipt
	// Data is the typed name or the base64 PNG.
	Data      string
	Party     string
	UnitNames []string
	// Values are those to print on the sheets.
	Values     []Value
	IsDisputed bool
}

// Copy is what is added to the file.
type Copy struct {
	Organization  string
	VerifierKey   string
	Title         string
	DocumentID    string
	VersionID     string
	VersionNumber int
	SigningStatus string
	// VerifyURL is the page that checks a copy. The sheets print it with its QR code, if it is set.
	VerifyURL string
	// TimeZone is that of the times on the sheets. Nil means UTC.
	TimeZone *time.Location
	// Locale is the language of the sheets.
	Locale string
	// IsComplete means that Signers are all signers so far, rather than one alone.
	IsComplete bool
	// Result is lines that state the result.
	Result []string
	// Summary is attached as summary.json, and Outcome as outcome.json, if set.
	Summary []byte
	Outcome []byte
	Presets []Value
	Marks   []Mark
	// Signers is read once, before any work on the file.
	Signers iter.Seq2[Signer, error]
}
