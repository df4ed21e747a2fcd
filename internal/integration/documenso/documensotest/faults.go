package documensotest

import (
	"net/http"
	"time"
)

// faults are the failures that a test has asked for.
type faults struct {
	down          bool
	noCancelRoute bool
	// quotaError is the response to every create, if set.
	quotaError *response

	// These happen once.
	rateLimitNext  time.Duration
	loseCreate     bool
	stallCreate    bool
	loseDistribute bool

	// stalled are the drafts that have been created and do not show yet.
	stalled []*Envelope
}

// consumeFault reads and clears a fault that happens once.
func consumeFault(fault *bool) bool {
	was := *fault
	*fault = false
	return was
}

func (s *Server) setFaults(do func(*faults)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	do(&s.faults)
}

// SetDown makes every call meet a proxy's 502 page, or ends that.
func (s *Server) SetDown(down bool) { s.setFaults(func(f *faults) { f.down = down }) }

// TimeOutNextCreate lets the next create happen, and drops the connection in
// place of its answer. That is all a caller knows after a timeout, without the wait.
func (s *Server) TimeOutNextCreate() { s.setFaults(func(f *faults) { f.loseCreate = true }) }

// StallNextCreate is a worse timeout: the draft appears only once finish is called.
func (s *Server) StallNextCreate() (finish func()) {
	s.setFaults(func(f *faults) { f.stallCreate = true })
	return func() {
		s.setFaults(func(f *faults) {
			s.envelopes = append(s.envelopes, f.stalled...)
			f.stalled = nil
		})
	}
}

// TimeOutNextDistribute lets the next distribute happen, and loses its answer.
func (s *Server) TimeOutNextDistribute() { s.setFaults(func(f *faults) { f.loseDistribute = true }) }

// RateLimitNextCall answers one call with 429 and Retry-After: 7.
func (s *Server) RateLimitNextCall() { s.RateLimitNextCallFor(7 * time.Second) }

// RateLimitNextCallFor is the same with another wait.
func (s *Server) RateLimitNextCallFor(wait time.Duration) {
	s.setFaults(func(f *faults) { f.rateLimitNext = wait })
}

// ExhaustPlan refuses every create from now on, as the free plan does after five.
func (s *Server) ExhaustPlan() {
	s.setFaults(func(f *faults) {
		f.quotaError = new(badRequest("LIMIT_EXCEEDED", "You have reached your document limit"))
	})
}

// ExhaustMonthlyQuota refuses every create from now on, with 429 and no Retry-After.
func (s *Server) ExhaustMonthlyQuota() {
	s.setFaults(func(f *faults) {
		f.quotaError = new(errorResponse(http.StatusTooManyRequests, "TOO_MANY_REQUESTS", "Monthly quota exceeded"))
	})
}

// RemoveCancelRoute makes the server act as versions before 2.13 do.
func (s *Server) RemoveCancelRoute() { s.setFaults(func(f *faults) { f.noCancelRoute = true }) }
