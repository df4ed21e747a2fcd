package web

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
	"time"
)

// The host's own table of types is not used: on some systems it calls JavaScript plain text.
var contentTypes = map[string]string{
	".css":   "text/css; charset=utf-8",
	".html":  "text/html; charset=utf-8",
	".js":    "text/javascript; charset=utf-8",
	".mjs":   "text/javascript; charset=utf-8",
	".svg":   "image/svg+xml",
	".ttf":   "font/ttf",
	".txt":   "text/plain; charset=utf-8",
	".wasm":  "application/wasm",
	".woff2": "font/woff2",
}

// A file is compressed when it is first asked for, so that dist holds nothing that depends on a compressor's version.
type file struct {
	contentType string
	plain       func() (body, error)
	gzipped     func() (body, error)
}

type body struct {
	content []byte
	etag    string
}

type readFunc func() ([]byte, error)

func newFile(name string, read readFunc) *file {
	contentType, ok := contentTypes[path.Ext(name)]
	if !ok {
		contentType = "application/octet-stream"
	}
	return &file{
		contentType: contentType,
		plain:       sync.OnceValues(func() (body, error) { return readPlain(read) }),
		gzipped:     sync.OnceValues(func() (body, error) { return readGzipped(name, read) }),
	}
}

func (f *file) serve(w http.ResponseWriter, r *http.Request) {
	compressed := acceptsGzip(r)
	load := f.plain
	if compressed {
		load = f.gzipped
	}
	b, err := load()
	if err != nil {
		w.Header().Set("Cache-Control", "no-store")
		http.Error(w, "the file could not be read", http.StatusInternalServerError)
		return
	}

	if compressed {
		w.Header().Set("Content-Encoding", "gzip")
	}
	w.Header().Add("Vary", "Accept-Encoding")
	w.Header().Set("Content-Type", f.contentType)
	w.Header().Set("ETag", b.etag)
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(b.content))
}

func newBody(content []byte) body {
	sum := sha256.Sum256(content)
	return body{content: content, etag: fmt.Sprintf(`"%x"`, sum[:12])}
}

func readPlain(read readFunc) (body, error) {
	content, err := read()
	if err != nil {
		return body{}, fmt.Errorf("read embedded file: %w", err)
	}
	return newBody(content), nil
}

func readGzipped(name string, read readFunc) (body, error) {
	content, err := read()
	if err != nil {
		return body{}, fmt.Errorf("read embedded file: %w", err)
	}

	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	if _, err := writer.Write(content); err != nil {
		return body{}, fmt.Errorf("compress %s: %w", name, err)
	}
	if err := writer.Close(); err != nil {
		return body{}, fmt.Errorf("compress %s: %w", name, err)
	}
	return newBody(compressed.Bytes()), nil
}

func acceptsGzip(r *http.Request) bool {
	for coding := range strings.SplitSeq(r.Header.Get("Accept-Encoding"), ",") {
		name, weight, hasWeight := strings.Cut(strings.ReplaceAll(coding, " ", ""), ";q=")
		if !strings.EqualFold(name, "gzip") {
			continue
		}
		if !hasWeight {
			return true
		}
		quality, err := strconv.ParseFloat(weight, 64)
		return err == nil && quality > 0
	}
	return false
}
