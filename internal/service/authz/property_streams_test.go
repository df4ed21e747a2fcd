package authz_test

import (
	"cmp"
	"slices"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// settle follows every change, and gives each active user a socket.
func (w *world) settle() {
	w.hearAll()
	for _, s := range w.sessions {
		if s.isActive && s.socket == nil {
			w.connect(s)
		}
	}
}

// hearAll reads the events of the last change, and holds every open subscription to the model. An event that leaks takes the
// place of the next one that is due.
func (w *world) hearAll() {
	news := w.readLog()
	for _, s := range w.sessions {
		if s.socket == nil {
			continue
		}
		if !s.isActive {
			if code := s.socket.CloseCode(); code != 4403 {
				w.t.Fatalf("the socket of the inactive %s closed with %d", s.name, code)
			}
			s.socket = nil
			continue
		}
		for _, e := range news {
			if !w.hears(s, e) {
				continue
			}
			if got := s.stream.Next(); got.Get("id").String() != e.id {
				w.t.Fatalf("%s (shared mailbox: %t) was due %+v, and heard %s", s.name, s.sharesMailbox, e, got.Raw)
			}
		}
		w.expectLosses(s)
	}
}

// readLog returns once the node has decided who hears the last event.
func (w *world) readLog() []event {
	known := len(w.log)
	for cursor := w.cursor(); w.lastCursor != cursor; {
		got := w.root.stream.Next()
		e := event{id: got.Get("id").String(), kind: got.Get("type").String(), versionID: got.Get("versionId").String(), concerns: got.Get("data.userId").String()}
		if i := slices.IndexFunc(w.documents, func(d *document) bool { return d.id == got.Get("documentId").String() }); i >= 0 {
			e.document = w.documents[i]
		}
		w.log, w.lastCursor = append(w.log, e), got.Get("cursor").String()
	}
	return w.log[known:]
}

func (w *world) cursor() string {
	return w.root.client.Must(`{ eventCursor }`, nil).Get("eventCursor").String()
}

func (w *world) connect(s *session) {
	s.socket, s.watched = s.client.Connect(), map[*version]*Subscription{}
	s.stream = s.socket.Subscribe(`subscription($after: String) { events(after: $after) { id type documentId } }`, Vars{"after": w.lastCursor})
	w.proveLive(s)
}

// proveLive makes the user an auditor for one event, which must be the next that they hear.
func (w *world) proveLive(s *session) {
	for _, level := range []string{"VIEW", cmp.Or(s.levels["audit"], "BLOCK")} {
		w.setLevel(s.user, "audit", level)
		w.hearAll()
	}
}

// watch subscribes to the progress of a version, which works only for those who see it.
func (w *world) watch(s *session, v *version) {
	progress := s.socket.Subscribe(`subscription($id: ID!) { signingProgress(versionId: $id) { versionId } }`, Vars{"id": v.VersionID})
	if w.onVersion(s, v).view {
		Equal(w.t, progress.Next().Get("versionId"), `"`+v.VersionID+`"`)
		s.watched[v] = progress
	} else if code := progress.Error(); code != "NOT_FOUND" {
		w.t.Fatalf("watching the hidden %s gave %s %s", v.VersionID, s.name, code)
	}
}

// expectLosses waits for the error that ends the subscription to each version that the user has lost.
func (w *world) expectLosses(s *session) {
	for v, progress := range s.watched {
		if w.onVersion(s, v).view && slices.Contains(v.of.versions, v) {
			continue
		}
		w.note("%s has lost %s", s.name, v.VersionID)
		for progress.Message().Get("type").String() != "error" {
			continue
		}
		delete(s.watched, v)
	}
}
