package domain

import (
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
	BrandColor      *string
	ReplyTo         *string
	LogoChecksum    *string
	EmbedOrigins    []string
	Locale          string
	MaxProxies      *int
	ErasesGuests    bool
	// MaxStoredBytes is the operator's cap, if there is one.
	MaxStoredBytes *int64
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
	HasChosenLocale   bool
	// IsOutsider marks someone without an account, who only reads and signs by links.
	IsOutsider bool
	ErasedAt   *time.Time
	// IsService marks a program's account. It has no Mailbox, even with an Email.
	IsService bool
}

// CheckIsPerson refuses a service account whatever has to do with signing.
func (u *User) CheckIsPerson(field string) error {
	if u.IsService {
		return Invalid(field, "This is a service account, and only people sign.")
	}
	return nil
}

// Account is an organization in which a caller has a user.
type Account struct {
	OrganizationID   ID
	OrganizationName string
	IsCurrent        bool
}

// ErasedName stands in for the name of an erased user. The trigger guard on documents knows it too.
const ErasedName = "Erased"

// UserIsErased is the answer to whatever would give an erased user something again.
func UserIsErased() *Error {
	return Conflict.Errorf("The user has been erased, and only their id remains. Create a new user instead.")
}

// UserIsOnHold names no document, since an administrator may not see all of them.
func UserIsOnHold() error {
	return LegalHold.Errorf("A document that is about the user, or holds something of theirs, is on legal hold, " +
		"so nothing was erased. An administrator can lift the hold.")
}

// CheckNotErased refuses a change to an erased user, and anything new about them.
func (u *User) CheckNotErased(field string) error {
	if u.ErasedAt != nil {
		return UserIsErased().At(field)
	}
	return nil
}

// CheckIsMember refuses an outsider or an erased user something that takes an account.
func (u *User) CheckIsMember(field string) error {
	if err := u.CheckNotErased(field); err != nil {
		return err
	}
	if u.IsOutsider {
		return Invalid(field, "This is an outsider, who can only sign by a link. Give them a role to make them a member.")
	}
	return nil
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

// DefaultLocale is given to a user who has chosen no language. Saving them replaces it with the organization's.
const DefaultLocale = ""

// Unit is a group of users: an apartment, a team or a guest's stay.
type Unit struct {
	OrganizationID ID
	// ID is also the principal of the occupants.
	ID             ID
	CoordinatorsID ID
	Name           string
	SortName       string
	// These three are the parts of a Share.
	ShareMillionths  int64
	ShareNumerator   int64
	ShareDenominator int64
	EndsOn           *Date
}

// Share is the unit's weight.
func (u *Unit) Share() float64 { return u.ExactShare().Float() }

// HasOwners says whether those who sign for the unit count as owners: it has a share, and is no stay.
func (u *Unit) HasOwners() bool { return u.ShareMillionths > 0 && u.EndsOn == nil }

// ExactShare is the unit's weight.
func (u *Unit) ExactShare() Share {
	return Share{Millionths: u.ShareMillionths, Numerator: u.ShareNumerator, Denominator: u.ShareDenominator}
}

// SetShare changes the unit's weight.
func (u *Unit) SetShare(share Share) {
	u.ShareMillionths = share.Millionths
	u.ShareNumerator = share.Numerator
	u.ShareDenominator = share.Denominator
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
	// SignsForUnit is false for a tenant.
	SignsForUnit bool
}

// CreateUserInput is the argument of createUser.
type CreateUserInput struct {
	Name       string
	Email      *string
	ExternalID *string
	Role       *string
	Locale     *string
	IsService  bool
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
