package server_test

import (
	"encoding/json"
	"flag"
	"hash/crc64"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2/ast"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

var (
	seed     = flag.Uint64("odd.seed", 1, "chooses the odd values that each argument gets")
	perPlace = flag.Int("odd.count", 5, "how many odd values of its own type each argument gets")
)

// These two are INVALID_INPUT wherever they are sent.
const withNUL, notACursor = "a\x00b", "nonsense"

// wrongTypes are refused by most places before a use case sees them.
var wrongTypes = []any{"text", enum("UNKNOWN"), 7, 1.5, true, []any{[]any{nil}}, Vars{"unknown": 1}, json.Number("1e999"), json.Number("99999999999999999999")}

// oddValues are by type. The first ones of each go to every place of that type.
func (w world) oddValues(random *rand.Rand) map[string][]any {
	noise := make([]rune, 499)
	for i := range noise {
		noise[i] = rune(0x20000 + random.IntN(0xa000))
	}
	deep := Vars{}
	for range 99 {
		deep = Vars{"a": deep}
	}
	return map[string][]any{
		"String": {
			withNUL, "", string(noise), " \t\n", "\u200b\u202e", "admin", `'; -- \ %_ "&|!():*<b>{{.}}%s`, "\\", "a\r\nb", "\u0001\ufffe\U0010ffff", "\u0301\u0301",
			strings.Repeat("ﷺ", 499), strings.Repeat("a ", 4999), strings.Repeat("x", 30_000), "../../a", "İ@İ.İ", "null", "{a,b}", "iVBORw0KGgo=", "Local",
		},
		"ID": {
			"", "00000000-0000-0000-0000-000000000000", w.asked.VersionID, "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF", strings.Repeat("é", 18), "a\x00",
			w.asked.ID, w.asked.FileID, w.user, w.unit, w.OrganizationID, "00000000-0000-0000-0000-000000000001",
		},
		"Int":      {-1, 0, math.MaxInt32, math.MinInt32, math.MaxInt32 + 1, 101, 32768, 1},
		"Int64":    {-1, 0, math.MaxInt64, math.MinInt64, math.MaxInt32 + 1, 1 << 62, 2, "1"},
		"Float":    {-1, 1e308, 5e-324, 0, 9.3e12, 0.0000001, 1e12, json.Number("-0.0"), 181},
		"Boolean":  {true, false},
		"Date":     {"9999-12-31", "1000-01-01", "2031-02-30", "0000-01-01", "10000-01-01", "-001-01-01", "infinity", "2031-1-1", "2031-01-01T00:00:00Z", ""},
		"DateTime": {"9999-12-31T23:59:59.999999999Z", "0001-01-01T00:00:00Z", "9999-12-31T23:59:59-23:59", "0000-01-01T00:00:00+23:59", "1969-12-31T23:59:59Z", "2031-06-30T23:59:60Z", "2031-01-01", "now"},
		"JSON":     {Vars{"a": "\x00"}, Vars{"a": json.Number("1e999999")}, deep, Vars{"a": Vars{"b": deep}}, Vars{"\x00": 1}, Vars{}, Vars{"a": json.RawMessage(`"\ud800"`)}, "{}"},
	}
}

// forgedCursors are well formed for each kind of list, with keys that no list gives.
func (w world) forgedCursors() (cursors []any) {
	organization, _ := domain.ParseID(w.OrganizationID)
	for _, kind := range []domain.ListKind{
		domain.DocumentList, domain.SearchList, domain.VersionList, domain.UserList, domain.UnitList,
		domain.SignerList, domain.PendingList, domain.SignatureList, domain.DeliveryList, domain.EventList,
	} {
		for _, key := range []string{"", "-1", "9223372036854775807", "a\x00", "\xff", "9999-99-99"} {
			cursors = append(cursors, domain.Cursor{ID: organization, Key: key}.Encode(kind))
		}
	}
	return cursors
}

func (w world) oddFor(random *rand.Rand, path []string, of *ast.Type) []any {
	odd := w.oddValues(random)[of.NamedType]
	for _, value := range optional.OrZero(schema.Types[of.NamedType]).EnumValues {
		odd = append(odd, enum(value.Name))
	}
	const always = 3
	if rest := odd[min(always, len(odd)):]; len(odd) > *perPlace {
		random.Shuffle(len(rest), func(i, j int) { rest[i], rest[j] = rest[j], rest[i] })
		odd = odd[:*perPlace]
	}
	switch {
	case of.Elem != nil:
		odd = []any{[]any{}}
	case schema.Types[of.NamedType].Kind == ast.InputObject:
		odd = []any{Vars{}}
	case path[0] == "after":
		odd = append(append(odd, notACursor), w.forgedCursors()...)
	}
	return append(odd, nil, wrongTypes[random.IntN(len(wrongTypes))])
}

func TestOddValuesAreNeverAnInternalError(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) {
		c.RateLimit, c.WebhookAllow, c.SMTPURL = 0, []string{"127.0.0.1"}, mailtest.Start(t).URL
	})
	// The log also shows the failures of subscriptions, which have no answer to wait for.
	t.Cleanup(func() {
		if strings.Contains(n.Logs(), string(domain.Internal)) {
			t.Error("the server logged a failure")
		}
	})
	for _, name := range slices.Sorted(maps.Keys(schema.Types)) {
		for _, field := range schema.Types[name].Fields {
			if len(field.Arguments) > 0 && !strings.HasPrefix(name, "__") {
				t.Run(name+"."+field.Name, func(t *testing.T) {
					t.Parallel()
					sendOddValues(t, n, callOf(schema.Types[name], field))
				})
			}
		}
	}
}

