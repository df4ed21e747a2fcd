package signing_test

import (
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/integration/documenso/documensotest"
)

const stranger = "stranger@example.org"

// openProblems gives each as its kind, its user's address and what was found.
func (o providerFixture) openProblems(d Document) gjson.Result {
	o.T.Helper()
	request := o.Admin.Version(d, `signingRequest { providerProblems { kind user { email } found resolvedAt } }`)
	return request.Get(`signingRequest.providerProblems.#(resolvedAt==~null)#.[kind,user.email,found]`)
}

func hasSigningURL(c *Client, d Document) bool {
	return c.Version(d, `signingRequest { viewerSigner { signingUrl } }`).Get("signingRequest.viewerSigner.signingUrl").Str != ""
}

func TestOnlyTheSignerWhoWasAskedCanAnswerAtTheProvider(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	change := func(id string, change func(*documensotest.Recipient)) {
		o.provider.ChangeRecipient(id, address(0), change)
	}
	toStranger := func(r *documensotest.Recipient) { r.Email = stranger }

	for problem, tamper := range map[string]func(id string){
		`"ADDRESS_CHANGED", "member0@example.com", "stranger@example.org"`: func(id string) {
			change(id, toStranger)
			o.provider.Sign(id, stranger)
		},
		`"ROLE_CHANGED", "member0@example.com", "CC"`: func(id string) {
			change(id, func(r *documensotest.Recipient) { r.Role = "CC" })
		},
		`"ROLE_CHANGED", "member0@example.com", "VIEWER"`: func(id string) {
			change(id, func(r *documensotest.Recipient) { r.Role = "VIEWER" })
			o.sign(id, 0)
		},
		`"NO_SIGNING_TIME", "member0@example.com", null`:   func(id string) { o.provider.SignAt(id, address(0), nil) },
		`"RECIPIENT_REMOVED", "member0@example.com", null`: func(id string) { o.provider.RemoveRecipient(id, address(0)) },
	} {
		d, id := o.ask()
		tamper(id)
		o.poll()
		o.poll()
		Equal(t, o.openProblems(d), `[[`+problem+`]]`)
		Equal(t, events(o.Admin, d, "signing.provider_problem").Get("#"), `1`)
		Equal(t, o.m[0].Version(d, `signingRequest { providerProblems { kind } }`), `{"signingRequest": {"providerProblems": null}}`)
		if hasSigningURL(o.m[0], d) || !hasSigningURL(o.m[1], d) {
			t.Errorf("with %s, the wrong signer has a link", problem)
		}

		// The provider takes the envelope for complete.
		o.sign(id, 1)
		o.provider.Seal(id)
		o.poll()
		expectProgress(o.Node, d, "PENDING_SIGNING", 1, 0, 2)
		Equal(t, o.openProblems(d), `[[`+problem+`], ["ENVELOPE_ENDED", "COMPLETED"]]`)
		Equal(t, o.m[0].Version(d, `viewerSignature { id } signingRequest { signedFile { id } }`),
			`{"viewerSignature": null, "signingRequest": {"signedFile": null}}`)
	}

	d, id := o.ask()
	change(id, toStranger)
	o.provider.Reject(id, stranger, "Not mine")
	o.poll()
	expectProgress(o.Node, d, "PENDING_SIGNING", 0, 0, 2)
	Equal(t, o.openProblems(d).Get("#.0"), `["ENVELOPE_ENDED", "ADDRESS_CHANGED"]`)
}

