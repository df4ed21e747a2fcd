package roster

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
)

// FuzzRead holds any file to a refusal, or to rows that are usable unless a problem says otherwise.
// Text must also give the same answer when it is saved as UTF-16.
func FuzzRead(f *testing.F) {
	f.Add(cleanFile)
	f.Add(spanishFile)
	f.Add("sep=|\nLast name|First name|Share|Until\n\"Ruiz\nGil\"|Ana|1,250|03/04/2031\n\"Bo|='007\n")
	f.Add(encode(f, charmap.Windows1252, spanishFile))
	f.Add(encode(f, utf.UTF16(utf.LittleEndian, utf.UseBOM), cleanFile))
	f.Add(encode(f, utf.UTF16(utf.BigEndian, utf.IgnoreBOM), cleanFile))
	f.Add(encode(f, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), cleanFile))
	f.Add(residentsWorkbook(f, false))

	f.Fuzz(func(t *testing.T, file string) {
		roster, err := Read(strings.NewReader(file), int64(len(file)))
		if err == nil {
			expectUsable(t, roster)
		} else if !errors.Is(err, sheet.ErrTooLarge) && !errors.Is(err, sheet.ErrUnsupported) {
			t.Fatalf("an error that is not for the user: %v", err)
		}

		isUTF8Text := utf8.ValidString(file) && !strings.Contains(file, "\x00") && !strings.HasPrefix(file, "PK")
		if !isUTF8Text {
			return
		}
		wide := encode(t, utf.UTF16(utf.LittleEndian, utf.UseBOM), file)
		wideRoster, wideErr := Read(strings.NewReader(wide), int64(len(wide)))
		if !errors.Is(wideErr, err) || !reflect.DeepEqual(wideRoster, roster) {
			t.Fatalf("UTF-8 gives %+v, %v\nUTF-16 gives %+v, %v", roster, err, wideRoster, wideErr)
		}
	})
}

func expectUsable(t *testing.T, roster Roster) {
	t.Helper()
	if len(roster.Rows) == 0 && len(roster.Problems) == 0 {
		t.Fatal("neither rows nor problems")
	}
	if !slices.IsSortedFunc(roster.Problems, func(a, b Problem) int { return a.Line - b.Line }) {
		t.Fatalf("the problems are not in the order of their lines: %+v", roster.Problems)
	}

	hasProblem := map[int]bool{}
	for _, problem := range roster.Problems {
		hasProblem[problem.Line] = true
	}
	for _, row := range roster.Rows {
		if row.Name == "" && !hasProblem[row.Line] {
			t.Fatalf("line %d has neither a name nor a problem", row.Line)
		}
		if err := checkValues(row); err != nil {
			t.Fatalf("unusable row %+v: %v", row, err)
		}
	}
}

// checkValues checks the forms that Row promises.
func checkValues(row Row) error {
	if strings.ContainsAny(fmt.Sprint(row), "\x00\uFFFD") {
		return errors.New("it has a NUL or a damaged letter")
	}
	if row.Email != "" {
		if err := domain.CheckEmail(row.Email); err != nil {
			return err
		}
	}
	if row.EndsOn != "" {
		if _, err := time.Parse(time.DateOnly, row.EndsOn); err != nil {
			return err
		}
	}
	if row.Share != "" {
		if _, err := ParseShare(row.Share); err != nil {
			return err
		}
	}
	return nil
}
