package templates_test

import (
	"fmt"
	"runtime"
	"runtime/metrics"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
)

// batchFigures are measured from the start of sendTemplate.
type batchFigures struct {
	accepted time.Duration
	made     time.Duration
	// liveHeap is the most that any collection found in use while the copies were made, over what was before the call.
	liveHeap uint64
}

// BenchmarkBatch sends a spreadsheet of outsiders, with a preset each, on a node that runs all its background work. The
// invitations go out meanwhile.
func BenchmarkBatch(b *testing.B) {
	for b.Loop() {
		small := measureBatch(b, 1_000)
		large := measureBatch(b, 10_000)
		for size, figures := range map[string]batchFigures{"1k": small, "10k": large} {
			b.ReportMetric(figures.accepted.Seconds(), "s-accepted@"+size)
			b.ReportMetric(figures.made.Seconds(), "s-made@"+size)
			b.ReportMetric(float64(figures.liveHeap)/(1<<20), "MiB-live@"+size)
		}
		b.ReportMetric(large.made.Seconds()/small.made.Seconds(), "ratio")
	}
}

func measureBatch(b *testing.B, size int) batchFigures {
	smtp := mailtest.StartWith(b, mailtest.Options{Discards: true})
	n := Start(b, func(c *Config) {
		c.Background = true
		c.SMTPURL = smtp.URL
		c.OutsiderMailLimit = 0
	})
	id := n.Admin.NewTemplate("Lease", Vars{"fields": []Vars{
		rent, {"name": "Signature", "type": "SIGNATURE", "areas": []Vars{area(1)}},
	}})
	input := sheetOf(n.Admin, string(Tenants(size)))
	before := liveHeap()

	start := time.Now()
	batch := n.Admin.Send(id, input)
	figures := batchFigures{accepted: time.Since(start)}
	for polls := 1; !n.Admin.Batch(batch, "isFinished").Get("isFinished").Bool(); polls++ {
		time.Sleep(50 * time.Millisecond)
		if polls%20 == 0 {
			figures.liveHeap = max(figures.liveHeap, max(liveHeap(), before)-before)
		}
	}
	figures.made = time.Since(start)
	Equal(b, n.Admin.Batch(batch, "created"), fmt.Sprintf(`{"created": %d}`, size))

	// The next measurement must have the cores to itself.
	waiting := n.Superuser()
	for left := 1; left > 0; time.Sleep(time.Second) {
		check(b, waiting.QueryRow(b.Context(), `select $1 - count(*) from signer_trails`, size).Scan(&left))
	}
	b.Logf("%d invitations were sent after %s", size, time.Since(start).Round(time.Second))
	return figures
}

func liveHeap() uint64 {
	runtime.GC()
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
