package erasure_test

import (
	"fmt"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

const day = 24 * time.Hour

func (f *fixture) eraseGuests() {
	f.T.Helper()
	const mutation = `mutation { updateOrganization(input: {erasesGuests: true}) { organization { erasesGuests } } }`
	Equal(f.T, f.Admin.Must(mutation, nil).Get("updateOrganization.organization.erasesGuests"), `true`)
}

func (f *fixture) expectRun(deleted, guestsErased int) {
	f.T.Helper()
	Equal(f.T, f.Admin.Must(`mutation { runLifecycle { deleted guestsErased } }`, nil).Get("runLifecycle"),
		fmt.Sprintf(`{"deleted": %d, "guestsErased": %d}`, deleted, guestsErased))
}

func (f *fixture) endStay(unit string, days int) {
	f.T.Helper()
	f.Admin.Must(updateUnit, Input(Vars{"id": unit, "endsOn": f.Day(days)}))
}

func TestRetentionErasesAGuestOnlyIfChosen(t *testing.T) {
	f := newFixture(t)
	f.addPassport(f.guest)
	f.endStay(f.room, 0)
	f.Advance(32 * day)
	f.expectRun(1, 0)
	Equal(t, f.guest.Must(`{ organization { erasesGuests } }`, nil).Get("organization.erasesGuests"), `false`)

	f.eraseGuests()
	f.expectRun(0, 1)
	f.expectRun(0, 0)
	f.expectTablesWith("quenby")
	events := f.Admin.Must(`{ events(filter: {types: ["user.erased"]}) { nodes { data actor { id } } } }`, nil)
	Equal(t, events.Get("events.nodes"), `[{"data": {"userId": "`+f.guest.ID+`", "cause": "RETENTION"}, "actor": null}]`)
}

func TestAGuestGoesWithTheDocumentsOfTheirLastStay(t *testing.T) {
	f := newFixture(t)
	f.eraseGuests()
	f.addPassport(f.guest)
	f.endStay(f.room, 0)
	later := f.Admin.NewUnit("Room 2")
	f.Admin.SetMembership(later, f.guest, "OCCUPANT")

	f.Advance(32 * day)
	f.expectRun(1, 0)
	second := f.addPassportIn(later)
	f.endStay(later, 0)
	f.Admin.Must(setLegalHold, Vars{"id": second.ID, "held": true})
	f.Advance(32 * day)
	f.expectRun(0, 0)

	f.Admin.Must(setLegalHold, Vars{"id": second.ID, "held": false})
	f.expectRun(1, 1)
}

func (f *fixture) addPassportIn(unit string) Document {
	f.T.Helper()
	return f.guest.Publish("Passport", Vars{"type": "PASSPORT", "consentTextHash": "abc", "unitId": unit})
}

func TestWhomRetentionPassesOver(t *testing.T) {
	f := newFixture(t)
	f.eraseGuests()
	occupant := func(role string) *Client {
		user := f.Admin.NewUser("Someone", role)
		f.Admin.SetMembership(f.room, user, "OCCUPANT")
		return user
	}
	kept := map[string]*Client{
		"a member":                        occupant("member"),
		"a guest with no stay":            f.Admin.NewUser("Someone", "guest"),
		"a guest with a lasting document": occupant("guest"),
		"the holder of a proxy":           occupant("guest"),
		"a party to a contract":           occupant("guest"),
		"a guest who is asked again":      occupant("guest"),
	}
	f.Admin.Publish("Power", Vars{"type": "POWER_OF_ATTORNEY", "subjectId": kept["a guest with a lasting document"].ID})
	kept["a member"].Appoint(kept["the holder of a proxy"], Vars{"validUntil": f.Day(90)})
	contract := f.Admin.Publish("Contract")
	f.Admin.Ask(contract, []Vars{{"userId": f.Admin.ID}, {"userId": kept["a party to a contract"].ID}})
	f.Admin.Sign(contract)
	f.Admin.Ask(f.Admin.Publish("House rules"), []Vars{{"userId": f.guest.ID}})
	f.endStay(f.room, 2)

	// Someone who has no document waits as long as a document would.
	f.Advance(20 * day)
	f.expectRun(0, 0)
	f.Admin.Ask(f.Admin.Publish("Next booking"), []Vars{{"userId": kept["a guest who is asked again"].ID}})
	f.Advance(15 * day)
	f.expectRun(0, 1)

	for who, user := range kept {
		if f.isErased(user) {
			t.Errorf("%s was erased", who)
		}
	}
	if !f.isErased(f.guest) {
		t.Error("the guest is still there")
	}
	Equal(t, f.Admin.Version(contract, "signingStatus"), `{"signingStatus": "PENDING_SIGNING"}`)
}

func TestRetentionErasesAnOutsiderWithTheirForm(t *testing.T) {
	f := newFixture(t)
	f.eraseGuests()
	f.Admin.Must(`mutation { updateDocumentTypeRules(input: {type: FORM, retentionDays: 3}) { __typename } }`, nil)
	stay := f.Admin.NewUnit("Room 2", Vars{"endsOn": f.Day(1)})
	form := Vars{"signers": []Vars{Outsider("Ida Wexlund", "wexlund@example.com")}, "unitId": stay}
	f.Admin.Send(f.Admin.NewTemplate("Check-in", Vars{"documentType": "FORM"}), Vars{"copies": []Vars{form}})
	f.sendMail()

	f.Advance(6 * day)
	f.expectRun(1, 1)
	// Retention has closed the request, whose outcome names those who were asked.
	f.expectTablesWith("wexlund", "signing_outcomes")
	f.expectTablesWith("wexlund@")
}
