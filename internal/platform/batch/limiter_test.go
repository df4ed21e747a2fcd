package batch_test

import (
	"context"
	"errors"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/countersign-io/countersign/internal/platform/batch"
)

func TestTurnsComeInOrderAndKeysAreApart(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		var queues batch.Limiter[string]
		take := func(key string) (release func()) {
			release, err := queues.Acquire(t.Context(), key, 2)
			if err != nil {
				t.Error(err)
			}
			return release
		}
		release, _ := take("a"), take("a")
		take("b")()

		impatient, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if _, err := queues.Acquire(impatient, "a", 2); !errors.Is(err, context.DeadlineExceeded) {
			t.Fatalf("a third turn gave %v", err)
		}
		var order []int
		for i := range 4 {
			go func() {
				defer take("a")()
				order = append(order, i)
			}()
			synctest.Wait()
		}
		release()
		if synctest.Wait(); !slices.Equal(order, []int{0, 1, 2, 3}) {
			t.Errorf("the order was %v", order)
		}
	})
}
