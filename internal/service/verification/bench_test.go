package verification_test

import (
	"fmt"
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

var eventColumns = []string{
	"organization_id", "position", "id", "type", "occurred_at", "data",
	"audience", "is_personal", "hides_actor", "salt", "hashes",
}

// growLog fills a log up to a size with genuine events, by COPY.
func (f *fixture) growLog(size int64) {
	ctx := f.T.Context()
	db := f.Superuser()
	organization := must(domain.ParseID(f.Admin.OrganizationID))
	head := must(f.App.Log.Flush(ctx, organization))
	tree := must(proof.NewTree(head.Size, head.Frontier))

	nextRow := func() ([]any, error) {
		position := tree.Size()
		if position >= size {
			return nil, nil
		}
		now := f.App.Clock.Now()
		id := domain.NewID(now)
		e := &domain.Event{
			OrganizationID: organization,
			ID:             id,
			Type:           domain.UnitUpdated,
			OccurredAt:     now,
			Data:           domain.JSON("{}"),
			Audience:       domain.Auditors,
			Salt:           id[:],
		}
		hashes := tree.Append(eventlog.Digest(e))
		return []any{
			[16]byte(organization), position, [16]byte(id), e.Type, now, "{}",
			string(e.Audience), false, false, e.Salt, hashes,
		}, nil
	}
	must(db.CopyFrom(ctx, pgx.Identifier{"events"}, eventColumns, pgx.CopyFromFunc(nextRow)))

	signer := must(f.App.Log.Signer(head))
	must(db.Exec(ctx, `update log_heads set size = $1, frontier = $2, checkpoint = $3`,
		tree.Size(), tree.Frontier(), must(signer.Sign(tree))))
	must(db.Exec(ctx, `analyze events`))
}

// filledLog is a log with signatures that lie evenly through it.
type filledLog struct {
	*fixture

	size         int64
	signatureIDs []string
}

func newFilledLog(b *testing.B, size int64) *filledLog {
	const signatureCount = 20
	log := &filledLog{fixture: newFixture(b), size: size}
	for i := range int64(signatureCount) {
		version := log.Admin.NewVersion(log.document)
		id := log.ben.Sign(version)
		log.signatureIDs = append(log.signatureIDs, id)
		log.growLog(size / signatureCount * (i + 1))
	}
	return log
}

// timeProof asks for the proof of the nth signature, counting round, and checks it.
func (l *filledLog) timeProof(b *testing.B, n int) time.Duration {
	id := l.signatureIDs[n%len(l.signatureIDs)]
	start := time.Now()
	result := querySignature(l.ben.In(b), id, `proof { record index hashes checkpoint }`)
	elapsed := time.Since(start)

	must(receiptOf(result.Get("proof")).Verify(l.verifierKey))
	return elapsed
}

func medianMilliseconds(times []time.Duration) float64 {
	sorted := slices.Sorted(slices.Values(times))
	return sorted[len(sorted)/2].Seconds() * 1000
}

// BenchmarkLargeLog takes a minute or two to fill its database.
func BenchmarkLargeLog(b *testing.B) {
	small := newFilledLog(b, 10_000)
	large := newFilledLog(b, 1_000_000)

	b.Run("proof", func(b *testing.B) { benchmarkProof(b, small, large) })
	for _, log := range []*filledLog{small, large} {
		b.Run(fmt.Sprintf("events of a rare type/%d", log.size), func(b *testing.B) {
			for b.Loop() {
				log.Admin.In(b).Must(`{ events(filter: {types: ["legal_hold.placed"]}) { nodes { id } } }`, nil)
			}
		})
	}
	b.Run("audit", func(b *testing.B) { benchmarkAudit(b, large) })
}

// benchmarkProof alternates between the logs, so that whatever else the machine does slows both alike.
func benchmarkProof(b *testing.B, small, large *filledLog) {
	times := map[*filledLog][]time.Duration{}
	order := []*filledLog{small, large}
	for i := 0; b.Loop(); i++ {
		for _, log := range order {
			elapsed := log.timeProof(b, i/2)
			times[log] = append(times[log], elapsed)
		}
		slices.Reverse(order)
	}

	smallMedian := medianMilliseconds(times[small])
	largeMedian := medianMilliseconds(times[large])
	b.ReportMetric(smallMedian, "ms@10000")
	b.ReportMetric(largeMedian, "ms@1000000")
	b.ReportMetric(largeMedian/smallMedian, "ratio")
}

func benchmarkAudit(b *testing.B, log *filledLog) {
	debug.FreeOSMemory()
	var peak uint64
	var memory runtime.MemStats
	sampleMemory := func() {
		runtime.ReadMemStats(&memory)
		peak = max(peak, memory.Sys-memory.HeapReleased)
	}

	for b.Loop() {
		run := &verification.Audit{Found: func(finding string) { b.Error(finding) }, Progress: sampleMemory}
		if err := log.App.Verification.Audit(b.Context(), run); err != nil {
			b.Fatal(err)
		}
		if int64(run.Events) != log.size {
			b.Fatalf("%d events were checked", run.Events)
		}
	}
	b.ReportMetric(float64(peak)/(1<<20), "peak-MiB")
}
