// Package witnessing has outside witnesses cosign each organization's log, and puts their cosignatures into proofs.
//
// It only ever follows the log: no change waits for it. Every node asks, and none takes a lock for that, since a
// witness itself says what it has last seen.
package witnessing

import (
	"log/slog"
	"time"

	"github.com/countersign-io/countersign/internal/integration/witness"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// DefaultMaxWait is Service.MaxWait unless a test changes it.
const DefaultMaxWait = 2 * time.Second

// Service is safe for concurrent use.
type Service struct {
	Store  *store.Store
	Log    *eventlog.Log
	Logger *slog.Logger
	// Witnesses may be empty. Proofs then still get the cosignatures of earlier ones.
	Witnesses []*witness.Client
	// MaxWait is how long after an event a file that proves it waits for the witnesses.
	MaxWait time.Duration

	// wakeups has a channel for each witness.
	wakeups []chan struct{}
}

// New follows the log from now on, but asks nobody until Run.
func New(s *store.Store, log *eventlog.Log, logger *slog.Logger, witnesses []*witness.Client) *Service {
	service := &Service{Store: s, Log: log, Logger: logger, Witnesses: witnesses, MaxWait: DefaultMaxWait}
	for range witnesses {
		wakeup := make(chan struct{}, 1)
		service.wakeups = append(service.wakeups, wakeup)
		log.OnAppend(func(eventlog.Appended) {
			select {
			case wakeup <- struct{}{}:
			default:
			}
		})
	}
	return service
}

func (s *Service) keys() []string { return collect.Map(s.Witnesses, (*witness.Client).Key) }
