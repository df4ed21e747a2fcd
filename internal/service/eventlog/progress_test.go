package eventlog_test

import (
	"fmt"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// askSigners gives a document that is never fully signed, and those who sign it.
func askSigners(n *Node, count int) (Document, []*Client) {
	d := n.Admin.Publish("Minutes")
	var signers []*Client
	named := []Vars{{"userId": n.Admin.ID}}
	for i := range count {
		signers = append(signers, n.Admin.NewUser(fmt.Sprint("Signer ", i), "guest"))
		named = append(named, Vars{"userId": signers[i].ID})
	}
	n.Admin.Ask(d, named)
	return d, signers
}

func TestALargeAudienceGetsEachStepOnceAndInOrder(t *testing.T) {
	t.Parallel()
	n := Start(t)
	d, signers := askSigners(n, 3)
	other, _ := askSigners(n, 0)
	watcher := n.Admin.NewUser("Ana", "guest")
	leaver := n.Admin.NewUser("Ben", "guest")
	n.Admin.Grant(d, Vars{"userId": watcher.ID})
	grant := n.Admin.Grant(d, Vars{"userId": leaver.ID})
	// Each socket has subscriptions in several chunks, and each selection is first executed by any of them.
	subscribe := func(c *Client, sockets int) []*Subscription {
		var all []*Subscription
		for range sockets {
			socket := c.Connect()
			for i := range 100 {
				s := socket.Subscribe(fmt.Sprintf(`subscription($id: ID!) { signingProgress(versionId: $id) { signed a%d: required } }`, i%3), Vars{"id": d.VersionID})
				all = append(all, s)
			}
		}
		for _, s := range all {
			s.Next()
		}
		return all
	}
	staying := subscribe(watcher, 6)
	leaving := subscribe(leaver, 1)
	elsewhere := n.Admin.Subscribe(watchProgress, Vars{"id": other.VersionID})
	elsewhere.Next()
	signAndExpect := func(signed int, audience []*Subscription) {
		signers[signed-1].Sign(d)
		for i, s := range audience {
			Equal(t, s.Next(), fmt.Sprintf(`{"signed": %d, "a%d": 4}`, signed, i%100%3))
		}
	}
	signAndExpect(1, append(leaving, staying...))
	revoke(n.Admin, grant)
	signAndExpect(2, staying)
	for _, s := range leaving {
		expectLost(t, s)
	}
	signAndExpect(3, staying)
	n.Admin.Sign(other)
	Equal(t, elsewhere.Next(), `{"signed": 1, "required": 1, "status": "SIGNED"}`)
}

func TestASignatureChecksItsWatchersOnlyIfTheirRightsMayHaveChanged(t *testing.T) {
	t.Parallel()
	var sent statementCounter
	n := Start(t, sent.observe)
	d, signers := askSigners(n, 4)
	watchAs := func(name string, grant Vars) (*Client, *Subscription) {
		user := n.Admin.NewUser(name, "guest")
		grant["userId"] = user.ID
		n.Admin.Grant(d, grant)
		s := user.Subscribe(watchProgress, Vars{"id": d.VersionID})
		s.Next()
		return user, s
	}
	_, lasting := watchAs("Ana", Vars{})
	_, expiring := watchAs("Ben", Vars{"expiresAt": inAnHour(n)})
	carl, blocked := watchAs("Carl", Vars{})
	signAndExpect := func(signed int, audience ...*Subscription) {
		t.Helper()
		signers[signed-1].Sign(d)
		for _, s := range audience {
			Equal(t, s.Next().Get("signed"), fmt.Sprint(signed))
		}
	}
	signAndExpect(1, lasting, expiring, blocked)
	if counts, _ := sent.take(); counts["Readers"] == 0 {
		t.Fatal("new watchers were not checked")
	}
	signAndExpect(2, lasting, expiring, blocked)
	if counts, _ := sent.take(); counts["Readers"] > 0 {
		t.Error("a signature alone checked its watchers")
	}

	// Neither loss is an event of the document.
	n.Advance(2 * time.Hour)
	signAndExpect(3, lasting, blocked)
	expectLost(t, expiring)
	n.Admin.SetLevel(carl, "documents", "BLOCK")
	signAndExpect(4, lasting)
	expectLost(t, blocked)
}
