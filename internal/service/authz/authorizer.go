// Package authz loads the facts about a viewer and a document, and asks the policy.
//
// What it reads for a viewer has passed row security, and it then drops whatever Casbin denies: a row shows only if both agree.
package authz

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/policy"
	"github.com/countersign-io/countersign/store"
)

// Authorizer is safe for concurrent use.
type Authorizer struct {
	store  *store.Store
	policy *policy.Policy
}

// New loads the policy.
func New(s *store.Store) (*Authorizer, error) {
	rules, err := policy.New()
	return &Authorizer{store: s, policy: rules}, err
}

func documentFacts(v *domain.Viewer, d *domain.Document, standing domain.Relationship) policy.Facts {
	return policy.Facts{
		Level: v.Of(domain.ResourceFor(d.IsPersonal)), IsAdministrator: v.IsAdministrator(), SharesMailbox: v.SharesMailbox(),
		Relations: standing.Relations, IsSigner: len(standing.SignerOf) > 0,
		IsPersonal: d.IsPersonal, Status: d.Status, IsDraft: d.CurrentVersionID == nil,
	}
}

func versionFacts(v *domain.Viewer, d *domain.Document, standing domain.Relationship, versionID domain.ID, isDraft bool) policy.Facts {
	facts := documentFacts(v, d, standing)
	facts.IsSigner, facts.IsDraft = slices.Contains(standing.SignerOf, versionID), isDraft
	return facts
}

// FilterDocuments sets the viewer's rights on documents that were read in the viewer's scope, and drops those without VIEW.
func (g *Authorizer) FilterDocuments(v *domain.Viewer, documents []*domain.Document) []*domain.Document {
	return slices.DeleteFunc(documents, func(d *domain.Document) bool {
		d.Rights = g.policy.Rights(documentFacts(v, d, d.Relationship))
		if d.CurrentVersion != nil && !g.admitVersion(v, d.CurrentVersion) {
			d.CurrentVersion = nil
		}
		return !d.Rights.View
	})
}

func (g *Authorizer) admitVersion(v *domain.Viewer, version *domain.Version) bool {
	d := version.Document
	version.Rights = g.policy.Rights(versionFacts(v, d, d.Relationship, version.ID, version.Status == domain.Draft))
	version.File.CanDownload = version.Rights.Download
	return version.Rights.View
}

// CanViewAsSigner says whether being among its signers lets the viewer see a version.
func (g *Authorizer) CanViewAsSigner(v *domain.Viewer, version *domain.Version, hasRequest bool) bool {
	if v.SharesMailbox() && version.IsPersonal && !hasRequest {
		return false
	}
	asSigner := domain.Relationship{SignerOf: []domain.ID{version.ID}}
	return g.policy.Rights(versionFacts(v, version.Document, asSigner, version.ID, version.Status == domain.Draft)).View
}

// Documents reads those of the documents that the viewer may see.
func (g *Authorizer) Documents(ctx context.Context, v *domain.Viewer, ids ...domain.ID) ([]*domain.Document, error) {
	return g.documents(ctx, g.store.AsViewer(v), v, ids)
}

// Versions reads those of the versions that the viewer may see, in the order of ids.
func (g *Authorizer) Versions(ctx context.Context, v *domain.Viewer, ids ...domain.ID) ([]*domain.Version, error) {
	return g.versions(ctx, g.store.AsViewer(v), v, ids)
}

func (g *Authorizer) documents(ctx context.Context, q *store.Queries, v *domain.Viewer, ids []domain.ID) ([]*domain.Document, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	documents, err := q.ViewedDocuments(ctx, ids)
	return g.FilterDocuments(v, documents), err
}

func (g *Authorizer) versions(ctx context.Context, q *store.Queries, v *domain.Viewer, ids []domain.ID) ([]*domain.Version, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	versions, err := q.ViewedVersions(ctx, ids)
	return slices.DeleteFunc(versions, func(version *domain.Version) bool {
		d := version.Document
		d.Rights = g.policy.Rights(documentFacts(v, d, d.Relationship))
		return !g.admitVersion(v, version)
	}), err
}
