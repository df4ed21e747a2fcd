package domain

import "time"

// DocumentCategory is one of the categories in graph/documents.graphqls.
type DocumentCategory string

// DocumentType decides which rules a document follows.
type DocumentType string

// Every type but GENERAL is personal.
const (
	General         DocumentType = "GENERAL"
	PowerOfAttorney DocumentType = "POWER_OF_ATTORNEY"
	MedicalRecord   DocumentType = "MEDICAL_RECORD"
	Passport        DocumentType = "PASSPORT"
	Visa            DocumentType = "VISA"
	Form            DocumentType = "FORM"
)

// IsPersonal says whether a document of this type has a subject and is never public.
func (t DocumentType) IsPersonal() bool { return t != General }

// BelongsToStay says whether a document of this type needs a unit and recorded consent.
func (t DocumentType) BelongsToStay() bool { return t == Passport || t == Visa }

// CanBelongToStay says whether a document of this type gets its subject's only unit if it names none.
func (t DocumentType) CanBelongToStay() bool { return t.BelongsToStay() || t == Form }

// ResourceFor is the resource whose level caps access to a document.
func ResourceFor(isPersonal bool) string {
	if isPersonal {
		return ResourcePersonal
	}
	return ResourceDocuments
}

// DocumentStatus is where a document stands between creation and erasing.
type DocumentStatus string

// The statuses are described in graph/documents.graphqls.
const (
	Active   DocumentStatus = "ACTIVE"
	Archived DocumentStatus = "ARCHIVED"
	Erasing  DocumentStatus = "ERASING"
	Deleted  DocumentStatus = "DELETED"
)

// IsErased is true from the moment that erasing begins.
func (s DocumentStatus) IsErased() bool { return s == Erasing || s == Deleted }

// Document is a title and its chain of versions.
type Document struct {
	OrganizationID   ID
	ID               ID
	Title            string
	Description      *string
	Category         DocumentCategory
	Type             DocumentType
	IsPersonal       bool
	Tags             []string
	Status           DocumentStatus
	IsPublic         bool
	RequiredRole     *string
	SubjectID        *ID
	UnitID           *ID
	CurrentVersionID *ID
	CreatedBy        ID
	CreatedAt        time.Time
	UpdatedAt        time.Time
	DeletedAt        *time.Time
	ConsentTextHash  *string
	SupersededBy     *ID
	RegisteredAt     *time.Time
	LegalHoldReason  *string
	ErasesOn         *Date
	ErasedBy         *ID
	TransferredTo    *ID
	ExternalID       *string

	// The rest is set only on a document that was read for a viewer.
	Relationship   Relationship
	Rights         Rights
	CurrentVersion *Version
	// ListKey is the document's place in the order of the list that gave it, and ChangedAt is zero unless one did.
	ListKey   string
	ChangedAt time.Time
	// FoundBy is the search that listed the document, if one did.
	FoundBy string
}

// ViewerCan lists the viewer's rights.
func (d *Document) ViewerCan() []DocumentAction {
	var actions []DocumentAction
	for _, action := range DocumentActions {
		if d.Rights.Allow(action) {
			actions = append(actions, action)
		}
	}
	return actions
}

// OwnerID is the user who has the creator's rights.
func (d *Document) OwnerID() ID {
	if d.TransferredTo != nil {
		return *d.TransferredTo
	}
	return d.CreatedBy
}

// IsOnLegalHold says whether erasing is stopped.
func (d *Document) IsOnLegalHold() bool { return d.LegalHoldReason != nil }

// Consent records which wording the subject was shown.
type Consent struct {
	DocumentID ID
	GivenAt    time.Time
	TextHash   string
}

// ConsentWording is the organization's wording when a document recorded consent.
type ConsentWording struct {
	DocumentID ID
	// Wording is nil if the organization had none.
	Wording        *string
	MatchesWording bool
}

// Consent is nil if none was recorded.
func (d *Document) Consent() *Consent {
	if d.ConsentTextHash == nil {
		return nil
	}
	return &Consent{DocumentID: d.ID, GivenAt: d.CreatedAt, TextHash: *d.ConsentTextHash}
}

// CheckNotErased refuses a change to a document that is erased.
func (d *Document) CheckNotErased() error {
	if d.Status.IsErased() {
		return Conflict.Errorf("The document has been erased, and only its record remains.")
	}
	return nil
}

// CheckNoLegalHold refuses whatever would remove some of the document's content.
func (d *Document) CheckNoLegalHold() error {
	if d.IsOnLegalHold() {
		return LegalHold.Errorf("The document is on legal hold, so nothing of it can be removed. " +
			"An administrator can lift the hold.")
	}
	return nil
}

// DocumentFilter narrows a list of documents.
type DocumentFilter struct {
	Search        *string
	Category      *DocumentCategory
	Type          *DocumentType
	Tags          []string
	Status        DocumentStatus
	SubjectID     *ID
	UnitID        *ID
	SigningStatus *SigningStatus
	ExpiresBy     *Date
	ExternalID    *string
	Metadata      JSON
	ChangedAfter  *time.Time
	VisibleTo     *ID
}

// DocumentOrder is what a list of documents is sorted by.
type DocumentOrder string

// The orders are described in graph/sync.graphqls, but for that of a search without one.
const (
	NewestFirst DocumentOrder = "NEWEST"
	OldestFirst DocumentOrder = "OLDEST"
	ByChange    DocumentOrder = "CHANGED"
	ByTitle     DocumentOrder = "TITLE"
	ByExpiry    DocumentOrder = "EXPIRY"
	BestFirst   DocumentOrder = "BEST"
)

// CreateDocumentInput is the argument of createDocument.
type CreateDocumentInput struct {
	Title           string
	UploadID        ID
	Description     *string
	Category        DocumentCategory
	Type            DocumentType
	Tags            []string
	IsPublic        bool
	RequiredRole    *string
	SubjectID       *ID
	UnitID          *ID
	ExpiresOn       *Date
	ConsentTextHash *string
	Metadata        JSON
	ExternalID      *string
	Issue           bool
	// Request has no VersionID.
	Request  *RequestSignaturesInput
	Evidence []EvidenceInput
}

// EvidenceInput is an attachment of a document that is being created.
type EvidenceInput struct {
	UploadID ID
	Caption  *string
}

// Dashboard counts the active documents that a viewer may see.
type Dashboard struct {
	Documents        int
	PendingSigning   int
	PastDeadline     int
	ExpiringIn30Days int
	Expired          int
}
