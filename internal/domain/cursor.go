package domain

import (
	"encoding/base64"
	"encoding/hex"
	"strconv"
	"strings"
	"unicode/utf8"
)

// ListKind keeps one list's cursor from passing in another.
type ListKind byte

// The lists that have cursors. The values are in cursors that clients hold.
const (
	DocumentList  ListKind = 'd'
	SearchList    ListKind = 'q'
	VersionList   ListKind = 'v'
	UserList      ListKind = 'u'
	UnitList      ListKind = 'n'
	SignerList    ListKind = 'r'
	PendingList   ListKind = 'p'
	SignatureList ListKind = 's'
	DeliveryList  ListKind = 'm'
	EventList     ListKind = 'e'

	TemplateList      ListKind = 't'
	BatchList         ListKind = 'b'
	BatchDocumentList ListKind = 'c'

	OldestDocumentList   ListKind = 'O'
	DocumentByChangeList ListKind = 'C'
	DocumentByTitleList  ListKind = 'T'
	DocumentByExpiryList ListKind = 'E'
	SigningUnitList      ListKind = 'w'
)

// Cursor is a place in a list that is sorted by an optional key, then by id.
type Cursor struct {
	ID  ID
	Key string
}

// Encode makes the cursor opaque.
func (c Cursor) Encode(kind ListKind) string {
	raw := append([]byte{byte(kind)}, c.ID[:]...)
	raw = append(raw, c.Key...)
	return base64.RawURLEncoding.EncodeToString(raw)
}

// BadCursor is the answer to a cursor that this list did not give.
func BadCursor() error {
	return Invalid("after", "`after` must be a cursor that this list gave out.")
}

func decodeCursor(kind ListKind, text string) (Cursor, error) {
	const keyStart = 1 + len(ID{})
	raw, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil || len(raw) < keyStart || raw[0] != byte(kind) {
		return Cursor{}, BadCursor()
	}

	// The key becomes an argument of a statement, so it must be text that PostgreSQL accepts.
	key := string(raw[keyStart:])
	if !utf8.ValidString(key) || strings.ContainsRune(key, 0) {
		return Cursor{}, BadCursor()
	}
	return Cursor{ID: ID(raw[1:keyStart]), Key: key}, nil
}

// Number reads the key of a list that is sorted by a number.
func (c Cursor) Number() (int, error) {
	n, err := strconv.ParseInt(c.Key, 10, 32)
	if err != nil {
		return 0, BadCursor()
	}
	return int(n), nil
}

// LogCursor is right after the event. Its key is a stored format: the size of the log with this event, a dot, and the
// id's last six bytes in hex. Those are random, so they say nothing of the event, and another at the same position has
// others.
func (e *Event) LogCursor() Cursor {
	logSize := strconv.FormatInt(e.Position+1, 10)
	return Cursor{ID: e.OrganizationID, Key: logSize + "." + hex.EncodeToString(e.ID[10:])}
}

// Cursor resumes right after this event.
func (e *Event) Cursor() string { return e.LogCursor().Encode(EventList) }

// LogStart stands before the first event of an organization's log.
func LogStart(organization ID) Cursor { return Cursor{ID: organization, Key: "0"} }

// ParseLogCursor gives a cursor, and the position of the first event after it. Only the log can say whether it is
// genuine.
func ParseLogCursor(text string, organization ID) (Cursor, int64, error) {
	cursor, err := decodeCursor(EventList, text)
	if err != nil {
		return Cursor{}, 0, err
	}
	if cursor.ID != organization {
		return Cursor{}, 0, BadCursor()
	}

	logSize, _, _ := strings.Cut(cursor.Key, ".")
	position, err := strconv.ParseInt(logSize, 10, 64)
	if err != nil || position < 0 {
		return Cursor{}, 0, BadCursor()
	}
	return cursor, position, nil
}
