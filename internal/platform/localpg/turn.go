package localpg

import (
	"context"
	"errors"
	"os"
	"sync"
	"syscall"
	"time"
)

// AcquireLock locks a folder against others who call it, for as long as it takes. It calls waiting once if that is more than
// a few seconds. end may be called again.
func AcquireLock(ctx context.Context, dir string, waiting func()) (end func(), err error) {
	folder, err := os.Open(dir)
	if err != nil {
		return nil, err
	}
	for waiting = sync.OnceFunc(waiting); ; waiting() {
		if err = lockWithin(ctx, folder, 10*time.Second); !errors.Is(err, syscall.EWOULDBLOCK) {
			break
		}
	}
	if err != nil {
		_ = folder.Close()
		return nil, err
	}
	return sync.OnceFunc(func() { unlockAndClose(folder) }), nil
}

// IsRunning says whether a live process owns the cluster in dir.
func IsRunning(dir string) bool {
	dir, err := resolve(dir)
	if err == nil {
		_, err = currentPostmaster(dir)
	}
	return err == nil
}

// Paths are all that this package makes for the cluster in dir.
func Paths(dir string) []string { return []string{dir, dir + ".lock", dir + ".new", dir + ".restore"} }
