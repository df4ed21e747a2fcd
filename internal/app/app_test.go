package app_test

import (
	"bytes"
	"fmt"
	"net/http"
	"os"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func TestPublishSignAndWatch(t *testing.T) {
	t.Parallel()
	n := Start(t)
	members := []*Client{n.Admin.NewUser("Ana", "member"), n.Admin.NewUser("Ben", "member")}
	pdf := samplefiles.PDF("Minutes", "The roof is to be repaired.")
	d := n.Admin.Publish("Minutes", Vars{"uploadId": n.Admin.Upload("minutes.pdf", pdf)})
	n.Admin.Ask(d, []Vars{{"role": "member"}})

	progress := n.Admin.Subscribe(`subscription($id: ID!) { signingProgress(versionId: $id) { signed required status } }`,
		Vars{"id": d.VersionID})
	Equal(t, progress.Next(), `{"signed": 0, "required": 2, "status": "PENDING_SIGNING"}`)

	for i, status := range []string{"PENDING_SIGNING", "SIGNED"} {
		pending := members[i].Must(`{ pendingSignatures { nodes { file { download { url } } } }
			documents { totalCount nodes { title } } }`, nil)
		Equal(t, pending.Get("documents"), `{"totalCount": 1, "nodes": [{"title": "Minutes"}]}`)

		url := pending.Get("pendingSignatures.nodes.0.file.download.url").String()
		download := Fetch(http.MethodGet, url, nil, nil)
		if !bytes.Equal(download.Body, pdf) {
			t.Fatalf("the download gave %d and other bytes: %.200q", download.Status, download.Body)
		}

		members[i].Sign(d)
		Equal(t, progress.Next(), fmt.Sprintf(`{"signed": %d, "required": 2, "status": %q}`, i+1, status))
	}

	signatures := n.Admin.Must(`{ signatures { nodes { verification { isValid } } } }`, nil)
	Equal(t, signatures.Get("signatures.nodes.#.verification.isValid"), `[true, true]`)
}
