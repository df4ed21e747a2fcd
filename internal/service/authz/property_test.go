package authz_test

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

var seeds = flag.Int("seeds", 3, "how many random organizations the property test builds")

// world is one organization, in the product and in the model.
type world struct {
	model
	t      *testing.T
	random *rand.Rand
	node   *Node
	sql    *pgx.Conn
	files  *FailingDeleteStore
	// root is an administrator whom no change touches.
	root       *session
	sessions   []*session
	log        []event
	lastCursor string
	// foreign are ids of other organizations in the same database.
	foreign []string
	history []string
}

// TestEveryWayOfAskingAgrees changes random organizations at random. Mutations, subscriptions, lookups, lists, counts,
// node, the events and SQL typed by hand must all give what the model gives.
func TestEveryWayOfAskingAgrees(t *testing.T) {
	t.Parallel()
	files := &FailingDeleteStore{}
	n := Start(t, func(c *Config) {
		files.Install(c)
	})
	sql, foreign := n.Superuser(), []string{n.Admin.ID, n.Admin.Publish("Minutes", Vars{"isPublic": true}).ID}
	happened := map[string]int{}
	for seed := range *seeds {
		t.Run(fmt.Sprintf("seed %d", seed), func(t *testing.T) {
			w := &world{t: t, random: rand.New(rand.NewPCG(uint64(seed), 3)), node: n, sql: sql, files: files, foreign: foreign}
			defer func() {
				if t.Failed() {
					t.Log("after:\n" + strings.Join(w.history, "\n"))
				}
			}()
			w.populate()
			for step := range 120 {
				if w.change(); step%5 == 4 {
					w.check(pick(w, w.sessions))
				}
			}
			for _, s := range w.sessions {
				w.check(s)
				w.proveLive(s)
			}
			w.check(w.root)
			for _, d := range w.documents {
				foreign = append(foreign, d.id, d.last().VersionID, d.last().FileID)
			}
			for _, e := range w.log {
				happened[e.kind]++
			}
		})
	}
	t.Log(happened)
	for kind := range strings.FieldsSeq("grant.revoked version.superseded version.discarded attachment.added signature.captured document.erased") {
		if happened[kind] == 0 {
			t.Errorf("no seed led to %s", kind)
		}
	}
}

func (w *world) populate() {
	admin := w.node.NewOrganization("Random community").In(w.t)
	w.model = model{now: w.node.App.Clock.Now, roles: builtInRoles()}
	w.root = &session{client: admin, user: &user{id: admin.ID, name: "root", role: "admin", isActive: true, levels: levelsOf(allResources, ""), custom: map[string]string{}}}
	w.users = []*user{w.root.user}
	w.root.stream = admin.Subscribe(`subscription($after: String) { events(after: $after) { id cursor type documentId versionId data } }`, Vars{"after": w.start()})
	w.rerank("board")
	for i := range 3 {
		w.units = append(w.units, admin.NewUnit(fmt.Sprint("Unit ", i)))
	}
	for i, role := range []string{"member", "member", "coordinator", "guest", "board", pick(w, w.roleKeys())} {
		name := fmt.Sprint("user", i)
		client := admin.NewUser(name, role, Vars{"email": name + "@example.com"})
		u := &user{id: client.ID, name: name, role: role, isActive: true, levels: maps.Clone(w.roles[role].defaults), units: map[string]string{}}
		u.custom = map[string]string{}
		w.users, w.sessions = append(w.users, u), append(w.sessions, &session{user: u, client: client})
		w.join(u, pick(w, []string{"OCCUPANT", "OCCUPANT", "COORDINATOR"}))
	}
	own := w.sessions[0]
	w.sessions = append(w.sessions, &session{user: own.user, client: bySharedMailbox(w.t, w.node, own.client, own.name+"@example.com"), sharesMailbox: true})
	for range 4 {
		w.createDocument()
	}
	w.settle()
}

// start is the cursor before the organization's first event.
func (w *world) start() string {
	return domain.LogStart(w.parse(w.root.client.OrganizationID)).Encode(domain.EventList)
}

func (w *world) parse(text string) domain.ID {
	id, err := domain.ParseID(text)
	must(w.t, err)
	return id
}

func (w *world) note(format string, args ...any) {
	w.history = append(w.history, fmt.Sprintf(format, args...))
}

func pick[T any](w *world, items []T) T { return items[w.random.IntN(len(items))] }

func (w *world) oneIn(n int) bool { return w.random.IntN(n) == 0 }

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
