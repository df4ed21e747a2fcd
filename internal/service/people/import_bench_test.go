package people_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// BenchmarkImportRoster imports 10,000 and 100,000 people, two to a unit, each into an empty database.
func BenchmarkImportRoster(b *testing.B) {
	seconds := map[int]float64{}
	for b.Loop() {
		for _, rows := range []int{10_000, 100_000} {
			var file strings.Builder
			file.WriteString("name,email,role,unit,share,ends_on\n")
			for i := range rows {
				fmt.Fprintf(&file, "Inés Peña %d,p%[1]d@example.com,member,%06d,1.25,2031-03-25\n", i, i/2)
			}
			admin := Start(b).Admin
			upload := rosterUpload(admin, file.String())
			start := time.Now()
			Equal(b, admin.Must(importRoster, upload).Get("importRoster.[applied,created]"), fmt.Sprintf("[true, %d]", rows))
			seconds[rows] += time.Since(start).Seconds()
		}
	}
	b.ReportMetric(seconds[10_000]/float64(b.N), "s/10k")
	b.ReportMetric(seconds[100_000]/float64(b.N), "s/100k")
	b.ReportMetric(seconds[100_000]/seconds[10_000], "100k/10k")
}
