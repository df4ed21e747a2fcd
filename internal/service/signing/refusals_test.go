package signing_test

import (
	"encoding/base64"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

type refusal struct {
	name      string
	who       *Client
	code      domain.ErrorCode
	variables Vars
}

// expectRefusals also holds that none of them leaves an event, a signature, a request or a signer behind.
func expectRefusals(t *testing.T, n *Node, operation string, refusals []refusal) {
	t.Helper()
	db := n.Superuser()
	everything := func() (rows string) {
		err := db.QueryRow(t.Context(), `select concat_ws(' ', (select count(*) from events) + (select count(*) from event_queue),
			(select count(*) from signatures), (select array_agg(r order by r) from signing_requests r),
			(select array_agg(s order by s) from signers s),
			(select array_agg(g order by g) from signer_groups g), (select array_agg(signing_status order by id) from document_versions))`).Scan(&rows)
		if err != nil {
			t.Fatal(err)
		}
		return rows
	}
	for _, r := range refusals {
		before := everything()
		if response := r.who.Do(operation, r.variables); response.Code() != r.code {
			t.Errorf("%s must give %s, and gave %.300s", r.name, r.code, response.Body)
		} else if everything() != before {
			t.Errorf("%s was refused, and recorded something", r.name)
		}
	}
}

func TestSigningAndDecliningAreRefused(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 5)
	admin := n.Admin
	ana := m[0]
	later := m[1]
	reader := m[2]
	readOnly := m[3]
	blocked := m[4]
	open := newRequest(n, append(named(ana, readOnly, blocked), Vars{"userId": later.ID, "step": 2}))
	admin.Grant(open, Vars{"userId": reader.ID})
	admin.SetLevel(readOnly, "signatures", "VIEW")
	admin.SetLevel(blocked, "documents", "BLOCK")
	superseded := newRequest(n, named(ana))
	revoked := newRequest(n, named(ana))
	erased := newRequest(n, named(ana, admin))
	late := newRequest(n, named(ana), Vars{"deadline": n.Day(0)})
	admin.NewVersion(superseded)
	admin.Must(revokeSigning, versionVars(revoked))
	admin.Must(deleteDocument, Vars{"id": erased.ID})
	expired := admin.Publish("Permit", Vars{"expiresOn": n.Day(0)})
	admin.Ask(expired, named(ana))
	draft := admin.Publish("Draft", Vars{"issue": false})
	unasked := admin.Publish("Notice", Vars{"isPublic": true})
	unit := admin.NewUnit("1A")
	stranger := n.NewOrganization("Another")
	n.Advance(day)

	var signing, declining []refusal
	for _, c := range []struct {
		name string
		who  *Client
		code domain.ErrorCode
		d    Document
	}{
		{"a draft", admin, domain.InvalidTransition, draft},
		{"a draft that is hidden", ana, domain.NotFound, draft},
		{"a superseded version", ana, domain.InvalidTransition, superseded},
		{"a revoked version", ana, domain.InvalidTransition, revoked},
		{"an expired version", ana, domain.InvalidTransition, expired},
		{"an erased version", admin, domain.InvalidTransition, erased},
		{"an erased version that is hidden", ana, domain.NotFound, erased},
		{"after the deadline", ana, domain.DeadlinePassed, late},
		{"before one's step", later, domain.InvalidTransition, open},
		{"a reader who is not asked", reader, domain.Forbidden, open},
		{"an administrator who is not asked", admin, domain.Forbidden, open},
		{"a version without a request", ana, domain.Forbidden, unasked},
		{"someone who cannot see it", reader, domain.NotFound, late},
		{"another organization", stranger, domain.NotFound, open},
		{"VIEW on signatures", readOnly, domain.Forbidden, open},
		{"BLOCK on documents", blocked, domain.NotFound, open},
		{"no token", n.Anonymous(), domain.Unauthenticated, open},
		{"a BROWSE token", admin.NewToken(ana.ID, Vars{"tier": "BROWSE"}), domain.Forbidden, open},
	} {
		signing = append(signing, refusal{c.name, c.who, c.code, c.d.Signing()})
		declining = append(declining, refusal{c.name, c.who, c.code, versionVars(c.d)})
	}
	drawn := func(image []byte) Vars {
		return open.Signing(Vars{"type": "DRAW", "data": base64.StdEncoding.EncodeToString(image)})
	}
	png := samplefiles.PNG(200, 80)
	expectRefusals(t, n, SignDocument, append(signing, []refusal{
		{"another file", ana, domain.Conflict, open.Signing(Vars{"checksum": strings.Repeat("0", 64)})},
		{"another wording", ana, domain.Conflict, open.Signing(Vars{"consentText": "I do not agree."})},
		{"no wording", ana, domain.ConsentMissing, open.Signing(Vars{"consentText": " "})},
		{"a unit that one does not occupy", ana, domain.InvalidInput, open.Signing(Vars{"unitId": unit})},
		{"no typed name", ana, domain.InvalidInput, open.Signing(Vars{"type": "TYPE"})},
		{"a typed name of spaces", ana, domain.InvalidInput, open.Signing(Vars{"type": "TYPE", "data": "  \u3000\u200b"})},
		{"a typed name with a NUL", ana, domain.InvalidInput, open.Signing(Vars{"type": "TYPE", "data": "A\x00"})},
		{"a long typed name", ana, domain.LimitExceeded,
			open.Signing(Vars{"type": "TYPE", "data": strings.Repeat("a", 501)})},
		{"no drawing", ana, domain.InvalidInput, open.Signing(Vars{"type": "DRAW"})},
		{"a drawing that is not base64", ana, domain.InvalidInput, open.Signing(Vars{"type": "DRAW", "data": "<svg/>"})},
		{"a JPEG", ana, domain.InvalidInput, drawn(samplefiles.JPEG(20, 20, 0))},
		{"half a PNG", ana, domain.InvalidInput, drawn(png[:len(png)/2])},
		{"a PNG above 256 KiB", ana, domain.InvalidInput, drawn(append(png, make([]byte, 256<<10)...))},
		{"a place that is not on earth", ana, domain.InvalidInput,
			open.Signing(Vars{"location": Vars{"latitude": 91, "longitude": 0}})},
	}...))
	done := newRequest(n, named(ana))
	ana.Sign(done)
	expectRefusals(t, n, declineToSign,
		append(declining, refusal{"after signing", ana, domain.InvalidTransition, versionVars(done)}))
	Equal(t, admin.Version(open, `signingRequest { signers { nodes { isBlocked } } }`).Get("signingRequest.signers.nodes.#.isBlocked"), `[false, true, true, false]`)
}

