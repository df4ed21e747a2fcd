package server

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
)

func (s *Server) allowsOrigin(origin string) bool {
	return slices.ContainsFunc(s.CORSOrigins, func(allowed string) bool {
		allowed = strings.TrimRight(strings.TrimSpace(allowed), "/")
		return allowed == "*" || strings.EqualFold(allowed, origin)
	})
}

// allowsSocketFrom also admits our own pages behind a proxy that changes the Host header.
func (s *Server) allowsSocketFrom(origin string) bool {
	public, err := url.Parse(s.PublicURL)
	return s.allowsOrigin(origin) || err == nil && strings.EqualFold(origin, public.Scheme+"://"+public.Host)
}

// withCORS never allows credentials: the API uses no cookie.
func (s *Server) withCORS(next http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		header, origin := w.Header(), r.Header.Get("Origin")
		if len(s.CORSOrigins) > 0 {
			header.Add("Vary", "Origin")
		}
		if origin != "" && s.allowsOrigin(origin) {
			header.Set("Access-Control-Allow-Origin", origin)
			header.Set("Access-Control-Expose-Headers", "Content-Disposition, Content-Range, Accept-Ranges, ETag, Retry-After")
			if r.Method == http.MethodOptions {
				header.Set("Access-Control-Allow-Methods", "GET, HEAD, POST, PUT")
				header.Set("Access-Control-Allow-Headers", r.Header.Get("Access-Control-Request-Headers"))
				header.Set("Access-Control-Max-Age", "7200")
			}
		}
		if r.Method == http.MethodOptions {
			w.WriteHeader(http.StatusNoContent)
			return
		}
		next(w, r)
	}
}
