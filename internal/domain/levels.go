package domain

import "regexp"

// PermissionLevel is what a user may do with a resource.
type PermissionLevel string

// EDIT includes VIEW.
const (
	LevelEdit  PermissionLevel = "EDIT"
	LevelView  PermissionLevel = "VIEW"
	LevelBlock PermissionLevel = "BLOCK"
)

// The keys of the built-in resources.
const (
	ResourceDashboard  = "dashboard"
	ResourceDocuments  = "documents"
	ResourcePublishing = "publishing"
	ResourcePersonal   = "personal_documents"
	ResourceSignatures = "signatures"
	ResourceEvidence   = "evidence"
	ResourcePeople     = "people"
	ResourceAudit      = "audit"
	ResourceAdmin      = "admin"
)

// The keys of the built-in roles.
const (
	RoleAdmin       = "admin"
	RoleCoordinator = "coordinator"
	RoleMember      = "member"
	RoleGuest       = "guest"
)

// Levels maps a resource's key to EDIT or VIEW. What is missing is BLOCK.
type Levels map[string]PermissionLevel

// Of is the level on a resource.
func (l Levels) Of(resource string) PermissionLevel {
	if level, ok := l[resource]; ok {
		return level
	}
	return LevelBlock
}

// Views is true for VIEW and for EDIT.
func (l Levels) Views(resource string) bool { return l.Of(resource) != LevelBlock }

// Edits is true for EDIT.
func (l Levels) Edits(resource string) bool { return l[resource] == LevelEdit }

// Set never stores BLOCK, so equal levels are equal maps.
func (l Levels) Set(resource string, level PermissionLevel) {
	if level == LevelBlock {
		delete(l, resource)
	} else {
		l[resource] = level
	}
}

// Resource is something that a user has a level on.
type Resource struct {
	OrganizationID ID
	Key            string
	Label          string
	IsBuiltIn      bool
}

// Permission is one level, as the API shows it.
type Permission struct {
	Resource *Resource
	Level    PermissionLevel
}

// PermissionInput is one level to set.
type PermissionInput struct {
	Resource string
	Level    PermissionLevel
}

// Role is a rank and a set of default levels.
type Role struct {
	OrganizationID ID
	Key            string
	// ID is the principal of exactly this role.
	ID ID
	// RankID is the principal of this rank and above.
	RankID   ID
	Name     string
	Rank     int
	Defaults Levels
}

// BuiltInResources are those that every organization starts with.
var BuiltInResources = []Resource{
	{Key: ResourceDashboard, Label: "Dashboard"},
	{Key: ResourceDocuments, Label: "Documents"},
	{Key: ResourcePublishing, Label: "Publishing"},
	{Key: ResourcePersonal, Label: "Personal documents"},
	{Key: ResourceSignatures, Label: "Signatures"},
	{Key: ResourceEvidence, Label: "Evidence"},
	{Key: ResourcePeople, Label: "People"},
	{Key: ResourceAudit, Label: "Audit trail"},
	{Key: ResourceAdmin, Label: "Administration"},
}

// BuiltInRoles are those that every organization starts with.
var BuiltInRoles = []Role{
	{
		Key:  RoleAdmin,
		Name: "Administrator",
		Rank: 100,
		Defaults: Levels{
			ResourceDashboard:  LevelEdit,
			ResourceDocuments:  LevelEdit,
			ResourcePublishing: LevelEdit,
			ResourcePersonal:   LevelEdit,
			ResourceSignatures: LevelEdit,
			ResourceEvidence:   LevelEdit,
			ResourcePeople:     LevelEdit,
			ResourceAudit:      LevelEdit,
			ResourceAdmin:      LevelEdit,
		},
	},
	{
		Key:  RoleCoordinator,
		Name: "Coordinator",
		Rank: 50,
		Defaults: Levels{
			ResourceDashboard:  LevelView,
			ResourceDocuments:  LevelEdit,
			ResourcePublishing: LevelEdit,
			ResourcePersonal:   LevelEdit,
			ResourceSignatures: LevelEdit,
			ResourceEvidence:   LevelEdit,
			ResourcePeople:     LevelView,
		},
	},
	{
		Key:  RoleMember,
		Name: "Member",
		Rank: 20,
		Defaults: Levels{
			ResourceDocuments:  LevelEdit,
			ResourcePersonal:   LevelEdit,
			ResourceSignatures: LevelEdit,
			ResourceEvidence:   LevelEdit,
		},
	},
	{
		Key:  RoleGuest,
		Name: "Guest",
		Rank: 10,
		Defaults: Levels{
			ResourceDocuments:  LevelView,
			ResourcePersonal:   LevelEdit,
			ResourceSignatures: LevelEdit,
			ResourceEvidence:   LevelView,
		},
	},
}

var keyPattern = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_.:-]{0,99}$`)

// CheckKey checks the key of a resource or a role.
func CheckKey(key string) error {
	if !keyPattern.MatchString(key) {
		return Invalid("key", "`key` must be 1 to 100 letters, digits and the signs _ . : -, "+
			"and start with a letter or a digit.")
	}
	return nil
}

// UnknownRole is the answer to a key that is no role's.
func UnknownRole(field string) error {
	return Invalid(field, "The organization has no role with this key. `roles` lists them.")
}
