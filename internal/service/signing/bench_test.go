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
	addGuests(n, 9900)
	var documents [2]Document
	var signing, reading [2][]time.Duration
	for i := 0; b.Loop(); i++ {
		if i%len(signers) == 0 {
			documents = [2]Document{newRequest(n, []Vars{{"role": "member"}}),
				newRequest(n, []Vars{{"role": "member"}, {"role": "guest"}})}
			expectProgress(n, documents[1], "PENDING_SIGNING", 0, 0, 10_000)
		}
		for _, size := range []int{i % 2, 1 - i%2} {
			signer := signers[i%len(signers)]
			start := time.Now()
			signer.Sign(documents[size])
			signed := time.Now()
			signer.Version(documents[size], `signingProgress { required signed declined pending percent }`)
			signing[size] = append(signing[size], signed.Sub(start))
			reading[size] = append(reading[size], time.Since(signed))
		}
	}
	b.ReportMetric(0, "ns/op")
	for name, times := range map[string][2][]time.Duration{"sign": signing, "progress": reading} {
		small := median(times[0])
		large := median(times[1])
		b.ReportMetric(small, name+"-ms@100")
		b.ReportMetric(large, name+"-ms@10000")
		b.ReportMetric(large/small, name+"-ratio")
	}
}

// BenchmarkLargeRequests has ten open requests to 10,000 people, half of them counted by unit.
func BenchmarkLargeRequests(b *testing.B) {
	n := Start(b, func(c *Config) { c.RateLimit = 0 })
	addGuests(n, 10_000)
	var d Document
	for i := range 10 {
		d = newRequest(n, []Vars{{"role": "guest"}}, Vars{"countBy": []string{"USER", "UNIT"}[i%2]})
	}
	guest := n.Admin.NewUser("Guest", "guest")
	unit := n.Admin.NewUnit("Attic")
	n.Admin.SetMembership(unit, guest, "OCCUPANT")
	b.Run("leave and join", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			n.Admin.Must(updateUser, Input(Vars{"id": guest.ID, "isActive": i%2 == 1}))
		}
	})
	b.Run("a page of signers", func(b *testing.B) {
		for b.Loop() {
			n.Admin.Version(d, `signingRequest { signers { nodes { state user { name } } } }`)
		}
	})
}

func median(times []time.Duration) (milliseconds float64) {
	slices.Sort(times)
	return times[len(times)/2].Seconds() * 1000
}
