package domain

import "time"

// DocumentAction is something that one may do with a document.
type DocumentAction string

// The actions are described in graph/access.graphqls.
const (
	ActionView     DocumentAction = "VIEW"
	ActionDownload DocumentAction = "DOWNLOAD"
	ActionEdit     DocumentAction = "EDIT"
	ActionManage   DocumentAction = "MANAGE"
)

// DocumentActions lists every action.
var DocumentActions = []DocumentAction{ActionView, ActionDownload, ActionEdit, ActionManage}

// Rights is the policy's decision on each action.
type Rights struct {
	View     bool
	Download bool
	Edit     bool
	Manage   bool
}

// Allow says whether the action is among the rights.
func (r Rights) Allow(action DocumentAction) bool {
	switch action {
	case ActionView:
		return r.View
	case ActionDownload:
		return r.Download
	case ActionEdit:
		return r.Edit
	case ActionManage:
		return r.Manage
	default:
		return false
	}
}

// Relations is the set of ways in which a user is related to a document.
type Relations int32

// The values are those of the SQL function document_relations.
const (
	IsCreator Relations = 1 << iota
	IsSubject
	IsCoordinator
	IsPublicReader
	HasRequiredRank
	HasViewGrant
	HasDownloadGrant
	HasEditGrant
)

// Relationship is all that ties one user to one document.
type Relationship struct {
	Relations Relations
	// SignerOf lists the versions that the user is asked to sign, or has signed. For a shared mailbox it leaves out those
	// of a personal document that have no request.
	SignerOf []ID
}

// AccessExplanation names the rule that decided.
type AccessExplanation struct {
	Allowed bool
	Rule    string
	Reason  string
}

// Grant gives rights on one document to exactly one of a user, a unit's occupants and a role.
type Grant struct {
	OrganizationID ID
	ID             ID
	DocumentID     ID
	UserID         *ID
	UnitID         *ID
	RoleKey        *string
	CanView        bool
	CanDownload    bool
	CanEdit        bool
	GrantedBy      ID
	GrantedAt      time.Time
	ExpiresAt      *time.Time
}

// GrantAccessInput is the argument of grantAccess.
type GrantAccessInput struct {
	DocumentID  ID
	UserID      *ID
	UnitID      *ID
	Role        *string
	CanView     bool
	CanDownload bool
	CanEdit     bool
	ExpiresAt   *time.Time
}
