package authz_test

import (
	"net/http"
	"net/http/httptest"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

// community is an organization that has one of everything. All of its names hold the word Secret.
type community struct {
	*Node
	document Document
	// asked is asked to sign the document, and has a grant on it.
	asked *Client
	// ids has each object by its kind, in capitals.
	ids      map[string]string
	receiver string
}

func startCommunity(t *testing.T) *community {
	receiver := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	t.Cleanup(receiver.Close)
	n := Start(t, AtLocalhost, func(c *Config) { c.WebhookAllow = []string{"127.0.0.1"} })
	admin := n.Admin
	webhook := admin.Must(`mutation($url: String!) {
		createWebhook(url: $url, eventTypes: ["version.issued"]) { webhook { id } } }`,
		Vars{"url": receiver.URL + "/Secret"})

	signer := admin.NewUser("Secret signer", "member")
	asked := admin.NewUser("Asked", "coordinator")
	unit := admin.NewUnit("Secret unit")
	admin.SetMembership(unit, signer, "OCCUPANT")
	d := admin.Publish("Secret minutes", Vars{"isPublic": true, "tags": []string{"Secret"}, "expiresOn": n.Day(5)})
	admin.Ask(d, []Vars{{"everyone": true}}, Vars{"countBy": "UNIT"})
	draft := admin.NewVersion(d, Vars{"issue": false})
	uploadID := admin.Upload("Secret.png", samplefiles.PNG(8, 8))
	attachment := admin.Must(addAttachment, Input(Vars{"versionId": draft.VersionID, "uploadId": uploadID}))
	grantID := admin.Grant(d, Vars{"userId": asked.ID, "canEdit": true})
	request := admin.Version(d, "signingRequest { id }")
	signatureID := signer.Sign(d)
	unusedUploadID := admin.Upload("Secret.csv", []byte("name\nSecret person\n"))
	issued := admin.Must(`{ events(filter: {types: ["version.issued"]}) { nodes { id } } }`, nil)

	ids := map[string]string{
		"DOCUMENT":   d.ID,
		"VERSION":    d.VersionID,
		"DRAFT":      draft.VersionID,
		"FILE":       d.FileID,
		"USER":       signer.ID,
		"UNIT":       unit,
		"TOKEN":      signer.TokenID,
		"ATTACHMENT": attachment.Get("addAttachment.attachment.id").String(),
		"GRANT":      grantID,
		"PROXY":      signer.Appoint(admin),
		"LINK":       admin.NewLink(d, signer.ID).ID,
		"REQUEST":    request.Get("signingRequest.id").String(),
		"SIGNATURE":  signatureID,
		"UPLOAD":     unusedUploadID,
		"WEBHOOK":    webhook.Get("createWebhook.webhook.id").String(),
		"EVENT":      issued.Get("events.nodes.0.id").String(),
	}
	ids["PASSKEY"] = n.Enrol(admin).ID
	ids["TEMPLATE"] = admin.NewTemplate("Secret form")
	ids["BATCH"] = admin.Send(ids["TEMPLATE"], Copies(Vars{"userId": signer.ID}))
	c := &community{Node: n, document: d, asked: asked, receiver: receiver.URL, ids: ids}
	Eventually(t, "a delivery", func() bool {
		n.SendDue()
		c.ids["DELIVERY"] = admin.Must(`{ deliveries { nodes { id } } }`, nil).Get("deliveries.nodes.0.id").String()
		return c.ids["DELIVERY"] != ""
	})
	return c
}
