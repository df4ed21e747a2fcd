package server

import "time"

// DivideTimeouts divides the time that clients have. A timeout that is not set stays so.
func (s *Server) DivideTimeouts(divisor int) {
	s.http.ReadHeaderTimeout /= time.Duration(divisor)
	s.http.ReadTimeout /= time.Duration(divisor)
	s.http.WriteTimeout /= time.Duration(divisor)
	s.http.IdleTimeout /= time.Duration(divisor)
}

// SetStallTimeout sets how long the work for a link may stall.
func (s *Server) SetStallTimeout(timeout time.Duration) { s.stallTimeout = timeout }
