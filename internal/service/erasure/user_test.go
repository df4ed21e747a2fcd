package erasure_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/integration/documenso/documensotest"
)

func TestNoTableHoldsAnErasedUser(t *testing.T) {
	f := newFixture(t)
	f.leaveTraces()
	before := f.TablesWith("quenby")
	for _, table := range []string{
		"access_tokens", "address_changes", "deliveries", "documents", "files", "identities", "invitations", "proxies",
		"search_entries", "sign_in_codes", "signers", "signing_links", "users",
	} {
		if !slices.Contains(before, table) {
			t.Errorf("%s has nothing to erase", table)
		}
	}
	objects := len(f.objects(f.Admin.OrganizationID))
	socket := f.guest.Connect()

	for range 2 {
		Equal(t, f.Admin.Must(eraseUser, Vars{"id": f.guest.ID}).Get("eraseUser.user"),
			`{"name": "Erased", "email": null, "externalId": null, "role": null, "isActive": false, "memberships": []}`)
	}
	// All that may remain: a request had been decided, and its logged outcome names those who were asked.
	f.expectTablesWith("quenby", "signing_outcomes")
	f.expectTablesWith(guestEmail)
	f.expectCount("signing_outcomes where record like '%Quenby%'", 1)
	f.expectTablesWith("desk@example.com", "invitations")
	if removed := objects - len(f.objects(f.Admin.OrganizationID)); removed != 2 {
		t.Errorf("%d objects were removed, and not the passport and the unused upload", removed)
	}
	f.expectCount("access_tokens where user_id = '"+f.guest.ID+"'", 0)
	f.expectCount("signing_links where user_id = '"+f.guest.ID+"'", 0)
	f.expectCount("email_codes", 0)
	f.expectCount("request_fields", 0)
	f.expectCount("proxies where revoked_at is null", 0)

	// Whatever was still to be mailed brings nothing back.
	sent := len(f.smtp.Messages())
	f.sendMail()
	for _, m := range f.smtp.Messages()[sent:] {
		if strings.Contains(strings.ToLower(m.To+m.Subject+m.Text), "quenby") {
			t.Errorf("this was mailed afterwards, to %s: %s", m.To, m.Text)
		}
	}
	f.expectTablesWith("quenby", "signing_outcomes")

	f.guest.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)
	socket.CloseCode()
	Equal(t, f.Admin.Must(`{ events(filter: {types: ["user.erased"]}) { nodes { data } } }`, nil).Get("events.nodes"),
		`[{"data": {"userId": "`+f.guest.ID+`", "cause": "ADMINISTRATOR"}}]`)
	Equal(t, f.Admin.Must(`{ users { totalCount nodes { name } } }`, nil).Get("users"),
		`{"totalCount": 2, "nodes": [{"name": "Admin"}, {"name": "Olga"}]}`)
	Equal(t, f.Admin.Must(`{ documents(filter: {search: "erased"}) { nodes { title } } }`, nil).Get("documents.nodes.#.title"),
		`["Lease – Erased", "Proxy: Olga → Erased"]`)
	f.expectCleanAudit()
}

