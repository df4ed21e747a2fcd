package eventlog_test

import (
	"fmt"
	"os"
	"os/exec"
	"runtime/debug"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// The clients run in a second process, so that memory and CPU time are the server's alone.
func init() {
	if url := os.Getenv("CROWD_URL"); url != "" {
		var size int
		_, _ = fmt.Sscan(os.Getenv("CROWD_SIZE"), &size)
		runCrowd(url, os.Getenv("CROWD_VERSION"), size)
		os.Exit(0)
	}
}

// runCrowd prints a line whenever all of its sockets have received one more result, until its input is closed.
func runCrowd(url, versionID string, size int) {
	check := func(err error) {
		if err != nil {
			panic(err)
		}
	}
	var received atomic.Int64
	connecting := make(chan struct{}, 16)
	for i := 1; i <= size; i++ {
		connecting <- struct{}{}
		go func() {
			socket, err := dial(url, crowdToken(i))
			check(err)
			check(socket.subscribe(1, watchProgress, Vars{"id": versionID}))
			for isFirst := true; ; isFirst = false {
				message, err := socket.read()
				check(err)
				if !message.Get("payload.data.signingProgress.signed").Exists() {
					panic(message.Raw)
				}
				if isFirst {
					<-connecting
				}
				if received.Add(1)%int64(size) == 0 {
					fmt.Println()
				}
			}
		}()
	}
	_, _ = os.Stdin.Read(make([]byte, 1))
}

const crowdTokenPrefix = "cs_member-"

func crowdToken(i int) string { return fmt.Sprint(crowdTokenPrefix, i) }

const seedCrowd = `
with crowd as materialized (select i, gen_random_uuid() as id from generate_series(1, $2::int) i),
u as (insert into users (organization_id, id, name, sort_name, role_key, locale)
  select $1, id, i, i, 'member', 'en' from crowd),
l as (insert into user_levels (organization_id, user_id, levels)
  select $1, crowd.id, defaults from crowd, roles where key = 'member')
insert into access_tokens (organization_id, id, user_id, secret_hash, label, tier, method, created_at, expires_at)
select $1, gen_random_uuid(), id, sha256(convert_to($3::text || i, 'UTF8')), '', 'FULL', 'ISSUED_TOKEN', now(), now() + '1 day' from crowd`

// BenchmarkFanOut has different users watch one version, which they see only because they are asked to sign it.
// An op lasts from the sending of a signature until the last socket has its update.
func BenchmarkFanOut(b *testing.B) {
	for _, size := range []int{100, 10_000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) { fanOut(b, size) })
	}
}

func fanOut(b *testing.B, size int) {
	var sent statementCounter
	n := Start(b, sent.observe)
	_, err := n.Superuser().Exec(b.Context(), seedCrowd, n.Admin.OrganizationID, size, crowdTokenPrefix)
	must(b, err)
	d := n.Admin.Publish("Minutes")
	n.Admin.Ask(d, []Vars{{"role": "member"}})
	before := residentBytes(b)

	crowd := exec.Command(os.Args[0])
	crowd.Env = append(os.Environ(), "CROWD_URL="+n.URL, "CROWD_VERSION="+d.VersionID, fmt.Sprint("CROWD_SIZE=", size))
	crowd.Stderr = os.Stderr
	input, err := crowd.StdinPipe()
	must(b, err)
	rounds, err := crowd.StdoutPipe()
	must(b, err)
	must(b, crowd.Start())
	awaitRound := func() {
		_, err := rounds.Read(make([]byte, 1))
		must(b, err)
	}
	awaitRound()
	resident := residentBytes(b) - before

	sent.take()
	signers := 0
	cpuBefore := cpuTime(b)
	for b.Loop() {
		signers++
		(&Client{T: b, URL: n.URL, Token: crowdToken(signers)}).Sign(d)
		awaitRound()
	}
	_, sum := sent.take()
	b.ReportMetric(float64(sum)/float64(b.N), "statements/op")
	b.ReportMetric(float64((cpuTime(b)-cpuBefore).Microseconds())/float64(b.N*size), "cpu-µs/delivery")
	b.ReportMetric(float64(resident)/float64(size), "resident-B/socket")
	must(b, input.Close())
	must(b, crowd.Wait())
}

func residentBytes(b *testing.B) int {
	debug.FreeOSMemory()
	statm, err := os.ReadFile("/proc/self/statm")
	must(b, err)
	var size, resident int
	_, err = fmt.Sscan(string(statm), &size, &resident)
	must(b, err)
	return resident * os.Getpagesize()
}

func cpuTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	must(b, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
