package verification_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestValuesThatWereAlteredOrTakenAreFoundAndErasedOnesAreNot(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Lease")
	var signers []*Client
	for _, name := range []string{"Ana", "Ben", "Cleo", "Dan"} {
		signers = append(signers, n.Admin.NewUser(name, "member"))
	}
	n.Admin.Ask(d, []Vars{{"role": "member"}}, Vars{"fields": []Vars{{"name": "flat", "type": "TEXT"}}})
	var ids []string
	for _, signer := range signers {
		ids = append(ids, signer.Sign(d, Vars{"values": []Vars{{"name": "flat", "value": signer.ID}}}))
	}
	wantProblems := func(id, problems string) {
		t.Helper()
		Equal(t, querySignature(n.Admin, id, `verification { problems }`).Get("@dig:problems|0"), problems)
	}

	db := n.Superuser()
	must(db.Exec(t.Context(), `set session_replication_role = replica`))
	must(db.Exec(t.Context(), `delete from signature_values where signature_id = $1`, ids[0]))
	must(db.Exec(t.Context(), `update signature_values
		set sealed = (select sealed from signature_values where signature_id = $2) where signature_id = $1`, ids[1], ids[2]))
	for _, id := range ids[:2] {
		wantProblems(id, `["RECORD_MISMATCH"]`)
		wantContains(t, runAudit(n), "signature "+id+": its fields differ")
	}
	wantProblems(ids[2], `[]`)

	n.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": d.ID})
	wantProblems(ids[3], `[]`)
}
