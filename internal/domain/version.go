package domain

import "time"

// VersionStatus is where a version stands in its chain.
type VersionStatus string

// Only a draft can change.
const (
	Draft      VersionStatus = "DRAFT"
	Issued     VersionStatus = "ISSUED"
	Superseded VersionStatus = "SUPERSEDED"
)

// Version is one file of a document, with its evidence and its signatures.
type Version struct {
	OrganizationID    ID
	ID                ID
	DocumentID        ID
	IsPersonal        bool
	Number            int
	PreviousVersionID *ID
	Status            VersionStatus
	FileID            ID
	ChangeSummary     *string
	// Metadata can be large, so a read for a viewer leaves it out.
	Metadata         JSON
	ExpiresOn        *Date
	UploadedBy       ID
	CreatedAt        time.Time
	IssuedAt         *time.Time
	SigningStatus    SigningStatus
	SigningMethod    *SigningMethod
	SignedAt         *time.Time
	RevocationReason *string
	NoticeDueOn      *Date
	RemindedWithin   *int
	LastReminderAt   *time.Time

	// The rest is set only on a version that was read for a viewer.
	Document *Document
	File     *File
	Tally    Tally
	Rights   Rights
}

// IsLocked says whether the file, the metadata and the evidence are final.
func (v *Version) IsLocked() bool { return v.Status != Draft }

// CheckDraft refuses a change to a locked version.
func (v *Version) CheckDraft() error {
	if v.IsLocked() {
		return Locked.Errorf("Version %d has been issued and cannot change. Create a new version instead.", v.Number)
	}
	return nil
}

// IsExpiredOn says whether the version's last valid day is before today.
func (v *Version) IsExpiredOn(today Date) bool { return v.ExpiresOn != nil && *v.ExpiresOn < today }

// SigningProgress is the same for everyone who can see the version.
func (v *Version) SigningProgress() *SigningProgress { return v.Tally.Progress(v.ID, v.SigningStatus) }

// CheckExpiry refuses a date of expiry that a version of this type cannot have.
func CheckExpiry(t DocumentType, expiresOn *Date, today Date) error {
	if expiresOn == nil && t == Visa {
		return Invalid("expiresOn", "A visa needs its date of expiry.")
	}
	if expiresOn != nil && *expiresOn < today {
		return Invalid("expiresOn", "The date of expiry, %s, has passed. Give today or a later day.", *expiresOn)
	}
	return nil
}

// Attachment is a piece of evidence for one version.
type Attachment struct {
	OrganizationID ID
	ID             ID
	VersionID      ID
	FileID         ID
	Caption        *string
	TakenAt        *time.Time
	ModuleRef      *string
	ActionRef      *string
	UploadedBy     ID
	CreatedAt      time.Time
	DeletedAt      *time.Time
}

// AddAttachmentInput is the argument of addAttachment.
type AddAttachmentInput struct {
	VersionID ID
	UploadID  ID
	Caption   *string
	TakenAt   *time.Time
	ModuleRef *string
	ActionRef *string
}
