package stamp

import (
	"fmt"
	"image/color"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

// twoPartyFixture has two signatures on the last page, and initials on every page.
func twoPartyFixture(original []byte, pageCount int) *fixture {
	drawing := scribble(color.Black)
	f := newFixture(typePDF, original).
		sign("Ana Ruiz", "DRAW", Signer{Data: drawn(drawing), Party: "Tenant"}).
		sign("Marta Nowak", "TYPE", Signer{Data: "Marta Nowak", Party: "Landlord"}).
		issueReceipts()

	initials := Mark{Text: "AR"}
	for page := range pageCount {
		initials.Areas = append(initials.Areas, areaAt(page+1, a4, 500, 790, 40, 20))
	}
	f.copy.Marks = []Mark{
		initials,
		{Kind: Signature, PNG: drawing, Areas: []Area{areaAt(pageCount, a4, 70, 700, 180, 50)}},
		{Kind: Signature, Text: "Marta Nowak", Areas: []Area{areaAt(pageCount, a4, 330, 700, 180, 50)}},
	}
	return f
}

// cost is what one run takes.
type cost struct {
	wall time.Duration
	cpu  time.Duration
}

func (c *cost) add(other cost) {
	c.wall += other.wall
	c.cpu += other.cpu
}

func costOfQpdf(b *testing.B, path string) cost {
	command := exec.CommandContext(b.Context(), "qpdf", path, "-")
	start := time.Now()
	if err := command.Run(); err != nil {
		b.Fatal(err)
	}
	return cost{wall: time.Since(start), cpu: command.ProcessState.UserTime() + command.ProcessState.SystemTime()}
}

// usedCPU counts this process, and its children that have ended.
func usedCPU() time.Duration {
	var total time.Duration
	for _, who := range []int{syscall.RUSAGE_SELF, syscall.RUSAGE_CHILDREN} {
		var usage syscall.Rusage
		_ = syscall.Getrusage(who, &usage)
		total += time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
	}
	return total
}

// memoryMiB reads a line of a process's status, such as VmHWM for its peak.
func memoryMiB(pid, name string) float64 {
	status, _ := os.ReadFile("/proc/" + pid + "/status")
	_, rest, _ := strings.Cut(string(status), name+":")
	var kib float64
	_, _ = fmt.Sscan(rest, &kib)
	return kib / 1024
}

func childrenPeakMiB() float64 {
	var total float64
	for _, list := range must(filepath.Glob("/proc/self/task/*/children")) {
		pids, _ := os.ReadFile(list)
		for pid := range strings.FieldsSeq(string(pids)) {
			total += memoryMiB(pid, "VmHWM")
		}
	}
	return total
}

// costOfCopy includes starting a worker. The memory is the worker's peak, and how far this process grew.
func costOfCopy(b *testing.B, f *fixture) (_ cost, peakMiB float64) {
	stamper.Close() // A worker that a test left would be counted.
	debug.FreeOSMemory()
	if err := os.WriteFile("/proc/self/clear_refs", []byte("5"), 0); err != nil { // This resets the peak.
		b.Fatal(err)
	}
	self := strconv.Itoa(os.Getpid())
	memoryBefore := memoryMiB(self, "VmRSS")
	cpuBefore := usedCPU()
	start := time.Now()

	stamper = New()
	if err := f.writeTo(b.Context(), io.Discard); err != nil {
		b.Fatal(err)
	}
	wall := time.Since(start)
	peakMiB = childrenPeakMiB() + memoryMiB(self, "VmHWM") - memoryBefore
	stamper.Close()
	return cost{wall: wall, cpu: usedCPU() - cpuBefore}, peakMiB
}

// compare takes turns with qpdf, which rewrites the same file.
func compare(b *testing.B, f *fixture) {
	path := saveFile(b, "original.pdf", f.original)
	var ours, theirs cost
	var peakMiB float64
	for b.Loop() {
		theirs.add(costOfQpdf(b, path))
		once, memory := costOfCopy(b, f)
		ours.add(once)
		peakMiB = max(peakMiB, memory)
	}

	perRun := func(total time.Duration) float64 { return total.Seconds() * 1000 / float64(b.N) }
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(perRun(ours.wall), "ms")
	b.ReportMetric(perRun(ours.cpu), "cpu-ms")
	b.ReportMetric(perRun(theirs.wall), "qpdf-ms")
	b.ReportMetric(perRun(theirs.cpu), "qpdf-cpu-ms")
	b.ReportMetric(ours.wall.Seconds()/theirs.wall.Seconds(), "x-qpdf")
	b.ReportMetric(ours.cpu.Seconds()/theirs.cpu.Seconds(), "x-qpdf-cpu")
	b.ReportMetric(peakMiB, "peak-MiB")
}

func fourPages() []byte {
	page := strings.Repeat("The tenant keeps the flat in good order, and pays the rent on the first of each month.\n", 20)
	return samplefiles.PDF("Lease", slices.Repeat([]string{page}, 4)...)
}

// The aim is three times qpdf's CPU plus 100 ms.
func BenchmarkFourPages(b *testing.B) { compare(b, twoPartyFixture(fourPages(), 4)) }

// The aim is three times qpdf's time, and 300 MiB.
func BenchmarkThousandPages(b *testing.B) {
	const pageCount = 1000
	compare(b, twoPartyFixture(samplefiles.NoisePDF(pageCount, 324, rand.NewChaCha8([32]byte{})), pageCount))
}

// The aim is 5 s.
func BenchmarkTenThousandSigners(b *testing.B) {
	f := newFixture(typePDF, fourPages())
	drawing := drawn(scribble(color.Black))
	for i := range 10_000 {
		unit := fmt.Sprintf("Flat %d", i+1)
		f.sign(fmt.Sprintf("Małgorzata Zając %d", i), "DRAW", Signer{Data: drawing, UnitNames: []string{unit}})
	}
	compare(b, f.issueReceipts())
}
