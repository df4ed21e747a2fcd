package documensotest

import "net/http"

type faults struct {
	down, limited, noCancel                 bool
	loseCreate, stallCreate, loseDistribute bool
	quota                                   *answer
	stalled                                 []*Envelope
}

// take reads a fault that happens once.
func take(fault *bool) bool {
	was := *fault
	*fault = false
	return was
}

func (s *Server) change(do func(*faults)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	do(&s.faults)
}

// SetDown makes every call meet a proxy's 502 page, or ends that.
func (s *Server) SetDown(down bool) { s.change(func(f *faults) { f.down = down }) }

// TimeOutNextCreate lets the next create happen, and drops the connection in
// place of its answer. That is all a caller knows after a timeout, without the wait.
func (s *Server) TimeOutNextCreate() { s.change(func(f *faults) { f.loseCreate = true }) }

// StallNextCreate is a worse timeout: the draft appears only once finish is called.
func (s *Server) StallNextCreate() (finish func()) {
	s.change(func(f *faults) { f.stallCreate = true })
	return func() {
		s.change(func(f *faults) { s.envelopes, f.stalled = append(s.envelopes, f.stalled...), nil })
	}
}

// TimeOutNextDistribute lets the next distribute happen, and loses its answer.
func (s *Server) TimeOutNextDistribute() { s.change(func(f *faults) { f.loseDistribute = true }) }

// RateLimitNextCall answers one call with 429 and Retry-After: 7.
func (s *Server) RateLimitNextCall() { s.change(func(f *faults) { f.limited = true }) }

// ExhaustPlan refuses every create from now on, as the free plan does after five.
func (s *Server) ExhaustPlan() {
	s.change(func(f *faults) { f.quota = new(badRequest("LIMIT_EXCEEDED", "You have reached your document limit")) })
}

// ExhaustMonthlyQuota refuses every create from now on, with 429 and no Retry-After.
func (s *Server) ExhaustMonthlyQuota() {
	s.change(func(f *faults) {
		f.quota = new(refuse(http.StatusTooManyRequests, "TOO_MANY_REQUESTS", "Monthly quota exceeded"))
	})
}

// RemoveCancelRoute makes the server act as versions before 2.13 do.
func (s *Server) RemoveCancelRoute() { s.change(func(f *faults) { f.noCancel = true }) }
