package batch

import (
	"context"
	"reflect"
	"testing"
	"testing/synctest"
	"time"
)

func TestThoseWhoArriveDuringABatchMakeTheNext(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var batches [][]int
		lines := NewBatcher(3, time.Minute, func(_ context.Context, _ string, items []int) {
			batches = append(batches, items)
			time.Sleep(time.Millisecond)
		})
		for item := range 6 {
			go lines.Do(t.Context(), "line", item)
			synctest.Wait()
		}
		time.Sleep(time.Hour)
		synctest.Wait()
		if want := [][]int{{0}, {1, 2, 3}, {4, 5}}; !reflect.DeepEqual(batches, want) || len(lines.last) != 0 {
			t.Errorf("the batches were %v, want %v; %d lines are left", batches, want, len(lines.last))
		}
	})
}

func TestNobodyWaitsLongerThanTheTimeoutOrIsCancelledByAnother(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		lines := NewBatcher(2, time.Minute, func(ctx context.Context, _ string, _ []int) { <-ctx.Done() })
		cancelled, cancel := context.WithCancel(t.Context())
		cancel()
		for item := range 9 {
			go func() {
				start := time.Now()
				lines.Do(cancelled, "line", item)
				if waited := time.Since(start); waited != time.Minute {
					t.Errorf("item %d waited %s", item, waited)
				}
			}()
		}
		time.Sleep(time.Hour)
	})
}

func TestABatchThatHangsHoldsUpTheNextOnlyForAMoment(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		lines := NewBatcher(2, time.Minute, func(ctx context.Context, _ string, hangs []bool) {
			if hangs[0] {
				<-ctx.Done()
			}
		})
		go lines.Do(t.Context(), "line", true)
		synctest.Wait()
		start := time.Now()
		if lines.Do(t.Context(), "line", false); time.Since(start) != previousBatchTimeout {
			t.Errorf("the next call waited %s", time.Since(start))
		}
		time.Sleep(time.Hour)
	})
}

func TestAPanicDoesNotBlockTheLine(t *testing.T) {
	var done []int
	lines := NewBatcher(2, time.Minute, func(_ context.Context, _ string, items []int) { done = append(done, 1/items[0]) })
	func() {
		defer func() { _ = recover() }()
		lines.Do(t.Context(), "line", 0)
	}()
	if lines.Do(t.Context(), "line", 1); len(done) != 1 {
		t.Errorf("after a panic, %d items were done", len(done))
	}
}