// The name is in what proves a signature, and the address only if the signer proved it by signing in.
func TestOnlySignaturesAndOutcomesKeepTheNameOfASigner(t *testing.T) {
	f := newFixture(t)
	f.signInByMail()
	rules := f.Admin.Publish("House rules")
	f.Admin.Ask(rules, []Vars{{"userId": f.guest.ID}})
	signature := f.guest.Sign(rules)
	form := f.addPassport(f.guest)
	f.guest.Ask(form, []Vars{{"userId": f.guest.ID}}, Vars{"fields": []Vars{{"name": "Number", "type": "TEXT"}}})
	onForm := f.guest.Sign(form, Vars{"values": []Vars{{"name": "Number", "value": "X123"}}})
	f.sendMail()

	f.erase(f.guest)
	f.expectTablesWith(guestName, "signatures", "signing_outcomes")
	f.expectTablesWith(guestEmail, "signatures")
	f.expectTablesWith("quenby", "signatures", "signing_outcomes")

	const query = `query($id: ID!) { node(id: $id) { ... on Signature {
		signerName signer { name } values { value } verification { isValid } } } }`
	for _, id := range []string{signature, onForm} {
		answer := f.Admin.Must(query, Vars{"id": id})
		Equal(t, answer.Get("[node.signerName,node.signer.name,node.verification.isValid]"), `["`+guestName+`", "Erased", true]`)
		if strings.Contains(answer.Raw, "X123") {
			t.Errorf("the values of a personal document are left: %s", answer.Raw)
		}
	}
	Equal(t, f.Admin.Version(rules, "signingStatus"), `{"signingStatus": "SIGNED"}`)
	f.expectCleanAudit()
}

func TestPasskeysEndAndOnlyOneThatHasSignedKeepsItsRecord(t *testing.T) {
	f := newFixture(t, AtLocalhost)
	f.Enrol(f.guest)
	used := f.Enrol(f.guest)
	d := f.Admin.Publish("House rules")
	f.Admin.Ask(d, []Vars{{"userId": f.guest.ID}})
	signature := f.guest.Sign(d, f.guest.Touch(used, d))

	f.erase(f.guest)
	f.sendMail()
	f.expectCount("passkeys where removed_at is not null and email is null and label = ''", 2)
	f.expectCount("passkeys p where p::text ilike '%quenby%'", 1)
	f.expectTablesWith("quenby", "passkeys", "signatures", "signing_outcomes")
	f.Anonymous().Fails(domain.InvalidInput, SignInWithPasskey, f.Anonymous().SignInAnswer(used))

	const query = `query($id: ID!) { organization { verifierKey } node(id: $id) { ... on Signature { receipt { url } } } }`
	answer := f.Admin.Must(query, Vars{"id": signature})
	receipt, err := proof.ParseReceipt(Fetch(http.MethodGet, answer.Get("node.receipt.url").Str, nil, nil).Body)
	check(t, err)
	_, err = receipt.Verify(answer.Get("organization.verifierKey").Str)
	check(t, err)
	f.expectCleanAudit()
}

func TestWaitingCopiesDoNotBringAnOutsiderBack(t *testing.T) {
	f := newFixture(t)
	template := f.Admin.NewTemplate("Lease")
	first := f.Admin.Send(template, Copies(Outsider("Ida Wexlund", "wexlund@example.com")))
	const signerID = "documents.nodes.0.currentVersion.signingRequest.signers.nodes.0.user.id"
	const fields = "documents { nodes { currentVersion { signingRequest { signers { nodes { user { id } } } } } } }"
	outsider := &Client{ID: f.Admin.Batch(first, fields).Get(signerID).Str}

	signers := []Vars{Outsider("I. Wexlund", "Wexlund@example.com")}
	for i := range domain.SmallBatch {
		signers = append(signers, Outsider("Tenant", fmt.Sprintf("tenant%d@example.com", i)))
	}
	waiting := f.Admin.Send(template, Copies(signers...))
	Equal(t, f.Admin.Batch(waiting, "created"), `{"created": 0}`)

	f.erase(outsider)
	check(t, f.App.Templates.MakeWaitingCopies(t.Context()))
	Equal(t, f.Admin.Batch(waiting, "created failed"), fmt.Sprintf(`{"created": %d, "failed": 1}`, domain.SmallBatch))
	f.expectTablesWith("wexlund")
}

