// Package authz loads the facts about a viewer and a document, and asks the policy.
//
// What it reads for a viewer has passed row security, and it then drops whatever Casbin denies: a row shows only if
// both agree.
package authz

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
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
	if err != nil {
		return nil, fmt.Errorf("load access policy: %w", err)
	}
	return &Authorizer{store: s, policy: rules}, nil
}

func documentFacts(v *domain.Viewer, d *domain.Document, relationship domain.Relationship) policy.Facts {
	return policy.Facts{
		Level:           v.Of(domain.ResourceFor(d.IsPersonal)),
		IsAdministrator: v.IsAdministrator(),
		CanPublish:      v.Edits(domain.ResourcePublishing),
		SharesMailbox:   v.SharesMailbox(),
		ByLink:          v.Link != nil,
		Relations:       relationship.Relations,
		IsSigner:        slices.ContainsFunc(relationship.SignerOf, v.ReachesVersion),
		IsPersonal:      d.IsPersonal,
		Status:          d.Status,
		IsDraft:         d.CurrentVersionID == nil,
	}
}

func versionFacts(
	v *domain.Viewer, d *domain.Document, relationship domain.Relationship, versionID domain.ID, isDraft bool,
) policy.Facts {
	facts := documentFacts(v, d, relationship)
	facts.IsSigner = v.ReachesVersion(versionID) && slices.Contains(relationship.SignerOf, versionID)
	facts.IsDraft = isDraft
	return facts
}

// FilterDocuments sets the viewer's rights on documents that were read in the viewer's scope, and drops those
// without VIEW.
func (a *Authorizer) FilterDocuments(
	ctx context.Context, v *domain.Viewer, documents []*domain.Document,
) ([]*domain.Document, error) {
	return a.filterDocuments(ctx, a.outsideTx(), v, documents)
}

func (a *Authorizer) filterDocuments(
	ctx context.Context, r reader, v *domain.Viewer, documents []*domain.Document,
) ([]*domain.Document, error) {
	for _, d := range documents {
		a.setDocumentRights(v, d)
		if d.CurrentVersion == nil {
			continue
		}
		a.setVersionRights(v, d.CurrentVersion)
		if !d.CurrentVersion.Rights.View {
			d.CurrentVersion = nil
		}
	}
	documents = slices.DeleteFunc(documents, func(d *domain.Document) bool { return !d.Rights.View })
	if err := hideLaterLabels(ctx, r, v, documents); err != nil {
		return nil, err
	}
	return documents, nil
}

// reader is where a decision reads: in a transaction, or each statement by itself.
type reader struct {
	store *store.Store
	tx    *store.Tx
}

func (a *Authorizer) outsideTx() reader { return reader{store: a.store} }

func (r reader) asViewer(v *domain.Viewer) *store.Queries {
	if r.tx != nil {
		return r.tx.Viewer
	}
	return r.store.AsViewer(v)
}

func (r reader) inOrganization(v *domain.Viewer) *store.Queries {
	if r.tx != nil {
		return r.tx.Org
	}
	return r.store.InOrganization(v.OrganizationID)
}

func (a *Authorizer) setDocumentRights(v *domain.Viewer, d *domain.Document) {
	d.Rights = a.policy.Rights(documentFacts(v, d, d.Relationship))
}

func (a *Authorizer) setVersionRights(v *domain.Viewer, version *domain.Version) {
	d := version.Document
	facts := versionFacts(v, d, d.Relationship, version.ID, version.Status == domain.Draft)
	version.Rights = a.policy.Rights(facts)
	version.File.CanDownload = version.Rights.Download
}

// CanViewAsSigner says whether being among its signers lets the viewer see a version.
func (a *Authorizer) CanViewAsSigner(v *domain.Viewer, version *domain.Version, hasRequest bool) bool {
	if v.SharesMailbox() && version.IsPersonal && !hasRequest {
		return false
	}
	asSigner := domain.Relationship{SignerOf: []domain.ID{version.ID}}
	facts := versionFacts(v, version.Document, asSigner, version.ID, version.Status == domain.Draft)
	return a.policy.Rights(facts).View
}

// Documents reads those of the documents that the viewer may see.
func (a *Authorizer) Documents(ctx context.Context, v *domain.Viewer, ids ...domain.ID) ([]*domain.Document, error) {
	return a.visibleDocuments(ctx, a.outsideTx(), v, ids)
}

// Versions reads those of the versions that the viewer may see, in the order of ids.
func (a *Authorizer) Versions(ctx context.Context, v *domain.Viewer, ids ...domain.ID) ([]*domain.Version, error) {
	return a.visibleVersions(ctx, a.outsideTx(), v, ids)
}

func (a *Authorizer) visibleDocuments(
	ctx context.Context, r reader, v *domain.Viewer, ids []domain.ID,
) ([]*domain.Document, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	documents, err := r.asViewer(v).ViewedDocuments(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read documents: %w", err)
	}
	return a.filterDocuments(ctx, r, v, documents)
}

func (a *Authorizer) visibleVersions(
	ctx context.Context, r reader, v *domain.Viewer, ids []domain.ID,
) ([]*domain.Version, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	versions, err := r.asViewer(v).ViewedVersions(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read versions: %w", err)
	}

	for _, version := range versions {
		a.setDocumentRights(v, version.Document)
		a.setVersionRights(v, version)
	}
	versions = slices.DeleteFunc(versions, func(version *domain.Version) bool { return !version.Rights.View })

	documents := collect.Map(versions, func(version *domain.Version) *domain.Document { return version.Document })
	if err := hideLaterLabels(ctx, r, v, documents); err != nil {
		return nil, err
	}
	return versions, nil
}
