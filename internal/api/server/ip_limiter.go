package server

import (
	"sync"

	"github.com/countersign-io/countersign/internal/domain"
)

// maxAnonymousSockets is how many sockets without a token one address may have. A whole assembly may share an address.
const maxAnonymousSockets = 1000

// ipLimiter counts the sockets without a token, by address.
type ipLimiter struct {
	mu   sync.Mutex
	open map[string]int
}

func (l *ipLimiter) acquire(address string) error {
	l.mu.Lock()
	defer l.mu.Unlock()

	if l.open[address] >= maxAnonymousSockets {
		return domain.LimitExceeded.Errorf("One address may have 1,000 sockets open without a token. Close one first.")
	}
	if l.open == nil {
		l.open = map[string]int{}
	}
	l.open[address]++
	return nil
}

func (l *ipLimiter) release(address string) {
	l.mu.Lock()
	defer l.mu.Unlock()

	l.open[address]--
	if l.open[address] == 0 {
		delete(l.open, address)
	}
}
