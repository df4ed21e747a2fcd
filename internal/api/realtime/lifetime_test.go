package realtime

import (
	"context"
	"errors"
	"math/rand/v2"
	"strconv"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gorilla/websocket"
)

func TestInitTimeout(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		began := time.Now()
		c := onPipes(t, Options{}).dial(nil, modern.subprotocol)
		c.send(`{"type":"ping"}`)
		c.expectClose(4408, "timeout")
		equal(t, time.Since(began), 10*time.Second)
	})
}

func TestDeadPeerIsDropped(t *testing.T) {
	for _, pongTimeout := range []time.Duration{3 * time.Second, 10 * time.Second, 25 * time.Second} {
		synctest.Test(t, func(t *testing.T) {
			began := time.Now()
			f := onPipes(t, Options{PingInterval: 10 * time.Second, PongTimeout: pongTimeout})
			c, s := f.open()
			f.subscribe(c, "1")
			<-s.closed
			synctest.Wait()
			equal(t, time.Since(began), 10*time.Second+pongTimeout)
			equal(t, f.Open(), 0)
		})
	}
}

func TestPeerThatAnswersPingsStays(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		began := time.Now()
		c := onPipes(t, Options{PongTimeout: 4 * time.Second}).dial(nil, legacy.subprotocol)
		c.send(initMessage)
		c.expect(ackMessage, `{"type":"ka"}`)
		for range 100 {
			c.expect(`{"type":"ka"}`)
		}
		equal(t, time.Since(began), 100*15*time.Second)
	})
}

func TestSlowConnectIsNotThePeersFault(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := onPipes(t, Options{}).dial(nil, modern.subprotocol)
		c.SetPingHandler(func(string) error { return nil })
		c.send(initWith("slow"))
		c.expect(ackMessage)
	})
}

func TestSocketThatStopsReadingDelaysNobody(t *testing.T) {
	f := onLoopback(t, Options{})
	slow, slowSession := f.open()
	slowOp := f.subscribe(slow, "1")
	quick, _ := f.open()
	quickOp := f.subscribe(quick, "1")

	sent := 0
	for ; slowOp.Next(result(sent, 9000)); sent++ {
		equal(t, quickOp.Next(result(sent, 0)), true)
		quick.expect(`{"type":"next","id":"1","payload":{"data":` + strconv.Itoa(sent) + `}}`)
	}
	<-slowSession.closed
	received, closed := slow.readToClose()
	equal(t, received, sent)
	equal(t, closed.Code, CloseTryLater)
}

func TestWriteTimeout(t *testing.T) {
	for pause, code := range map[time.Duration]int{29 * time.Second: CloseTryLater, 31 * time.Second: websocket.CloseAbnormalClosure} {
		synctest.Test(t, func(t *testing.T) {
			began := time.Now()
			f := onPipes(t, Options{PingInterval: time.Hour})
			c, _ := f.open()
			op := f.subscribe(c, "1")
			equal(t, op.NextWait(t.Context(), result(0, 2*chunkSize)), true)
			equal(t, op.NextWait(t.Context(), result(1, 0)), false)
			equal(t, time.Since(began), 30*time.Second)
			time.Sleep(pause)
			_ = c.SetReadDeadline(time.Time{})
			_, _, err := c.ReadMessage()
			if err == nil {
				_, _, err = c.ReadMessage()
			}
			equal(t, websocket.IsCloseError(err, code), true)
		})
	}
}

func TestReplayFollowsASlowReader(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := onPipes(t, Options{})
		c, _ := f.open()
		c.SetPingHandler(func(string) error { return nil }) // Taking data must be enough to stay.
		op := f.subscribe(c, "1")
		go func() {
			for i := 0; i < 300 && op.NextWait(t.Context(), result(i, 20000)); i++ {
				op.c.out.mu.Lock()
				if backlog := op.c.out.backlog; backlog > 2*chunkSize {
					t.Errorf("%d bytes are queued", backlog)
				}
				op.c.out.mu.Unlock()
			}
		}()
		for i := range 300 {
			time.Sleep(time.Second)
			c.expect(`{"type":"next","id":"1","payload":` + string(result(i, 20000)) + `}`)
		}
	})
}

func TestLargeResultLeavesRoomForEvents(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := onPipes(t, Options{})
		c, s := f.open()
		op := f.subscribe(c, "1")
		equal(t, op.NextWait(t.Context(), result(0, 3*maxBacklog)), true)
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		equal(t, op.NextWait(ctx, result(99, 0)), false)
		equal(t, op.Next(result(1, 0)), true)
		s.closer.Close(CloseForbidden, "Token expired")
		s.closer.Close(CloseTryLater, "Too late")
		equal(t, op.Next(result(2, 0)), false)
		received, closed := c.readToClose()
		equal(t, received, 2)
		equal(t, *closed, websocket.CloseError{Code: CloseForbidden, Text: "Token expired"})
	})
}

func TestShutdown(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := onPipes(t, Options{})
		reading, _ := f.open()
		f.subscribe(reading, "1")
		deaf, _ := f.open()
		f.subscribe(deaf, "1").Next(result(0, 0))
		equal(t, f.Open(), 2)

		began := time.Now()
		done := make(chan error)
		go func() { done <- f.Shutdown(t.Context()) }()
		reading.expectClose(1001, "shutting down")
		f.dial(nil, modern.subprotocol).expectClose(1001, "shutting down")
		status, _ := f.fetch("GET", "?query=query", "")
		equal(t, status, 503)
		must(t, <-done)
		equal(t, time.Since(began), shutdownGrace)
		equal(t, f.unclosed.Load(), 0)
	})
}

func TestShutdownHeedsItsContext(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := onPipes(t, Options{})
		f.dial(nil, modern.subprotocol).send(initWith("slow"))
		synctest.Wait()
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		equal(t, errors.Is(f.Shutdown(ctx), context.DeadlineExceeded), true)
	})
}

// The fixture does the checking: Close comes once, after every operation's end, and not under the caller's lock.
func TestEveryWayOfEndingAtOnce(t *testing.T) {
	f := onLoopback(t, Options{})
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		c, s := f.open()
		locked := func(call func()) func() {
			return func() {
				s.mu.Lock()
				defer s.mu.Unlock()
				call()
			}
		}
		a, b := f.subscribe(c, "a"), f.subscribe(c, "b")
		endings := []func(){
			locked(a.Complete),
			locked(func() { a.Fail([]byte(boom)) }),
			locked(func() { b.Next(result(0, 100)) }),
			locked(func() { s.closer.Close(CloseForbidden, "") }),
			func() { b.NextWait(t.Context(), result(0, 100)) },
			func() { _ = c.WriteMessage(websocket.TextMessage, []byte(`{"type":"complete","id":"a"}`)) },
			func() { _ = c.Close() },
		}
		var all sync.WaitGroup
		for _, i := range random.Perm(len(endings)) {
			all.Go(endings[i])
		}
		all.Wait()
		<-s.closed
		<-a.ctx.Done()
		<-b.ctx.Done()
	}
}

// The answer to the upgrade fails on the flusher's goroutine, where a panic would end the process.
func TestPeerThatLeavesDuringTheUpgrade(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := onPipes(t, Options{})
		for range 200 {
			c, err := f.dialNet(t.Context(), "", "")
			must(t, err)
			_, err = c.Write([]byte("GET / HTTP/1.1\r\nHost: pipe\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n" +
				"Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n"))
			must(t, err)
			must(t, c.Close())
		}
		synctest.Wait()
		equal(t, f.Open(), 0)
	})
}