func TestManagingIsRefused(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	admin := n.Admin
	ana := m[0]
	ben := m[1]
	fresh := admin.Publish("Notice", Vars{"isPublic": true})
	draft := admin.Publish("Draft", Vars{"issue": false})
	open := newRequest(n, named(ana), Vars{"deadline": n.Day(0)})
	revoked := newRequest(n, named(ana))
	admin.Must(revokeSigning, versionVars(revoked))
	personal := ana.Publish("Record", Vars{"type": "MEDICAL_RECORD"})
	empty := admin.NewUnit("Empty")
	stranger := n.NewOrganization("Another")
	n.Advance(2 * day)

	expectRefusals(t, n, RequestSignatures, []refusal{
		{"a reader", ana, domain.Forbidden, requestInput(fresh, named(ana))},
		{"a hidden version", ben, domain.NotFound, requestInput(open, named(ana))},
		{"a draft", admin, domain.InvalidTransition, requestInput(draft, named(ana))},
		{"a second request", admin, domain.InvalidTransition, requestInput(open, named(ben))},
		{"a revoked version", admin, domain.InvalidTransition, requestInput(revoked, named(ben))},
		{"nobody", admin, domain.InvalidInput, requestInput(fresh, []Vars{})},
		{"an empty unit", admin, domain.InvalidInput, requestInput(fresh, []Vars{{"unitId": empty}})},
		{"two things in one entry", admin, domain.InvalidInput,
			requestInput(fresh, []Vars{{"userId": ana.ID, "everyone": true}})},
		{"everyone: false", admin, domain.InvalidInput, requestInput(fresh, []Vars{{"everyone": false}})},
		{"an unknown role", admin, domain.InvalidInput, requestInput(fresh, []Vars{{"role": "king"}})},
		{"step 0", admin, domain.InvalidInput, requestInput(fresh, []Vars{{"userId": ana.ID, "step": 0}})},
		{"a user of another organization", admin, domain.NotFound, requestInput(fresh, named(stranger))},
		{"a role on a personal document", ana, domain.InvalidInput, requestInput(personal, []Vars{{"role": "member"}})},
		{"a unit on a personal document", ana, domain.InvalidInput, requestInput(personal, []Vars{{"unitId": empty}})},
		{"no weight", admin, domain.InvalidInput, requestInput(fresh, named(ana), Vars{"countBy": "UNIT"})},
		{"a quorum of none", admin, domain.InvalidInput, requestInput(fresh, named(ana), quorum(0, 1, false))},
		{"a quorum above one", admin, domain.InvalidInput, requestInput(fresh, named(ana), quorum(3, 2, false))},
		{"more than all", admin, domain.InvalidInput, requestInput(fresh, named(ana), quorum(1, 1, true))},
		{"a denominator of zero", admin, domain.InvalidInput, requestInput(fresh, named(ana), quorum(1, 0, false))},
		{"no wording", admin, domain.InvalidInput, requestInput(fresh, named(ana), Vars{"consentText": " "})},
		{"a long wording", admin, domain.LimitExceeded,
			requestInput(fresh, named(ana), Vars{"consentText": strings.Repeat("a", 20_001)})},
		{"a deadline that has passed", admin, domain.InvalidInput,
			requestInput(fresh, named(ana), Vars{"deadline": n.Day(-1)})},
		{"no provider", admin, domain.InvalidInput, requestInput(fresh, named(ana), Vars{"method": "EXTERNAL_PROVIDER"})},
	})
	expectRefusals(t, n, updateSigners, []refusal{
		{"a signer", ana, domain.Forbidden, versionVars(open, Vars{"add": named(ben)})},
		{"no request", admin, domain.InvalidTransition, versionVars(fresh, Vars{"add": named(ben)})},
		{"a revoked version", admin, domain.InvalidTransition, versionVars(revoked, Vars{"add": named(ben)})},
		{"the last signer", admin, domain.InvalidInput, versionVars(open, Vars{"remove": named(ana)})},
		{"someone not named", admin, domain.InvalidInput, versionVars(open, Vars{"remove": named(ben)})},
	})
	expectRefusals(t, n, setDeadline, []refusal{
		{"a signer", ana, domain.Forbidden, versionVars(open, Vars{"day": n.Day(5)})},
		{"no request", admin, domain.InvalidTransition, versionVars(fresh, Vars{"day": n.Day(5)})},
		{"a day that has passed", admin, domain.InvalidInput, versionVars(open, Vars{"day": n.Day(-1)})},
	})
	expectRefusals(t, n, revokeSigning, []refusal{
		{"a signer", ana, domain.Forbidden, versionVars(open)},
		{"a draft", admin, domain.InvalidTransition, versionVars(draft)},
		{"twice", admin, domain.InvalidTransition, versionVars(revoked)},
		{"no reason", admin, domain.InvalidInput, versionVars(open, Vars{"reason": " "})},
	})
	inTime := Vars{"signedOn": n.Day(-2)}
	expectRefusals(t, n, recordPaper, []refusal{
		{"a signer", ana, domain.Forbidden, paperInput(n, open, ana, inTime)},
		{"another's, without publishing", ana, domain.Forbidden, paperInput(n, personal, ben)},
		{"someone not asked", admin, domain.Forbidden, paperInput(n, open, ben, inTime)},
		{"a user of another organization", admin, domain.NotFound, paperInput(n, fresh, stranger)},
		{"a draft", admin, domain.InvalidTransition, paperInput(n, draft, ana)},
		{"a revoked version", admin, domain.InvalidTransition, paperInput(n, revoked, ana)},
		{"tomorrow", admin, domain.InvalidInput, paperInput(n, fresh, ana, Vars{"signedOn": n.Day(1)})},
		{"after the deadline", admin, domain.DeadlinePassed, paperInput(n, open, ana, Vars{"signedOn": n.Day(-1)})},
		{"a unit that they do not occupy", admin, domain.InvalidInput, paperInput(n, fresh, ana, Vars{"unitId": empty})},
		{"a scan that is text", admin, domain.UnsupportedFileType,
			paperInput(n, fresh, ana, Vars{"uploadId": admin.Upload("scan.pdf", []byte("Not a scan."))})},
	})
}

