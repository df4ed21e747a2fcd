package server

import (
	"sync"

	"github.com/countersign-io/countersign/internal/domain"
)

// mostStrangers is how many sockets without a token one address may have. A whole assembly may share an address.
const mostStrangers = 1000

// strangers counts the sockets without a token, by address.
type strangers struct {
	mu   sync.Mutex
	open map[string]int
}

func (s *strangers) admit(address string) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.open[address] >= mostStrangers {
		return domain.LimitExceeded.Errorf("One address may have 1,000 sockets open without a token. Close one first.")
	}
	if s.open == nil {
		s.open = map[string]int{}
	}
	s.open[address]++
	return nil
}

func (s *strangers) leave(address string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.open[address]--; s.open[address] == 0 {
		delete(s.open, address)
	}
}
