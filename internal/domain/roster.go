package domain

// ImportRosterPayload is what an import did, or would do.
type ImportRosterPayload struct {
	Applied bool
	// Created, Updated and Unchanged count users.
	Created      int
	Updated      int
	Unchanged    int
	UnitsCreated int
	UnitsUpdated int

	Columns  []RosterColumn
	Preview  []RosterRow
	Problems []RosterProblem
	Warnings []RosterProblem
	// Changes are the first of ChangeCount.
	Changes     []RosterChange
	ChangeCount int

	ShareSum             float64
	OrganizationShareSum float64

	Invitations       int
	AddressNotices    int
	CompletedRequests int
}

// UnreadColumns are the headings of the columns that have values and were not read.
func (p *ImportRosterPayload) UnreadColumns() []string {
	var headings []string
	for _, column := range p.Columns {
		if column.Field == nil {
			headings = append(headings, column.Heading)
		}
	}
	return headings
}

// RosterColumnInput says what a column holds. A nil Field leaves it out.
type RosterColumnInput struct {
	Heading string
	Field   *string
}

// RosterColumn is a column as it was understood. Field is nil if it is not read.
type RosterColumn struct {
	Heading string
	Field   *string
	Example *string
}

// RosterRow is one row as it was understood.
type RosterRow struct {
	Line         int
	Name         string
	Email        *string
	ExternalID   *string
	Role         *string
	Unit         *string
	Relation     *UnitRelation
	SignsForUnit *bool
	Share        *float64
	EndsOn       *Date
	Locale       *string
}

// RosterProblem is one reason why a roster cannot be imported, or a warning.
type RosterProblem struct {
	Line    int
	Column  *string
	Message string
}

// RosterChange is one value that an import changes on a user or unit that exists.
type RosterChange struct {
	Line   int
	Name   string
	Field  string
	Unit   *string
	Before *string
	After  *string
}
