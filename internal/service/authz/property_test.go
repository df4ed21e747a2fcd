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

// simulation is one organization, in the product and in the model.
type simulation struct {
	model
	t      *testing.T
	random *rand.Rand
	node   *Node
	sql    *pgx.Conn
	files  *FailingDeleteStore
	// root is an administrator whom no change touches.
	root       *session
	sessions   []*session
	links      []*linkSession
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
	n := Start(t, files.Install)
	sql := n.Superuser()
	foreign := []string{n.Admin.ID, n.Admin.Publish("Minutes", Vars{"isPublic": true}).ID}
	happened := map[string]int{}
	for seed := range *seeds {
		t.Run(fmt.Sprintf("seed %d", seed), func(t *testing.T) {
			sim := &simulation{
				t:       t,
				random:  rand.New(rand.NewPCG(uint64(seed), 3)),
				node:    n,
				sql:     sql,
				files:   files,
				foreign: foreign,
			}
			defer func() {
				if t.Failed() {
					t.Log("after:\n" + strings.Join(sim.history, "\n"))
				}
			}()

			sim.populate()
			for step := range 120 {
				sim.change()
				sim.followLinks()
				if step%10 == 9 {
					sim.openLink()
					for _, link := range sim.links {
						sim.checkLink(link)
					}
				}
				if step%5 == 4 {
					sim.check(pick(sim, sim.sessions))
				}
			}
			for _, s := range sim.sessions {
				sim.check(s)
				sim.checkStreamIsLive(s)
			}
			sim.check(sim.root)

			for _, d := range sim.documents {
				foreign = append(foreign, d.id, d.last().VersionID, d.last().FileID)
			}
			for _, e := range sim.log {
				happened[e.kind]++
			}
		})
	}

	t.Log(happened)
	for _, kind := range []string{
		"grant.revoked", "version.superseded", "version.discarded", "attachment.added", "signature.captured",
		"document.erased", "signing_link.created",
	} {
		if happened[kind] == 0 {
			t.Errorf("no seed led to %s", kind)
		}
	}
}

func (sim *simulation) populate() {
	admin := sim.node.NewOrganization("Random community").In(sim.t)
	sim.model = model{now: sim.node.App.Clock.Now, roles: builtInRoles()}
	root := &user{
		id:       admin.ID,
		name:     "root",
		role:     "admin",
		isActive: true,
		levels:   levelsOf(allResources, ""),
		custom:   map[string]string{},
	}
	sim.root = &session{client: admin, user: root}
	sim.users = []*user{sim.root.user}
	sim.root.stream = admin.Subscribe(`subscription($after: String) {
		events(after: $after) { id cursor type documentId versionId data } }`, Vars{"after": sim.logStart()})

	sim.rerank("board")
	for i := range 3 {
		sim.units = append(sim.units, admin.NewUnit(fmt.Sprint("Unit ", i)))
	}
	for i, role := range []string{"member", "member", "coordinator", "guest", "board", pick(sim, sim.roleKeys())} {
		name := fmt.Sprint("user", i)
		client := admin.NewUser(name, role, Vars{"email": name + "@example.com"})
		u := &user{
			id:       client.ID,
			name:     name,
			role:     role,
			isActive: true,
			levels:   maps.Clone(sim.roles[role].defaults),
			custom:   map[string]string{},
			units:    map[string]string{},
		}
		sim.users = append(sim.users, u)
		sim.sessions = append(sim.sessions, &session{user: u, client: client})
		sim.join(u, pick(sim, []string{"OCCUPANT", "OCCUPANT", "COORDINATOR"}))
	}

	own := sim.sessions[0]
	shared := signInBySharedMailbox(sim.t, sim.node, own.client, own.name+"@example.com")
	sim.sessions = append(sim.sessions, &session{user: own.user, client: shared, sharesMailbox: true})
	for range 4 {
		sim.createDocument()
	}
	sim.syncStreams()
}

// logStart is the cursor before the organization's first event.
func (sim *simulation) logStart() string {
	return domain.LogStart(sim.parseID(sim.root.client.OrganizationID)).Encode(domain.EventList)
}

func (sim *simulation) parseID(text string) domain.ID {
	id, err := domain.ParseID(text)
	must(sim.t, err)
	return id
}

func (sim *simulation) logStep(format string, args ...any) {
	sim.history = append(sim.history, fmt.Sprintf(format, args...))
}

func pick[T any](sim *simulation, items []T) T { return items[sim.random.IntN(len(items))] }

func (sim *simulation) oneIn(n int) bool { return sim.random.IntN(n) == 0 }

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
