package documents_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// seedDocuments copies the first public document, giving each copy some of 50,000 words. It leaves out the
// triggers, which only cost time here.
const seedDocuments = `set session_replication_role = replica;
create temporary table copies as
  select gen_random_uuid() as id, gen_random_uuid() as version_id, i from generate_series(1, %d) i;
insert into documents
    (organization_id, id, title, category, type, is_public, current_version_id, created_by, created_at, updated_at)
  select d.organization_id, c.id, 'Minutes ' || i, d.category, d.type, true, c.version_id, d.created_by, now(), now()
  from copies c, documents d where d.id = '%[2]s';
insert into document_versions
    (organization_id, id, document_id, is_personal, number, status, file_id, uploaded_by, created_at, issued_at)
  select v.organization_id, c.version_id, c.id, false, 1, 'ISSUED', v.file_id, v.uploaded_by, now(), now()
  from copies c, document_versions v where v.document_id = '%[2]s';
insert into document_readers
  select r.organization_id, c.id, r.principal_id, r.relations, r.expires_at, r.status, false, true
  from copies c, document_readers r where r.document_id = '%[2]s';
insert into search_entries (organization_id, document_id, file_id, head, body)
  select v.organization_id, c.id, v.file_id, format('minutes:1A %%s:2A', i)::tsvector,
    (select string_agg(format('w%%s:%%s', abs(hashint4(i * 10 + k)) %% 50000, k), ' ')
      from generate_series(1, 10) k)::tsvector
  from copies c, document_versions v where v.document_id = '%[2]s';
analyze`

// BenchmarkRareWord has a member search for a word that five documents have, by turns among 10,000 and among 100,000.
func BenchmarkRareWord(b *testing.B) {
	var members []*Client
	for _, size := range []int{10_000, 100_000} {
		n := Start(b, func(c *Config) { c.RateLimit = 0 })
		var d Document
		for range 5 {
			d = n.Admin.Publish("Walnut tree", Vars{"isPublic": true})
		}
		if _, err := n.Superuser().Exec(b.Context(), fmt.Sprintf(seedDocuments, size-5, d.ID)); err != nil {
			b.Fatal(err)
		}
		members = append(members, n.Admin.NewUser("Mia", "member"))
	}
	var times [2][]float64
	for b.Loop() {
		for i, member := range members {
			start := time.Now()
			found := member.Must(`{ documents(filter: {search: "walnut"}) { totalCount nodes { title } } }`, nil)
			times[i] = append(times[i], time.Since(start).Seconds()*1000)
			Equal(b, found.Get("documents.[totalCount,nodes.#]"), `[5, 5]`)
		}
	}
	median := func(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
	b.ReportMetric(median(times[0]), "ms/10k")
	b.ReportMetric(median(times[1]), "ms/100k")
	b.ReportMetric(median(times[1])/median(times[0]), "100k/10k")
}
