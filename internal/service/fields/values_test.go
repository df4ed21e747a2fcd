package fields_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/format/proof"
)

func TestValuesAreProvedEncryptedAndErased(t *testing.T) {
	t.Parallel()
	l := newLease(t, field("rent", "TEXT", Vars{"presetValue": "Nine hundred"}), field("account", "TEXT", ofLandlord))
	id := l.landlord.Sign(l.d, values("account", "Secret account"))
	for _, text := range []string{"Secret account", "Nine hundred"} {
		if tables := l.TablesWith(text); len(tables) > 0 {
			t.Errorf("%q is in the clear in %v", text, tables)
		}
	}

	key := l.Admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
	verifiedReceipt := func() proof.Receipt {
		url := signature(l.landlord, id, `receipt { url }`).Get("receipt.url").String()
		receipt, err := proof.ParseReceipt(Fetch(http.MethodGet, url, nil, nil).Body)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := receipt.Verify(key); err != nil {
			t.Fatal(err)
		}
		return receipt
	}
	receipt := verifiedReceipt()
	Equal(t, gjson.Get(receipt.Values, "{party,values,presets}"), `{"party": "Landlord",
		"values": [{"name": "account", "value": "Secret account"}], "presets": [{"name": "rent", "value": "Nine hundred"}]}`)
	receipt.Values = strings.Replace(receipt.Values, "Nine", "Five", 1)
	if _, err := receipt.Verify(key); err == nil {
		t.Error("a receipt with another value verifies")
	}

	for _, table := range []string{"signature_values", "request_fields"} {
		if _, err := l.Superuser().Exec(t.Context(), `delete from `+table); err == nil {
			t.Errorf("the database lets %s be deleted", table)
		}
	}
	l.Admin.Must(`mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`, Vars{"id": l.d.ID})
	Equal(t, signature(l.Admin, id, `values { name } signedCopy { url } verification { problems } version { signingRequest { fields { name } } }`),
		`{"values": [], "signedCopy": null, "verification": {"problems": []}, "version": {"signingRequest": {"fields": []}}}`)
	if erased := verifiedReceipt(); erased.Values != "" {
		t.Errorf("the receipt still has %s", erased.Values)
	}
	var left int
	err := l.Superuser().QueryRow(t.Context(), `select (select count(*) from signature_values) + (select count(*) from request_fields)`).Scan(&left)
	if err != nil || left > 0 {
		t.Errorf("%d rows are left (%v)", left, err)
	}
}

func TestAlteredOrMissingValuesAreFound(t *testing.T) {
	t.Parallel()
	for _, statement := range []string{`update signature_values set sealed = sealed || '\x00'`, `delete from signature_values`} {
		l := newLease(t, field("account", "TEXT", ofLandlord))
		id := l.landlord.Sign(l.d, values("account", "ES12"))
		if _, err := l.Superuser().Exec(t.Context(), `set session_replication_role = replica; `+statement); err != nil {
			t.Fatal(err)
		}
		Equal(t, signature(l.Admin, id, `verification { problems }`), `{"verification": {"problems": ["RECORD_MISMATCH"]}}`)
	}
}

func TestALaterPartySeesWhatIsOnThePages(t *testing.T) {
	t.Parallel()
	l := newLease(t,
		field("rent", "TEXT", Vars{"presetValue": "900 €"}),
		field("flat", "TEXT", ofLandlord, area(1, 0.1, 0.1)),
		field("account", "TEXT", ofLandlord),
		field("landlord", "SIGNATURE", ofLandlord, area(1, 0.1, 0.8)),
		field("initials", "INITIALS", area(1, 0.6, 0.9)),
	)
	id := l.landlord.Sign(l.d, Vars{"type": "TYPE", "data": "Lena L."},
		values("flat", "3 B", "account", "ES12", "initials", "LL"))
	const selection = `signingRequest { filledFields { name value } fields { presetValue } }`
	Equal(t, l.tenant.Version(l.d, selection).Get("signingRequest.[filledFields,fields.0]"),
		`[[{"name": "flat", "value": "3 B"}, {"name": "landlord", "value": "Lena L."}], {"presetValue": "900 €"}]`)
	Equal(t, signature(l.tenant, id, `values { value }`), `null`)

	// Seeing the record is not reading the content.
	onlooker := l.Admin.NewUser("Olga", "member")
	l.Admin.Grant(l.d, Vars{"userId": onlooker.ID, "canDownload": false})
	Equal(t, onlooker.Version(l.d, selection).Get("signingRequest.[filledFields,fields.0]"), `[null, {"presetValue": null}]`)
	Equal(t, onlooker.Version(l.d, `file { suggestedFields { name } }`), `{"file": {"suggestedFields": null}}`)
}

func TestARepeatedRequestKeepsItsAreasWhileThePagesAreAlike(t *testing.T) {
	t.Parallel()
	l := newLease(t, field("flat", "TEXT", ofLandlord, area(1, 0.1, 0.1)))
	const selection = `signingRequest { areasWereDropped groups { party } fields { name party areas { page } } }`
	expect := func(d Document, wereDropped bool, areas string) {
		t.Helper()
		Equal(t, l.Admin.Version(d, selection).Get("signingRequest"), fmt.Sprintf(`{"areasWereDropped": %t,
			"groups": [{"party": "Landlord"}, {"party": "Tenant"}], "fields": [{"name": "flat", "party": "Landlord", "areas": %s}]}`, wereDropped, areas))
	}
	upload := func(content []byte) Vars { return Vars{"uploadId": l.Admin.Upload("lease.pdf", content)} }

	expect(l.Admin.NewVersion(l.d), false, `[{"page": 1}]`)
	expect(l.Admin.NewVersion(l.d, upload(samplefiles.PDF("Lease", "Other words."))), false, `[{"page": 1}]`)
	turned := l.Admin.NewVersion(l.d, upload(samplefiles.RotatedPDF()))
	expect(turned, true, `[]`)
	l.landlord.Sign(turned, values("flat", "3 B"))
}
