package lifecycle_test

import (
	"encoding/json"
	"os"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const (
	day = 24 * time.Hour

	runLifecycle   = `mutation { runLifecycle { remindersSent expired deletionsProcessed deleted deletionsFailed } }`
	updateRules    = `mutation($input: UpdateDocumentTypeRulesInput!) { updateDocumentTypeRules(input: $input) { organization { id } } }`
	updateDocument = `mutation($input: UpdateDocumentInput!) { updateDocument(input: $input) { document { id } } }`
	updateUnit     = `mutation($input: UpdateUnitInput!) { updateUnit(input: $input) { unit { id } } }`
	deleteDocument = `mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`
	setLegalHold   = `mutation($id: ID!, $held: Boolean!) { setLegalHold(documentId: $id, held: $held, reason: "A dispute") { document { isOnLegalHold } } }`
)

type summary = domain.LifecyclePayload

// fixture is a node with a guest in a unit, and its coordinator. Its clock starts at noon on 1 March 2031, UTC.
type fixture struct {
	*Node
	guest       *Client
	coordinator *Client
	unit        string
}

func startFixture(t *testing.T, changes ...func(*Config)) *fixture {
	t.Helper()
	s := &fixture{Node: Start(t, changes...)}
	s.Admin = s.Admin.NewToken(s.Admin.ID)
	s.setClock("2031-03-01T12:00:00Z")
	s.guest = s.Admin.NewUser("Gus", "guest")
	s.coordinator = s.Admin.NewUser("Cora", "coordinator")
	s.unit = s.Admin.NewUnit("Room 1")
	s.Admin.SetMembership(s.unit, s.guest, "OCCUPANT")
	s.Admin.SetMembership(s.unit, s.coordinator, "COORDINATOR")
	return s
}

func (s *fixture) setClock(instant string) {
	s.T.Helper()
	at, err := time.Parse(time.RFC3339, instant)
	if err != nil {
		s.T.Fatal(err)
	}
	s.App.Clock.Set(at)
}

func (s *fixture) setZone(zone string) {
	s.T.Helper()
	s.Admin.Must(`mutation($zone: String) { updateOrganization(input: {timeZone: $zone}) { organization { id } } }`,
		Vars{"zone": zone})
}

func (s *fixture) endStayOn(date any) {
	s.T.Helper()
	s.Admin.Must(updateUnit, Input(Vars{"id": s.unit, "endsOn": date}))
}

func (s *fixture) addPersonal(kind string, changes ...Vars) Document {
	s.T.Helper()
	return s.guest.Publish("A "+kind, append([]Vars{{"type": kind, "consentTextHash": "abc"}}, changes...)...)
}

func (s *fixture) wantRun(want summary) {
	s.T.Helper()
	text, _ := json.Marshal(want)
	Equal(s.T, s.Admin.Must(runLifecycle, nil).Get("runLifecycle"), string(text))
}

// logged lists a document's events of one type.
func (s *fixture) logged(d Document, eventType string) gjson.Result {
	s.T.Helper()
	return s.Admin.Must(`query($id: ID, $type: String!) { events(filter: {documentId: $id, types: [$type]}) { nodes { data actor { id } } } }`,
		Vars{"id": d.ID, "type": eventType}).Get("events.nodes")
}

func watchExpiry(c *Client) *Subscription {
	c.T.Helper()
	return c.Subscribe(`subscription($after: String) { expiryEvents(after: $after) { kind expiresOn daysLeft note document { title } } }`,
		Vars{"after": c.Must(`{ eventCursor }`, nil).Get("eventCursor").String()})
}
