package ws

import (
	"context"
	"fmt"
	"net/http/httptest"
	"os"
	"os/exec"
	"runtime/debug"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

const (
	crowdSize     = 10000
	crowdVariable = "WS_BENCHMARK_CROWD_URL"
)

// The clients run in a second process, so that memory and CPU time are the server's alone.
func init() {
	if url := os.Getenv(crowdVariable); url != "" {
		subprocess = func() { runCrowd(url) }
	}
}

// runCrowd prints a line whenever all of its sockets have received one more result.
func runCrowd(url string) {
	check := func(err error) {
		if err != nil {
			panic(err)
		}
	}
	dialer := websocket.Dialer{Subprotocols: []string{modern.subprotocol}}
	conns := make([]*websocket.Conn, crowdSize)
	for i := range conns {
		c, response, err := dialer.Dial(url, nil)
		check(err)
		check(response.Body.Close())
		check(c.WriteMessage(websocket.TextMessage, []byte(initWith("token"))))
		check(c.WriteMessage(websocket.TextMessage, []byte(subscribeMessage("1", "subscription"))))
		conns[i] = c
	}
	for {
		for _, c := range conns {
			if _, _, err := c.NextReader(); err != nil {
				return
			}
		}
		fmt.Println()
	}
}

type collector chan *Stream

func (c collector) Connect(context.Context, Peer, map[string]string, Closer) (Session, error) {
	return c, nil
}

func (c collector) Start(_ context.Context, _ Request, s *Stream) func() {
	c <- s
	return nil
}

func (collector) Close() {}

// BenchmarkFanOut sends one 300-byte result to 10,000 sockets from one goroutine. An op lasts until all have read it.
func BenchmarkFanOut(b *testing.B) {
	started := make(collector)
	transport := New(Options{Handler: started, PingInterval: time.Hour})
	server := httptest.NewServer(transport)
	defer server.Close()
	before := residentBytes(b)

	self, err := os.Executable()
	must(b, err)
	crowd := exec.CommandContext(b.Context(), self)
	crowd.Env = append(os.Environ(), crowdVariable+"=ws"+strings.TrimPrefix(server.URL, "http"))
	crowd.Stderr = os.Stderr
	rounds, err := crowd.StdoutPipe()
	must(b, err)
	must(b, crowd.Start())
	awaitRound := func() {
		_, err := rounds.Read(make([]byte, 1))
		must(b, err)
	}
	streams := make([]*Stream, crowdSize)
	for i := range streams {
		streams[i] = <-started
	}
	awaitRound() // The acks.
	resident := residentBytes(b) - before

	payload, cpuBefore := result(0, 280), cpuTime(b)
	for b.Loop() {
		for _, s := range streams {
			if !s.Next(payload) {
				b.Fatal("a socket was closed")
			}
		}
		awaitRound()
	}
	b.ReportMetric(float64((cpuTime(b)-cpuBefore).Microseconds())/float64(b.N*crowdSize), "cpu-µs/delivery")
	b.ReportMetric(float64(resident)/crowdSize, "resident-B/socket")
	must(b, transport.Shutdown(b.Context()))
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
