package authz_test

import (
	"cmp"
	"slices"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// syncStreams follows every change, and gives each active user a socket.
func (sim *simulation) syncStreams() {
	sim.checkStreams()
	for _, s := range sim.sessions {
		if s.isActive && s.socket == nil {
			sim.connect(s)
		}
	}
}

// checkStreams reads the events of the last change, and compares every open subscription with the model. An event that
// leaks takes the place of the next one that is due.
func (sim *simulation) checkStreams() {
	newEvents := sim.readLog()
	for _, s := range sim.sessions {
		if s.socket == nil {
			continue
		}
		if !s.isActive {
			if code := s.socket.CloseCode(); code != 4403 {
				sim.t.Fatalf("the socket of the inactive %s closed with %d", s.name, code)
			}
			s.socket = nil
			continue
		}
		for _, e := range newEvents {
			if !sim.seesEvent(s, e) {
				continue
			}
			if got := s.stream.Next(); got.Get("id").String() != e.id {
				sim.t.Fatalf("%s (shared mailbox: %t) was due %+v, and received %s", s.name, s.sharesMailbox, e, got.Raw)
			}
		}
		sim.expectLostWatches(s)
	}
}

// readLog returns once the node has decided who receives the last event.
func (sim *simulation) readLog() []event {
	known := len(sim.log)
	for cursor := sim.cursor(); sim.lastCursor != cursor; {
		got := sim.root.stream.Next()
		e := event{
			id:        got.Get("id").String(),
			kind:      got.Get("type").String(),
			versionID: got.Get("versionId").String(),
			concerns:  got.Get("data.userId").String(),
		}
		documentID := got.Get("documentId").String()
		if i := slices.IndexFunc(sim.documents, func(d *document) bool { return d.id == documentID }); i >= 0 {
			e.document = sim.documents[i]
			e.wasOnDraft = e.document.versions[0].isDraft
		}
		sim.log = append(sim.log, e)
		sim.lastCursor = got.Get("cursor").String()
	}
	return sim.log[known:]
}

func (sim *simulation) cursor() string {
	return sim.root.client.Must(`{ eventCursor }`, nil).Get("eventCursor").String()
}

func (sim *simulation) connect(s *session) {
	s.socket = s.client.Connect()
	s.watched = map[*version]*Subscription{}
	s.stream = s.socket.Subscribe(`subscription($after: String) { events(after: $after) { id type documentId } }`,
		Vars{"after": sim.lastCursor})
	sim.checkStreamIsLive(s)
}

// checkStreamIsLive makes the user an auditor for one event, which must be the next that they receive.
func (sim *simulation) checkStreamIsLive(s *session) {
	for _, level := range []string{"VIEW", cmp.Or(s.levels["audit"], "BLOCK")} {
		sim.setLevel(s.user, "audit", level)
		sim.checkStreams()
	}
}

// watch subscribes to the progress of a version, which works only for those who see it.
func (sim *simulation) watch(s *session, v *version) {
	progress := s.socket.Subscribe(`subscription($id: ID!) { signingProgress(versionId: $id) { versionId } }`,
		Vars{"id": v.VersionID})
	if sim.onVersion(s, v).view {
		Equal(sim.t, progress.Next().Get("versionId"), `"`+v.VersionID+`"`)
		s.watched[v] = progress
	} else if code := progress.Error(); code != "NOT_FOUND" {
		sim.t.Fatalf("watching the hidden %s gave %s %s", v.VersionID, s.name, code)
	}
}

// expectLostWatches waits for the error that ends the subscription to each version that the user has lost.
func (sim *simulation) expectLostWatches(s *session) {
	for v, progress := range s.watched {
		if sim.onVersion(s, v).view && slices.Contains(v.parent.versions, v) {
			continue
		}
		sim.logStep("%s has lost %s", s.name, v.VersionID)
		for progress.Message().Get("type").String() != "error" {
			continue
		}
		delete(s.watched, v)
	}
}
