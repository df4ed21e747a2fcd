package domain

import (
	"math"
	"time"
)

// Organization is a community, company or property. Nothing is shared between organizations.
type Organization struct {
	ID              ID
	Name            string
	TimeZone        string
	AllowSelfSignUp bool
	EvidenceLimits  FileLimits
	IsDemo          bool
	KeepSignedYears int
}

// MaxKeepSignedYears bounds a setting that can never be lowered.
const MaxKeepSignedYears = 100

// User is a person's account in one organization.
type User struct {
	OrganizationID    ID
	ID                ID
	Name              string
	SortName          string
	Email             *string
	Mailbox           *string
	ExternalID        *string
	RoleKey           *string
	IsActive          bool
	Locale            string
	HasChangedAddress bool
}

// AddressChange records that a user's e-mail address was set, replaced or removed.
type AddressChange struct {
	OrganizationID ID
	ID             ID
	UserID         ID
	OldEmail       *string
	OldMailbox     *string
	NewEmail       *string
	NewMailbox     *string
	ChangedAt      time.Time
	ChangedBy      ID
	ChangedByName  string
	// ConfirmedAt is when the old address agreed. Users' own changes are confirmed at once.
	ConfirmedAt *time.Time
	IsAnnounced bool
	CodeHash    []byte
}

// SharedAddress is an e-mail address that several users have.
type SharedAddress struct {
	Email string
	Users []*User
}

// DefaultLocale is the language of a user for whom none was given.
const DefaultLocale = "en"

// Unit is a group of users: an apartment, a team or a guest's stay.
type Unit struct {
	OrganizationID ID
	// ID is also the principal of the occupants.
	ID              ID
	CoordinatorsID  ID
	Name            string
	SortName        string
	ShareMillionths int64
	EndsOn          *Date
}

// Million is a share of 1, in millionths.
const Million = 1_000_000

// Share is the unit's weight.
func (u *Unit) Share() float64 { return float64(u.ShareMillionths) / Million }

// ShareMillionths rounds a share to six decimals. Up to the limit, a float64 tells all such numbers apart.
func ShareMillionths(share float64) (int64, error) {
	const maxShare = 1_000_000_000
	isInRange := share >= 0 && share <= maxShare // False for NaN.
	if !isInRange {
		return 0, Invalid("share", "`share` must be from 0 to %d.", maxShare)
	}
	return int64(math.Round(share * Million)), nil
}

// UnitRelation is how a user belongs to a unit.
type UnitRelation string

// Occupants sign for a unit; coordinators manage the occupants' personal documents.
const (
	Occupant    UnitRelation = "OCCUPANT"
	Coordinator UnitRelation = "COORDINATOR"
)

// UnitMembership puts a user in a unit.
type UnitMembership struct {
	OrganizationID ID
	UserID         ID
	UnitID         ID
	Relation       UnitRelation
}

// CreateUserInput is the argument of createUser.
type CreateUserInput struct {
	Name       string
	Email      *string
	ExternalID *string
	Role       *string
	Locale     *string
}

// CreateUnitInput is the argument of createUnit.
type CreateUnitInput struct {
	Name   string
	Share  float64
	EndsOn *Date
}

// SetRoleInput is the argument of setRole.
type SetRoleInput struct {
	Key      string
	Name     string
	Rank     int
	Defaults []PermissionInput
}

// ApplyRoleDefaultsPayload counts the users whom applyRoleDefaults looked at, and those whose levels it changed.
type ApplyRoleDefaultsPayload struct {
	Users   int
	Changed int
}

// ImportRosterPayload is what an import did, or would do.
type ImportRosterPayload struct {
	Applied   bool
	Created   int
	Updated   int
	Unchanged int
	Preview   []RosterRow
	Problems  []RosterProblem
}

// RosterRow is one row as it was understood.
type RosterRow struct {
	Line       int
	Name       string
	Email      *string
	ExternalID *string
	Role       *string
	Unit       *string
	Relation   *UnitRelation
	Share      *float64
	EndsOn     *Date
}

// RosterProblem is one reason why a roster cannot be imported.
type RosterProblem struct {
	Line    int
	Column  *string
	Message string
}
