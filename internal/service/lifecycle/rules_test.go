package lifecycle_test

import (
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestRules(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	const read = `{ organization { documentTypeRules { type reminderDays reminderNote retentionDays consentText } } }`
	rules := s.guest.Must(read, nil).Get("organization.documentTypeRules")
	Equal(t, rules.Get("#.[type,reminderDays,retentionDays]"),
		`[["GENERAL", [30, 7], null], ["POWER_OF_ATTORNEY", [30, 7], null],
		["MEDICAL_RECORD", [30, 7], null], ["PASSPORT", [30, 7], 30], ["VISA", [7, 3], 30], ["FORM", [30, 7], null]]`)
	Equal(t, rules.Get(`#(consentText%"I agree*")#.type`), `["PASSPORT", "VISA"]`)

	for _, c := range []struct {
		code  domain.ErrorCode
		field string
		input Vars
	}{
		{domain.InvalidInput, "retentionDays", Vars{"retentionDays": 6}},
		{domain.InvalidInput, "retentionDays", Vars{"retentionDays": 91}},
		{domain.InvalidInput, "retentionDays", Vars{"type": "GENERAL", "retentionDays": 30}},
		{domain.InvalidInput, "reminderDays", Vars{"reminderDays": []int{7, -1}}},
		{domain.InvalidInput, "reminderDays", Vars{"reminderDays": []int{3651}}},
		{domain.LimitExceeded, "reminderNote", Vars{"reminderNote": strings.Repeat("x", 10_001)}},
		{domain.LimitExceeded, "consentText", Vars{"consentText": strings.Repeat("x", 20_001)}},
	} {
		Equal(t, s.Admin.Fails(c.code, updateRules, Input(Vars{"type": "VISA"}, c.input)).Get("extensions.field"),
			`"`+c.field+`"`)
	}
	s.coordinator.Fails(domain.Forbidden, updateRules, Input(Vars{"type": "VISA"}))
	s.coordinator.Fails(domain.Forbidden, runLifecycle, nil)
	Equal(t, s.guest.Must(read, nil).Get("organization.documentTypeRules"), rules.Raw)

	s.Admin.Must(updateRules,
		Input(Vars{"type": "VISA", "reminderDays": []int{1, 14, 1}, "reminderNote": "Ask at the desk."}))
	s.Admin.Must(updateRules, Input(Vars{"type": "VISA", "retentionDays": nil, "consentText": nil}))
	Equal(t, s.guest.Must(read, nil).Get("organization.documentTypeRules.4"),
		`{"type": "VISA", "reminderDays": [14, 1], "reminderNote": "Ask at the desk.", "retentionDays": null, "consentText": null}`)
}

func TestOnlyCoordinatorsAndAdministratorsNoteARegistration(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	const register = `mutation($id: ID!, $is: Boolean! = true) { setRegistered(documentId: $id, registered: $is) { document { registeredAt } } }`
	passport := Vars{"id": s.addPersonal("PASSPORT").ID}
	s.guest.Fails(domain.Forbidden, register, passport)
	s.Admin.NewUser("Other", "coordinator").Fails(domain.NotFound, register, passport)
	s.Admin.Fails(domain.InvalidInput, register, Vars{"id": s.Admin.Publish("Minutes").ID})

	first := s.coordinator.Must(register, passport)
	if at := first.Get("setRegistered.document.registeredAt").String(); !strings.HasPrefix(at, "2031-03-01T12") {
		t.Errorf("registered at %q", at)
	}
	Equal(t, s.Admin.Must(register, passport), first.Raw)
	passport["is"] = false
	Equal(t, s.Admin.Must(register, passport).Get("setRegistered.document"), `{"registeredAt": null}`)
}

func TestTheDashboardCountsWhatTheViewerMaySee(t *testing.T) {
	t.Parallel()
	s := startFixture(t)
	const dashboard = `{ dashboard { documents pendingSigning pastDeadline expiringIn30Days expired } }`
	signers := []Vars{{"userId": s.guest.ID}}
	s.Admin.Ask(s.Admin.Publish("Late"), signers, Vars{"deadline": s.Day(1)})
	s.Admin.Ask(s.Admin.Publish("Due today", Vars{"isPublic": true}), signers, Vars{"deadline": s.Day(2)})
	s.Admin.Publish("Expired", Vars{"expiresOn": s.Day(1)})
	s.Admin.Publish("In 31 days", Vars{"expiresOn": s.Day(33)})
	archived := s.Admin.Publish("Archived", Vars{"expiresOn": s.Day(1)})
	s.Admin.Must(updateDocument, Input(Vars{"id": archived.ID, "isArchived": true}))
	s.addPersonal("PASSPORT", Vars{"expiresOn": s.Day(32)})
	s.addPersonal("VISA", Vars{"expiresOn": s.Day(1)})
	s.addPersonal("VISA", Vars{"expiresOn": s.Day(2)})
	s.Advance(2 * day)

	Equal(t, s.Admin.Must(dashboard, nil).Get("dashboard"),
		`{"documents": 7, "pendingSigning": 2, "pastDeadline": 1, "expiringIn30Days": 2, "expired": 1}`)
	Equal(t, s.coordinator.Must(dashboard, nil).Get("dashboard"),
		`{"documents": 4, "pendingSigning": 1, "pastDeadline": 0, "expiringIn30Days": 2, "expired": 0}`)
	s.Admin.SetLevel(s.coordinator, "personal_documents", "BLOCK")
	Equal(t, s.coordinator.Must(dashboard, nil).Get("dashboard"),
		`{"documents": 1, "pendingSigning": 1, "pastDeadline": 0, "expiringIn30Days": 0, "expired": 0}`)
	s.guest.Fails(domain.Forbidden, dashboard, nil)
}
