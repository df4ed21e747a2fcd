package store_test

import (
	"testing"

	"github.com/countersign-io/countersign/bench/dataset"
	. "github.com/countersign-io/countersign/internal/apitest"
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
