package server

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
)

const exposedHeaders = "Content-Disposition, Content-Range, Accept-Ranges, ETag, Retry-After"

func (s *Server) allowsOrigin(origin string) bool {
	return slices.ContainsFunc(s.CORSOrigins, func(allowed string) bool {
		allowed = strings.TrimRight(strings.TrimSpace(allowed), "/")
		return allowed == "*" || strings.EqualFold(allowed, origin)
	})
}

// allowsSocketFrom also admits our own pages behind a proxy that changes the Host header.
func (s *Server) allowsSocketFrom(origin string) bool {
	return s.allowsOrigin(origin) || s.isOwnOrigin(origin)
}

func (s *Server) isOwnOrigin(origin string) bool {
	public, err := url.Parse(s.PublicURL)
	if err != nil {
		return false
	}
	return strings.EqualFold(origin, public.Scheme+"://"+public.Host)
}

// withCORS never allows credentials: the API uses no cookie.
func (s *Server) withCORS(next http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		origin := r.Header.Get("Origin")
		isPreflight := r.Method == http.MethodOptions

		if len(s.CORSOrigins) > 0 {
			header.Add("Vary", "Origin")
		}
		if origin != "" && s.allowsOrigin(origin) {
			header.Set("Access-Control-Allow-Origin", origin)
			header.Set("Access-Control-Expose-Headers", exposedHeaders)
			if isPreflight {
				header.Set("Access-Control-Allow-Methods", "GET, HEAD, POST, PUT")
				header.Set("Access-Control-Allow-Headers", r.Header.Get("Access-Control-Request-Headers"))
				header.Set("Access-Control-Max-Age", "7200")
			}
		}

		if isPreflight {
			w.WriteHeader(http.StatusNoContent)
			return
		}
		next(w, r)
	}
}
