package exports

import (
	"context"
	"fmt"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
)

// versionsOf reads the versions of a document that the reader may see, oldest first.
func (e *export) versionsOf(ctx context.Context, d *domain.Document) ([]*domain.Version, error) {
	ids, err := e.all.VersionIDsOf(ctx, d.ID)
	if err != nil {
		return nil, fmt.Errorf("list versions: %w", err)
	}
	return e.Authorizer.Versions(ctx, e.reader, ids...)
}

// addVersion adds a version's row, its file, its metadata and its evidence.
func (e *export) addVersion(ctx context.Context, version *domain.Version) error {
	if !version.Rights.Download {
		return e.addRow("versions.csv", versionRow(version, ""))
	}

	folder := versionFolder(version)
	path, err := e.addStored(ctx, folder+"original - ", version.FileID)
	if err != nil {
		return err
	}
	if err := e.addRow("versions.csv", versionRow(version, path)); err != nil {
		return err
	}

	metadata, err := e.Documents.Metadata(ctx, e.reader, []domain.ID{version.ID})
	if err != nil {
		return err
	}
	if content := metadata[version.ID]; len(content) > 0 {
		if err := e.addFile(ctx, folder+"metadata.json", writeBytes(content)); err != nil {
			return err
		}
	}
	return e.addEvidence(ctx, version)
}

func (e *export) addEvidence(ctx context.Context, version *domain.Version) error {
	if !e.reader.Views(domain.ResourceEvidence) {
		return nil
	}
	attachments, err := e.Documents.Attachments(ctx, e.reader, []domain.ID{version.ID}, false)
	if err != nil {
		return err
	}

	for i, a := range attachments {
		path, err := e.addStored(ctx, fmt.Sprintf("%sevidence/%03d - ", versionFolder(version), i+1), a.FileID)
		if err != nil {
			return err
		}
		err = e.addRow("evidence.csv", row{
			{"Title", version.Document.Title},
			{"Version", strconv.Itoa(version.Number)},
			{"Caption", text(a.Caption)},
			{"Taken at", timeText(a.TakenAt)},
			{"File", path},
			{"Version id", version.ID.String()},
		})
		if err != nil {
			return err
		}
	}
	return nil
}
