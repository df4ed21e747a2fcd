package exports

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

//go:embed readme_organization.txt
var organizationReadme []byte

// Summary counts what an organization's export holds.
type Summary struct {
	Documents  int
	Signatures int
	// Omitted counts the files that could not be made. missing.csv names them.
	Omitted int
}

// WriteOrganization is for the operator. It writes all of an organization into an empty folder.
func (s *Service) WriteOrganization(ctx context.Context, o *domain.Organization, folder *os.Root) (Summary, error) {
	// Otherwise every file would seem to be missing.
	if err := s.Files.CheckStore(ctx); err != nil {
		return Summary{}, err
	}

	e := &organizationExport{export: s.newExport(operator(o), &folderArchive{root: folder}), organization: o}
	writeErr := e.write(ctx)
	if err := errors.Join(writeErr, e.archive.close()); err != nil {
		return Summary{}, err
	}
	e.summary.Omitted = e.omitted
	return e.summary, nil
}

// operator reads as an administrator who is nobody, so that an export depends on no user's levels.
func operator(o *domain.Organization) *domain.Viewer {
	levels := domain.Levels{}
	for _, resource := range domain.BuiltInResources {
		levels.Set(resource.Key, domain.LevelEdit)
	}
	nobody := domain.Viewer{OrganizationID: o.ID, TimeZone: o.TimeZone, Levels: levels}
	return nobody.With(domain.Credential{Tier: domain.TierFull}).ReadingIn(o.Locale)
}

type organizationExport struct {
	*export
	organization *domain.Organization
	summary      Summary
}

