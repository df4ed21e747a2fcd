package blob_test

import (
	"bytes"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/blob/s3test"
)

// roleConfig sees none of the machine's variables, but all that the platforms would set for this role.
func roleConfig(server *s3test.Server, role *s3test.Role, source string) blob.S3Config {
	variables := map[string]string{
		"AWS_ROLE_ARN":                           s3test.RoleARN,
		"AWS_WEB_IDENTITY_TOKEN_FILE":            role.TokenFile,
		"AWS_CONTAINER_CREDENTIALS_RELATIVE_URI": s3test.ContainerPath,
		"AWS_CONTAINER_CREDENTIALS_FULL_URI":     role.URL + s3test.ContainerPath,
		"AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE": role.TokenFile,
	}
	return blob.S3Config{
		Endpoint:            role.BucketURL,
		Bucket:              server.Config.Bucket,
		Credentials:         source,
		CredentialsEndpoint: role.URL,
		Getenv:              func(name string) string { return variables[name] },
		Now:                 role.Now,
	}
}

// useEveryCall includes a presigned link, which must carry the session token too.
func useEveryCall(t *testing.T, store *blob.S3) {
	t.Helper()
	data := randomBytes(100)
	check(t, store.Put(t.Context(), key, bytes.NewReader(data)))
	wantBytes(t, open(t, store, key), data)
	link, err := store.Presign(t.Context(), key, time.Minute, "application/pdf", "attachment")
	check(t, err)
	response, err := http.Get(link)
	check(t, err)
	check(t, response.Body.Close())
	if response.StatusCode != http.StatusOK {
		t.Errorf("the link gave %s", response.Status)
	}
	check(t, store.Delete(t.Context(), key))
}

func TestARolesKeysAreRenewedBeforeTheyExpire(t *testing.T) {
	t.Parallel()
	server := s3test.Start(t, false)
	for _, source := range []string{blob.FromWebIdentity, blob.FromContainer, blob.FromInstance} {
		t.Run(source, func(t *testing.T) {
			role := server.StartRole()
			store, err := blob.NewS3(t.Context(), roleConfig(server, role, source))
			check(t, err)
			calls := role.Calls()
			useEveryCall(t, store)
			if role.Calls() != calls {
				t.Error("keys that still work were asked for again")
			}

			role.ReplaceToken()
			role.Advance(s3test.KeyLifetime + time.Minute)
			useEveryCall(t, store)

			// An outage of the source matters only once the keys have run out.
			role.SetDown(true)
			role.Advance(s3test.KeyLifetime - 2*time.Minute)
			calls = role.Calls()
			useEveryCall(t, store)
			if role.Calls() == calls {
				t.Error("keys that are about to expire were not renewed")
			}
			role.Advance(3 * time.Minute)
			if err := store.Ping(t.Context()); err == nil || !strings.Contains(err.Error(), source+" role") {
				t.Errorf("without keys, Ping = %v", err)
			}
			role.SetDown(false)
			useEveryCall(t, store)
		})
	}
}

func TestAContainerMayBeToldItsWholeAddress(t *testing.T) {
	t.Parallel()
	server := s3test.Start(t, false)
	cfg := roleConfig(server, server.StartRole(), blob.FromContainer)
	cfg.CredentialsEndpoint = ""
	store, err := blob.NewS3(t.Context(), cfg)
	check(t, err)
	useEveryCall(t, store)
}

func TestASessionTokenIsSent(t *testing.T) {
	t.Parallel()
	server := s3test.Start(t, false)
	role := server.StartRole()
	keys := role.Issue()
	cfg := roleConfig(server, role, "")
	cfg.AccessKey = keys.AccessKey
	cfg.SecretKey = keys.SecretKey
	if _, err := blob.NewS3(t.Context(), cfg); err == nil {
		t.Error("temporary keys worked without their token")
	}

	cfg.SessionToken = keys.SessionToken
	store, err := blob.NewS3(t.Context(), cfg)
	check(t, err)
	useEveryCall(t, store)
	if role.Calls() > 0 {
		t.Error("a role was asked for, though there are keys")
	}
}

func TestNoRoleIsAskedForUnlessItIsChosen(t *testing.T) {
	t.Parallel()
	server := s3test.Start(t, false)
	role := server.StartRole()
	for _, c := range []struct {
		want   string
		source string
		change func(*blob.S3Config)
	}{
		{"needs an access key", "", func(*blob.S3Config) {}},
		{"needs an access key", blob.FromKeys, func(*blob.S3Config) {}},
		{"must be keys,", "automatic", func(*blob.S3Config) {}},
		{"given both", blob.FromInstance, func(c *blob.S3Config) { c.AccessKey = "key" }},
		{"need a credentials endpoint", blob.FromInstance, func(c *blob.S3Config) { c.CredentialsEndpoint = "" }},
		{"need a credentials endpoint", blob.FromWebIdentity, func(c *blob.S3Config) { c.CredentialsEndpoint = "" }},
		{"TOKEN_FILE", blob.FromWebIdentity, func(c *blob.S3Config) { c.Getenv = nil }},
	} {
		cfg := roleConfig(server, role, c.source)
		c.change(&cfg)
		if _, err := blob.NewS3(t.Context(), cfg); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("NewS3 = %v, want %q", err, c.want)
		}
	}
	if role.Calls() > 0 {
		t.Errorf("the sources were called %d times", role.Calls())
	}
}
