package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/documents"
)

func (r query) Document(ctx context.Context, id domain.ID) (*domain.Document, error) {
	return collect.First(r.s.Authorizer.Documents(ctx, viewer(ctx), id))
}

func (r query) Version(ctx context.Context, id domain.ID) (*domain.Version, error) {
	return collect.First(r.s.Authorizer.Versions(ctx, viewer(ctx), id))
}

func (r query) Documents(ctx context.Context, filter *domain.DocumentFilter, first int, after *string) (*domain.DocumentConnection, error) {
	if filter == nil {
		filter = &domain.DocumentFilter{Status: domain.Active}
	}
	return r.s.Documents.List(ctx, viewer(ctx), *filter, page(first, after))
}

func documentPayload(d *domain.Document, err error) (*graph.DocumentPayload, error) {
	return &graph.DocumentPayload{Document: d}, err
}

func versionPayload(v *domain.Version, err error) (*graph.VersionPayload, error) {
	return &graph.VersionPayload{Version: v}, err
}

func (r mutation) CreateDocument(ctx context.Context, in domain.CreateDocumentInput) (*graph.DocumentPayload, error) {
	return documentPayload(r.s.Documents.Create(ctx, viewer(ctx), in))
}

func (r mutation) UpdateDocument(ctx context.Context, in graph.UpdateDocumentInput) (*graph.DocumentPayload, error) {
	return documentPayload(r.s.Documents.Update(ctx, viewer(ctx), documents.Update{
		ID: in.ID, Title: change(in.Title), Description: change(in.Description), RequiredRole: change(in.RequiredRole),
		Category: change(in.Category), Tags: listChange(in.Tags), IsPublic: change(in.IsPublic), IsArchived: change(in.IsArchived),
		ExpectedUpdatedAt: in.ExpectedUpdatedAt.Value(),
	}))
}

func (r mutation) DeleteDocument(ctx context.Context, id domain.ID) (*graph.DeletedPayload, error) {
	return deleted(id, r.s.Documents.Delete(ctx, viewer(ctx), id))
}

func (r mutation) CreateVersion(ctx context.Context, in graph.CreateVersionInput) (*graph.VersionPayload, error) {
	return versionPayload(r.s.Documents.CreateVersion(ctx, viewer(ctx), documents.NewVersion{
		DocumentID: in.DocumentID, UploadID: in.UploadID.Value(), ExpectedVersionID: in.ExpectedVersionID.Value(),
		ChangeSummary: in.ChangeSummary.Value(), Metadata: listChange(in.Metadata), ExpiresOn: change(in.ExpiresOn),
		CarryForwardEvidence: in.CarryForwardEvidence, Issue: in.Issue, RepeatSigningRequest: in.RepeatSigningRequest,
	}))
}

func (r mutation) UpdateDraft(ctx context.Context, in graph.UpdateDraftInput) (*graph.VersionPayload, error) {
	return versionPayload(r.s.Documents.UpdateDraft(ctx, viewer(ctx), documents.DraftUpdate{
		VersionID: in.VersionID, UploadID: in.UploadID.Value(), ChangeSummary: change(in.ChangeSummary),
		Metadata: listChange(in.Metadata), ExpiresOn: change(in.ExpiresOn),
	}))
}

func (r mutation) DiscardDraft(ctx context.Context, versionID domain.ID) (*graph.DeletedPayload, error) {
	return deleted(versionID, r.s.Documents.DiscardDraft(ctx, viewer(ctx), versionID))
}

func (r mutation) IssueVersion(ctx context.Context, versionID domain.ID, repeatSigningRequest bool) (*graph.VersionPayload, error) {
	return versionPayload(r.s.Documents.Issue(ctx, viewer(ctx), versionID, repeatSigningRequest))
}

func documentID(d *domain.Document) *domain.ID { return &d.ID }

func (document) RequiredRole(ctx context.Context, d *domain.Document) (*domain.Role, error) {
	return roleOf(ctx, d.RequiredRole)
}

func (document) Subject(ctx context.Context, d *domain.Document) (*domain.User, error) {
	return userOf(ctx, d, func(d *domain.Document) *domain.ID { return d.SubjectID })
}

func (document) Unit(ctx context.Context, d *domain.Document) (*domain.Unit, error) {
	return unitOf(ctx, d, func(d *domain.Document) *domain.ID { return d.UnitID })
}

func (document) CreatedBy(ctx context.Context, d *domain.Document) (*domain.User, error) {
	return userOf(ctx, d, func(d *domain.Document) *domain.ID { return &d.CreatedBy })
}

// CurrentVersion has come with the document, unless that was reached from another of its versions.
func (document) CurrentVersion(ctx context.Context, d *domain.Document) (*domain.Version, error) {
	if d.CurrentVersion != nil {
		return d.CurrentVersion, nil
	}
	return versionOf(ctx, d, func(d *domain.Document) *domain.ID { return when(d.CurrentVersion == nil, d.CurrentVersionID) })
}

func (r document) Draft(ctx context.Context, d *domain.Document) (*domain.Version, error) {
	return load(ctx, "drafts", d, func(d *domain.Document) *domain.ID { return when(d.Rights.Edit || d.Rights.Manage, &d.ID) },
		indexed(r.s.Documents.Drafts, func(v *domain.Version) domain.ID { return v.DocumentID }))
}

func (r document) Versions(ctx context.Context, d *domain.Document, first int, after *string) (*domain.DocumentVersionConnection, error) {
	p := page(first, after)
	return load(ctx, nameOfPage("versions", "", p), d, documentID,
		func(ctx context.Context, v *domain.Viewer, ids []domain.ID) (map[domain.ID]*domain.DocumentVersionConnection, error) {
			return r.s.Documents.History(ctx, v, ids, p)
		})
}

func versionID(v *domain.Version) *domain.ID { return &v.ID }

func (version) PreviousVersion(ctx context.Context, v *domain.Version) (*domain.Version, error) {
	return versionOf(ctx, v, func(v *domain.Version) *domain.ID { return v.PreviousVersionID })
}

func (r version) Metadata(ctx context.Context, v *domain.Version) (domain.JSON, error) {
	return load(ctx, "metadata", v, versionID, r.s.Documents.Metadata)
}

func (version) UploadedBy(ctx context.Context, v *domain.Version) (*domain.User, error) {
	return userOf(ctx, v, func(v *domain.Version) *domain.ID { return &v.UploadedBy })
}
