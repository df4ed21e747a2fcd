package resolvers

import (
	"context"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/documents"
)

func (r query) Document(ctx context.Context, id domain.ID) (*domain.Document, error) {
	return collect.First(r.services.Authorizer.Documents(ctx, viewer(ctx), id))
}

func (r query) Version(ctx context.Context, id domain.ID) (*domain.Version, error) {
	return collect.First(r.services.Authorizer.Versions(ctx, viewer(ctx), id))
}

func (r query) Documents(
	ctx context.Context, filter *domain.DocumentFilter, orderBy *domain.DocumentOrder, first int, after *string,
) (*domain.DocumentConnection, error) {
	if filter == nil {
		filter = &domain.DocumentFilter{Status: domain.Active}
	}
	return r.services.Documents.List(ctx, viewer(ctx), *filter, orderBy, page(first, after))
}

func (r mutation) CreateDocument(ctx context.Context, in domain.CreateDocumentInput) (*graph.DocumentPayload, error) {
	d, err := r.services.Documents.Create(ctx, viewer(ctx), in)
	if err != nil {
		return nil, err
	}
	return &graph.DocumentPayload{Document: d}, nil
}

func (r mutation) UpdateDocument(ctx context.Context, in graph.UpdateDocumentInput) (*graph.DocumentPayload, error) {
	d, err := r.services.Documents.Update(ctx, viewer(ctx), documents.Update{
		ID:                in.ID,
		Title:             change(in.Title),
		Description:       change(in.Description),
		RequiredRole:      change(in.RequiredRole),
		ExternalID:        change(in.ExternalID),
		Category:          change(in.Category),
		Tags:              listChange(in.Tags),
		IsPublic:          change(in.IsPublic),
		IsArchived:        change(in.IsArchived),
		ExpectedUpdatedAt: in.ExpectedUpdatedAt.Value(),
	})
	if err != nil {
		return nil, err
	}
	return &graph.DocumentPayload{Document: d}, nil
}

func (r mutation) DeleteDocument(ctx context.Context, id domain.ID) (*graph.DeletedPayload, error) {
	if err := r.services.Documents.Delete(ctx, viewer(ctx), id); err != nil {
		return nil, err
	}
	return r.deletedDocument(ctx, id)
}

func (r mutation) deletedDocument(ctx context.Context, id domain.ID) (*graph.DeletedPayload, error) {
	warnings, err := r.erasingWarnings(ctx, id)
	if err != nil {
		return nil, err
	}
	return &graph.DeletedPayload{DeletedID: id, Warnings: warnings}, nil
}

func (r mutation) CreateVersion(ctx context.Context, in graph.CreateVersionInput) (*graph.VersionPayload, error) {
	v, err := r.services.Documents.CreateVersion(ctx, viewer(ctx), documents.NewVersion{
		DocumentID:           in.DocumentID,
		UploadID:             in.UploadID.Value(),
		ExpectedVersionID:    in.ExpectedVersionID.Value(),
		ChangeSummary:        in.ChangeSummary.Value(),
		Metadata:             listChange(in.Metadata),
		ExpiresOn:            change(in.ExpiresOn),
		CarryForwardEvidence: in.CarryForwardEvidence,
		Issue:                in.Issue,
		RepeatSigningRequest: in.RepeatSigningRequest,
	})
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}

func (r mutation) UpdateDraft(ctx context.Context, in graph.UpdateDraftInput) (*graph.VersionPayload, error) {
	v, err := r.services.Documents.UpdateDraft(ctx, viewer(ctx), documents.DraftUpdate{
		VersionID:     in.VersionID,
		UploadID:      in.UploadID.Value(),
		ChangeSummary: change(in.ChangeSummary),
		Metadata:      listChange(in.Metadata),
		ExpiresOn:     change(in.ExpiresOn),
	})
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}

func (r mutation) DiscardDraft(ctx context.Context, versionID domain.ID) (*graph.DeletedPayload, error) {
	if err := r.services.Documents.DiscardDraft(ctx, viewer(ctx), versionID); err != nil {
		return nil, err
	}
	return &graph.DeletedPayload{DeletedID: versionID}, nil
}

