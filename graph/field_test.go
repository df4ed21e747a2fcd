package graph_test

import (
	"os"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func TestEachErrorHasItsOwnPathAndNullsTheNearestFieldThatMayBeNull(t *testing.T) {
	t.Parallel()
	n := Start(t)
	n.Admin.Publish("First")
	n.Admin.Publish("Second")

	answer := n.Admin.Do(`{ documents { nodes { title
		good: currentVersion { document { versions(first: 1) { totalCount } } }
		bad: currentVersion { document { versions(after: "nonsense") { totalCount } } }
		last: currentVersion { number } } } }`, nil)

	Equal(t, answer.Get("errors.#.path"), `[
		["documents", "nodes", 0, "bad", "document", "versions"],
		["documents", "nodes", 1, "bad", "document", "versions"]]`)
	Equal(t, answer.Get("data.documents.nodes.1"),
		`{"title": "First", "good": {"document": {"versions": {"totalCount": 1}}}, "bad": null, "last": {"number": 1}}`)
}