func (e *organizationExport) write(ctx context.Context) error {
	if err := e.addIntroduction(ctx, organizationReadme); err != nil {
		return err
	}
	// The log comes last, so that its checkpoint covers every receipt.
	for _, add := range []func(context.Context) error{
		e.addSettings, e.addPeople, e.addUnits, e.addProxies, e.addTemplates, e.addDocuments, e.addLog,
	} {
		if err := add(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (e *organizationExport) addDocuments(ctx context.Context) error {
	var after domain.ID
	for {
		ids, err := e.all.DocumentIDsAfter(ctx, after)
		if err != nil {
			return fmt.Errorf("list documents: %w", err)
		}
		if len(ids) == 0 {
			return nil
		}
		after = ids[len(ids)-1]

		page, err := e.Authorizer.Documents(ctx, e.reader, ids...)
		if err != nil {
			return err
		}
		if len(page) < len(ids) {
			return fmt.Errorf("only %d of %d documents could be read", len(page), len(ids))
		}
		for _, d := range page {
			if err := e.addDocument(ctx, d); err != nil {
				return fmt.Errorf("export document %s: %w", d.ID, err)
			}
		}
		if err := e.addGrants(ctx, ids); err != nil {
			return err
		}
	}
}

func (e *organizationExport) addDocument(ctx context.Context, d *domain.Document) error {
	e.summary.Documents++
	err := e.addRow("documents.csv", append(documentRow(d), row{
		{"External id", text(d.ExternalID)},
		{"Public", yesOrNo(d.IsPublic)},
		{"Required role", text(d.RequiredRole)},
		{"Legal hold", text(d.LegalHoldReason)},
		{"Subject id", idText(d.SubjectID)},
		{"Unit id", idText(d.UnitID)},
		{"Owner id", d.OwnerID().String()},
	}...))
	if err != nil {
		return err
	}

	versions, err := e.versionsOf(ctx, d)
	if err != nil {
		return err
	}
	for _, version := range versions {
		if err := e.addVersion(ctx, version); err != nil {
			return err
		}
		if err := e.addSigning(ctx, version); err != nil {
			return err
		}
	}
	return nil
}

// addSigning adds who was asked to sign a version, and all that shows who did.
func (e *organizationExport) addSigning(ctx context.Context, version *domain.Version) error {
	folder := versionFolder(version)
	request, err := collect.First(e.all.Requests(ctx, []domain.ID{version.ID}))
	if err != nil {
		return fmt.Errorf("read request: %w", err)
	}
	ids, err := e.all.SignatureIDs(ctx, version.ID)
	if err != nil {
		return fmt.Errorf("list signatures: %w", err)
	}
	if request == nil && len(ids) == 0 {
		return nil
	}

	if _, err := e.addGenerated(ctx, folder+"signers.csv", version.ID, e.Signing.Export); err != nil {
		return err
	}
	if request != nil && request.SignedFileID != nil {
		if _, err := e.addStored(ctx, folder+"provider - ", *request.SignedFileID); err != nil {
			return err
		}
	}
	if len(ids) == 0 {
		return nil
	}

	if _, err := e.addGenerated(ctx, folder+"signed.pdf", version.ID, e.Copies.OfVersion); err != nil {
		return err
	}
	_, err = e.addGenerated(ctx, folder+"certificate.pdf", version.ID, e.Verification.VersionCertificate)
	if err != nil {
		return err
	}
	for page := range slices.Chunk(ids, domain.MaxPageSize) {
		signatures, err := e.all.Signatures(ctx, page)
		if err != nil {
			return fmt.Errorf("read signatures: %w", err)
		}
		slices.SortFunc(signatures, func(a, b *domain.Signature) int { return a.ID.Compare(b.ID) })
		if err := e.addSignatures(ctx, version, signatures); err != nil {
			return err
		}
		e.summary.Signatures += len(signatures)
	}
	return nil
}

func (e *organizationExport) addGrants(ctx context.Context, documentIDs []domain.ID) error {
	grants, err := e.all.Grants(ctx, documentIDs)
	if err != nil {
		return fmt.Errorf("read grants: %w", err)
	}
	return addRows(e.export, "grants.csv", grants, func(g *domain.Grant) row {
		return row{
			{"Document id", g.DocumentID.String()},
			{"User id", idText(g.UserID)},
			{"Unit id", idText(g.UnitID)},
			{"Role", text(g.RoleKey)},
			{"View", yesOrNo(g.CanView)},
			{"Download", yesOrNo(g.CanDownload)},
			{"Edit", yesOrNo(g.CanEdit)},
			{"Expires at", timeText(g.ExpiresAt)},
		}
	})
}

func (e *organizationExport) addTemplates(ctx context.Context) error {
	templates, err := e.all.AllTemplates(ctx)
	if err != nil {
		return fmt.Errorf("read templates: %w", err)
	}
	for _, t := range templates {
		folder := "templates/" + folderName(t.Name, t.ID) + "/"
		if _, err := e.addStored(ctx, folder+"original - ", t.FileID); err != nil {
			return err
		}
		if err := addJSON(ctx, e.export, folder+"template.json", t.TemplateContent); err != nil {
			return err
		}
	}
	return nil
}

func (e *organizationExport) addLog(ctx context.Context) error {
	const pageSize = 1000
	head, err := e.Log.Flush(ctx, e.organization.ID)
	if err != nil {
		return fmt.Errorf("flush log: %w", err)
	}
	for position := int64(0); position < head.Size; position += pageSize {
		events, err := e.all.Events(ctx, position, min(position+pageSize, head.Size), nil, pageSize)
		if err != nil {
			return fmt.Errorf("read events: %w", err)
		}
		if err := addRows(e.export, "events.csv", events, eventRow); err != nil {
			return err
		}
	}

	return e.addFile(ctx, "checkpoint.txt", writeBytes([]byte(head.Checkpoint)))
}

func eventRow(event *domain.Event) row {
	return row{
		{"Position", strconv.FormatInt(event.Position, 10)},
		{"At", timeText(&event.OccurredAt)},
		{"Type", event.Type},
		{"Actor id", idText(event.ActorID)},
		{"Document id", idText(event.DocumentID)},
		{"Version id", idText(event.VersionID)},
		{"Data", string(event.Data)},
		{"Event id", event.ID.String()},
	}
}
