// Package web serves the console and GraphiQL from the files that `npm run build` leaves in dist.
package web

import (
	"embed"
	"io/fs"
	"net/http"
	"path"
	"strings"
)

//go:embed dist
var dist embed.FS

const (
	consolePage  = "/index.html"
	graphiqlPage = "/graphiql.html"
	signingPage  = "/sign.html"
	verifyPage   = "/verify.html"
	// offlinePage is verifyPage as one file, with a policy of its own.
	offlinePage = "/countersign-verify.html"
	embedScript = "/embed.js"
	assetPrefix = "/assets/"
)

// Console serves the console at every path that is not a file, GraphiQL at /graphiql, the page that checks a
// document at /verify, and their assets.
type Console struct {
	files  map[string]*file
	policy string
}

// NewConsole takes the origins that downloads may redirect to, such as an S3 endpoint.
func NewConsole(extraOrigins ...string) *Console {
	return &Console{files: embeddedFiles(), policy: contentSecurityPolicy(extraOrigins)}
}

// WithCJKFont serves a TrueType file to the PDF viewer, for devices that have no font for Chinese, Japanese or Korean.
// load is not called until one asks.
func (c *Console) WithCJKFont(load func() []byte) *Console {
	const name = "/pdf/fonts/cjk.ttf"
	c.files[name] = newFile(name, func() ([]byte, error) { return load(), nil })
	return c
}

func (c *Console) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	c.serve(w, r, fileFor(r.URL.Path), nil)
}

// ServeSigningPage serves the one page that other origins may show in a frame, if any are given.
func (c *Console) ServeSigningPage(w http.ResponseWriter, r *http.Request, embedOrigins []string) {
	c.serve(w, r, signingPage, embedOrigins)
}

func (c *Console) serve(w http.ResponseWriter, r *http.Request, name string, embedOrigins []string) {
	header := w.Header()
	frameAncestors := strings.Join(embedOrigins, " ")
	if frameAncestors == "" {
		frameAncestors = "'none'"
		header.Set("X-Frame-Options", "DENY")
	}
	header.Set("Content-Security-Policy", c.policy+"; frame-ancestors "+frameAncestors)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	header.Set("Cross-Origin-Opener-Policy", "same-origin")

	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		header.Set("Allow", "GET, HEAD")
		http.Error(w, "method not allowed", http.StatusMethodNotAllowed)
		return
	}
	file, ok := c.files[name]
	if !ok {
		http.NotFound(w, r)
		return
	}

	if strings.HasPrefix(name, assetPrefix) {
		header.Set("Cache-Control", "public, max-age=31536000, immutable")
	} else {
		header.Set("Cache-Control", "no-cache")
	}
	if name == offlinePage {
		header.Set("Content-Disposition", "attachment")
	}
	if name == embedScript {
		// Other sites need this to load it as a module, or to check its integrity.
		header.Set("Access-Control-Allow-Origin", "*")
	}
	file.serve(w, r)
}

// fileFor never answers a missing script with a page, which a browser would then try to run.
func fileFor(urlPath string) string {
	switch {
	case strings.TrimSuffix(urlPath, "/") == "/graphiql":
		return graphiqlPage
	case strings.TrimSuffix(urlPath, "/") == "/verify":
		return verifyPage
	case strings.HasPrefix(urlPath, assetPrefix), path.Ext(urlPath) != "":
		return urlPath
	default:
		return consolePage
	}
}

func embeddedFiles() map[string]*file {
	files := map[string]*file{}
	err := fs.WalkDir(dist, "dist", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if !entry.IsDir() {
			files[strings.TrimPrefix(name, "dist")] = newFile(name, func() ([]byte, error) { return dist.ReadFile(name) })
		}
		return nil
	})
	if err != nil {
		panic(err) // An embedded tree can always be listed.
	}
	return files
}

// WebAssembly is for the PDF viewer, which decodes scanned pages with it.
func contentSecurityPolicy(extraOrigins []string) string {
	downloads := strings.Join(append([]string{"'self'"}, extraOrigins...), " ")
	return strings.Join([]string{
		"default-src 'none'",
		"script-src 'self' 'wasm-unsafe-eval'",
		"style-src 'self'",
		"font-src 'self'",
		"worker-src 'self'",
		"img-src " + downloads + " blob: data:",
		"connect-src " + downloads,
		"base-uri 'none'",
		"form-action 'none'",
	}, "; ")
}
