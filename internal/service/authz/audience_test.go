package authz_test

import (
	"slices"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

// subscribeAll subscribes each user. The function that it gives checks that each has received, of these types, exactly
// those that are due to them: live, and in the log.
func subscribeAll(n *Node, types []string, due map[*Client][]string) (expect func()) {
	// A notice that reaches everyone comes last, so that silence needs no waiting.
	from := Vars{"types": append(slices.Clone(types), domain.DocumentCreated), "after": afterNow(n.Admin)["after"]}
	streams := map[*Client]*Subscription{}
	for user := range due {
		streams[user] = user.Subscribe(`subscription($types: [String!], $after: String) {
			events(filter: {types: $types}, after: $after) { type } }`, from)
	}

	return func() {
		n.T.Helper()
		n.Admin.Publish("Notice", Vars{"isPublic": true})
		for user, theirs := range due {
			var live []string
			for !slices.Contains(live, domain.DocumentCreated) {
				live = append(live, streams[user].Next().Get("type").String())
			}
			read := user.Must(`query($types: [String!], $after: String) {
				viewer { name } events(filter: {types: $types}, after: $after) { nodes { type } } }`, from)
			want := append(slices.Clone(theirs), domain.DocumentCreated)
			logged := texts(read.Get("events.nodes.#.type"))
			if !slices.Equal(live, want) || !slices.Equal(logged, want) {
				n.T.Errorf("%s is due %q, received %q and reads %q", read.Get("viewer.name"), want, live, logged)
			}
		}
	}
}

func TestChangesToADraftReachOnlyItsEditors(t *testing.T) {
	t.Parallel()
	n := Start(t)
	admin := n.Admin
	reader := admin.NewUser("Reader", "member")
	editor := admin.NewUser("Editor", "member")
	blocked := admin.NewUser("Blocked", "member")
	auditor := admin.NewUser("Auditor", "member")
	d := admin.Publish("Inspection", Vars{"isPublic": true})
	admin.Grant(d, Vars{"userId": editor.ID, "canEdit": true})
	admin.Grant(d, Vars{"userId": blocked.ID, "canEdit": true})
	admin.SetLevel(blocked, "evidence", "BLOCK")
	admin.SetLevel(auditor, "audit", "VIEW")
	draft := admin.NewVersion(d, Vars{"issue": false})
	photo := admin.Must(addAttachment, Input(Vars{
		"versionId": draft.VersionID,
		"uploadId":  admin.Upload("roof.png", samplefiles.PNG(8, 8)),
	}))

	all := []string{domain.VersionUpdated, domain.AttachmentUpdated, domain.AttachmentDeleted, domain.AttachmentRestored}
	expect := subscribeAll(n, all, map[*Client][]string{
		reader:  nil,
		blocked: {domain.VersionUpdated},
		editor:  all,
		auditor: all,
	})
	admin.Must(`mutation($draft: ID!, $photo: ID!) {
		updateDraft(input: {versionId: $draft, changeSummary: "Second visit"}) { __typename }
		updateAttachment(input: {id: $photo, caption: "Roof"}) { __typename }
		deleteAttachment(id: $photo) { __typename }
		restoreAttachment(id: $photo) { __typename } }`, Vars{
		"draft": draft.VersionID,
		"photo": photo.Get("addAttachment.attachment.id").String(),
	})
	expect()
}

func TestHoldsPeopleTokensAndSettingsReachOnlyAuditors(t *testing.T) {
	t.Parallel()
	const secret = "a-shared-secret-of-at-least-32-bytes"
	n := Start(t, func(c *Config) { c.JWTSecret = secret })
	admin := n.Admin
	// Ana manages the held document, and hers are the token and the identity.
	ana := admin.NewUser("Ana", "coordinator", Vars{"email": "ana@example.com"})
	deputy := admin.NewUser("Deputy", "admin")
	auditor := admin.NewUser("Auditor", "member")
	admin.SetLevel(deputy, "audit", "BLOCK")
	admin.SetLevel(auditor, "audit", "VIEW")
	d := ana.Publish("Minutes", Vars{"isPublic": true})

	all := []string{
		domain.LegalHoldPlaced,
		domain.LegalHoldReleased,
		domain.OrganizationUpdated,
		domain.RulesUpdated,
		domain.TokenRevoked,
		domain.RosterImported,
		domain.UserLinked,
	}
	expect := subscribeAll(n, all, map[*Client][]string{ana: nil, deputy: nil, auditor: all})
	deputy.Must(`mutation($document: ID!, $token: ID!, $roster: ID!) {
		place: setLegalHold(documentId: $document, held: true, reason: "Dispute") { __typename }
		release: setLegalHold(documentId: $document, held: false, reason: "Settled") { __typename }
		updateOrganization(input: {name: "Harbour View"}) { __typename }
		updateDocumentTypeRules(input: {type: VISA, retentionDays: 7}) { __typename }
		revokeAccessToken(id: $token) { __typename }
		importRoster(uploadId: $roster) { __typename } }`,
		Vars{
			"document": d.ID,
			"token":    admin.NewToken(ana.ID).TokenID,
			"roster":   deputy.Upload("roster.csv", []byte("name\nBen\n")),
		})

	token, err := jwt.NewWithClaims(jwt.SigningMethodHS256, jwt.MapClaims{
		"iss":            "https://project.example/auth/v1",
		"aud":            "authenticated",
		"exp":            time.Now().Add(time.Hour).Unix(),
		"sub":            "ana",
		"email":          "ana@example.com",
		"email_verified": true,
	}).SignedString([]byte(secret))
	must(t, err)
	linked := &Client{T: t, URL: n.URL, Token: token}
	linked.Must(`{ viewer { id } }`, nil)
	expect()
}
