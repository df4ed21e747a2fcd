package verification_test

import (
	"runtime"
	"runtime/debug"
	"slices"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/verification"
)

// grow fills a log up to a size with genuine events, by COPY.
func (s *signed) grow(size int64) {
	ctx, db, organization := s.T.Context(), s.Superuser(), must(domain.ParseID(s.Admin.OrganizationID))
	head := must(s.App.Log.Flush(ctx, organization))
	tree := must(proof.NewTree(head.Size, head.Frontier))
	columns := []string{"organization_id", "position", "id", "type", "occurred_at", "data", "audience", "is_personal", "hides_actor", "salt", "hashes"}
	must(db.CopyFrom(ctx, pgx.Identifier{"events"}, columns, pgx.CopyFromFunc(func() ([]any, error) {
		position, now := tree.Size(), s.App.Clock.Now()
		if position >= size {
			return nil, nil
		}
		id := domain.NewID(now)
		e := &domain.Event{OrganizationID: organization, ID: id, Type: domain.UnitUpdated, OccurredAt: now, Data: domain.JSON("{}"), Audience: domain.Auditors, Salt: id[:]}
		return []any{[16]byte(organization), position, [16]byte(id), e.Type, now, "{}", string(e.Audience), false, false, e.Salt, tree.Append(eventlog.Digest(e))}, nil
	})))
	must(db.Exec(ctx, `update log_heads set size = $1, frontier = $2, checkpoint = $3`, tree.Size(), tree.Frontier(), must(must(s.App.Log.Signer(head)).Sign(tree))))
	must(db.Exec(ctx, `analyze events`))
}

// spread gives signatures that lie evenly through a log of a size.
func (s *signed) spread(size int64) (ids []string) {
	const count = 20
	for i := range int64(count) {
		ids = append(ids, s.ben.Sign(s.Admin.NewVersion(s.d)))
		s.grow(size / count * (i + 1))
	}
	return ids
}

// BenchmarkLargeLog takes a minute or two to fill its database.
func BenchmarkLargeLog(b *testing.B) {
	logs := [2]*signed{newSigned(b), newSigned(b)}
	ids := [2][]string{logs[0].spread(10_000), logs[1].spread(1_000_000)}

	// The two logs take turns, so that whatever else the machine does slows both alike.
	b.Run("proof", func(b *testing.B) {
		var times [2][]time.Duration
		for i := 0; b.Loop(); i++ {
			for _, size := range []int{i % 2, 1 - i%2} {
				start := time.Now()
				p := signature(logs[size].ben.In(b), ids[size][i/2%len(ids[size])], `proof { record index hashes checkpoint }`)
				times[size] = append(times[size], time.Since(start))
				must(receiptOf(p.Get("proof")).Verify(logs[size].key))
			}
		}
		var medians [2]float64
		for size, all := range times {
			medians[size] = slices.Sorted(slices.Values(all))[len(all)/2].Seconds() * 1000
		}
		b.ReportMetric(medians[0], "ms@10000")
		b.ReportMetric(medians[1], "ms@1000000")
		b.ReportMetric(medians[1]/medians[0], "ratio")
	})

	for size, name := range []string{"10000", "1000000"} {
		b.Run("events of a rare type/"+name, func(b *testing.B) {
			for b.Loop() {
				logs[size].Admin.In(b).Must(`{ events(filter: {types: ["legal_hold.placed"]}) { nodes { id } } }`, nil)
			}
		})
	}

	b.Run("audit", func(b *testing.B) {
		debug.FreeOSMemory()
		var peak uint64
		var memory runtime.MemStats
		for b.Loop() {
			run := &verification.Audit{Found: func(finding string) { b.Error(finding) }, Progress: func() {
				runtime.ReadMemStats(&memory)
				peak = max(peak, memory.Sys-memory.HeapReleased)
			}}
			if err := logs[1].App.Attest.Audit(b.Context(), run); err != nil || run.Events != 1_000_000 {
				b.Fatal(err, run.Events)
			}
		}
		b.ReportMetric(float64(peak)/(1<<20), "peak-MiB")
	})
}
