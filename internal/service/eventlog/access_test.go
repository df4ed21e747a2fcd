package eventlog_test

import (
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const updateUser = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { __typename } }`

// expectLost wants the error before any further result.
func expectLost(t testing.TB, s *Subscription) {
	t.Helper()
	if code := s.Error(); code != "NOT_FOUND" {
		t.Fatalf("the subscription ended with %s", code)
	}
}

// inAnHour is by the server's clock.
func inAnHour(n *Node) string { return domain.FormatTime(n.App.Clock.Now().Add(time.Hour)) }

func TestLosingADocumentStopsItsEvents(t *testing.T) {
	t.Parallel()
	n := Start(t)
	// Each lets the user see the document, and returns what takes that away.
	for cause, share := range map[string]func(admin, user *Client, d Document) (takeAway func()){
		"a revoked grant": func(admin, user *Client, d Document) func() {
			grant := admin.Grant(d, Vars{"userId": user.ID})
			return func() { revoke(admin, grant) }
		},
		"an expired grant": func(admin, user *Client, d Document) func() {
			admin.Grant(d, Vars{"userId": user.ID, "expiresAt": inAnHour(n)})
			return func() { n.Advance(2 * time.Hour) }
		},
		"a lowered level": func(admin, user *Client, d Document) func() {
			admin.Grant(d, Vars{"userId": user.ID})
			return func() { admin.SetLevel(user, "documents", "BLOCK") }
		},
		"leaving a unit": func(admin, user *Client, d Document) func() {
			unit := admin.NewUnit("1A")
			admin.SetMembership(unit, user, "OCCUPANT")
			admin.Grant(d, Vars{"unitId": unit})
			return func() { admin.SetMembership(unit, user, "") }
		},
		"another role": func(admin, user *Client, d Document) func() {
			admin.Grant(d, Vars{"role": "member"})
			return func() { admin.Must(updateUser, Input(Vars{"id": user.ID, "role": "guest"})) }
		},
		"a role's lowered rank": func(admin, user *Client, d Document) func() {
			const setRank = `mutation($rank: Int!) { setRole(input: {key: "board", name: "Board", rank: $rank, defaults: [{resource: "documents", level: VIEW}]}) { __typename } }`
			admin.Must(setRank, Vars{"rank": 60})
			admin.Must(updateUser, Input(Vars{"id": user.ID, "role": "board"}))
			update(admin, d, Vars{"requiredRole": "coordinator"})
			return func() { admin.Must(setRank, Vars{"rank": 30}) }
		},
		"no longer being public": func(admin, _ *Client, d Document) func() {
			update(admin, d, Vars{"isPublic": true})
			return func() { update(admin, d, Vars{"isPublic": false}) }
		},
		"no longer being asked to sign": func(admin, user *Client, d Document) func() {
			admin.Ask(d, []Vars{{"userId": user.ID}, {"userId": admin.ID}})
			return func() {
				admin.Must(`mutation($id: ID!, $user: ID!) { updateSigners(versionId: $id, remove: [{userId: $user}]) { __typename } }`, Vars{"id": d.VersionID, "user": user.ID})
			}
		},
	} {
		t.Run(cause, func(t *testing.T) {
			admin := n.Admin.In(t)
			user := admin.NewUser("Ana", "member")
			d := admin.Publish("Minutes")
			marker := admin.Publish("Marker")
			admin.Grant(marker, Vars{"userId": user.ID})
			takeAway := share(admin, user, d)
			start := cursorOf(admin)
			updates := Vars{"types": []string{domain.DocumentUpdated}}
			socket := user.Connect()
			progress := socket.Subscribe(watchProgress, Vars{"id": d.VersionID})
			progress.Next()
			shared := socket.Subscribe(watchEvents("data"), Vars{"filter": updatesOf(d), "after": start})
			unshared := socket.Subscribe(watchEvents("data document { title }"), Vars{"filter": updatesOf(d), "after": start})
			wide := socket.Subscribe(watchEvents("data"), Vars{"filter": updates, "after": start})
			must(t, logUpdates(n, d, 1, 1))
			for _, s := range []*Subscription{shared, unshared, wide} {
				expectUpdates(t, s, 1, 1)
			}

			adminStream := watch(admin, watchEvents("data"), Vars{"filter": updatesOf(d)})
			takeAway()
			must(t, logUpdates(n, d, 2, 2))
			// Access is decided on delivery, so nothing may be given back until the event has been handed out.
			Eventually(t, "the event is handed out", func() bool { return adminStream.Next().Get("data.count").Int() == 2 })
			for _, s := range []*Subscription{progress, shared, unshared} {
				expectLost(t, s)
			}
			expectLost(t, socket.Subscribe(watchEvents("data"), Vars{"filter": updatesOf(d), "after": start}))
			admin.SetLevel(user, "documents", "VIEW")
			if cause == "a lowered level" {
				expectNothingBefore(t, n, marker, wide)
				return
			}
			resumed := socket.Subscribe(watchEvents("data"), Vars{"filter": updates, "after": start})
			expectNothingBefore(t, n, marker, wide, resumed)
		})
	}
}

// expectNothingBefore wants the next event of each stream to be a new one about the marker.
func expectNothingBefore(t *testing.T, n *Node, marker Document, streams ...*Subscription) {
	t.Helper()
	must(t, logUpdates(n, marker, 99, 99))
	for _, s := range streams {
		expectUpdates(t, s, 99, 99)
	}
}

func TestAGrantThatRunsOutEndsAQuietSubscription(t *testing.T) {
	t.Parallel()
	n := Start(t)
	user := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Minutes")
	n.Admin.Grant(d, Vars{"userId": user.ID, "expiresAt": inAnHour(n)})
	s := watch(user, watchEvents("data"), Vars{"filter": updatesOf(d)})
	must(t, logUpdates(n, d, 1, 1))
	expectUpdates(t, s, 1, 1)
	n.Advance(2 * time.Hour)
	expectLost(t, s)
}

func TestAGainedRightHoldsFromTheNextEvent(t *testing.T) {
	t.Parallel()
	n := Start(t)
	user := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Minutes")
	unit := n.Admin.NewUnit("1A")
	n.Admin.Grant(d, Vars{"unitId": unit})
	s := watch(user, watchEvents("data"), nil)
	n.Admin.SetMembership(unit, user, "OCCUPANT")
	expectNothingBefore(t, n, d, s)
}

func TestACredentialThatStopsWorkingClosesTheSocket(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	for cause, end := range map[string]func(admin, user *Client){
		"revoked": func(admin, user *Client) {
			admin.Must(`mutation($id: ID!) { revokeAccessToken(id: $id) { deletedId } }`, Vars{"id": user.TokenID})
		},
		"expired":     func(*Client, *Client) { n.Advance(2 * time.Hour) },
		"deactivated": func(admin, user *Client) { admin.Must(updateUser, Input(Vars{"id": user.ID, "isActive": false})) },
	} {
		t.Run(cause, func(t *testing.T) {
			admin := n.Admin.In(t)
			lasting := admin.NewUser("Ana", "member")
			user := admin.NewToken(lasting.ID, Vars{"expiresAt": inAnHour(n)})
			otherToken := watch(lasting, watchEvents("data"), Vars{"filter": updatesOf(d)})
			socket, err := dial(n.URL, user.Token)
			must(t, err)
			defer socket.Close()
			must(t, socket.subscribe(1, watchEvents("data"), Vars{"after": cursorOf(admin)}))
			must(t, logUpdates(n, d, 1, 1))
			_, err = socket.read()
			must(t, err)
			expectUpdates(t, otherToken, 1, 1)

			end(admin, user)
			must(t, logUpdates(n, d, 2, 2))
			if message, err := socket.read(); err == nil || !strings.Contains(err.Error(), "close 4403") {
				t.Fatalf("4403 was due, and this came: %s %v", message.Raw, err)
			}
			if code := user.Connect().CloseCode(); code != 4403 {
				t.Fatalf("a new socket was closed with %d", code)
			}
			if cause != "deactivated" {
				expectUpdates(t, otherToken, 2, 2)
			}
		})
	}
}

func TestAnIdleSocketIsClosedWhenItsTokenRunsOut(t *testing.T) {
	t.Parallel()
	n := Start(t)
	user := n.Admin.NewToken(n.Admin.ID, Vars{"expiresAt": inAnHour(n)})
	n.Advance(time.Hour - time.Second)
	if code := user.Connect().CloseCode(); code != 4403 {
		t.Fatalf("the socket was closed with %d", code)
	}
}

func TestReadingAReplaySlowlyKeepsNoOldRights(t *testing.T) {
	t.Parallel()
	n := Start(t)
	user := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	start := cursorOf(n.Admin)
	const events = 190
	must(t, logUpdates(n, d, 1, events))
	cursorOf(n.Admin)
	socket, err := dial(n.URL, user.Token)
	must(t, err)
	defer socket.Close()
	// The replay has to wait in the middle of its one page.
	query := watchEvents("document { title }" + padding(200))
	must(t, socket.subscribe(1, query, Vars{"filter": updatesOf(d), "after": start}))
	message, err := socket.read()
	must(t, err)

	n.Admin.SetLevel(user, "documents", "BLOCK")
	n.Advance(time.Second)
	rename(n.Admin, d, "Secret")
	received := 0
	isOvertaken := false
	for ; message.Get("type").String() == "next"; received++ {
		// Like a request in progress, the one event that is being executed ends under the rights that it began with.
		if isOvertaken {
			t.Fatal("an event was begun under the old rights")
		}
		isOvertaken = message.Get("payload.data.events.document.title").String() != "Minutes"
		message, err = socket.read()
		must(t, err)
	}
	Equal(t, message.Get("payload.0.extensions.code"), `"NOT_FOUND"`)
	if received >= events {
		t.Fatal("the replay ran to its end")
	}
}