func TestOnlyNamedUsersAreAddedToAPersonalDocument(t *testing.T) {
	t.Parallel()
	n := Start(t)
	m := members(n, 2)
	unit := n.Admin.NewUnit("1A")
	ana := m[0]
	ben := m[1]
	n.Admin.SetMembership(unit, ben, "OCCUPANT")
	d := ana.Publish("Record", Vars{"type": "MEDICAL_RECORD"})
	everyone := []Vars{{"everyone": true}}
	expectRefusals(t, n, RequestSignatures, []refusal{{"everyone", ana, domain.InvalidInput, requestInput(d, everyone)}})
	ana.Ask(d, named(ana))
	expectRefusals(t, n, updateSigners, []refusal{
		{"a role", ana, domain.InvalidInput, versionVars(d, Vars{"add": []Vars{{"role": "member"}}})},
		{"a unit", ana, domain.InvalidInput, versionVars(d, Vars{"add": []Vars{{"unitId": unit}}})},
		{"everyone", ana, domain.InvalidInput, versionVars(d, Vars{"add": everyone})},
		{"everyone after a user", n.Admin, domain.InvalidInput,
			versionVars(d, Vars{"add": append(named(ben), everyone...)})},
	})
	ben.Fails(domain.NotFound, SignDocument, d.Signing())

	ana.Must(updateSigners, versionVars(d, Vars{"add": named(ben)}))
	Equal(t, ben.Must(`{ pendingSignatures { totalCount } }`, nil), `{"pendingSignatures": {"totalCount": 1}}`)
	expectProgress(n, d, "PENDING_SIGNING", 0, 0, 2)
	ben.Sign(d)
	Equal(t, states(ana, d), `["PENDING", "SIGNED"]`)
}
