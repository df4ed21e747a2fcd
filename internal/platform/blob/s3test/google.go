package s3test

import (
	"encoding/xml"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"sync"

	"github.com/countersign-io/countersign/internal/platform/blob"
)

const (
	firstGeneration = 1_700_000_000_000_000
	// googlePageSize is small so that tests meet a listing of several pages.
	googlePageSize = 2
)

// google acts as the XML API of Google Cloud Storage does where that differs from S3: it lists generations under other
// names, has no delete markers, and takes a version to delete only as a generation.
type google struct {
	server *Server
	mu     sync.Mutex
	// versionIDs are the server's, in the order of the generations that they were given.
	versionIDs []string
}

// AsGoogle gives the settings for the same bucket, served as Google Cloud Storage would.
func (s *Server) AsGoogle() blob.S3Config {
	config := s.Config
	config.Endpoint = s.Front((&google{server: s}).serve).URL
	return config
}

func (g *google) serve(w http.ResponseWriter, r *http.Request, next http.Handler) {
	query := r.URL.Query()
	switch {
	case r.Method == http.MethodGet && query.Has("versions"):
		g.list(w, r, next)
	case r.Method == http.MethodDelete && !query.Has("uploadId"):
		query.Del("versionId")
		if query.Has("generation") {
			query.Set("versionId", g.versionID(query.Get("generation")))
			query.Del("generation")
		}
		next.ServeHTTP(w, g.server.signedAgain(r, query))
	default:
		next.ServeHTTP(w, r)
	}
}

func (g *google) list(w http.ResponseWriter, r *http.Request, next http.Handler) {
	original := httptest.NewRecorder()
	next.ServeHTTP(original, r)
	var listing struct {
		Versions []struct {
			Key      string
			ID       string `xml:"VersionId"`
			IsLatest bool
		} `xml:"Version"`
	}
	if original.Code != http.StatusOK || xml.Unmarshal(original.Body.Bytes(), &listing) != nil {
		w.WriteHeader(original.Code)
		_, _ = original.Body.WriteTo(w)
		return
	}

	page := listing.Versions[:min(len(listing.Versions), googlePageSize)]
	_, _ = fmt.Fprintf(w, `<ListBucketResult xmlns="http://doc.s3.amazonaws.com/2006-03-01"><Name>%s</Name>`+
		`<Prefix>%s</Prefix><Marker></Marker><GenerationMarker></GenerationMarker><IsTruncated>%t</IsTruncated>`,
		g.server.Config.Bucket, r.FormValue("prefix"), len(page) < len(listing.Versions))
	for _, v := range page {
		_, _ = fmt.Fprintf(w, `<Version><Key>%s</Key><Generation>%d</Generation><MetaGeneration>1</MetaGeneration>`+
			`<IsLatest>%t</IsLatest></Version>`, v.Key, g.generation(v.ID), v.IsLatest)
	}
	_, _ = fmt.Fprint(w, `</ListBucketResult>`)
}

func (g *google) generation(versionID string) int {
	g.mu.Lock()
	defer g.mu.Unlock()
	if !slices.Contains(g.versionIDs, versionID) {
		g.versionIDs = append(g.versionIDs, versionID)
	}
	return firstGeneration + slices.Index(g.versionIDs, versionID)
}

func (g *google) versionID(generation string) string {
	g.mu.Lock()
	defer g.mu.Unlock()
	number, _ := strconv.Atoi(generation)
	index := number - firstGeneration
	if index < 0 || index >= len(g.versionIDs) {
		return "unknown"
	}
	return g.versionIDs[index]
}
