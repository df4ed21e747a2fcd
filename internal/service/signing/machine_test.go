package signing_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

var allowedSteps = map[domain.SigningStatus][]domain.SigningStatus{
	domain.Unsigned:       {domain.PendingSigning, domain.Signed, domain.Revoked},
	domain.PendingSigning: {domain.Signed, domain.Revoked},
	domain.Signed:         {domain.Expired, domain.Revoked},
	domain.Expired:        {domain.Revoked},
	domain.Revoked:        {},
}

func TestEveryPairOfStatesInGoAndInTheTrigger(t *testing.T) {
	t.Parallel()
	n := Start(t)
	signed := newRequest(n, named(n.Admin))
	unsigned := newRequest(n, named(n.Admin))
	db := n.Superuser()
	n.Admin.Sign(signed)
	const set = `update document_versions set signing_status = $1, signed_at = coalesce(signed_at, now()) where id = $2`
	takes := func(d Document, from, to domain.SigningStatus) bool {
		_, unguarded := db.Exec(t.Context(), `set session_replication_role = replica`)
		_, placed := db.Exec(t.Context(), set, string(from), d.VersionID)
		_, guarded := db.Exec(t.Context(), `reset session_replication_role`)
		if err := errors.Join(unguarded, placed, guarded); err != nil {
			t.Fatal(err)
		}
		_, err := db.Exec(t.Context(), set, string(to), d.VersionID)
		if refusal, ok := errors.AsType[*pgconn.PgError](err); err != nil && (!ok || refusal.Code != "23000") {
			t.Fatalf("%s to %s failed, and not in the trigger: %v", from, to, err)
		}
		return err == nil
	}
	for from, allowed := range allowedSteps {
		for to := range allowedSteps {
			want := slices.Contains(allowed, to)
			if from.MayBecome(to) != want {
				t.Errorf("in Go, %s to %s must be %t", from, to, want)
			}
			if from != to && takes(signed, from, to) != want {
				t.Errorf("in the trigger, %s to %s must be %t", from, to, want)
			}
		}
	}
	if takes(unsigned, domain.PendingSigning, domain.Signed) {
		t.Error("a version became SIGNED without a signature")
	}

	timeless := newRequest(n, named(n.Admin, members(n, 1)[0]))
	bare := n.Admin.Publish("Notice")
	n.Admin.Sign(timeless)
	for constraint, step := range map[string]struct {
		d  Document
		to string
	}{"signed_has_time": {timeless, "SIGNED"}, "signing_has_method": {bare, "PENDING_SIGNING"}} {
		_, err := db.Exec(t.Context(), `update document_versions set signing_status = $1 where id = $2`, step.to, step.d.VersionID)
		if refusal, ok := errors.AsType[*pgconn.PgError](err); !ok || refusal.ConstraintName != constraint {
			t.Errorf("%s did not hold: %v", constraint, err)
		}
	}
}

func TestAVersionGoesThroughEveryStatus(t *testing.T) {
	t.Parallel()
	n := Start(t)
	ana := members(n, 1)[0]
	d := n.Admin.Publish("Permit", Vars{"expiresOn": n.Day(1)})
	expectProgress(n, d, "UNSIGNED", 0, 0, 0)
	n.Admin.Ask(d, named(ana), Vars{"deadline": n.Day(1)})
	Equal(t, ana.Document(d, `requiresSignature signatureDeadline currentVersion { signingMethod signedAt }`),
		`{"requiresSignature": true, "signatureDeadline": "`+n.Day(1)+`", "currentVersion": {"signingMethod": "IN_APP", "signedAt": null}}`)
	id := ana.Sign(d)
	signedAt := ana.Version(d, `signedAt`).Get("signedAt").String()
	n.Advance(2 * day)
	n.Admin.Must(runLifecycle, nil)
	expectProgress(n, d, "EXPIRED", 1, 0, 1)
	n.Admin.Must(revokeSigning, versionVars(d))

	Equal(t, ana.Version(d, `signingStatus revocationReason signedAt viewerSignature { id verification { isValid } }`), `{"signingStatus": "REVOKED",
		"revocationReason": "A mistake", "signedAt": "`+signedAt+`", "viewerSignature": {"id": "`+id+`", "verification": {"isValid": true}}}`)
	Equal(t, events(n.Admin, d, "signing.status_changed").Get("#.data.status"), `["PENDING_SIGNING", "SIGNED", "EXPIRED", "REVOKED"]`)
}