func (r mutation) IssueVersion(
	ctx context.Context, versionID domain.ID, repeatSigningRequest bool,
) (*graph.VersionPayload, error) {
	v, err := r.services.Documents.Issue(ctx, viewer(ctx), versionID, repeatSigningRequest)
	if err != nil {
		return nil, err
	}
	return &graph.VersionPayload{Version: v}, nil
}

func documentID(d *domain.Document) *domain.ID { return &d.ID }

func (document) RequiredRole(ctx context.Context, d *domain.Document) (*domain.Role, error) {
	return loadRole(ctx, d.RequiredRole)
}

func (document) Subject(ctx context.Context, d *domain.Document) (*domain.User, error) {
	return loadUser(ctx, d, func(d *domain.Document) *domain.ID { return d.SubjectID })
}

func (document) Unit(ctx context.Context, d *domain.Document) (*domain.Unit, error) {
	return loadUnit(ctx, d, func(d *domain.Document) *domain.ID { return d.UnitID })
}

func (document) CreatedBy(ctx context.Context, d *domain.Document) (*domain.User, error) {
	return loadUser(ctx, d, func(d *domain.Document) *domain.ID { return &d.CreatedBy })
}

// CurrentVersion has come with the document, unless that was reached from another of its versions.
func (document) CurrentVersion(ctx context.Context, d *domain.Document) (*domain.Version, error) {
	if d.CurrentVersion != nil {
		return d.CurrentVersion, nil
	}
	idIfNotLoaded := func(d *domain.Document) *domain.ID { return onlyIf(d.CurrentVersion == nil, d.CurrentVersionID) }
	return loadVersion(ctx, d, idIfNotLoaded)
}

func (r document) Draft(ctx context.Context, d *domain.Document) (*domain.Version, error) {
	idIfSeesDraft := func(d *domain.Document) *domain.ID { return onlyIf(d.Rights.Edit || d.Rights.Manage, &d.ID) }
	fetch := indexed(r.services.Documents.Drafts, func(v *domain.Version) domain.ID { return v.DocumentID })
	return load(ctx, "drafts", d, idIfSeesDraft, fetch)
}

func (r document) Versions(
	ctx context.Context, d *domain.Document, first int, after *string,
) (*domain.DocumentVersionConnection, error) {
	type pages = map[domain.ID]*domain.DocumentVersionConnection

	p := page(first, after)
	fetch := func(ctx context.Context, v *domain.Viewer, ids []domain.ID) (pages, error) {
		return r.services.Documents.History(ctx, v, ids, p)
	}
	return load(ctx, pageCache("versions", "", p), d, documentID, fetch)
}

func versionID(v *domain.Version) *domain.ID { return &v.ID }

func (version) PreviousVersion(ctx context.Context, v *domain.Version) (*domain.Version, error) {
	return loadVersion(ctx, v, func(v *domain.Version) *domain.ID { return v.PreviousVersionID })
}

func (r version) Metadata(ctx context.Context, v *domain.Version) (domain.JSON, error) {
	return load(ctx, "metadata", v, versionID, r.services.Documents.Metadata)
}

func (version) UploadedBy(ctx context.Context, v *domain.Version) (*domain.User, error) {
	return loadUser(ctx, v, func(v *domain.Version) *domain.ID { return &v.UploadedBy })
}

func (r mutation) TransferDocument(ctx context.Context, id, userID domain.ID) (*graph.DocumentPayload, error) {
	d, err := r.services.Documents.Transfer(ctx, viewer(ctx), id, userID)
	if err != nil {
		return nil, err
	}
	return &graph.DocumentPayload{Document: d}, nil
}

func (document) Owner(ctx context.Context, d *domain.Document) (*domain.User, error) {
	return loadUser(ctx, d, func(d *domain.Document) *domain.ID { return onlyIf(!d.IsPersonal, new(d.OwnerID())) })
}

func (r document) SearchMatches(ctx context.Context, d *domain.Document) ([]*domain.SearchMatch, error) {
	// The key is the object, since two searches of one request may find the same document.
	itselfIfFound := func(d *domain.Document) **domain.Document {
		if d.FoundBy == "" {
			return nil
		}
		return &d
	}
	return load(ctx, "searchMatches", d, itselfIfFound, r.services.Documents.SearchMatches)
}
