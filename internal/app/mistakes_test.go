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

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func pathOf(t *testing.T, n *Node, d Document) string {
	var key string
	check(t, n.Superuser().QueryRow(t.Context(), `select object_key from files where id = $1`, d.FileID).Scan(&key))
	return filepath.Join(n.Config.FilesDir(), key)
}

func TestAWrongFileStoreIsNotTakenForAnEmptiedOne(t *testing.T) {
	t.Parallel()
	n := Start(t)
	organization, err := domain.ParseID(n.Admin.OrganizationID)
	check(t, err)
	publish := func() Document {
		return n.Admin.Publish("Roof", Vars{"uploadId": n.Admin.Upload("roof.png", samplefiles.PNG(64, 64))})
	}
	kept, erased, lost := publish(), publish(), publish()
	erasedPath := pathOf(t, n, erased)

	elsewhere := *n
	elsewhere.Config.DataDir = t.TempDir()
	wrong := elsewhere.StartAnother()
	if !strings.Contains(wrong.Logs(), "WRONG FILE STORE") || strings.Contains(n.StartAnother().Logs(), "WRONG FILE STORE") {
		t.Error("only the node with the wrong store must warn")
	}
	if err := wrong.App.Files.MakePreviews(t.Context(), organization); !errors.Is(err, files.ErrWrongStore) {
		t.Errorf("previews gave %v", err)
	}
	wrong.Admin.Fails(domain.Unavailable, deleteDocument, Vars{"id": erased.ID})
	const run = `mutation { runLifecycle { deleted deletionsFailed } }`
	Equal(t, wrong.Admin.Must(run, nil).Get("runLifecycle"), `{"deleted": 0, "deletionsFailed": 1}`)

	// The right store finishes all of it, though one document's bytes are really lost.
	check(t, os.Remove(pathOf(t, n, lost)))
	Equal(t, n.Admin.Must(run, nil).Get("runLifecycle"), `{"deleted": 1, "deletionsFailed": 0}`)
	if _, err := os.Stat(erasedPath); err == nil {
		t.Error("the erased bytes are still there")
	}
	check(t, n.App.Files.MakePreviews(t.Context(), organization))
	if !n.Admin.Version(kept, `file { thumbnail { url } }`).Get("file.thumbnail.url").Exists() {
		t.Error("the preview was given up")
	}
	n.Admin.Must(deleteDocument, Vars{"id": lost.ID})
	// With no other file left, there is no evidence against the store.
	check(t, os.Remove(pathOf(t, n, kept)))
	n.Admin.Must(deleteDocument, Vars{"id": kept.ID})
}

func TestOneUnreadableFileDoesNotStopErasing(t *testing.T) {
	t.Parallel()
	n := Start(t)
	erased, _, unreadable := n.Admin.Publish("Erased"), n.Admin.Publish("Kept"), n.Admin.Publish("Unreadable")
	path := pathOf(t, n, unreadable)
	check(t, errors.Join(os.Remove(path), os.Symlink(path, path)))
	n.Admin.Must(deleteDocument, Vars{"id": erased.ID})
}

func TestAnExpiredSealStopsOnlyCertificates(t *testing.T) {
	t.Parallel()
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	check(t, err)
	template := &x509.Certificate{NotBefore: time.Now().AddDate(-1, 0, 0), NotAfter: time.Now().AddDate(0, 0, -1)}
	der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	check(t, err)
	certificate, err := x509.ParseCertificate(der)
	check(t, err)
	bundle, err := pkcs12.Modern.Encode(key, certificate, nil, "")
	check(t, err)
	path := filepath.Join(t.TempDir(), "seal.p12")
	check(t, os.WriteFile(path, bundle, 0o600))

	n := Start(t, func(c *Config) { c.SealFile = path })
	if !strings.Contains(n.Logs(), "renew COUNTERSIGN_SEAL_FILE") {
		t.Error("there was no warning")
	}
	d := n.Admin.Publish("Minutes")
	n.Admin.Ask(d, []Vars{{"userId": n.Admin.ID}})
	n.Admin.Sign(d)
	links := n.Admin.Must(`{ signatures { nodes { receipt { url } certificate { url } } } }`, nil).Get("signatures.nodes.0")
	for kind, works := range map[string]bool{"receipt": true, "certificate": false} {
		if status := Fetch(http.MethodGet, links.Get(kind+".url").Str, nil, nil).Status; status == 0 || (status == http.StatusOK) != works {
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
		Saved: []string{n.Admin.Must(`{ checkpoint }`, nil).Get("checkpoint").Str}, Found: func(finding string) { t.Error(finding) }, Progress: func() {},
	}
	if n.App.Attest.Audit(interrupted, audit) == nil {
		t.Error("the audit passed")
	}
}
