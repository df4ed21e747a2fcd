package server

import "time"

// Hurry divides the time that clients have. A limit that is not set stays so.
func (s *Server) Hurry(times int) {
	for _, limit := range []*time.Duration{&s.http.ReadHeaderTimeout, &s.http.ReadTimeout, &s.http.WriteTimeout, &s.http.IdleTimeout} {
		*limit /= time.Duration(times)
	}
}

// HurryLinks sets how long the work for a link may stand still.
func (s *Server) HurryLinks(limit time.Duration) { s.longestStall = limit }
