package app_test

import (
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"software.sslmate.com/src/go-pkcs12"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/verification"
)

const deleteDocument = `mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`

func noError(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func storedPath(t *testing.T, n *Node, d Document) string {
	t.Helper()
	var key string
	row := n.Superuser().QueryRow(t.Context(), `select object_key from files where id = $1`, d.FileID)
	noError(t, row.Scan(&key))
	return filepath.Join(n.Config.FilesDir(), key)
}

func TestAWrongFileStoreIsNotTakenForAnEmptiedOne(t *testing.T) {
	t.Parallel()
	n := Start(t)
	organization, err := domain.ParseID(n.Admin.OrganizationID)
	noError(t, err)
	publish := func() Document {
		return n.Admin.Publish("Roof", Vars{"uploadId": n.Admin.Upload("roof.png", samplefiles.PNG(64, 64))})
	}
	kept := publish()
	erased := publish()
	lost := publish()
	erasedPath := storedPath(t, n, erased)

	elsewhere := *n
	elsewhere.Config.DataDir = t.TempDir()
	wrong := elsewhere.StartAnother()
	if !strings.Contains(wrong.Logs(), "WRONG FILE STORE") {
		t.Error("the node with the wrong store did not warn")
	}
	right := n.StartAnother()
	if strings.Contains(right.Logs(), "WRONG FILE STORE") {
		t.Error("the node with the right store warned")
	}

	if err := wrong.App.Files.MakePreviews(t.Context(), organization); !errors.Is(err, files.ErrWrongStore) {
		t.Errorf("previews gave %v", err)
	}
	wrong.Admin.Fails(domain.Unavailable, deleteDocument, Vars{"id": erased.ID})
	const run = `mutation { runLifecycle { deleted deletionsFailed } }`
	Equal(t, wrong.Admin.Must(run, nil).Get("runLifecycle"), `{"deleted": 0, "deletionsFailed": 1}`)

	// The right store finishes all of it, though one document's bytes are really lost.
	noError(t, os.Remove(storedPath(t, n, lost)))
	Equal(t, n.Admin.Must(run, nil).Get("runLifecycle"), `{"deleted": 1, "deletionsFailed": 0}`)
	if _, err := os.Stat(erasedPath); err == nil {
		t.Error("the erased bytes are still there")
	}
	noError(t, n.App.Files.MakePreviews(t.Context(), organization))
	if !n.Admin.Version(kept, `file { thumbnail { url } }`).Get("file.thumbnail.url").Exists() {
		t.Error("the preview was given up")
	}
	n.Admin.Must(deleteDocument, Vars{"id": lost.ID})

	// With no other file left, there is no evidence against the store.
	noError(t, os.Remove(storedPath(t, n, kept)))
	n.Admin.Must(deleteDocument, Vars{"id": kept.ID})
}

func TestOneUnreadableFileDoesNotStopErasing(t *testing.T) {
	t.Parallel()
	n := Start(t)
	erased := n.Admin.Publish("Erased")
	n.Admin.Publish("Kept")
	unreadable := n.Admin.Publish("Unreadable")

	// A link to itself fails to open, and is not merely missing.
	path := storedPath(t, n, unreadable)
	noError(t, os.Remove(path))
	noError(t, os.Symlink(path, path))

	n.Admin.Must(deleteDocument, Vars{"id": erased.ID})
}

// writeExpiredSeal gives the path of a PKCS#12 file without a password.
func writeExpiredSeal(t *testing.T) string {
	t.Helper()
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	noError(t, err)
	template := &x509.Certificate{NotBefore: time.Now().AddDate(-1, 0, 0), NotAfter: time.Now().AddDate(0, 0, -1)}
	der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	noError(t, err)
	certificate, err := x509.ParseCertificate(der)
	noError(t, err)

	bundle, err := pkcs12.Modern.Encode(key, certificate, nil, "")
	noError(t, err)
	path := filepath.Join(t.TempDir(), "seal.p12")
	noError(t, os.WriteFile(path, bundle, 0o600))
	return path
}

func TestAnExpiredSealStopsOnlyCertificates(t *testing.T) {
	t.Parallel()
	path := writeExpiredSeal(t)
	n := Start(t, func(c *Config) { c.SealFile = path })
	if !strings.Contains(n.Logs(), "renew COUNTERSIGN_SEAL_FILE") {
		t.Error("there was no warning")
	}

	d := n.Admin.Publish("Minutes")
	n.Admin.Ask(d, []Vars{{"userId": n.Admin.ID}})
	n.Admin.Sign(d)

	links := n.Admin.Must(`{ signatures { nodes { receipt { url } certificate { url } } } }`, nil).Get("signatures.nodes.0")
	for kind, works := range map[string]bool{"receipt": true, "certificate": false} {
		status := Fetch(http.MethodGet, links.Get(kind+".url").Str, nil, nil).Status
		if status == 0 || (status == http.StatusOK) != works {
			t.Errorf("the %s gave %d", kind, status)
		}
	}
}

func TestAnInterruptedAuditFindsNothing(t *testing.T) {
	t.Parallel()
	n := Start(t)
	interrupted, interrupt := context.WithCancel(t.Context())
	interrupt()

	audit := &verification.Audit{
		Saved:    []string{n.Admin.Must(`{ checkpoint }`, nil).Get("checkpoint").Str},
		Found:    func(finding string) { t.Error(finding) },
		Progress: func() {},
	}
	if err := n.App.Verification.Audit(interrupted, audit); err == nil {
		t.Error("the audit passed")
	}
}
