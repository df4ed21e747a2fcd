package authz_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	revokeAccess  = `mutation($id: ID!) { revokeAccess(grantId: $id) { deletedId } }`
	explainAccess = `query($id: ID!, $action: DocumentAction!, $user: ID) {
		explainAccess(documentId: $id, action: $action, userId: $user) { allowed rule reason } }`
)

func TestGrantsAreRefusedWithTheirCause(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	unit := n.Admin.NewUnit("Flat 1")
	outsider := n.NewOrganization("Next door")
	general := n.Admin.Publish("Minutes")
	personal := ana.Publish("Allergies", Vars{"type": "MEDICAL_RECORD"})
	for _, c := range []struct {
		code  domain.ErrorCode
		field string
		input Vars
	}{
		{domain.InvalidInput, "userId", Vars{}},
		{domain.InvalidInput, "userId", Vars{"userId": ana.ID, "unitId": unit}},
		{domain.InvalidInput, "canView", Vars{"userId": ana.ID, "canView": false}},
		{domain.InvalidInput, "canView", Vars{"userId": ana.ID, "canView": false, "canDownload": false, "canEdit": true}},
		{domain.InvalidInput, "expiresAt", Vars{"userId": ana.ID, "expiresAt": "2020-01-01T00:00:00Z"}},
		{domain.InvalidInput, "role", Vars{"role": "nobody"}},
		{domain.InvalidInput, "role", Vars{"role": "member", "documentId": personal.ID}},
		{domain.NotFound, "userId", Vars{"userId": outsider.ID}},
		{domain.NotFound, "unitId", Vars{"unitId": outsider.NewUnit("Flat 1")}},
	} {
		refusal := n.Admin.Fails(c.code, GrantAccess, Input(Vars{"documentId": general.ID}, c.input))
		Equal(t, refusal.Get("extensions.field"), `"`+c.field+`"`)
	}
	Equal(t, n.Admin.Document(general, "grants { id }"), `{"grants": []}`)

	_, err := n.Superuser().Exec(t.Context(), fmt.Sprintf(`set session_replication_role = replica;
		with added as (insert into units (organization_id, id, name, sort_name, share_millionths)
			select '%s', gen_random_uuid(), i, i, 0 from generate_series(1, 999) i returning *)
		insert into document_permissions
		select organization_id, id, '%s', null, id, null, true, true, false, '%s', now() from added`,
		n.Admin.OrganizationID, general.ID, n.Admin.ID))
	must(t, err)
	n.Admin.Grant(general, Vars{"userId": ana.ID})
	n.Admin.Fails(domain.LimitExceeded, GrantAccess, Input(Vars{"documentId": general.ID, "unitId": unit}))
	n.Admin.Grant(general, Vars{"userId": ana.ID, "canEdit": true})
	Equal(t, n.Admin.Document(general, "grants { id }").Get("grants.#"), `1000`)
}

func TestAChangeOfRightsHoldsOnEveryNodeAndLink(t *testing.T) {
	t.Parallel()
	n := Start(t)
	author := n.Admin.NewUser("Author", "coordinator")
	ana := n.Admin.NewUser("Ana", "member").On(n.StartAnother())
	d := author.Publish("Minutes")
	for name, takeAway := range map[string]func(grant string){
		"revoking":  func(grant string) { author.Must(revokeAccess, Vars{"id": grant}) },
		"replacing": func(string) { author.Grant(d, Vars{"userId": ana.ID, "canView": false, "canDownload": false}) },
		"expiring":  func(string) { n.Advance(2 * time.Minute) },
		"blocking":  func(string) { n.Admin.SetLevel(ana, "documents", "BLOCK") },
	} {
		n.Admin.SetLevel(ana, "documents", "EDIT")
		grant := author.Grant(d, Vars{"userId": ana.ID, "expiresAt": n.App.Clock.Now().Add(2 * time.Minute)})
		Equal(t, ana.Document(d, "viewerCan grants { user { name } grantedBy { name } }"),
			`{"viewerCan": ["VIEW", "DOWNLOAD"], "grants": [{"user": {"name": "Ana"}, "grantedBy": {"name": "Author"}}]}`)
		ana.Fails(domain.Forbidden, revokeAccess, Vars{"id": grant})

		link := ana.Version(d, "file { download { url } }").Get("file.download.url").String()
		before := Fetch(http.MethodGet, link, nil, nil).Status
		takeAway(grant)
		after := Fetch(http.MethodGet, link, nil, nil).Status
		if before != http.StatusOK || after != http.StatusNotFound {
			t.Errorf("the link gave %d before %s, and %d after", before, name, after)
		}
		Equal(t, ana.Document(d, "id"), `null`)
		ana.Fails(domain.NotFound, revokeAccess, Vars{"id": grant})
	}
}

