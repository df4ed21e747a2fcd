package signing_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestOnlyManagersSeeWhomARequestNames(t *testing.T) {
	t.Parallel()
	n := Start(t)
	signer := n.Admin.NewUser("Ana", "member")
	reader := n.Admin.NewUser("Ben", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	n.Admin.Ask(d, []Vars{{"userId": signer.ID}})

	const fields = `signingRequest { groups { user { name } } viewerSigner { user { name } state } }`
	Equal(t, n.Admin.Version(d, fields), `{"signingRequest": {"groups": [{"user": {"name": "Ana"}}], "viewerSigner": null}}`)
	Equal(t, signer.Version(d, fields), `{"signingRequest": {"groups": null, "viewerSigner": {"user": {"name": "Ana"}, "state": "PENDING"}}}`)
	Equal(t, reader.Version(d, fields), `{"signingRequest": {"groups": null, "viewerSigner": null}}`)
	Equal(t, n.Admin.Must(`{ organization { isDemo } }`, nil), `{"organization": {"isDemo": false}}`)
}
