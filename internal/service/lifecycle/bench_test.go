package lifecycle_test

import (
	"slices"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

// seed copies a node's one passport. Each copy has a reminder and its erasing ahead, and an open request with
// a deadline reminder ahead.
const seed = `
set session_replication_role = replica;
create temporary table copies as
select gen_random_uuid() as document, gen_random_uuid() as version, current_date + 10 + i % 300 as due
from generate_series(2, current_setting('bench.documents')::int) i;
insert into documents (organization_id, id, title, category, type, subject_id, unit_id, current_version_id,
  created_by, created_at, updated_at, erases_on)
select organization_id, document, title, category, type, subject_id, unit_id, version, created_by,
  created_at, updated_at, due
from documents, copies;
insert into document_versions (organization_id, id, document_id, is_personal, number, status, file_id, expires_on,
  uploaded_by, created_at, issued_at, notice_due_on)
select organization_id, version, document, true, 1, status, file_id, due + 30, uploaded_by, created_at, issued_at, due
from document_versions, copies;
insert into signing_requests (organization_id, version_id, id, document_id, method, consent_text, deadline, nudge_on,
  count_by, quorum_numerator, quorum_denominator, quorum_must_exceed, require_verified_identity,
  requested_by, requested_at)
select organization_id, version, version, document, 'IN_APP', '', due + 2, due, 'USER', 1, 1, false, false, id, now()
from users, copies;
analyze documents, document_versions, signing_requests`

// BenchmarkRunWithNothingDue alternates between the two sizes, so that other load weighs on both alike, and
// gives medians.
func BenchmarkRunWithNothingDue(b *testing.B) {
	var nodes [2]*Node
	for i, size := range []string{"10000", "100000"} {
		n := Start(b)
		n.Admin.SetMembership(n.Admin.NewUnit("Room 1"), n.Admin, "OCCUPANT")
		n.Admin.Publish("Passport", Vars{"type": "PASSPORT", "consentTextHash": "abc"})
		if _, err := n.Superuser().Exec(b.Context(), "set bench.documents = "+size+";"+seed); err != nil {
			b.Fatal(err)
		}
		nodes[i] = n
	}
	var times [2][]time.Duration
	for b.Loop() {
		for i, n := range nodes {
			start := time.Now()
			if done, err := n.App.Lifecycle.RunAll(b.Context()); err != nil || *done != (domain.LifecyclePayload{}) {
				b.Fatalf("the run gave %+v, %v", done, err)
			}
			times[i] = append(times[i], time.Since(start))
		}
	}
	median := func(all []time.Duration) float64 {
		slices.Sort(all)
		return float64(all[len(all)/2].Microseconds())
	}
	small := median(times[0])
	large := median(times[1])
	b.ReportMetric(small, "µs/run@10k")
	b.ReportMetric(large, "µs/run@100k")
	b.ReportMetric(large/small, "ratio")
}
