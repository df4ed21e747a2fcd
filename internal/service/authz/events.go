package authz

import (
	"github.com/countersign-io/countersign/internal/domain"
)

// CanSeeEvent says whether the viewer may be told of an event. access is that of its document, or nil if it has none.
// The row security on events repeats this.
func CanSeeEvent(v *domain.Viewer, e *domain.Event, access *DocumentAccess) bool {
	if v.Views(domain.ResourceAudit) {
		return true
	}
	if access == nil || v.Link != nil || !hasLevelsForEvent(v, e) {
		return false
	}

	switch e.Audience {
	case domain.Viewers:
		if e.VersionID != nil {
			return access.VersionRights(v, *e.VersionID, false).View
		}
		return access.Rights(v).View
	case domain.Editors:
		rights := access.Rights(v)
		return rights.Edit || rights.Manage
	case domain.Managers:
		return access.Rights(v).Manage || isOwnEvent(v, e, access)
	case domain.FormerViewers:
		return access.Rights(v).View || access.IsFormerViewer(v)
	default:
		return false
	}
}

// hasLevelsForEvent says whether the viewer has VIEW on the event's kind of document, and on its resource if any.
func hasLevelsForEvent(v *domain.Viewer, e *domain.Event) bool {
	if !v.Views(domain.ResourceFor(e.IsPersonal)) {
		return false
	}
	return e.Resource == nil || v.Views(*e.Resource)
}

// isOwnEvent says whether an event for managers is about the viewer's own signature or grant. A grant on a personal
// document does not count for someone who signed in by a shared mailbox, nor one on a draft that they never saw.
func isOwnEvent(v *domain.Viewer, e *domain.Event, access *DocumentAccess) bool {
	if !v.UserID.Is(e.Concerns) {
		return false
	}
	if isAboutSignature := e.Resource != nil; isAboutSignature {
		return true
	}
	if e.IsPersonal && v.SharesMailbox() {
		return false
	}
	wasIssued := access.firstIssuedAt != nil && !access.firstIssuedAt.After(e.OccurredAt)
	return wasIssued || access.Rights(v).View
}