func TestExplainAccessNamesTheRule(t *testing.T) {
	t.Parallel()
	n := Start(t)
	author := n.Admin.NewUser("Author", "coordinator")
	ana := n.Admin.NewUser("Ana", "member")
	guest := n.Admin.NewUser("Guest", "guest")
	blocked := n.Admin.NewUser("Blocked", "")
	left := n.Admin.NewUser("Left", "member")
	n.Admin.Must(`mutation($id: ID!) { updateUser(input: {id: $id, isActive: false}) { __typename } }`,
		Vars{"id": left.ID})
	d := author.Publish("Minutes", Vars{"isPublic": true})
	for _, c := range []struct {
		user   *Client
		action string
		want   string
	}{
		{n.Admin, "MANAGE", `[true, "administrator"]`},
		{author, "MANAGE", `[true, "creator"]`},
		{ana, "DOWNLOAD", `[true, "public"]`},
		{ana, "EDIT", `[false, "no-relation"]`},
		{guest, "VIEW", `[false, "no-relation"]`},
		{guest, "EDIT", `[false, "level-view-only"]`},
		{blocked, "VIEW", `[false, "blocked"]`},
		{left, "VIEW", `[false, "inactive"]`},
	} {
		explained := author.Must(explainAccess, Vars{"id": d.ID, "action": c.action, "user": c.user.ID})
		Equal(t, explained.Get("explainAccess.[allowed,rule]"), c.want)
	}
	ana.Must(explainAccess, Vars{"id": d.ID, "action": "VIEW", "user": ana.ID})
	ana.Fails(domain.Forbidden, explainAccess, Vars{"id": d.ID, "action": "VIEW", "user": guest.ID})
	author.Fails(domain.NotFound, explainAccess, Vars{
		"id":     d.ID,
		"action": "VIEW",
		"user":   n.NewOrganization("Next door").ID,
	})
}

func TestRightsAddUpOnADraft(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true, "issue": false})
	Equal(t, ana.Document(d, "viewerCan"), `null`)
	n.Admin.Grant(d, Vars{"userId": ana.ID, "canDownload": false, "canEdit": true})
	Equal(t, ana.Document(d, "viewerCan"), `{"viewerCan": ["VIEW", "DOWNLOAD", "EDIT"]}`)
}

func TestACoordinatorLosesWhoeverMovesOut(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := n.Admin.NewUser("Ana", "member")
	cai := n.Admin.NewUser("Cai", "coordinator")
	unit := n.Admin.NewUnit("Flat 1")
	n.Admin.SetMembership(unit, ana, "OCCUPANT")
	n.Admin.SetMembership(unit, cai, "COORDINATOR")
	ofAna := cai.Publish("Allergies", Vars{"type": "MEDICAL_RECORD", "subjectId": ana.ID})
	ofTheUnit := ana.Publish("Proxy", Vars{"type": "POWER_OF_ATTORNEY", "unitId": unit})

	socket := cai.Connect()
	progress := socket.Subscribe(`subscription($id: ID!) { signingProgress(versionId: $id) { status } }`,
		Vars{"id": ofAna.VersionID})
	progress.Next()
	// A new subscription is checked once more by itself. An event that has arrived shows that this is over.
	events := socket.Subscribe(`subscription($after: String) { events(after: $after) { type } }`, afterNow(cai))
	n.Admin.Grant(ofTheUnit, Vars{"userId": n.Admin.ID})
	events.Next()

	n.Admin.SetMembership(unit, ana, "")
	Equal(t, cai.Document(ofAna, "id"), `null`)
	Equal(t, cai.Document(ofTheUnit, "title"), `{"title": "Proxy"}`)
	if code := progress.Error(); code != "NOT_FOUND" {
		t.Errorf("the subscription ended with %s", code)
	}
}
