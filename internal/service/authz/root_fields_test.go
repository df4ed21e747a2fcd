package authz_test

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

var (
	fieldName   = regexp.MustCompile(`^\w+`)
	placeholder = regexp.MustCompile(`\b[A-Z]{4,}\b`)
)

// openFields need no token.
var openFields = strings.Fields(`server requestSignInLink signIn confirmAddressChange openSigningLink renewSigningLink
	publicTemplate requestTemplateCode openTemplate beginPasskeySignIn signInWithPasskey
	logKey currentStatus`)

func TestEveryRootFieldKeepsOthersOut(t *testing.T) {
	t.Parallel()
	c := startCommunity(t)
	schema := c.Anonymous().Must(`{ __schema { query: queryType { fields { name } }
		mutation: mutationType { fields { name } }
		subscription: subscriptionType { fields { name } } } }`, nil).Get("__schema")
	for operation, cases := range rootCases {
		for _, field := range texts(schema.Get(operation + ".fields.#.name")) {
			if !slices.ContainsFunc(cases, func(c rootCase) bool { return fieldName.FindString(c.call) == field }) {
				t.Errorf("the %s %s has no case in rootCases", operation, field)
			}
		}
	}
	for kind, id := range c.ids {
		found := c.Admin.Must(`query($id: ID!) { node(id: $id) { id } }`, Vars{"id": id}).Get("node.id").String()
		if found != id && kind != "UPLOAD" && kind != "PASSKEY" {
			t.Errorf("node does not give the administrator the %s", kind)
		}
	}

	outsider := c.NewOrganization("Next door")
	browser := c.Admin.NewToken(c.Admin.ID, Vars{"tier": "BROWSE"})
	reader := c.Admin.NewToken(c.Admin.ID, Vars{"tier": "READ"})
	for resource := range strings.FieldsSeq(allResources) {
		c.Admin.SetLevel(c.asked, resource, "BLOCK")
	}
	// Even a blocked user may choose their language. Chosen already, it adds no event below.
	c.asked.Must(`mutation { chooseLocale(locale: "en") { __typename } }`, nil)
	cursor := c.Admin.Must(`{ eventCursor }`, nil).Get("eventCursor").String()
	constants := map[string]string{"CURSOR": cursor, "CHECKSUM": c.document.Checksum, "RECEIVER": c.receiver}
	// Mutations come last, because the outsider's own add to what its queries find.
	for _, operation := range []string{"query", "subscription", "mutation"} {
		for _, rc := range rootCases[operation] {
			field := fieldName.FindString(rc.call)
			t.Run(operation+" "+field, func(t *testing.T) {
				hidden := fillPlaceholders(rc.call, constants, c.ids, false)
				absent := fillPlaceholders(rc.call, constants, c.ids, true)
				for caller, want := range map[*Client]string{outsider.In(t): rc.outsider, c.asked.In(t): rc.blocked} {
					got := callRootField(caller, operation, hidden)
					c.expect(t, got, want)
					if absent != hidden {
						Equal(t, callRootField(caller, operation, absent), got.Raw)
					}
				}
				if slices.Contains(openFields, field) {
					return
				}
				if operation != "subscription" {
					c.expect(t, callRootField(c.Anonymous(), operation, hidden), "UNAUTHENTICATED")
				}
				switch operation {
				case "mutation":
					c.expect(t, callRootField(reader.In(t), operation, hidden), forbidden)
				case "query":
					Equal(t, callRootField(reader.In(t), operation, hidden).Get("[errors]"),
						callRootField(c.Admin.In(t), operation, hidden).Get("[errors]").Raw)
				}
				if field != "viewer" && field != "organization" {
					c.expect(t, callRootField(browser.In(t), operation, hidden), forbidden)
				}
			})
		}
	}
	Equal(t, c.Admin.Must(`query($after: String) { events(after: $after) { nodes { type } } }`, Vars{"after": cursor}),
		`{"events": {"nodes": []}}`)
}

// fillPlaceholders puts values in a call's placeholders. With isAbsent, the ids are of nothing.
func fillPlaceholders(call string, constants, ids map[string]string, isAbsent bool) string {
	return placeholder.ReplaceAllStringFunc(call, func(name string) string {
		switch {
		case constants[name] != "":
			return strconv.Quote(constants[name])
		case ids[name] == "":
			return name
		case isAbsent:
			return strconv.Quote(domain.NewID(time.Now()).String())
		default:
			return strconv.Quote(ids[name])
		}
	})
}

// callRootField gives the response, or the first message of a subscription in the same shape.
func callRootField(c *Client, operation, field string) gjson.Result {
	query := operation + " { result: " + field + " }"
	if operation != "subscription" {
		return c.Do(query, nil).Result
	}
	return c.Subscribe(query, nil).Message().Get(`{"errors":payload}`)
}

func (c *community) expect(t *testing.T, got gjson.Result, want string) {
	t.Helper()
	for _, secret := range append(slices.Collect(maps.Values(c.ids)), "Secret") {
		if strings.Contains(got.Raw, secret) {
			t.Errorf("this shows %s: %s", secret, got.Raw)
		}
	}
	wantedCode := want
	if want == own || gjson.Valid(want) {
		wantedCode = ""
	}
	if code := got.Get("errors.0.extensions.code").String(); code != wantedCode {
		t.Errorf("want %s, got %s", want, got.Raw)
	} else if gjson.Valid(want) {
		Equal(t, got.Get("data.result"), want)
	}
}