func sendOddValues(t *testing.T, n *Node, c call) {
	random := rand.New(rand.NewPCG(*seed, crc64.Checksum([]byte(t.Name()), crc64.MakeTable(crc64.ISO))))
	w := newWorld(n.NewOrganization("Odd").In(t))
	if c.Name == "retryDelivery" {
		w.Must(`mutation { requestSignInLink(email: "admin@example.com") { expiresIn } }`, nil)
	}
	valid := w.valid(c)
	send := func(query string, variables Vars) domain.ErrorCode {
		answer := w.Do(query, variables)
		for _, code := range answer.Get("errors.#.extensions.code").Array() {
			if code := domain.ErrorCode(code.String()); code == domain.Internal || code == domain.Unavailable {
				t.Errorf("%.400s\nwith %.200v\ngave %.400s", query, variables, answer.Body)
			}
		}
		if answer.Status != 200 || !json.Valid(answer.Body) {
			t.Errorf("%.400s\nwith %.200v\ngave %d %.400s", query, variables, answer.Status, answer.Body)
		}
		if answer.Code() == "" && isUsedUp[c.Name] {
			valid = w.valid(c)
		}
		return answer.Code()
	}
	if c.parent != "Subscription" {
		if code := send(c.withLiterals(valid)); code != "" && c.Name != "signIn" {
			t.Fatalf("the arguments that should be valid give %s", code)
		}
	}
	c.places(func(path []string, of *ast.Type) {
		var mustBeInvalid bool
		if c.parent == "Subscription" {
			socket := w.Connect()
			send = func(query string, variables Vars) domain.ErrorCode {
				subscription := socket.Subscribe(query, variables)
				defer subscription.Stop()
				socket.Subscribe(`{ eventCursor }`, nil).Next()
				if mustBeInvalid {
					return domain.ErrorCode(subscription.Error())
				}
				return ""
			}
		}
		first := random.IntN(2)
		for i, odd := range w.oddFor(random, path, of) {
			write := []func(Vars) (string, Vars){c.withVariables, c.withLiterals}[(first+i)%2]
			text, _ := odd.(string)
			mustBeInvalid = text == withNUL || text == notACursor
			if code := send(write(replace(withoutRivals(valid, path), path, odd))); mustBeInvalid && code != domain.InvalidInput {
				t.Errorf("%q as %v gave %q", text, path, code)
			}
		}
	})
	w.Must(`mutation { runLifecycle { expired } }`, nil)
}

// withoutRivals makes room for a field of which an input takes exactly one.
func withoutRivals(valid Vars, path []string) Vars {
	rivals := []string{"userId", "unitId", "role", "everyone"}
	if last := len(path) - 1; last > 0 && slices.Contains(rivals, path[last]) {
		if input, _ := valid["input"].(Vars); path[last-1] == firstItem {
			return replace(valid, path[:last], Vars{})
		} else if input["documentId"] != nil && input["userId"] != nil {
			return replace(valid, []string{"input", "userId"}, nil)
		}
	}
	return valid
}