func TestSomeoneAtTheSameAddressKeepsTheirMail(t *testing.T) {
	f := newFixture(t)
	partner := f.Admin.NewUser("Max", "guest", Vars{"email": guestEmail})
	f.Admin.Ask(f.Admin.Publish("House rules"), []Vars{{"role": "guest"}}, Vars{"copyTo": []string{guestEmail}})
	f.sendMail()

	f.erase(f.guest)
	f.expectTablesWith(guestName)
	f.expectTablesWith(guestEmail, "deliveries", "invitations", "signing_links", "users")
	Equal(t, f.Admin.Must(`{ deliveries { nodes { state } } }`, nil).Get("deliveries.nodes"), `[{"state": "DELIVERED"}]`)
	Equal(t, partner.Must(`{ pendingSignatures { totalCount } }`, nil).Get("pendingSignatures.totalCount"), `1`)
}

func TestALegalHoldRefusesAllOfIt(t *testing.T) {
	f := newFixture(t)
	free := f.addPassport(f.guest)
	declined := f.Admin.Publish("House rules")
	f.Admin.Ask(declined, []Vars{{"userId": f.guest.ID}})
	f.guest.Must(decline, Vars{"id": declined.VersionID, "reason": "Too strict"})
	batch := f.Admin.Send(f.Admin.NewTemplate("Lease"), Copies(Vars{"userId": f.guest.ID}))
	titled := f.Admin.Batch(batch, "documents { nodes { id } }").Get("documents.nodes.0.id").Str

	for _, id := range []string{f.addPassport(f.guest).ID, declined.ID, titled} {
		f.Admin.Must(setLegalHold, Vars{"id": id, "held": true})
		f.Admin.Fails(domain.LegalHold, eraseUser, Vars{"id": f.guest.ID})
		Equal(t, f.guest.Document(free, "status subject { name }"), `{"status": "ACTIVE", "subject": {"name": "`+guestName+`"}}`)
		f.Admin.Must(setLegalHold, Vars{"id": id, "held": false})
	}

	// A held document that they have only signed loses nothing.
	signed := f.Admin.Publish("Minutes")
	f.Admin.Ask(signed, []Vars{{"userId": f.guest.ID}})
	f.guest.Sign(signed)
	f.Admin.Must(setLegalHold, Vars{"id": signed.ID, "held": true})
	f.erase(f.guest)
}

func TestOfAHoldAndAnErasureAtOnceExactlyOneWins(t *testing.T) {
	f := newFixture(t)
	for range 5 {
		guest := f.Admin.NewUser("Gus", "guest")
		f.Admin.SetMembership(f.room, guest, "OCCUPANT")
		passport := f.addPassport(guest)

		held := make(chan Response)
		go func() { held <- f.Admin.Do(setLegalHold, Vars{"id": passport.ID, "held": true}) }()
		erased := f.Admin.Do(eraseUser, Vars{"id": guest.ID})
		if codes := erased.Code() + " " + (<-held).Code(); codes != "LEGAL_HOLD " && codes != " CONFLICT" {
			t.Errorf("erasing and the hold gave %q", codes)
		}
	}
}

func TestErasingGoesOnAfterTheFileStoreHasFailed(t *testing.T) {
	for name, header := range map[string]http.Header{"again": nil, "as a retry": {"Idempotency-Key": {"one"}}} {
		t.Run(name, func(t *testing.T) {
			blobs := &FailingDeleteStore{}
			f := newFixture(t, blobs.Install)
			passport := f.addPassport(f.guest)
			caller := *f.Admin
			caller.Header = header

			blobs.IsDown.Store(true)
			caller.Fails(domain.Unavailable, eraseUser, Vars{"id": f.guest.ID})
			f.guest.Fails(domain.Unauthenticated, `{ viewer { id } }`, nil)
			Equal(t, f.Admin.Document(passport, "status"), `{"status": "ERASING"}`)

			blobs.IsDown.Store(false)
			caller.Must(eraseUser, Vars{"id": f.guest.ID})
			Equal(t, f.Admin.Document(passport, "status"), `{"status": "DELETED"}`)
			f.expectTablesWith("quenby")
		})
	}
}

