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
	n := Start(t, func(c *Config) { c.WebhookAllow = []string{"127.0.0.1"} })
	admin := n.Admin
	webhook := admin.Must(`mutation($url: String!) { createWebhook(url: $url, eventTypes: ["version.issued"]) { webhook { id } } }`, Vars{"url": receiver.URL + "/Secret"})
	signer, asked, unit := admin.NewUser("Secret signer", "member"), admin.NewUser("Asked", "coordinator"), admin.NewUnit("Secret unit")
	admin.SetMembership(unit, signer, "OCCUPANT")
	d := admin.Publish("Secret minutes", Vars{"isPublic": true, "tags": []string{"Secret"}, "expiresOn": n.Day(5)})
	admin.Ask(d, []Vars{{"everyone": true}}, Vars{"countBy": "UNIT"})
	draft := admin.NewVersion(d, Vars{"issue": false})
	attachment := admin.Must(addAttachment, Input(Vars{"versionId": draft.VersionID, "uploadId": admin.Upload("Secret.png", samplefiles.PNG(8, 8))}))
	c := &community{Node: n, document: d, asked: asked, receiver: receiver.URL, ids: map[string]string{
		"DOCUMENT": d.ID, "VERSION": d.VersionID, "DRAFT": draft.VersionID, "FILE": d.FileID, "USER": signer.ID, "UNIT": unit, "TOKEN": signer.TokenID,
		"ATTACHMENT": attachment.Get("addAttachment.attachment.id").String(),
		"GRANT":      admin.Grant(d, Vars{"userId": asked.ID, "canEdit": true}),
		"REQUEST":    admin.Version(d, "signingRequest { id }").Get("signingRequest.id").String(),
		"SIGNATURE":  signer.Sign(d),
		"UPLOAD":     admin.Upload("Secret.csv", []byte("name\nSecret person\n")),
		"WEBHOOK":    webhook.Get("createWebhook.webhook.id").String(),
		"EVENT":      admin.Must(`{ events(filter: {types: ["version.issued"]}) { nodes { id } } }`, nil).Get("events.nodes.0.id").String(),
	}}
	Eventually(t, "a delivery", func() bool {
		n.SendDue()
		c.ids["DELIVERY"] = admin.Must(`{ deliveries { nodes { id } } }`, nil).Get("deliveries.nodes.0.id").String()
		return c.ids["DELIVERY"] != ""
	})
	return c
}
