package domain

// RequestPreviewInput is the argument of requestPreview.
type RequestPreviewInput struct {
	Signers         []SignersInput
	CountBy         CountBy
	IsVote          bool
	ExcludedUnitIDs []ID
}

// RequestPreview says whom a request would ask.
type RequestPreview struct {
	Asked        int
	Reachable    int
	Weightless   int
	Blocked      int
	People       []*PreviewedSigner
	UnitsLeftOut []string
}

// PreviewedSigner is someone whom a request would ask.
type PreviewedSigner struct {
	Name      string
	SortName  string
	Email     *string
	UnitNames []string
	Percent   float64
	IsBlocked bool
}
