package eventlog

import (
	"sync"
	"unique"

	"github.com/countersign-io/countersign/internal/domain"
)

// Update is one thing to send: an event, or a version's progress. Every subscriber who gets it gets the same Update.
type Update struct {
	Event    *domain.Event
	Progress *domain.SigningProgress

	mu       sync.Mutex
	rendered map[unique.Handle[string]][]byte
}

// Shared makes a result once for all subscribers who ask with the same key. Call it only within Send or Replay.
func (u *Update) Shared(key unique.Handle[string], render func() []byte) []byte {
	u.mu.Lock()
	defer u.mu.Unlock()
	if result, ok := u.rendered[key]; ok {
		return result
	}

	if u.rendered == nil {
		u.rendered = map[unique.Handle[string]][]byte{}
	}
	result := render()
	u.rendered[key] = result
	return result
}
