package authz

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// DocumentAccess decides about one document for many users, from a fixed number of statements in the organization's
// scope.
type DocumentAccess struct {
	Document *domain.Document
	// ValidUntil is when the next grant or proxy expires.
	ValidUntil time.Time

	authorizer *Authorizer
	relations  map[domain.ID]domain.Relations
	signers    map[domain.ID][]*store.ReadingSignersRow
	// formerViewers could see the document just before its erasing began.
	formerViewers map[domain.ID]bool
	// firstIssuedAt is read only if one of the viewers may not see the document.
	firstIssuedAt *time.Time
}

// LoadDocumentAccess reads what ties the viewers to a document. q is in the organization's scope.
func (a *Authorizer) LoadDocumentAccess(
	ctx context.Context, q *store.Queries, documentID domain.ID, viewers []*domain.Viewer,
) (*DocumentAccess, error) {
	d, err := q.DocumentRow(ctx, documentID)
	if err != nil {
		return nil, fmt.Errorf("read document: %w", err)
	}

	now := a.store.Clock.Now()
	readers, err := q.Readers(ctx, documentID, now)
	if err != nil {
		return nil, fmt.Errorf("read document's readers: %w", err)
	}
	access := &DocumentAccess{
		Document:   d,
		ValidUntil: now.AddDate(1, 0, 0),
		authorizer: a,
		relations:  map[domain.ID]domain.Relations{},
	}
	for _, reader := range readers {
		access.relations[reader.PrincipalID] |= reader.Relations
		if reader.ExpiresAt.Before(access.ValidUntil) {
			access.ValidUntil = reader.ExpiresAt
		}
	}

	if d.Status.IsErased() {
		formerViewers, err := q.FormerViewers(ctx, documentID)
		if err != nil {
			return nil, fmt.Errorf("read former viewers: %w", err)
		}
		access.formerViewers = collect.Set(formerViewers)
	}

	if err := access.loadSigners(ctx, q, viewers); err != nil {
		return nil, err
	}
	if slices.ContainsFunc(viewers, func(v *domain.Viewer) bool { return !access.Rights(v).View }) {
		access.firstIssuedAt, err = q.FirstIssuedAt(ctx, documentID)
		if err != nil {
			return nil, fmt.Errorf("read time of first issue: %w", err)
		}
	}
	return access, nil
}

// Readers names all who would see a document if they signed in themselves. q is in the organization's scope.
func (a *Authorizer) Readers(ctx context.Context, q *store.Queries, documentID domain.ID) ([]domain.ID, error) {
	candidates, err := q.PossibleReaders(ctx, documentID)
	if err != nil {
		return nil, fmt.Errorf("find possible readers: %w", err)
	}
	users, err := AsSignedIn(q.Viewers(ctx, candidates))
	if err != nil {
		return nil, fmt.Errorf("read possible readers: %w", err)
	}
	access, err := a.LoadDocumentAccess(ctx, q, documentID, users)
	if err != nil {
		return nil, err
	}

	var readers []domain.ID
	for _, user := range users {
		if access.Rights(user).View {
			readers = append(readers, user.UserID)
		}
	}
	return readers, nil
}

// loadSigners looks only among those for whom being a signer would add a right.
func (access *DocumentAccess) loadSigners(ctx context.Context, q *store.Queries, viewers []*domain.Viewer) error {
	var userIDs []domain.ID
	for _, v := range viewers {
		if !access.Rights(v).Download {
			userIDs = append(userIDs, v.UserID)
		}
	}
	if len(userIDs) == 0 {
		return nil
	}

	signers, err := q.ReadingSigners(ctx, userIDs, access.Document.ID)
	if err != nil {
		return fmt.Errorf("read signers: %w", err)
	}
	sideReaders, err := q.SideReaders(ctx, access.Document.ID, userIDs, access.authorizer.store.Clock.Now())
	if err != nil {
		return fmt.Errorf("read holders of proxies and excluded people: %w", err)
	}
	for _, reader := range sideReaders {
		signers = append(signers,
			&store.ReadingSignersRow{UserID: reader.UserID, VersionID: reader.VersionID, IsOpenToSharedMailbox: true})
		if reader.ExpiresAt.Before(access.ValidUntil) {
			access.ValidUntil = reader.ExpiresAt
		}
	}
	access.signers = collect.Group(signers, func(signer *store.ReadingSignersRow) domain.ID { return signer.UserID })
	return nil
}

func (access *DocumentAccess) relationship(v *domain.Viewer) domain.Relationship {
	var relationship domain.Relationship
	for _, principal := range v.Principals {
		relationship.Relations |= access.relations[principal]
	}
	for _, signer := range access.signers[v.UserID] {
		if signer.IsOpenToSharedMailbox || !v.SharesMailbox() {
			relationship.SignerOf = append(relationship.SignerOf, signer.VersionID)
		}
	}
	return relationship
}

// Rights are a viewer's on the document. The viewer is one of those whom the access was loaded for.
func (access *DocumentAccess) Rights(v *domain.Viewer) domain.Rights {
	return access.authorizer.policy.Rights(documentFacts(v, access.Document, access.relationship(v)))
}

// VersionRights is Rights for one of the document's versions.
func (access *DocumentAccess) VersionRights(v *domain.Viewer, versionID domain.ID, isDraft bool) domain.Rights {
	return access.authorizer.policy.Rights(versionFacts(v, access.Document, access.relationship(v), versionID, isDraft))
}

// Explain names the rule that decides an action on the document.
func (access *DocumentAccess) Explain(v *domain.Viewer, action domain.DocumentAction) domain.AccessExplanation {
	return access.authorizer.policy.Explain(documentFacts(v, access.Document, access.relationship(v)), action)
}

// IsFormerViewer says whether the viewer could see the document just before its erasing began.
func (access *DocumentAccess) IsFormerViewer(v *domain.Viewer) bool {
	isPersonal := access.Document.IsPersonal
	if isPersonal && v.SharesMailbox() {
		return false
	}
	return access.formerViewers[v.UserID] && v.Views(domain.ResourceFor(isPersonal))
}
