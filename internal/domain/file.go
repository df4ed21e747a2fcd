package domain

import (
	"fmt"
	"mime"
	"slices"
	"strings"
	"time"
)

// FileState says whether a file's bytes are in the store.
type FileState string

// An upload is awaited until its PUT ends. A file is removed when it is refused, no longer used or erased.
const (
	FileAwaited FileState = "AWAITED"
	FileStored  FileState = "STORED"
	FileRemoved FileState = "REMOVED"
)

// File is an upload, and once a mutation has used it, a file of one document.
type File struct {
	OrganizationID ID
	ID             ID
	State          FileState
	Name           string
	ContentType    string
	Size           int64
	Checksum       string
	IsEncrypted    bool
	PageCount      *int
	ObjectKey      *string
	ThumbnailKey   *string
	WrappedKey     []byte
	NeedsPreview   bool
	UploadedBy     ID
	CreatedAt      time.Time
	DocumentID     *ID
	IsPersonal     bool
	UsedFor        *string
	ResultID       *ID
	Result         JSON

	ReadableCopyKey  *string
	ReadableCopySize int64
	// ConvertAt is when the readable copy is next to be tried.
	ConvertAt          *time.Time
	ConversionAttempts int
	// IsPreviewCurrent is false for a file that has had no preview, or one of release 1.
	IsPreviewCurrent bool

	// TemplateID is set on a template's file, and SourceID names that in each file that shares its objects.
	TemplateID *ID
	SourceID   *ID

	// CanDownload is the viewer's right, as it follows from what holds the file.
	CanDownload bool
}

// Link is a URL that needs no header.
type Link struct {
	URL       string
	ExpiresIn int
}

// CreateUploadInput is the argument of createUpload.
type CreateUploadInput struct {
	FileName string
	Size     *int64
	Checksum *string
	Encrypt  bool
}

// UploadPayload says where to PUT the bytes.
type UploadPayload struct {
	UploadID  ID
	URL       string
	PDFURL    string
	ExpiresIn int
}

// Sizes in bytes.
const (
	MiB = 1 << 20
	// MaxUnusedUploads is how much one user may have uploaded and not yet used. No file can be larger.
	MaxUnusedUploads = 2048 * MiB
)

// PDF is the media type of a PDF.
const PDF = "application/pdf"

// FileLimits says which files one use admits.
type FileLimits struct {
	MaxBytes     int64    `json:"maxBytes"`
	ContentTypes []string `json:"contentTypes"`
}

// Check names the type found, or the limit passed.
func (l FileLimits) Check(f *File) error {
	if !slices.Contains(l.ContentTypes, f.ContentType) {
		allowed := describeFileTypes(l.ContentTypes)
		err := UnsupportedFileType.Errorf("The file's content is %s. Allowed here: %s.", f.ContentType, allowed)
		return err.At("uploadId")
	}
	if f.Size > l.MaxBytes {
		return TooLarge(l.MaxBytes).At("uploadId")
	}
	return nil
}

// TooLarge names the limit that a file passed.
func TooLarge(limit int64) *Error {
	size := fmt.Sprintf("%d bytes", limit)
	if limit%MiB == 0 {
		size = fmt.Sprintf("%d MiB (%s)", limit/MiB, size)
	}
	return FileTooLarge.Errorf("The file is too large: the limit is %s.", size)
}

// Update checks limits that an administrator gave, and puts the types in the form that sniffing gives. Null restores
// the defaults.
func (l *FileLimits) Update(field string, change Change[FileLimits], defaults FileLimits) error {
	const maxTypes = 200
	if !change.IsSet {
		return nil
	}
	if change.Value == nil {
		*l = defaults
		return nil
	}

	*l = *change.Value
	if l.MaxBytes < 1 || l.MaxBytes > MaxUnusedUploads {
		return Invalid(field, "`maxBytes` must be from 1 to %d.", int64(MaxUnusedUploads))
	}
	if len(l.ContentTypes) == 0 || len(l.ContentTypes) > maxTypes {
		return Invalid(field, "`contentTypes` must name 1 to %d types.", maxTypes)
	}
	for i, given := range l.ContentTypes {
		mediaType, _, err := mime.ParseMediaType(given)
		if err != nil || !isSingleMediaType(mediaType) {
			return Invalid(field, "Each of `contentTypes` must be one media type, such as application/pdf.")
		}
		l.ContentTypes[i] = mediaType
	}
	return nil
}

// isSingleMediaType says whether text has a type and a subtype, no wildcard, and a sane length.
func isSingleMediaType(text string) bool {
	return strings.Contains(text, "/") && !strings.Contains(text, "*") && len(text) <= MaxName
}

var (
	photoTypes = []string{PDF, "image/jpeg", "image/png", "image/webp", "image/heic"}
	scanTypes  = append(slices.Clone(photoTypes), "image/tiff")

	// GeneralTypes are those that a GENERAL document takes by default. They include those of every other use.
	GeneralTypes = append(slices.Clone(scanTypes),
		"text/plain",
		"text/csv",
		"application/msword",
		"application/vnd.openxmlformats-officedocument.wordprocessingml.document",
		"application/vnd.ms-excel",
		"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
		"application/vnd.ms-powerpoint",
		"application/vnd.openxmlformats-officedocument.presentationml.presentation",
		"application/vnd.oasis.opendocument.text",
		"application/vnd.oasis.opendocument.spreadsheet",
		"application/vnd.oasis.opendocument.presentation",
		"application/vnd.oasis.opendocument.graphics",
	)

	// DefaultEvidenceLimits hold for attachments until the organization changes them.
	DefaultEvidenceLimits = FileLimits{MaxBytes: 25 * MiB, ContentTypes: photoTypes}
	// ScanLimits hold for the scan of a paper signature.
	ScanLimits = FileLimits{MaxBytes: 50 * MiB, ContentTypes: scanTypes}
)
