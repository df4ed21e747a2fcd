package store_test

import (
	"cmp"
	"slices"
	"testing"

	"github.com/tidwall/gjson"

	"github.com/countersign-io/countersign/bench/dataset"
	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

// Someone who sees hundreds of documents starts from the filter's index, and someone who sees few from their own.
// An expiry and a category start from one index when few match, and from another when many do.
func TestAFilterGivesTheSameFromEitherIndex(t *testing.T) {
	t.Parallel()
	n := Start(t)
	loaded, err := dataset.Load(t.Context(), n.App, n.Config.DatabaseURL, 600, 5)
	if err != nil {
		t.Fatal(err)
	}
	as := func(token string) *Client {
		c := &Client{T: t, URL: n.URL, Token: token}
		c.ID = c.Must(`{ viewer { id } }`, nil).Get("viewer.id").String()
		return c
	}
	admin := as(loaded.Administrator)
	seesMany := as(loaded.Publisher)
	seesFew := as(loaded.Guest)

	publish := func(title string, signers ...Vars) Document {
		d := admin.Publish(title, Vars{"tags": []string{"roof"}, "expiresOn": n.Day(5), "category": "FINANCIAL"})
		admin.Ask(d, append(signers, Vars{"userId": admin.ID}))
		return d
	}
	granted := publish("Granted")
	admin.Grant(granted, Vars{"userId": seesMany.ID})
	admin.Grant(granted, Vars{"userId": seesFew.ID})
	publish("Hidden")
	publish("Asked", Vars{"userId": seesMany.ID}, Vars{"userId": seesFew.ID})
	publish("Also hidden")

	const list = `query($filter: DocumentFilter) {
		documents(filter: $filter, first: 2) { totalCount nodes { title viewerCan } } }`
	const nodes = `[{"title": "Asked", "viewerCan": ["VIEW", "DOWNLOAD"]},
		{"title": "Granted", "viewerCan": ["VIEW", "DOWNLOAD"]}]`
	for _, viewer := range []*Client{seesMany, seesFew} {
		for _, filter := range []Vars{{"tags": []string{"roof"}}, {"expiresBy": n.Day(5)}, {"category": "FINANCIAL"}} {
			Equal(t, viewer.Must(list, Vars{"filter": filter}).Get("documents"), `{"totalCount": 2, "nodes": `+nodes+`}`)
		}
		Equal(t, viewer.Must(list, Vars{"filter": Vars{"signingStatus": "PENDING_SIGNING"}}).Get("documents.nodes"), nodes)
	}

	Equal(t, seesMany.Must(list, Vars{"filter": Vars{"category": "LEGAL"}}).Get("documents.[totalCount,nodes.#.title]"),
		`[600, ["Document 600", "Document 599"]]`)
	admin.Publish("Hidden record", Vars{"type": "MEDICAL_RECORD"})
	seesMany.Publish("Own record", Vars{"type": "MEDICAL_RECORD"})
	records := seesMany.Must(list, Vars{"filter": Vars{"type": "MEDICAL_RECORD"}})
	Equal(t, records.Get("documents.[totalCount,nodes.#.title]"), `[1, ["Own record"]]`)

	_, err = n.Superuser().Exec(t.Context(), `set session_replication_role = replica;
		update document_versions set expires_on = current_date + 50 where expires_on is null and not is_personal`)
	if err != nil {
		t.Fatal(err)
	}
	Equal(t, seesMany.Must(list, Vars{"filter": Vars{"expiresBy": n.Day(60)}}).Get("documents"),
		`{"totalCount": 602, "nodes": `+nodes+`}`)
}

// Each order is checked against a sort in Go, for lists that are sorted whole and for those that walk an index.
func TestEveryOrderPagesThroughEveryDocumentOnce(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) { c.RateLimit = 0 })
	loaded, err := dataset.Load(t.Context(), n.App, n.Config.DatabaseURL, 520, 5)
	if err != nil {
		t.Fatal(err)
	}
	as := func(token string) *Client {
		c := &Client{T: t, URL: n.URL, Token: token}
		c.ID = c.Must(`{ viewer { id } }`, nil).Get("viewer.id").String()
		return c
	}
	admin := as(loaded.Administrator)
	seesMany := as(loaded.Publisher)
	seesFew := as(loaded.Guest)

	for i, title := range []string{"zebra", "Ávila", "bylaws", "Avila"} {
		d := admin.Publish(title, Vars{"expiresOn": n.Day(9 - i), "metadata": Vars{"kind": "lease"}})
		admin.Grant(d, Vars{"userId": seesMany.ID})
		admin.Grant(d, Vars{"userId": seesFew.ID})
	}
	// They have signed only the first version of this one, so they may know neither its new title nor its new expiry.
	signed := admin.Publish("Offer", Vars{"category": "FINANCIAL"})
	admin.Ask(signed, []Vars{{"userId": seesMany.ID}, {"userId": seesFew.ID}})
	seesMany.Sign(signed)
	seesFew.Sign(signed)
	admin.NewVersion(signed, Vars{"expiresOn": n.Day(1), "repeatSigningRequest": false})
	admin.Must(`mutation($id: ID!) { updateDocument(input: {id: $id, title: "A secret"}) { __typename } }`,
		Vars{"id": signed.ID})

	const last = "\U0010ffff"
	keys := map[string]func(gjson.Result) string{
		"OLDEST":  func(gjson.Result) string { return "" },
		"CHANGED": func(d gjson.Result) string { return d.Get("changedAt").Str },
		"EXPIRY":  func(d gjson.Result) string { return cmp.Or(d.Get("currentVersion.expiresOn").Str, last) },
		"TITLE": func(d gjson.Result) string {
			if d.Get("title").Str == "Offer" {
				return last
			}
			return fulltext.Fold(d.Get("title").Str)
		},
	}
	idOf := func(d gjson.Result) string { return d.Get("id").Str }
	for name, list := range map[string]struct {
		*Client
		filter Vars
	}{
		"administrator": {admin, Vars{}},
		"many":          {seesMany, Vars{}},
		"few":           {seesFew, Vars{}},
		"metadata":      {seesMany, Vars{"metadata": Vars{"kind": "lease"}}},
		"changed":       {seesMany, Vars{"changedAfter": "2001-01-01T00:00:00Z"}},
		"search":        {admin, Vars{"search": "avila"}},
		"another's":     {admin, Vars{"visibleTo": seesMany.ID, "category": "LEGAL"}},
	} {
		all := everyPage(list.Client, list.filter, "NEWEST")
		if len(all) < 2 {
			t.Fatalf("%s lists %d documents", name, len(all))
		}
		for order, keyOf := range keys {
			slices.SortFunc(all, func(a, b gjson.Result) int {
				return cmp.Or(cmp.Compare(keyOf(a), keyOf(b)), cmp.Compare(idOf(a), idOf(b)))
			})
			if got := everyPage(list.Client, list.filter, order); !slices.Equal(collect.Map(got, idOf),
				collect.Map(all, idOf)) {
				t.Errorf("%s by %s gives %d documents, want %d in order", name, order, len(got), len(all))
			}
		}
	}
}

func everyPage(c *Client, filter Vars, order string) []gjson.Result {
	c.T.Helper()
	const list = `query($filter: DocumentFilter, $order: DocumentOrder, $first: Int!, $after: String) {
		documents(filter: $filter, orderBy: $order, first: $first, after: $after) {
			nodes { id title changedAt currentVersion { expiresOn } } pageInfo { hasNextPage endCursor } } }`
	var all []gjson.Result
	variables := Vars{"filter": filter, "order": order, "first": 1}
	for {
		page := c.Must(list, variables).Get("documents")
		all = append(all, page.Get("nodes").Array()...)
		if !page.Get("pageInfo.hasNextPage").Bool() {
			return all
		}
		variables["first"] = 100
		variables["after"] = page.Get("pageInfo.endCursor").Str
	}
}
