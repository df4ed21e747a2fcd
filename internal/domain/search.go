package domain

// SearchPlace is a part of a document that search looks in.
type SearchPlace string

// In the order in which matches are listed.
const (
	InTitle       SearchPlace = "TITLE"
	InTags        SearchPlace = "TAGS"
	InDescription SearchPlace = "DESCRIPTION"
	InFile        SearchPlace = "FILE"
)

// SearchMatch shows words of a search where they were found.
type SearchMatch struct {
	Place   SearchPlace
	Page    *int
	Excerpt []*ExcerptPart
}

// ExcerptPart is a stretch of plain text that either was searched for or was not.
type ExcerptPart struct {
	Text    string
	IsMatch bool
}
