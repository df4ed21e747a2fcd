// Package access loads the facts about a viewer and a document, and asks the policy.
//
// What it reads for a viewer has passed row security, and it then drops whatever Casbin denies: a row shows only if both agree.
package access

import (
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/policy"
	"github.com/countersign-io/countersign/store"
)

// Gate is safe for concurrent use.
type Gate struct {
	store  *store.Store
	policy *policy.Policy
}

// New loads the policy.
func New(s *store.Store) (*Gate, error) {
	rules, err := policy.New()
	return &Gate{store: s, policy: rules}, err
}

func documentFacts(v *domain.Viewer, d *domain.Document, standing domain.Standing) policy.Facts {
	return policy.Facts{
		Level: v.Of(domain.ResourceFor(d.IsPersonal)), IsAdministrator: v.IsAdministrator(), SharesMailbox: v.SharesMailbox(),
		Relations: standing.Relations, IsSigner: len(standing.SignerOf) > 0,
		IsPersonal: d.IsPersonal, Status: d.Status, IsDraft: d.CurrentVersionID == nil,
	}
}

func versionFacts(v *domain.Viewer, d *domain.Document, standing domain.Standing, versionID domain.ID, isDraft bool) policy.Facts {
	facts := documentFacts(v, d, standing)
	facts.IsSigner, facts.IsDraft = slices.Contains(standing.SignerOf, versionID), isDraft
	return facts
}

// Admit sets the viewer's rights on documents that were read in the viewer's scope, and drops those without VIEW.
func (g *Gate) Admit(v *domain.Viewer, documents []*domain.Document) []*domain.Document {
	return slices.DeleteFunc(documents, func(d *domain.Document) bool {
		d.Rights = g.policy.Rights(documentFacts(v, d, d.Standing))
		if d.CurrentVersion != nil && !g.admitVersion(v, d.CurrentVersion) {
			d.CurrentVersion = nil
		}
		return !d.Rights.View
	})
}

func (g *Gate) admitVersion(v *domain.Viewer, version *domain.Version) bool {
	d := version.Document
	version.Rights = g.policy.Rights(versionFacts(v, d, d.Standing, version.ID, version.Status == domain.Draft))
	version.File.CanDownload = version.Rights.Download
	return version.Rights.View
}

// AdmitSigner says whether being among its signers lets the viewer see a version.
func (g *Gate) AdmitSigner(v *domain.Viewer, version *domain.Version, hasRequest bool) bool {
	if v.SharesMailbox() && version.IsPersonal && !hasRequest {
		return false
	}
	asSigner := domain.Standing{SignerOf: []domain.ID{version.ID}}
	return g.policy.Rights(versionFacts(v, version.Document, asSigner, version.ID, version.Status == domain.Draft)).View
}

// Documents reads those of the documents that the viewer may see.
func (g *Gate) Documents(ctx context.Context, v *domain.Viewer, ids ...domain.ID) ([]*domain.Document, error) {
	return g.documents(ctx, g.store.AsViewer(v), v, ids)
}

// Versions reads those of the versions that the viewer may see, in the order of ids.
func (g *Gate) Versions(ctx context.Context, v *domain.Viewer, ids ...domain.ID) ([]*domain.Version, error) {
	return g.versions(ctx, g.store.AsViewer(v), v, ids)
}

func (g *Gate) documents(ctx context.Context, q *store.Queries, v *domain.Viewer, ids []domain.ID) ([]*domain.Document, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	documents, err := q.ViewedDocuments(ctx, ids)
	return g.Admit(v, documents), err
}

func (g *Gate) versions(ctx context.Context, q *store.Queries, v *domain.Viewer, ids []domain.ID) ([]*domain.Version, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	versions, err := q.ViewedVersions(ctx, ids)
	return slices.DeleteFunc(versions, func(version *domain.Version) bool {
		d := version.Document
		d.Rights = g.policy.Rights(documentFacts(v, d, d.Standing))
		return !g.admitVersion(v, version)
	}), err
}