func TestARetryDoesNotBringAnErasedNameBack(t *testing.T) {
	f := newFixture(t)
	caller := *f.Admin
	caller.Header = http.Header{"Idempotency-Key": {"one"}}
	const createUser = `mutation { createUser(input: {name: "Ida Wexlund"}) { user { id name } } }`
	created := caller.Must(createUser, nil).Get("createUser.user")

	f.erase(&Client{ID: created.Get("id").Str})
	Equal(t, caller.Must(createUser, nil).Get("createUser.user.name"), `"Erased"`)
}

func TestWhoMayBeErasedAndByWhom(t *testing.T) {
	f := newFixture(t)
	coordinator := f.Admin.NewUser("Cora", "coordinator")
	f.Admin.SetLevel(coordinator, "people", "EDIT")
	coordinator.Fails(domain.Forbidden, eraseUser, Vars{"id": f.guest.ID})
	f.guest.Fails(domain.Forbidden, eraseUser, Vars{"id": f.guest.ID})
	f.Admin.Fails(domain.Conflict, eraseUser, Vars{"id": f.Admin.ID})

	second := f.OperatorToken(f.Admin.NewUser("Second", "admin"))
	f.erase(f.Admin)
	Equal(t, second.Must(`{ events(filter: {types: ["administrator.removed"]}) { nodes { type } } }`, nil).Get("events.nodes.#"), `1`)
}

func TestAnErasedUserGetsNothingAgain(t *testing.T) {
	f := newFixture(t)
	f.erase(f.guest)
	id := f.guest.ID

	for _, change := range []Vars{{"name": "Zoe"}, {"email": guestEmail}, {"isActive": true}, {"role": "guest"}} {
		f.Admin.Fails(domain.Conflict, updateUser, Input(Vars{"id": id}, change))
		f.Admin.Fails(domain.Conflict, updateUser, Input(Vars{"id": id, "endIssuedCredentials": true}, change))
	}
	f.Admin.Fails(domain.Conflict, GrantAccess, Input(Vars{"documentId": f.Admin.Publish("Minutes").ID, "userId": id}))
	upload := f.Admin.Upload("a.pdf", samplefiles.PDF("A", "B"))
	f.Admin.Fails(domain.Conflict, CreateDocument,
		Input(Vars{"title": "Record", "type": "MEDICAL_RECORD", "subjectId": id, "uploadId": upload}))

	// Their address and external id are free for a new account.
	f.Admin.NewUser(guestName, "guest", Vars{"email": guestEmail, "externalId": "quenby-7"})
	const importRoster = `mutation($id: ID!) { importRoster(uploadId: $id) { created } }`
	imported := f.Admin.Must(importRoster, Vars{"id": f.Admin.Upload("roster.csv", []byte("name,role\nErased,guest\n"))})
	Equal(t, imported.Get("importRoster.created"), `1`)
}

func TestASignerAtTheProviderIsErasedOnceTheEnvelopeIsOver(t *testing.T) {
	provider := documensotest.Start(t)
	f := newFixture(t, func(c *Config) {
		c.DocumensoURL = provider.URL
		c.DocumensoToken = provider.Token
	})
	d := f.Admin.Publish("Contract")
	f.Admin.Ask(d, []Vars{{"userId": f.guest.ID}}, Vars{"method": "EXTERNAL_PROVIDER"})
	f.Admin.Fails(domain.Conflict, eraseUser, Vars{"id": f.guest.ID})

	envelope := provider.Envelopes()[0].ID
	f.Admin.Must(`mutation($id: ID!) { revokeSigning(versionId: $id, reason: "Off") { __typename } }`, Vars{"id": d.VersionID})
	check(t, f.App.Signing.Reconcile(t.Context(), f.organization()))
	f.erase(f.guest)

	// The provider still has their address, and a late webhook has it read again.
	check(t, f.App.Signing.PollEnvelopeSoon(t.Context(), envelope))
	check(t, f.App.Signing.Reconcile(t.Context(), f.organization()))
	f.expectTablesWith("quenby", "signing_outcomes")
}
