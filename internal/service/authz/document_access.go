package authz

import (
	"context"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// DocumentAccess decides about one document for many users, from a fixed number of statements in the organization's scope.
type DocumentAccess struct {
	Document *domain.Document
	// ValidUntil is when the next grant expires.
	ValidUntil time.Time

	authorizer *Authorizer
	relations  map[domain.ID]domain.Relations
	signers    map[domain.ID][]*store.ReadingSignersRow
	witnesses  map[domain.ID]domain.ID
}

// LoadDocumentAccess reads what ties the viewers to a document. q is in the organization's scope.
func (g *Authorizer) LoadDocumentAccess(ctx context.Context, q *store.Queries, documentID domain.ID, viewers []*domain.Viewer) (*DocumentAccess, error) {
	d, err := q.DocumentRow(ctx, documentID)
	if err != nil {
		return nil, err
	}
	now := g.store.Clock.Now()
	readers, err := q.Readers(ctx, documentID, now)
	if err != nil {
		return nil, err
	}
	s := &DocumentAccess{Document: d, ValidUntil: now.AddDate(1, 0, 0), authorizer: g, relations: map[domain.ID]domain.Relations{}}
	for _, r := range readers {
		s.relations[r.PrincipalID] |= r.Relations
		if r.ExpiresAt.Before(s.ValidUntil) {
			s.ValidUntil = r.ExpiresAt
		}
	}
	if d.Status.IsErased() {
		witnesses, err := q.FormerViewers(ctx, documentID)
		if err != nil {
			return nil, err
		}
		s.witnesses = collect.Index(witnesses, func(id domain.ID) domain.ID { return id })
	}
	return s, s.findSigners(ctx, q, viewers)
}

// Readers names all who would see a document if they signed in themselves. q is in the organization's scope.
func (g *Authorizer) Readers(ctx context.Context, q *store.Queries, documentID domain.ID) (readers []domain.ID, err error) {
	candidates, err := q.PossibleReaders(ctx, documentID)
	if err != nil {
		return nil, err
	}
	users, err := AsSignedIn(q.Viewers(ctx, candidates))
	if err != nil {
		return nil, err
	}
	survey, err := g.LoadDocumentAccess(ctx, q, documentID, users)
	if err != nil {
		return nil, err
	}
	for _, user := range users {
		if survey.Rights(user).View {
			readers = append(readers, user.UserID)
		}
	}
	return readers, nil
}

// findSigners looks only among those for whom being a signer would add a right.
func (s *DocumentAccess) findSigners(ctx context.Context, q *store.Queries, viewers []*domain.Viewer) error {
	var userIDs []domain.ID
	for _, v := range viewers {
		if !s.Rights(v).Download {
			userIDs = append(userIDs, v.UserID)
		}
	}
	if len(userIDs) == 0 {
		return nil
	}
	signers, err := q.ReadingSigners(ctx, userIDs, s.Document.ID)
	s.signers = collect.Group(signers, func(signer *store.ReadingSignersRow) domain.ID { return signer.UserID })
	return err
}

func (s *DocumentAccess) standing(v *domain.Viewer) (standing domain.Relationship) {
	for _, principal := range v.Principals {
		standing.Relations |= s.relations[principal]
	}
	for _, signer := range s.signers[v.UserID] {
		if signer.IsOpenToSharedMailbox || !v.SharesMailbox() {
			standing.SignerOf = append(standing.SignerOf, signer.VersionID)
		}
	}
	return standing
}

// Rights are a surveyed viewer's on the document.
func (s *DocumentAccess) Rights(v *domain.Viewer) domain.Rights {
	return s.authorizer.policy.Rights(documentFacts(v, s.Document, s.standing(v)))
}

// VersionRights are a surveyed viewer's on one of its versions.
func (s *DocumentAccess) VersionRights(v *domain.Viewer, versionID domain.ID, isDraft bool) domain.Rights {
	return s.authorizer.policy.Rights(versionFacts(v, s.Document, s.standing(v), versionID, isDraft))
}

// Explain names the rule that decides an action on the document.
func (s *DocumentAccess) Explain(v *domain.Viewer, action domain.DocumentAction) domain.AccessExplanation {
	return s.authorizer.policy.Explain(documentFacts(v, s.Document, s.standing(v)), action)
}

// IsFormerViewer says whether the viewer could see the document just before its erasing began.
func (s *DocumentAccess) IsFormerViewer(v *domain.Viewer) bool {
	_, saw := s.witnesses[v.UserID]
	return saw && v.Views(domain.ResourceFor(s.Document.IsPersonal)) && (!s.Document.IsPersonal || !v.SharesMailbox())
}

// CanSeeEvent says whether the viewer may hear of an event. The survey is of its document, or nil if it has none.
// The row security on events repeats this.
func CanSeeEvent(v *domain.Viewer, e *domain.Event, s *DocumentAccess) bool {
	if v.Views(domain.ResourceAudit) {
		return true
	}
	if s == nil || !v.Views(domain.ResourceFor(e.IsPersonal)) || e.Resource != nil && !v.Views(*e.Resource) {
		return false
	}
	switch e.Audience {
	case domain.Viewers:
		if e.VersionID != nil {
			return s.VersionRights(v, *e.VersionID, false).View
		}
		return s.Rights(v).View
	case domain.Editors:
		rights := s.Rights(v)
		return rights.Edit || rights.Manage
	case domain.Managers:
		isGrantOnSharedMailbox := e.IsPersonal && v.SharesMailbox() && e.Resource == nil
		return s.Rights(v).Manage || v.UserID.Is(e.Concerns) && !isGrantOnSharedMailbox
	case domain.FormerViewers:
		return s.Rights(v).View || s.IsFormerViewer(v)
	default:
		return false
	}
}
