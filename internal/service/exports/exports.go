// Package exports writes all that is held of one person, or of one organization, as ordinary files.
//
// Whatever belongs to a document is read with the rights of the export's reader, by the code that serves it singly. So
// an export holds no document, and nothing about others, that its reader could not get one by one.
package exports

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/fsutil"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/copies"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/internal/service/verification"
	"github.com/countersign-io/countersign/store"
)

// Service is safe for concurrent use.
type Service struct {
	Store        *store.Store
	Authorizer   *authz.Authorizer
	Log          *eventlog.Log
	Files        *files.Service
	Verification *verification.Service
	Copies       *copies.Service
	Signing      *signing.Service
	Documents    *documents.Service
}

// export is one run.
type export struct {
	*Service
	archive archive
	reader  *domain.Viewer
	// all sees more than the reader does.
	all    *store.Queries
	tables map[string]*sheet.Writer
	// omitted counts the files that could not be made.
	omitted int
}

func (s *Service) newExport(reader *domain.Viewer, to archive) *export {
	return &export{
		Service: s,
		archive: to,
		reader:  reader,
		all:     s.Store.InOrganization(reader.OrganizationID),
		tables:  map[string]*sheet.Writer{},
	}
}

// addFile goes on without a file that cannot be made, such as one that was altered in the store, and says so in the
// export.
func (e *export) addFile(ctx context.Context, name string, write func(io.Writer) error) error {
	err := e.archive.add(name, write)
	omitted, isSound := errors.AsType[*omittedError](err)
	if !isSound || ctx.Err() != nil {
		return err
	}

	reason := "It could not be made."
	if refusal, hasCode := errors.AsType[*domain.Error](omitted); hasCode {
		reason = refusal.Message
	}
	e.Files.Logger.WarnContext(ctx, "an export lacks a file", "error", omitted)
	e.omitted++
	return e.addRow("missing.csv", row{{"File", name}, {"Why", reason}})
}

// addIntroduction adds what says how to read the export, and how to check it.
func (e *export) addIntroduction(ctx context.Context, readme []byte) error {
	if err := e.addFile(ctx, "README.txt", writeBytes(readme)); err != nil {
		return err
	}
	key, err := e.Verification.VerifierKey(ctx, e.reader.OrganizationID)
	if err != nil {
		return err
	}
	return e.addFile(ctx, "verifier-key.txt", writeBytes([]byte(key+"\n")))
}

func addJSON[T any](ctx context.Context, e *export, name string, value T) error {
	return e.addFile(ctx, name, func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(value)
	})
}

// addStored adds a stored file under its own name after a prefix, if the reader may download it. It gives the path, or
// nothing.
func (e *export) addStored(ctx context.Context, prefix string, fileID domain.ID) (string, error) {
	f, err := e.Authorizer.File(ctx, e.reader, fileID)
	if err != nil {
		return "", err
	}
	if f == nil || !f.CanDownload || f.State != domain.FileStored {
		return "", nil
	}

	name := prefix + fsutil.SafeName(f.Name, maxFileNameBytes)
	return name, e.addFile(ctx, name, func(w io.Writer) error { return e.Files.Copy(ctx, w, f) })
}

// addGenerated adds what a link would lead to, unless the reader would get no such link. It gives the path, or nothing.
func (e *export) addGenerated(
	ctx context.Context, name string, id domain.ID,
	generate func(context.Context, *domain.Viewer, domain.ID) (*files.Download, error),
) (string, error) {
	download, err := generate(ctx, e.reader, id)
	if domain.CodeOf(err) == domain.NotFound {
		return "", nil
	}
	if err != nil {
		return name, e.addFile(ctx, name, func(io.Writer) error { return err })
	}
	return name, e.addFile(ctx, name, download.Write)
}

// These keep a whole path within the 260 characters that Windows takes, with room for where it is unpacked.
const (
	maxTitleBytes    = 60
	maxFileNameBytes = 70
)

// folderName is unique by the id.
func folderName(title string, id domain.ID) string {
	return fsutil.SafeName(title, maxTitleBytes) + " " + id.String()
}

func versionFolder(version *domain.Version) string {
	return fmt.Sprintf("documents/%s/version %d/", folderName(version.Document.Title, version.DocumentID), version.Number)
}
