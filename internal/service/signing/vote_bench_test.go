package signing_test

import (
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// BenchmarkBallots has 10,000 owners sign a plain request and vote on five questions, both counted by unit, over HTTP
// and eight at a time. The two take turns in rounds of 500, so that whatever else the machine does slows both alike.
// The last ballot closes the vote, and the last signature decides the request.
func BenchmarkBallots(b *testing.B) {
	const owners, roundSize, atOnce = 10_000, 500, 8
	n := Start(b, func(c *Config) { c.RateLimit = 0 })
	addGuests(n, owners)
	n.Admin.Must(`mutation { applyRoleDefaults(input: {overwrite: true}) { changed } }`, nil)
	voters := guestClients(n)
	doubleMajority := Question("Shall the roof be rented out for solar panels, as the board proposes?",
		Majority("HEADS", "ALL", 3, 5), Majority("SHARES", "ALL", 3, 5))

	var spent [2]time.Duration
	for b.Loop() {
		guests := []Vars{{"role": "guest"}}
		plain := newRequest(n, guests, byUnit)
		vote := newRequest(n, guests, byUnit, questions(slices.Repeat([]Vars{doubleMajority}, 5)...))
		inputs := [2]Vars{plain.Signing(), vote.Signing(Votes("FOR", "AGAINST", "FOR", "ABSTAIN", "FOR"))}
		for round := range slices.Chunk(voters, roundSize) {
			for kind, input := range inputs {
				start := time.Now()
				var signing sync.WaitGroup
				for part := range slices.Chunk(round, 1+roundSize/atOnce) {
					signing.Go(func() {
						for _, voter := range part {
							voter.Do(SignDocument, input)
						}
					})
				}
				signing.Wait()
				spent[kind] += time.Since(start)
			}
		}
		expectProgress(n, plain, "SIGNED", owners, 0, owners)
		Equal(b, outcomes(n.Admin, vote), `["PASSED", "FAILED", "PASSED", "FAILED", "PASSED"]`)
	}

	b.ReportMetric(0, "ns/op")
	b.ReportMetric(spent[0].Seconds()/float64(b.N), "s/signatures")
	b.ReportMetric(spent[1].Seconds()/float64(b.N), "s/ballots")
	b.ReportMetric(float64(spent[1])/float64(spent[0]), "ratio")
}

// guestClients gives each guest a token whose secret is their id.
func guestClients(n *Node) []*Client {
	rows, _ := n.Superuser().Query(n.T.Context(), `insert into access_tokens
		(organization_id, id, user_id, secret_hash, label, tier, method, created_at)
		select organization_id, gen_random_uuid(), id, sha256(convert_to('cs_' || id, 'UTF8')),
			'', 'FULL', 'ISSUED_TOKEN', now()
		from users where role_key = 'guest' returning user_id::text`)
	ids, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		n.T.Fatal(err)
	}
	return collect.Map(ids, func(id string) *Client { return &Client{T: n.T, URL: n.URL, ID: id, Token: "cs_" + id} })
}
