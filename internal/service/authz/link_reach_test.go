package authz_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// signTokenFields are the root fields that a SIGN token may call, besides openFields.
var signTokenFields = strings.Fields(`viewer organization authentication signingLink document version markOpened
	beginPasskeySignature
	signDocument declineToSign disputeSignature revokeAccessToken requestEmailCode confirmEmailCode signingProgress`)

// The token is an administrator's, so only the token keeps anything from it.
func TestASignTokenReachesNothingElse(t *testing.T) {
	t.Parallel()
	c := startCommunity(t)
	own := c.Admin.Publish("Lease")
	c.Admin.Ask(own, []Vars{{"userId": c.Admin.ID}, {"userId": c.ids["USER"]}})
	signer := c.Admin.OpenLink(c.Admin.NewLink(own, c.Admin.ID).Code)
	constants := map[string]string{"CURSOR": "x", "CHECKSUM": c.document.Checksum, "RECEIVER": c.receiver}

	for operation, cases := range rootCases {
		for _, rc := range cases {
			field := fieldName.FindString(rc.call)
			got := callRootField(signer, operation, fillPlaceholders(rc.call, constants, c.ids, false))
			switch {
			case slices.Contains(openFields, field):
			case !slices.Contains(signTokenFields, field):
				c.expect(t, got, forbidden)
			case strings.Contains(rc.call, "VERSION") || strings.Contains(rc.call, "DOCUMENT"):
				c.expect(t, got, rc.outsider)
			}
		}
	}

	Equal(t, signer.Version(own, `document { viewerCan } certificate { url } signingRequest {
		groups { step } export { url } copyTo changes { kind } signers { totalCount nodes { links { id } mail { state } } } }`),
		`{"document": {"viewerCan": ["VIEW", "DOWNLOAD"]}, "certificate": null, "signingRequest": {
			"groups": null, "export": null, "copyTo": null, "changes": null,
			"signers": {"totalCount": 1, "nodes": [{"links": null, "mail": null}]}}}`)
	Equal(t, signer.Must(`{ viewer { permissions { level } role { key } } }`, nil),
		`{"viewer": {"permissions": null, "role": null}}`)

	var seen int
	setup := fmt.Sprintf(`call act_as('%s'); set local countersign.principals = '{}';
		set local countersign.views = ',documents,signatures,'; set local countersign.edits = ',';
		set local countersign.link_version = '%s'`, c.Admin.ID, own.VersionID)
	for _, table := range []string{"users", "units", "files"} {
		seen += countAfter(t, c.Superuser(), setup, `select count(*) from `+table)
	}
	if seen != 3 {
		t.Errorf("row security shows %d rows, and not just the signer, their proxy's grantor and the version's file", seen)
	}
}

// A download link names its holder's token, and must not gain the holder's other rights.
func TestADownloadLinkKeepsTheLimitOfItsSignToken(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Lease", Vars{"isPublic": true})
	n.Admin.Ask(d, []Vars{{"userId": ana.ID}})
	link := n.Admin.NewLink(d, ana.ID)
	url := n.Admin.OpenLink(link.Code).Version(d, "file { download { url } }").Get("file.download.url").String()
	if got := Fetch(http.MethodGet, url, nil, nil); got.Status != http.StatusOK {
		t.Fatalf("the download gave %d", got.Status)
	}

	// Ana still reads it as a member, and her token, which is not revoked, no longer does.
	n.Admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Wrong") { __typename } }`,
		Vars{"id": d.VersionID})
	if got := Fetch(http.MethodGet, url, nil, nil); got.Status != http.StatusNotFound {
		t.Fatalf("the download gave %d", got.Status)
	}
}