func TestChangesAtTheProviderThatCostNoSignature(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	d, id := o.ask()
	o.provider.ChangeRecipient(id, address(0), func(r *documensotest.Recipient) { r.Email = stranger })
	o.provider.ChangeRecipient(id, address(1), func(r *documensotest.Recipient) { r.Name = "Someone" })
	o.provider.AddRecipient(id, "lawyer@example.org", "CC")
	o.poll()
	Equal(t, events(o.Admin, d, "signing.provider_problem").Get("#.data.problems"),
		`[["ADDRESS_CHANGED", "NAME_CHANGED", "RECIPIENT_ADDED"]]`)

	// The address is put back there, and the one that we have is changed here.
	o.provider.ChangeRecipient(id, stranger, func(r *documensotest.Recipient) { r.Email = address(0) })
	o.Admin.Must(updateUser, Input(Vars{"id": o.m[0].ID, "email": "moved@example.com"}))
	o.sign(id, 0, 1)
	o.provider.Seal(id)
	o.poll()
	expectProgress(o.Node, d, "SIGNED", 2, 0, 2)
	o.expectSealed(o.Admin, d, id)
	Equal(t, o.openProblems(d), `[["NAME_CHANGED", "member1@example.com", "Someone"], ["RECIPIENT_ADDED", "lawyer@example.org"]]`)

	o.Admin.Must(deleteDocument, Vars{"id": d.ID})
	if tables := o.TablesWith("example.org"); len(tables) > 0 {
		t.Errorf("erasing left others' addresses in %v", tables)
	}
}

func TestAnEnvelopeThatEndsAtTheProviderIsReported(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	cancelled, cancelledID := o.ask()
	removed, removedID := o.ask()
	rejected, rejectedID := o.ask()
	revoked, _ := o.ask()
	o.provider.CancelByHand(cancelledID)
	o.provider.Remove(removedID)
	o.provider.Reject(rejectedID, address(0), "No")
	o.Admin.Must(revokeSigning, versionVars(revoked))
	o.poll()

	Equal(t, o.openProblems(cancelled), `[["ENVELOPE_ENDED", "CANCELLED"]]`)
	Equal(t, o.openProblems(removed), `[["ENVELOPE_ENDED", null]]`)
	Equal(t, o.openProblems(rejected), `[]`)
	Equal(t, o.openProblems(revoked), `[]`)
	if hasSigningURL(o.m[0], cancelled) {
		t.Error("a signer is sent to an envelope that has ended")
	}
}

func TestLinksAtTheProviderLastOrTheirEndIsReported(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	o.Admin = o.Admin.NewToken(o.Admin.ID, Vars{"expiresAt": "2200-01-01T00:00:00Z"})
	lasting, lastingID := o.ask()
	expiring, expiringID := o.ask()
	o.provider.Resend(expiringID) // As release 1 sent it.
	o.sign(expiringID, 1)

	o.Advance(100 * day)
	o.sign(lastingID, 0, 1)
	o.poll()
	expectProgress(o.Node, lasting, "SIGNED", 2, 0, 2)
	Equal(t, o.openProblems(expiring), `[["LINK_EXPIRED", "member0@example.com", null]]`)

	o.provider.Resend(expiringID)
	o.poll()
	Equal(t, o.openProblems(expiring), `[]`)
}

func TestErasingSaysThatTheProviderKeepsACopy(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	const erase = `mutation($id: ID!) { deleteDocument(id: $id) { warnings } }`
	sent, _ := o.ask()
	unsent := o.Admin.Publish("Never sent")
	Equal(t, o.Admin.Document(sent, `hasProviderCopy`), `{"hasProviderCopy": true}`)
	Equal(t, o.m[0].Document(sent, `hasProviderCopy`), `{"hasProviderCopy": null}`)

	// This one reached the provider, though its request failed and its envelope was then deleted.
	failed := o.Admin.Publish("Failed")
	o.provider.TimeOutNextCreate()
	o.provider.TimeOutNextDistribute()
	o.Admin.Do(RequestSignatures, requestInput(failed, named(o.m...), externally))
	o.Advance(day)
	o.poll()

	for d, hasCopy := range map[Document]bool{sent: true, failed: true, unsent: false} {
		warnings := o.Admin.Must(erase, Vars{"id": d.ID}).Get("deleteDocument.warnings").Raw
		logged := events(o.Admin, d, "document.erased").Get("0.data.hasProviderCopy").Bool()
		if strings.Contains(warnings, "Documenso") != hasCopy || logged != hasCopy {
			t.Errorf("with a copy %t, erasing gave %s and logged %t", hasCopy, warnings, logged)
		}
	}
	if envelopes := o.provider.Envelopes(); len(envelopes) != 0 || o.provider.StoredFiles() != 2 {
		t.Errorf("the provider shows %d envelopes, and has %d files", len(envelopes), o.provider.StoredFiles())
	}
}