func TestAPendingVersionIsNotSignedAfterItsExpiry(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 3)
	d := n.Admin.Publish("Permit", Vars{"expiresOn": n.Day(0)})
	n.Admin.Ask(d, named(m...), quorum(1, 2, false))
	m[0].Sign(d)
	n.Advance(day)
	// The first leaves before a lifecycle run has noticed the expiry, and the second after it.
	for _, leaver := range m[1:] {
		leaver.Fails(domain.InvalidTransition, SignDocument, d.Signing())
		n.Admin.Must(updateUser, Input(Vars{"id": leaver.ID, "isActive": false}))
		expectProgress(n, d, "PENDING_SIGNING", 1, 0, 3)
		n.Admin.Must(runLifecycle, nil)
	}
}

func TestTheSubjectAcknowledgesUnlessThereIsARequest(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	subject := m[0]
	witness := m[1]
	d := subject.Publish("Power of attorney", Vars{"type": "POWER_OF_ATTORNEY"})
	n.Admin.Fails(domain.Forbidden, SignDocument, d.Signing())
	subject.Sign(d, Vars{"consentText": "I have read this."})
	expectProgress(n, d, "SIGNED", 1, 0, 1)
	Equal(t, subject.Version(d, `signingMethod signingRequest { id }`), `{"signingMethod": "IN_APP", "signingRequest": null}`)
	Equal(t, events(n.Admin, d, "signing.status_changed").Get("#.data"), `[{"previousStatus": "UNSIGNED", "status": "SIGNED"}]`)

	d = subject.NewVersion(d)
	subject.Ask(d, named(witness))
	subject.Fails(domain.Forbidden, SignDocument, d.Signing())
	witness.Sign(d)
	expectProgress(n, d, "SIGNED", 1, 0, 1)
}

func TestANewVersionAsksTheSameSignersAgain(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	editor := n.Admin.NewUser("Editor", "member")
	first := newRequest(n, []Vars{{"userId": m[0].ID}, {"userId": m[1].ID, "step": 2}}, quorum(2, 3, true),
		Vars{"deadline": n.Day(1)})
	m[0].Sign(first)
	n.Admin.Grant(first, Vars{"userId": editor.ID, "canEdit": true})

	// The editor cannot see the signers whom issuing asks again.
	second := editor.NewVersion(first)
	expectProgress(n, first, "REVOKED", 1, 0, 2)
	Equal(t, states(n.Admin, second), `["PENDING", "WAITING"]`)
	Equal(t, n.Admin.Version(second, `signingRequest { consentText deadline quorum { numerator denominator mustExceed } }`).Get("signingRequest"),
		`{"consentText": "I agree.", "deadline": "`+n.Day(1)+`", "quorum": {"numerator": 2, "denominator": 3, "mustExceed": true}}`)

	n.Advance(2 * day)
	third := n.Admin.NewVersion(first)
	Equal(t, n.Admin.Version(third, `signingRequest { deadline }`), `{"signingRequest": {"deadline": null}}`)
	expectProgress(n, n.Admin.NewVersion(first, Vars{"repeatSigningRequest": false}), "UNSIGNED", 0, 0, 0)
	expectProgress(n, n.Admin.NewVersion(newRequest(n, named(m...), Vars{"method": "MANUAL_PAPER"})), "UNSIGNED", 0, 0, 0)
}
