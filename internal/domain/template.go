package domain

import "time"

// Limits on templates and what is made from them.
const (
	MaxParties         = 20
	MaxCopies          = 10_000
	DefaultPublicLimit = 1_000
	MaxPublicLimit     = 100_000
	// MaxProblems is how many are told for one batch.
	MaxProblems = 1_000
	// SmallBatch is the most copies that are made within the call that sends them, and mailed like any other request.
	SmallBatch = 25
)

// PageSize is that of a page as it is displayed, in points. Its JSON is a stored format.
type PageSize struct {
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// TemplateContent is what each copy of a template gets, besides the file. Its JSON is a stored format.
type TemplateContent struct {
	Name         string           `json:"name"`
	DocumentType DocumentType     `json:"documentType"`
	Category     DocumentCategory `json:"category"`
	Parties      []string         `json:"parties"`
	Fields       []*Field         `json:"fields"`
	Pages        []PageSize       `json:"pages,omitempty"`
	ConsentText  string           `json:"consentText"`
}

// Template is a file with its fields and wording, to be sent again and again.
type Template struct {
	TemplateContent
	OrganizationID ID
	ID             ID
	SortName       string
	FileID         ID
	Revision       int
	CreatedAt      time.Time
	UpdatedAt      time.Time

	// The next three are set while the public link is on.
	PublicSeed     *ID
	PublicCodeHash []byte
	PublishedBy    *ID

	PublicLimit     int
	PublicUnitID    *ID
	PublicSignerIDs []ID
}

// IsPublic says whether the public link is on.
func (t *Template) IsPublic() bool { return t.PublicSeed != nil }

// Batch is the documents that one call makes from a template, or its public link.
type Batch struct {
	// TemplateContent is as it was sent. For a public link it has every party and field that the link has had.
	TemplateContent
	OrganizationID ID
	ID             ID
	TemplateID     ID
	IsPublic       bool
	SentBy         ID
	TokenIssuedBy  *ID
	CreatedAt      time.Time
	Deadline       *Date
	Notify         bool
	Total          int
	Created        int
	Failed         int

	// The rest is set only while copies wait to be made.
	FileID     *ID
	Message    *string
	WrappedKey []byte
}

// IsFinished says that no copy waits to be made.
func (b *Batch) IsFinished() bool { return b.FileID == nil }

// CreateTemplateInput is the argument of createTemplate.
type CreateTemplateInput struct {
	Name         string
	UploadID     ID
	DocumentType DocumentType
	Category     DocumentCategory
	Parties      []string
	Fields       []FieldInput
	ConsentText  string
}

// SendTemplateInput is the argument of sendTemplate.
type SendTemplateInput struct {
	TemplateID  ID
	Copies      []CopyInput
	UploadID    *ID
	UnitID      *ID
	Deadline    *Date
	Message     *string
	Notify      bool
	DryRun      bool
	PreviewFrom int
}

// CopyInput is one copy of sendTemplate.
type CopyInput struct {
	Title   *string
	Signers []SignersInput
	Values  []FieldValue
	UnitID  *ID
}

// SendTemplatePayload is how the copies were understood, and their batch if they were sent.
type SendTemplatePayload struct {
	Batch          *Batch
	Problems       []RosterProblem
	Count          int
	Preview        []CopyPreview
	IgnoredColumns []string
}

// CopyPreview is one copy as it was understood.
type CopyPreview struct {
	Line    int
	Title   string
	Signers []SignerPreview
	Values  []FieldValue
}

// SignerPreview is who signs a copy as one party.
type SignerPreview struct {
	Party string
	Name  string
	Email *string
}

// PublicTemplate is what anyone who has a public link may know.
type PublicTemplate struct {
	Name             string
	OrganizationName string
	Branding         *Branding
	IsFull           bool
}

// OpenTemplateInput is the argument of openTemplate.
type OpenTemplateInput struct {
	Code      string
	Name      string
	Email     string
	EmailCode string
	Locale    *string
}
