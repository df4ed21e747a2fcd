package eventlog_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

func TestAChangeReachesAnotherNodeAlsoAfterItsListenerIsLost(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) { c.Background = true })
	other := n.StartAnother()
	db := n.Superuser()
	const listeners = ` from pg_stat_activity where datname = current_database() and query = 'listen countersign_log'`
	count := func(query string) (count int) {
		must(t, db.QueryRow(t.Context(), query).Scan(&count))
		return count
	}
	d := n.Admin.Publish("Minutes")
	s := watch(other.Admin, watchEvents("data"), Vars{"filter": updatesOf(d)})
	for round := range 2 {
		first := round*10 + 1
		Eventually(t, "both nodes listen", func() bool { return count(`select count(*)`+listeners) == 2 })
		must(t, logUpdates(n, d, first, first+4))
		expectUpdates(t, s, first, first+4)
		if ended := count(`select count(pg_terminate_backend(pid, 60000))` + listeners); ended != 2 {
			t.Fatalf("%d listeners were ended", ended)
		}
		must(t, logUpdates(n, d, first+5, first+9))
		expectUpdates(t, s, first+5, first+9)
	}
}

func TestRightsChangedOnOneNodeHoldOnAnotherThatDoesNotListen(t *testing.T) {
	t.Parallel()
	n := Start(t)
	other := n.StartAnother()
	member := n.Admin.NewUser("Ana", "member")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	s := watch(member.On(other), watchEvents("data"), Vars{"filter": updatesOf(d)})
	must(t, logUpdates(n, d, 1, 1))
	expectUpdates(t, s, 1, 1)
	n.Admin.SetLevel(member, "documents", "BLOCK")
	must(t, logUpdates(n, d, 2, 2))
	expectLost(t, s)
}

func TestEventsThatANodeLeftInTheQueueAreSequencedByAnother(t *testing.T) {
	t.Parallel()
	n := Start(t, func(c *Config) { c.Background = true })
	n.Config.Background = false
	stopped := n.StartAnother()
	d := n.Admin.Publish("Minutes")
	s := watch(n.Admin, watchEvents("data"), Vars{"filter": updatesOf(d)})
	stopped.App.Log.Close()
	must(t, logUpdates(stopped, d, 1, 3))
	expectUpdates(t, s, 1, 3)
}

func TestOrganizationsHearNothingOfEachOther(t *testing.T) {
	t.Parallel()
	n := Start(t)
	neighbour := n.NewOrganization("Next door")
	d := n.Admin.Publish("Minutes", Vars{"isPublic": true})
	everything := watch(neighbour, watchEvents("type"), nil)
	ourDocument := neighbour.Connect().Subscribe(watchProgress, Vars{"id": d.VersionID})
	ours := watch(n.Admin, watchEvents("type"), nil)
	rename(n.Admin, d, "Renamed")
	Equal(t, ours.Next(), `{"type": "document.updated"}`)
	neighbour.NewUnit("1A")
	Equal(t, everything.Next(), `{"type": "unit.created"}`)
	expectLost(t, ourDocument)
}
