package localpg

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"
	"syscall"
	"time"
)

// longLockWait is how long AcquireLock waits before it says so.
const longLockWait = 10 * time.Second

// AcquireLock locks a folder against others who call it, and waits for as long as that takes. It calls onLongWait
// once if that is more than a few seconds. release may be called again.
func AcquireLock(ctx context.Context, dir string, onLongWait func()) (release func(), err error) {
	folder, err := os.Open(dir)
	if err != nil {
		return nil, fmt.Errorf("lock the folder: %w", err)
	}

	reportOnce := sync.OnceFunc(onLongWait)
	for {
		err := lockWithin(ctx, folder, longLockWait)
		if err == nil {
			return sync.OnceFunc(func() { unlockAndClose(folder) }), nil
		}
		if !errors.Is(err, syscall.EWOULDBLOCK) {
			_ = folder.Close()
			return nil, fmt.Errorf("lock %s: %w", dir, err)
		}
		reportOnce()
	}
}
