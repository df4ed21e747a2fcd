package passkeys_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestTheAuditFindsWhatADatabaseOwnerDoesToPasskeys(t *testing.T) {
	t.Parallel()
	for finding, statement := range map[string]string{
		"is not the one that event":  `update passkeys set user_id = (select id from users where name = 'Admin')`,
		"not that of the passkey":    `update passkeys set record = replace(record, 'Ana', 'Eva')`,
		"whose enrolment is missing": `delete from passkeys`,
		"it works again":             `update passkeys set removed_at = null`,
		"lacks the demand":           `update signing_requests set passkeys_before = 0`,
		"differ on whether":          `update signatures set passkey_id = null`,
		"it is not in the log": `insert into passkeys select organization_id, gen_random_uuid(), user_id, 'other', label, host,
			method, email, event_id, record, 0, created_at from passkeys`,
	} {
		t.Run(finding, func(t *testing.T) {
			f := newFixture(t)
			passkey := f.Enrol(f.ana)
			d := f.ask(demanding)
			f.ana.Sign(d, f.ana.Touch(passkey, d))
			f.ana.Must(RemovePasskey, Vars{"id": passkey.ID})
			f.wantCleanAudit()

			f.tamper(statement)
			wantContains(t, f.audit(), finding)
		})
	}
}

// With the database alone, the server itself can be led to log a signature that the real request would have refused.
func TestASignatureUnderADroppedDemandIsFoundOut(t *testing.T) {
	f := newFixture(t)
	passkey := f.Enrol(f.ana)
	d := f.ask(demanding)
	honest := f.verifyReceipt(f.ana.Sign(d, f.ana.Touch(passkey, d)))
	f.tamper(`update signing_requests set passkeys_before = 0`)
	f.ben.Sign(d)

	// Ana's passkey vouches for the demand, so no count that includes her passes without it.
	wantContains(t, f.audit(), "lacks the demand", honest.SignatureID+`" and the rule differ`)
}

func TestASignatureByARemovedPasskeyIsFoundOut(t *testing.T) {
	f := newFixture(t)
	passkey := f.Enrol(f.ana)
	d := f.ask()
	f.ana.Must(RemovePasskey, Vars{"id": passkey.ID})
	f.tamper(`update passkeys set removed_at = null`)
	id := f.ana.Sign(d, f.ana.Touch(passkey, d))
	f.tamper(`update passkeys set removed_at = now()`)
	wantContains(t, f.audit(), "had removed its passkey")

	f.tamper(`update passkeys set record = record || ' '`)
	Equal(t, f.signature(id, `verification { problems }`), `{"verification": {"problems": ["PASSKEY_MISMATCH"]}}`)
}
