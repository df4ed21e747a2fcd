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
	seed           = flag.Uint64("odd.seed", 1, "chooses the odd values that each argument gets")
	valuesPerInput = flag.Int("odd.count", 5, "how many odd values of its own type each argument gets")
)

// These two are INVALID_INPUT wherever they are sent.
const (
	withNUL    = "a\x00b"
	notACursor = "nonsense"
)

// wrongTypes are refused by most places before a use case sees them.
var wrongTypes = []any{
	"text", enum("UNKNOWN"), 7, 1.5, true, []any{[]any{nil}}, Vars{"unknown": 1},
	json.Number("1e999"), json.Number("99999999999999999999"),
}

// oddValues are by type. The first ones of each go to every place of that type.
func (org sampleOrg) oddValues(random *rand.Rand) map[string][]any {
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
			withNUL, "", string(noise), " \t\n", "\u200b\u202e", "admin",
			`'; -- \ %_ "&|!():*<b>{{.}}%s`, "\\", "a\r\nb", "\u0001\ufffe\U0010ffff", "\u0301\u0301",
			strings.Repeat("ﷺ", 499), strings.Repeat("a ", 4999), strings.Repeat("x", 30_000),
			"../../a", "İ@İ.İ", "null", "{a,b}", "iVBORw0KGgo=", "Local",
		},
		"ID": {
			"", "00000000-0000-0000-0000-000000000000", org.requested.VersionID, "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF",
			strings.Repeat("é", 18), "a\x00",
			org.requested.ID, org.requested.FileID, org.userID, org.unitID, org.OrganizationID,
			"00000000-0000-0000-0000-000000000001",
		},
		"Int":     {-1, 0, math.MaxInt32, math.MinInt32, math.MaxInt32 + 1, 101, 32768, 1},
		"Int64":   {-1, 0, math.MaxInt64, math.MinInt64, math.MaxInt32 + 1, 1 << 62, 2, "1"},
		"Float":   {-1, 1e308, 5e-324, 0, 9.3e12, 0.0000001, 1e12, json.Number("-0.0"), 181},
		"Boolean": {true, false},
		"Date": {
			"9999-12-31", "1000-01-01", "2031-02-30", "0000-01-01", "10000-01-01", "-001-01-01",
			"infinity", "2031-1-1", "2031-01-01T00:00:00Z", "",
		},
		"DateTime": {
			"9999-12-31T23:59:59.999999999Z", "0001-01-01T00:00:00Z", "9999-12-31T23:59:59-23:59",
			"0000-01-01T00:00:00+23:59", "1969-12-31T23:59:59Z", "2031-06-30T23:59:60Z", "2031-01-01", "now",
		},
		"JSON": {
			Vars{"a": "\x00"}, Vars{"a": json.Number("1e999999")}, deep, Vars{"a": Vars{"b": deep}},
			Vars{"\x00": 1}, Vars{}, Vars{"a": json.RawMessage(`"\ud800"`)}, "{}",
		},
	}
}

// forgedCursors are well formed for each kind of list, with keys that no list gives.
func (org sampleOrg) forgedCursors() []any {
	var cursors []any
	organization, _ := domain.ParseID(org.OrganizationID)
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

func (org sampleOrg) oddValuesFor(random *rand.Rand, path []string, typ *ast.Type) []any {
	odd := org.oddValues(random)[typ.NamedType]
	for _, value := range optional.OrZero(schema.Types[typ.NamedType]).EnumValues {
		odd = append(odd, enum(value.Name))
	}

	const alwaysSent = 3
	if len(odd) > *valuesPerInput {
		rest := odd[min(alwaysSent, len(odd)):]
		random.Shuffle(len(rest), func(i, j int) { rest[i], rest[j] = rest[j], rest[i] })
		odd = odd[:*valuesPerInput]
	}

	switch {
	case typ.Elem != nil:
		odd = []any{[]any{}}
	case schema.Types[typ.NamedType].Kind == ast.InputObject:
		odd = []any{Vars{}}
	case path[0] == "after":
		odd = append(odd, notACursor)
		odd = append(odd, org.forgedCursors()...)
	}
	return append(odd, nil, wrongTypes[random.IntN(len(wrongTypes))])
}

func TestOddValuesAreNeverAnInternalError(t *testing.T) {
	t.Parallel()
	n := Start(t, AtLocalhost, func(c *Config) {
		c.RateLimit = 0
		c.WebhookAllow = []string{"127.0.0.1"}
		c.SMTPURL = mailtest.Start(t).URL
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
					sendOddValues(t, n, newFieldCall(schema.Types[name], field))
				})
			}
		}
	}
}

func sendOddValues(t *testing.T, n *Node, c fieldCall) {
	random := rand.New(rand.NewPCG(*seed, crc64.Checksum([]byte(t.Name()), crc64.MakeTable(crc64.ISO))))
	org := newSampleOrg(n.NewOrganization("Odd").In(t))
	org = org.preparedFor(n, c)
	valid := org.validArguments(c)
	send := func(query string, variables Vars) domain.ErrorCode {
		answer := org.Do(query, variables)
		for _, code := range answer.Get("errors.#.extensions.code").Array() {
			if code := domain.ErrorCode(code.String()); code == domain.Internal || code == domain.Unavailable {
				t.Errorf("%.400s\nwith %.200v\ngave %.400s", query, variables, answer.Body)
			}
		}
		if answer.Status != 200 || !json.Valid(answer.Body) {
			t.Errorf("%.400s\nwith %.200v\ngave %d %.400s", query, variables, answer.Status, answer.Body)
		}
		if answer.Code() == "" && consumesArguments[c.Name] {
			valid = org.validArguments(c)
		}
		return answer.Code()
	}

	if c.parent != "Subscription" {
		if code := send(c.withLiterals(valid)); code != "" && !needsMailedCode(c.Name) {
			t.Fatalf("the arguments that should be valid give %s", code)
		}
	}

	c.visitInputs(func(path []string, typ *ast.Type) {
		var wantInvalid bool
		if c.parent == "Subscription" {
			socket := org.Connect()
			send = func(query string, variables Vars) domain.ErrorCode {
				subscription := socket.Subscribe(query, variables)
				defer subscription.Stop()
				socket.Subscribe(`{ eventCursor }`, nil).Next()
				if wantInvalid {
					return domain.ErrorCode(subscription.Error())
				}
				return ""
			}
		}

		// The values go in turn as variables and as literals.
		first := random.IntN(2)
		for i, odd := range org.oddValuesFor(random, path, typ) {
			write := []func(Vars) (string, Vars){c.withVariables, c.withLiterals}[(first+i)%2]
			text, _ := odd.(string)
			wantInvalid = text == withNUL || text == notACursor
			arguments := replace(withoutAlternatives(valid, path), path, odd)
			code := send(write(arguments))
			if wantInvalid && code != domain.InvalidInput {
				t.Errorf("%q as %v gave %q", text, path, code)
			}
		}
	})
	org.Must(`mutation { runLifecycle { expired } }`, nil)
}

// withoutAlternatives makes room for a field of which an input takes exactly one.
func withoutAlternatives(valid Vars, path []string) Vars {
	alternatives := []string{"userId", "unitId", "role", "everyone"}
	last := len(path) - 1
	if last == 0 || !slices.Contains(alternatives, path[last]) {
		return valid
	}

	if path[last-1] == firstItem {
		return replace(valid, path[:last], Vars{})
	}
	input, _ := valid["input"].(Vars)
	if input["documentId"] != nil && input["userId"] != nil {
		return replace(valid, []string{"input", "userId"}, nil)
	}
	return valid
}
