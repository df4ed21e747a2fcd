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
		start := time.Now()
		c := newPipeFixture(t, Options{}).dial(nil, modernProtocol.name)
		c.send(`{"type":"ping"}`)
		c.expectClose(4408, "timeout")
		equal(t, time.Since(start), 10*time.Second)
	})
}

func TestDeadPeerIsDropped(t *testing.T) {
	for _, pongTimeout := range []time.Duration{3 * time.Second, 10 * time.Second, 25 * time.Second} {
		synctest.Test(t, func(t *testing.T) {
			start := time.Now()
			f := newPipeFixture(t, Options{PingInterval: 10 * time.Second, PongTimeout: pongTimeout})
			c, s := f.open()
			f.subscribe(c, "1")
			<-s.closed
			synctest.Wait()
			equal(t, time.Since(start), 10*time.Second+pongTimeout)
			equal(t, f.Connections(), 0)
		})
	}
}

func TestPeerThatAnswersPingsStays(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		start := time.Now()
		c := newPipeFixture(t, Options{PongTimeout: 4 * time.Second}).dial(nil, legacyProtocol.name)
		c.send(initMessage)
		c.expect(ackMessage, `{"type":"ka"}`)
		for range 100 {
			c.expect(`{"type":"ka"}`)
		}
		equal(t, time.Since(start), 100*15*time.Second)
	})
}

func TestSlowConnectIsNotThePeersFault(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := newPipeFixture(t, Options{}).dial(nil, modernProtocol.name)
		c.SetPingHandler(func(string) error { return nil })
		c.send(initWith("slow"))
		c.expect(ackMessage)
	})
}

func TestSocketThatStopsReadingDelaysNobody(t *testing.T) {
	f := newTCPFixture(t, Options{})
	slow, slowSession := f.open()
	slowOp := f.subscribe(slow, "1")
	quick, _ := f.open()
	quickOp := f.subscribe(quick, "1")

	sent := 0
	for slowOp.Next(result(sent, 9000)) {
		equal(t, quickOp.Next(result(sent, 0)), true)
		quick.expect(`{"type":"next","id":"1","payload":{"data":` + strconv.Itoa(sent) + `}}`)
		sent++
	}

	<-slowSession.closed
	received, closed := slow.readToClose()
	equal(t, received, sent)
	equal(t, closed.Code, CloseTryLater)
}

func TestWriteTimeout(t *testing.T) {
	codeAfterPause := map[time.Duration]int{
		29 * time.Second: CloseTryLater,
		31 * time.Second: websocket.CloseAbnormalClosure,
	}
	for pause, code := range codeAfterPause {
		synctest.Test(t, func(t *testing.T) {
			start := time.Now()
			f := newPipeFixture(t, Options{PingInterval: time.Hour})
			c, _ := f.open()
			op := f.subscribe(c, "1")
			equal(t, op.NextWait(t.Context(), result(0, 2*chunkSize)), true)
			equal(t, op.NextWait(t.Context(), result(1, 0)), false)
			equal(t, time.Since(start), 30*time.Second)

			time.Sleep(pause)
			_ = c.SetReadDeadline(time.Time{})
			_, _, err := c.ReadMessage()
			if err == nil { // That was the result, and the close frame follows.
				_, _, err = c.ReadMessage()
			}
			equal(t, websocket.IsCloseError(err, code), true)
		})
	}
}

func TestReplayFollowsASlowReader(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := newPipeFixture(t, Options{})
		c, _ := f.open()
		c.SetPingHandler(func(string) error { return nil }) // Taking data noError be enough to stay.
		op := f.subscribe(c, "1")
		go func() {
			for i := 0; i < 300 && op.NextWait(t.Context(), result(i, 20000)); i++ {
				op.conn.outbox.mu.Lock()
				if backlog := op.conn.outbox.backlog; backlog > 2*chunkSize {
					t.Errorf("%d bytes are queued", backlog)
				}
				op.conn.outbox.mu.Unlock()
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
		f := newPipeFixture(t, Options{})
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
		f := newPipeFixture(t, Options{})
		reading, _ := f.open()
		f.subscribe(reading, "1")
		notReading, _ := f.open()
		f.subscribe(notReading, "1").Next(result(0, 0))
		equal(t, f.Connections(), 2)

		start := time.Now()
		done := make(chan error)
		go func() { done <- f.Shutdown(t.Context()) }()
		reading.expectClose(1001, "shutting down")
		f.dial(nil, modernProtocol.name).expectClose(1001, "shutting down")
		status, _ := f.fetch("GET", "?query=query", "")
		equal(t, status, 503)
		noError(t, <-done)
		equal(t, time.Since(start), shutdownGrace)
		equal(t, f.unclosed.Load(), 0)
	})
}

func TestShutdownHeedsItsContext(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := newPipeFixture(t, Options{})
		f.dial(nil, modernProtocol.name).send(initWith("slow"))
		synctest.Wait()
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		equal(t, errors.Is(f.Shutdown(ctx), context.DeadlineExceeded), true)
	})
}

// The fixture does the checking: Close comes once, after every operation's end, and not under the caller's lock.
func TestEveryWayOfEndingAtOnce(t *testing.T) {
	f := newTCPFixture(t, Options{})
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
		a := f.subscribe(c, "a")
		b := f.subscribe(c, "b")
		endings := []func(){
			locked(a.Complete),
			locked(func() { a.Fail([]byte(twoErrors)) }),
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
		f := newPipeFixture(t, Options{})
		for range 200 {
			c, err := f.dialNet(t.Context(), "", "")
			noError(t, err)
			_, err = c.Write([]byte("GET / HTTP/1.1\r\nHost: pipe\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n" +
				"Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n"))
			noError(t, err)
			noError(t, c.Close())
		}
		synctest.Wait()
		equal(t, f.Connections(), 0)
	})
}
