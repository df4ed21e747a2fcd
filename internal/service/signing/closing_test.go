package signing_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// expectSignature holds that a member has a valid signature and, unless they have none, still sees the version.
func (o providerFixture) expectSignature(member int, d Document, isRecorded bool) {
	o.T.Helper()
	Equal(o.T, o.m[member].Version(d, `viewerSignature { verification { isValid } }`),
		map[bool]string{true: `{"viewerSignature": {"verification": {"isValid": true}}}`, false: `null`}[isRecorded])
}

func TestASignatureAtTheProviderCountsIfItCameBeforeTheClosing(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	for _, end := range []func(Document){
		func(d Document) { o.Admin.Must(revokeSigning, versionVars(d)) },
		func(d Document) { o.Admin.NewVersion(d) },
	} {
		d, id := o.ask()
		o.sign(id, 0)
		end(d)
		o.sign(id, 1)
		o.poll()
		expectProgress(o.Node, d, "REVOKED", 1, 0, 2)
		o.expectSignature(0, d, true)
		o.expectSignature(1, d, false)
		o.expectEnvelope(id, "CANCELLED")
	}

	timeless, id := o.ask()
	o.provider.SignAt(id, address(0), nil)
	o.poll()
	o.provider.SignAt(id, address(1), nil)
	o.Admin.Must(revokeSigning, versionVars(timeless))
	o.poll()
	expectProgress(o.Node, timeless, "REVOKED", 0, 0, 2)

	complete, id := o.ask()
	o.sign(id, 0, 1)
	o.Admin.Must(revokeSigning, versionVars(complete))
	o.poll()
	expectProgress(o.Node, complete, "REVOKED", 2, 0, 2)
	o.provider.Seal(id)
	o.poll()
	o.expectSealed(o.m[1], complete, id)

	erased, id := o.ask()
	o.sign(id, 0)
	o.Admin.Must(deleteDocument, Vars{"id": erased.ID})
	o.expectEnvelope(id, "")
	Equal(t, o.m[0].Must(`query($id: ID) { signatures(filter: {versionId: $id}) { totalCount } }`, versionVars(erased)), `{"signatures": {"totalCount": 1}}`)

	raced, id := o.ask()
	o.afterNextCall(func() {
		o.sign(id, 0)
		o.Admin.Must(revokeSigning, versionVars(raced))
	})
	o.poll()
	o.expectSignature(0, raced, true)
	o.expectEnvelope(id, "CANCELLED")
}

func TestASignatureAtTheProviderCountsIfItCameBeforeTheExpiry(t *testing.T) {
	t.Parallel()
	o := startWithProvider(t)
	for _, notice := range []func(){func() { o.Admin.Must(runLifecycle, nil) }, o.poll} {
		inTime, inTimeID := o.askOn(o.Admin.Publish("Permit", Vars{"expiresOn": o.Day(1)}))
		late, lateID := o.askOn(o.Admin.Publish("Permit", Vars{"expiresOn": o.Day(1)}))
		o.sign(inTimeID, 0, 1)
		o.sign(lateID, 0)
		o.Advance(2 * day)
		o.sign(lateID, 1)
		notice()
		o.provider.Seal(inTimeID)
		o.Admin.Must(runLifecycle, nil)

		expectProgress(o.Node, inTime, "EXPIRED", 2, 0, 2)
		Equal(t, events(o.Admin, inTime, "signing.status_changed").Get("#.data.status"), `["PENDING_SIGNING", "SIGNED", "EXPIRED"]`)
		o.expectSealed(o.m[1], inTime, inTimeID)
		expectProgress(o.Node, late, "PENDING_SIGNING", 1, 0, 2)
		o.expectSignature(0, late, true)
		o.expectSignature(1, late, false)
		o.expectEnvelope(lateID, "CANCELLED")
	}
}
