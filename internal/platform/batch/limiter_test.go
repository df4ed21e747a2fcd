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

func TestSlotsAreGivenInOrderAndKeysAreIndependent(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		var limiter batch.Limiter[string]
		acquire := func(key string) (release func()) {
			release, err := limiter.Acquire(t.Context(), key, 2)
			if err != nil {
				t.Error(err)
			}
			return release
		}
		release := acquire("a")
		acquire("a")
		releaseOther := acquire("b")
		releaseOther()

		shortCtx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if _, err := limiter.Acquire(shortCtx, "a", 2); !errors.Is(err, context.DeadlineExceeded) {
			t.Fatalf("a third slot gave %v", err)
		}

		var order []int
		for i := range 4 {
			go func() {
				release := acquire("a")
				defer release()
				order = append(order, i)
			}()
			synctest.Wait()
		}
		release()
		synctest.Wait()
		if !slices.Equal(order, []int{0, 1, 2, 3}) {
			t.Errorf("the order was %v", order)
		}
	})
}
