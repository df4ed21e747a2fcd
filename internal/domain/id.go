package domain

import (
	"bytes"
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"time"
)

// ID is a UUID.
type ID [16]byte

// LastID sorts after every id.
var LastID = ID(bytes.Repeat([]byte{0xff}, 16))

// NewID makes a UUIDv7 that keeps the microseconds of at, so ids sort like the times they were made from.
func NewID(at time.Time) ID {
	const version7, variant = 0x7000, 0x80

	// The first half is 48 bits of milliseconds, 4 of version, and 12 for the fraction of the millisecond.
	micros := uint64(at.UnixMicro())
	millis := micros / 1000
	fraction := (micros % 1000) * 4096 / 1000
	var id ID
	binary.BigEndian.PutUint64(id[:], millis<<16|version7|fraction)

	// The second half is 2 bits of variant, and 62 random ones.
	_, _ = rand.Read(id[8:]) // It never fails.
	id[8] = id[8]&0x3f | variant
	return id
}

// ParseID reads a UUID in its usual form, in any letter case.
func ParseID(text string) (ID, error) {
	hasLayout := len(text) == 36 && text[8] == '-' && text[13] == '-' && text[18] == '-' && text[23] == '-'
	if !hasLayout {
		return ID{}, malformedID()
	}

	var id ID
	digits := text[:8] + text[9:13] + text[14:18] + text[19:23] + text[24:]
	if _, err := hex.Decode(id[:], []byte(digits)); err != nil {
		return ID{}, malformedID()
	}
	return id, nil
}

// derivedID is always the same for the same parts, and is no other thing's id. It is a UUID of version 8.
func derivedID(kind string, parts ...ID) ID {
	text := []byte(kind)
	for _, part := range parts {
		text = append(text, part[:]...)
	}
	sum := sha256.Sum256(text)
	id := ID(sum[:16])
	id[6] = id[6]&0x0f | 0x80
	id[8] = id[8]&0x3f | 0x80
	return id
}

func malformedID() error {
	return Invalid("", "An id must be a UUID, such as 0193e6a1-7c2b-7d10-8f3a-5b1c9e2d4f60.")
}

func (id ID) String() string {
	var text [36]byte
	return string(id.Append(text[:0]))
}

// Append adds the id's text to b.
func (id ID) Append(b []byte) []byte {
	b = append(hex.AppendEncode(b, id[:4]), '-')
	b = append(hex.AppendEncode(b, id[4:6]), '-')
	b = append(hex.AppendEncode(b, id[6:8]), '-')
	b = append(hex.AppendEncode(b, id[8:10]), '-')
	return hex.AppendEncode(b, id[10:])
}

// MarshalText implements encoding.TextMarshaler.
func (id ID) MarshalText() ([]byte, error) { return id.Append(make([]byte, 0, 36)), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (id *ID) UnmarshalText(text []byte) (err error) {
	*id, err = ParseID(string(text))
	return err
}

// Time is the millisecond in which NewID made the id.
func (id ID) Time() time.Time { return time.UnixMilli(int64(binary.BigEndian.Uint64(id[:]) >> 16)) }

// Compare orders ids as PostgreSQL does.
func (id ID) Compare(other ID) int { return bytes.Compare(id[:], other[:]) }

// Is says whether other is set and is this id.
func (id ID) Is(other *ID) bool { return other != nil && *other == id }

// Node is an object that can be looked up by its id alone.
type Node interface{ node() }

func (Organization) node()   {}
func (User) node()           {}
func (Unit) node()           {}
func (AccessToken) node()    {}
func (Document) node()       {}
func (Version) node()        {}
func (Attachment) node()     {}
func (File) node()           {}
func (Grant) node()          {}
func (SigningRequest) node() {}
func (Proxy) node()          {}
func (SigningLink) node()    {}
func (Signature) node()      {}
func (Event) node()          {}
func (Webhook) node()        {}
func (Delivery) node()       {}
func (Template) node()       {}
func (Batch) node()          {}
