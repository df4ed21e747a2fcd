package signing_test

import (
	"slices"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// BenchmarkSigners signs, and reads the progress, on a request to 100 people and on one to 10,000, over HTTP.
// The two take turns, so that whatever else the machine does slows both alike. It reports medians.
func BenchmarkSigners(b *testing.B) {
	n := Start(b, func(c *Config) { c.RateLimit = 0 })
	signers := members(n, 100)
	_, err := n.Superuser().Exec(b.Context(), `with guests as (
		insert into users (organization_id, id, name, sort_name, role_key, locale)
		select $1, gen_random_uuid(), 'Guest ' || i, 'guest ' || i, 'guest', 'en' from generate_series(1, 9900) i returning id)
		insert into user_levels (organization_id, user_id, levels) select $1, id, '{}' from guests`, n.Admin.OrganizationID)
	if err != nil {
		b.Fatal(err)
	}
	var documents [2]Document
	var signing, reading [2][]time.Duration
	for i := 0; b.Loop(); i++ {
		if i%len(signers) == 0 {
			documents = [2]Document{asked(n, []Vars{{"role": "member"}}), asked(n, []Vars{{"role": "member"}, {"role": "guest"}})}
			expectProgress(n, documents[1], "PENDING_SIGNING", 0, 0, 10_000)
		}
		for _, size := range []int{i % 2, 1 - i%2} {
			signer, start := signers[i%len(signers)], time.Now()
			signer.Sign(documents[size])
			signed := time.Now()
			signer.Version(documents[size], `signingProgress { required signed declined pending percent }`)
			signing[size], reading[size] = append(signing[size], signed.Sub(start)), append(reading[size], time.Since(signed))
		}
	}
	b.ReportMetric(0, "ns/op")
	for name, times := range map[string][2][]time.Duration{"sign": signing, "progress": reading} {
		small, large := median(times[0]), median(times[1])
		b.ReportMetric(small, name+"-ms@100")
		b.ReportMetric(large, name+"-ms@10000")
		b.ReportMetric(large/small, name+"-ratio")
	}
}

func median(times []time.Duration) (milliseconds float64) {
	slices.Sort(times)
	return times[len(times)/2].Seconds() * 1000
}
