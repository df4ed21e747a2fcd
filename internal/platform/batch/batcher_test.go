package batch

import (
	"context"
	"reflect"
	"testing"
	"testing/synctest"
	"time"
)

func TestCallsDuringABatchMakeUpTheNext(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var batches [][]int
		batcher := NewBatcher(3, time.Minute, func(_ context.Context, _ string, items []int) {
			batches = append(batches, items)
			time.Sleep(time.Millisecond)
		})
		for item := range 6 {
			go batcher.Do(t.Context(), "key", item)
			synctest.Wait()
		}
		time.Sleep(time.Hour)
		synctest.Wait()

		want := [][]int{{0}, {1, 2, 3}, {4, 5}}
		if !reflect.DeepEqual(batches, want) || len(batcher.newest) != 0 {
			t.Errorf("the batches were %v, want %v; %d keys are left", batches, want, len(batcher.newest))
		}
	})
}

func TestNobodyWaitsLongerThanTheTimeoutOrIsCancelledByAnother(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		batcher := NewBatcher(2, time.Minute, func(ctx context.Context, _ string, _ []int) { <-ctx.Done() })
		cancelled, cancel := context.WithCancel(t.Context())
		cancel()
		for item := range 9 {
			go func() {
				start := time.Now()
				batcher.Do(cancelled, "key", item)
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
		batcher := NewBatcher(2, time.Minute, func(ctx context.Context, _ string, hangs []bool) {
			if hangs[0] {
				<-ctx.Done()
			}
		})
		go batcher.Do(t.Context(), "key", true)
		synctest.Wait()
		start := time.Now()
		batcher.Do(t.Context(), "key", false)
		if time.Since(start) != previousBatchTimeout {
			t.Errorf("the next call waited %s", time.Since(start))
		}
		time.Sleep(time.Hour)
	})
}

func TestAPanicDoesNotBlockTheQueue(t *testing.T) {
	var done []int
	batcher := NewBatcher(2, time.Minute, func(_ context.Context, _ string, items []int) {
		done = append(done, 1/items[0]) // Panics for 0.
	})
	func() {
		defer func() { _ = recover() }()
		batcher.Do(t.Context(), "key", 0)
	}()
	batcher.Do(t.Context(), "key", 1)
	if len(done) != 1 {
		t.Errorf("after a panic, %d items were done", len(done))
	}
}
