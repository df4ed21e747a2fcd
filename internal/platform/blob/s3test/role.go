package s3test

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"
)

const (
	// KeyLifetime is how long the keys of a Role work.
	KeyLifetime = time.Hour
	// RoleARN is the only role that can be assumed.
	RoleARN = "arn:aws:iam::123456789012:role/countersign"
	// ContainerPath is where a container gets its keys.
	ContainerPath = "/v2/credentials/task"

	instanceRoles = "/latest/meta-data/iam/security-credentials/"
)

// Role hands out temporary keys on loopback, as STS, a container's agent and version 2 of the instance metadata service
// do. Its bucket takes only those keys, with their session token and until they expire. It does not check signatures.
type Role struct {
	// URL is that of all three sources, and BucketURL that of the bucket.
	URL       string
	BucketURL string
	// TokenFile holds what a web identity or a container must show.
	TokenFile string

	server *Server
	mu     sync.Mutex
	token  string
	issued map[string]Keys // By session token.
	offset time.Duration
	isDown bool
	calls  int
}

// Keys are temporary.
type Keys struct {
	AccessKey    string
	SecretKey    string
	SessionToken string
	expiration   time.Time
}

// StartRole runs until the test ends.
func (s *Server) StartRole() *Role {
	r := &Role{server: s, TokenFile: filepath.Join(s.t.TempDir(), "token"), issued: map[string]Keys{}}
	r.ReplaceToken()
	sources := httptest.NewServer(http.HandlerFunc(r.serveKeys))
	s.t.Cleanup(sources.Close)
	r.URL = sources.URL
	r.BucketURL = s.Front(r.serveBucket).URL
	return r
}

// ReplaceToken does what Kubernetes does from time to time. The old token stops working.
func (r *Role) ReplaceToken() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.token = rand.Text()
	r.server.check(os.WriteFile(r.TokenFile, []byte(r.token+"\n"), 0o600))
}

// Now is the role's clock.
func (r *Role) Now() time.Time {
	r.mu.Lock()
	defer r.mu.Unlock()
	return time.Now().Add(r.offset)
}

// Advance moves that clock.
func (r *Role) Advance(d time.Duration) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.offset += d
}

// SetDown makes the sources fail, or ends that.
func (r *Role) SetDown(isDown bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.isDown = isDown
}

// Calls counts the requests to the sources.
func (r *Role) Calls() int {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.calls
}

// Issue gives new keys.
func (r *Role) Issue() Keys {
	keys := Keys{
		AccessKey:    "ASIA" + rand.Text(),
		SecretKey:    rand.Text(),
		SessionToken: rand.Text(),
		expiration:   r.Now().Add(KeyLifetime),
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.issued[keys.SessionToken] = keys
	return keys
}

func (r *Role) serveKeys(w http.ResponseWriter, request *http.Request) {
	r.mu.Lock()
	r.calls++
	token := r.token
	isDown := r.isDown
	r.mu.Unlock()

	route := request.Method + " " + request.URL.Path
	hasSession := request.Header.Get("X-Aws-Ec2-Metadata-Token") == token
	isWebIdentity := request.FormValue("WebIdentityToken") == token && request.FormValue("RoleArn") == RoleARN
	switch {
	case isDown:
		Refuse(w, http.StatusServiceUnavailable, "ServiceUnavailable")
	case route == "POST /" && request.FormValue("Action") == "AssumeRoleWithWebIdentity" && isWebIdentity:
		r.Issue().writeXML(w)
	case route == "GET "+ContainerPath && request.Header.Get("Authorization") == token:
		r.Issue().writeJSON(w)
	case route == "PUT /latest/api/token" && request.Header.Get("X-Aws-Ec2-Metadata-Token-Ttl-Seconds") != "":
		_, _ = fmt.Fprint(w, token)
	case route == "GET "+instanceRoles && hasSession:
		_, _ = fmt.Fprint(w, "countersign")
	case route == "GET "+instanceRoles+"countersign" && hasSession:
		r.Issue().writeJSON(w)
	default:
		Refuse(w, http.StatusUnauthorized, "AccessDenied")
	}
}

func (k Keys) writeJSON(w http.ResponseWriter) {
	_, _ = fmt.Fprintf(w, `{"Code": "Success", "AccessKeyId": %q, "SecretAccessKey": %q, "Token": %q, "Expiration": %q}`,
		k.AccessKey, k.SecretKey, k.SessionToken, k.expiration.Format(time.RFC3339))
}

func (k Keys) writeXML(w http.ResponseWriter) {
	_, _ = fmt.Fprintf(w, `<AssumeRoleWithWebIdentityResponse xmlns="https://sts.amazonaws.com/doc/2011-06-15/">
		<AssumeRoleWithWebIdentityResult><Credentials><AccessKeyId>%s</AccessKeyId><SecretAccessKey>%s</SecretAccessKey>
		<SessionToken>%s</SessionToken><Expiration>%s</Expiration></Credentials></AssumeRoleWithWebIdentityResult>
		</AssumeRoleWithWebIdentityResponse>`, k.AccessKey, k.SecretKey, k.SessionToken, k.expiration.Format(time.RFC3339))
}

func (r *Role) serveBucket(w http.ResponseWriter, request *http.Request, next http.Handler) {
	query := request.URL.Query()
	r.mu.Lock()
	keys, isIssued := r.issued[cmp.Or(request.Header.Get("X-Amz-Security-Token"), query.Get("X-Amz-Security-Token"))]
	r.mu.Unlock()

	credential := cmp.Or(request.Header.Get("Authorization"), query.Get("X-Amz-Credential"))
	switch {
	case !isIssued || !strings.Contains(credential, keys.AccessKey):
		Refuse(w, http.StatusForbidden, "InvalidAccessKeyId")
	case r.Now().After(keys.expiration):
		Refuse(w, http.StatusBadRequest, "ExpiredToken")
	default:
		next.ServeHTTP(w, r.server.signedAgain(request, query))
	}
}
