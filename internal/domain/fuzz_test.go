package domain_test

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/countersign-io/countersign/internal/domain"
)

var fuzzOrganization = domain.ID{0x01, 0x93, 0xe6, 0xa1, 15: 0x60}

// idFrom pads or cuts bytes to an id.
func idFrom(raw []byte) domain.ID {
	var id domain.ID
	copy(id[:], raw)
	return id
}

func isStorableText(text string) bool {
	return utf8.ValidString(text) && !strings.Contains(text, "\x00")
}

func parsePageCursor(kind domain.ListKind, text string) (domain.Cursor, error) {
	return domain.PageRequest{First: 1, After: &text}.Start(kind, domain.Cursor{})
}

func requireBadCursor(t *testing.T, err error) {
	t.Helper()
	if err == nil || err.Error() != domain.BadCursor().Error() || domain.CodeOf(err) != domain.InvalidInput {
		t.Fatalf("want the answer to a bad cursor, got %v", err)
	}
}

// FuzzPageCursorRoundTrip checks that a cursor comes back from its own list unchanged, and passes in no other.
func FuzzPageCursorRoundTrip(f *testing.F) {
	f.Add(byte(domain.DocumentList), domain.LastID[:], "")
	f.Add(byte(domain.SearchList), fuzzOrganization[:], "1073741824")
	f.Add(byte(domain.UserList), []byte{1}, "ñandú 李")
	f.Add(byte(domain.UnitList), []byte{}, "a\x00b")
	f.Add(byte(domain.SignerList), []byte{2}, "\xff")

	f.Fuzz(func(t *testing.T, kindByte byte, rawID []byte, key string) {
		kind := domain.ListKind(kindByte)
		want := domain.Cursor{ID: idFrom(rawID), Key: key}
		text := want.Encode(kind)

		_, err := parsePageCursor(kind+1, text)
		requireBadCursor(t, err)

		got, err := parsePageCursor(kind, text)
		if !isStorableText(key) {
			requireBadCursor(t, err)
			return
		}
		if err != nil || got != want {
			t.Fatalf("%+v came back as %+v, %v", want, got, err)
		}
	})
}

// FuzzParsePageCursor checks that whatever is accepted is fit to be an argument of a statement.
func FuzzParsePageCursor(f *testing.F) {
	for _, key := range []string{"", "7", "-1", "2147483648", "ana", "\x00", "\xc3"} {
		f.Add(domain.Cursor{ID: domain.LastID, Key: key}.Encode(domain.VersionList))
	}
	f.Add(domain.Cursor{}.Encode(domain.UserList))
	f.Add("")
	f.Add("dg")
	f.Add("not base64!")

	f.Fuzz(func(t *testing.T, text string) {
		cursor, err := parsePageCursor(domain.VersionList, text)
		if err != nil {
			requireBadCursor(t, err)
			return
		}
		if !isStorableText(cursor.Key) || len(cursor.Key) > len(text) {
			t.Fatalf("%q gave the key %q", text, cursor.Key)
		}
		again, err := parsePageCursor(domain.VersionList, cursor.Encode(domain.VersionList))
		if err != nil || again != cursor {
			t.Fatalf("%+v came back as %+v, %v", cursor, again, err)
		}

		number, err := cursor.Number()
		if err != nil {
			requireBadCursor(t, err)
			return
		}
		if number < math.MinInt32 || number > math.MaxInt32 {
			t.Fatalf("%q gave %d, which PostgreSQL's int cannot hold", cursor.Key, number)
		}
	})
}

// FuzzLogCursorRoundTrip checks that an event's cursor resumes right after it, and only in its own organization.
func FuzzLogCursorRoundTrip(f *testing.F) {
	f.Add(fuzzOrganization[:], domain.LastID[:], int64(0))
	f.Add([]byte{}, []byte{}, int64(41))
	f.Add(domain.LastID[:], fuzzOrganization[:], int64(math.MaxInt64-1))

	f.Fuzz(func(t *testing.T, rawOrganization, rawID []byte, position int64) {
		if position < 0 || position == math.MaxInt64 {
			t.Skip("no event has this position")
		}
		event := domain.Event{OrganizationID: idFrom(rawOrganization), ID: idFrom(rawID), Position: position}

		cursor, next, err := domain.ParseLogCursor(event.Cursor(), event.OrganizationID)
		if err != nil || cursor != event.LogCursor() || next != position+1 {
			t.Fatalf("the cursor of position %d gave %+v, %d, %v", position, cursor, next, err)
		}

		other := event.OrganizationID
		other[position%16] ^= 1
		_, _, err = domain.ParseLogCursor(event.Cursor(), other)
		requireBadCursor(t, err)
	})
}

// FuzzParseLogCursor checks that whatever is accepted is of the caller's organization, and names the position given.
func FuzzParseLogCursor(f *testing.F) {
	for _, key := range []string{"0", "1.0123456789ab", "-1.00", "+2", "9223372036854775808", ".", "", "1.\x00"} {
		f.Add(domain.Cursor{ID: fuzzOrganization, Key: key}.Encode(domain.EventList))
	}
	f.Add(domain.LogStart(domain.LastID).Encode(domain.EventList))
	f.Add(domain.LogStart(fuzzOrganization).Encode(domain.DocumentList))
	f.Add("")

	f.Fuzz(func(t *testing.T, text string) {
		cursor, position, err := domain.ParseLogCursor(text, fuzzOrganization)
		if err != nil {
			requireBadCursor(t, err)
			return
		}
		if cursor.ID != fuzzOrganization || position < 0 {
			t.Fatalf("%q gave %+v at %d", text, cursor, position)
		}
		logSize, _, _ := strings.Cut(cursor.Key, ".")
		if !strings.HasSuffix(logSize, strconv.FormatInt(position, 10)) {
			t.Fatalf("the key %q gave the position %d", cursor.Key, position)
		}
		asPage, err := parsePageCursor(domain.EventList, text)
		if err != nil || asPage != cursor {
			t.Fatalf("as a page's cursor, %+v is %+v, %v", cursor, asPage, err)
		}
	})
}
