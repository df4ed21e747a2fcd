package server_test

import (
	"context"
	"errors"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/api/server"
	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso/documensotest"
	"github.com/countersign-io/countersign/internal/platform/blob"
)

func TestAnyErrorMakesTheServerUnready(t *testing.T) {
	t.Parallel()
	n := Start(t)
	address := startSecondServer(n, func(s *server.Server) {
		s.Ready = func(context.Context) error { return errors.New("zanzibar") }
	})
	answer := Fetch(http.MethodGet, "http://"+address+"/readyz", nil, nil)
	if answer.Status != http.StatusServiceUnavailable || strings.Contains(string(answer.Body), "zanzibar") {
		t.Errorf("/readyz gave %d %s", answer.Status, answer.Body)
	}
	if !strings.Contains(n.Logs(), "zanzibar") {
		t.Error("the cause is not in the log")
	}
}

// takeDatabaseDown refuses new connections to the node's database, and ends those that there are.
func takeDatabaseDown(n *Node) {
	conn := n.Superuser()
	other := conn.Config()
	name := other.Database
	other.Database = "postgres"
	admin, err := pgx.ConnectConfig(n.T.Context(), other)
	if err != nil {
		n.T.Error(err)
		return
	}
	defer func() { _ = admin.Close(n.T.Context()) }()
	for _, statement := range []string{
		`alter database ` + name + ` allow_connections false`,
		`select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = '` + name + `'`,
	} {
		if _, err := admin.Exec(n.T.Context(), statement); err != nil {
			n.T.Error(err)
		}
	}
}

// emptiedStore has lost every object once onOpen is set, and calls that first.
type emptiedStore struct {
	blob.Store
	onOpen atomic.Pointer[func()]
}

func (s *emptiedStore) Open(ctx context.Context, key string) (blob.Object, error) {
	onOpen := s.onOpen.Load()
	if onOpen == nil {
		return s.Store.Open(ctx, key)
	}
	(*onOpen)()
	return nil, blob.ErrNotFound
}

func TestAnOutageIsNotTakenForAnExpiredLink(t *testing.T) {
	t.Parallel()
	files := &emptiedStore{}
	n := Start(t, func(c *Config) {
		c.Options.WrapBlobs = func(real blob.Store) blob.Store {
			files.Store = real
			return files
		}
	})
	url := downloadURL(n.Admin, n.Admin.Publish("Minutes"))
	files.onOpen.Store(new(func() { takeDatabaseDown(n) }))

	// The database goes down during the first download, and is down before the second.
	for range 2 {
		if answer := Fetch(http.MethodGet, url, nil, nil); answer.Code() != domain.Unavailable {
			t.Errorf("the download gave %d %s", answer.Status, answer.Body)
		}
	}
}

func TestAWebhookOfDocumensoThatFailsIsLogged(t *testing.T) {
	t.Parallel()
	provider := documensotest.Start(t)
	n := Start(t, func(c *Config) {
		c.DocumensoURL = provider.URL
		c.DocumensoToken = provider.Token
		c.DocumensoWebhookSecret = provider.WebhookSecret
	})
	hook := n.URL + "/hooks/documenso"
	takeDatabaseDown(n)
	for logged, c := range map[string]struct{ got, want int }{
		"_WEBHOOK_SECRET":   {Fetch(http.MethodPost, hook, nil, nil).Status, http.StatusUnauthorized},
		"could not be read": {provider.Webhook(hook, "DOCUMENT_SIGNED", ""), http.StatusBadRequest},
		"was lost":          {provider.Webhook(hook, "DOCUMENT_SIGNED", "envelope_x"), http.StatusServiceUnavailable},
	} {
		if c.got != c.want || !strings.Contains(n.Logs(), logged) {
			t.Errorf("got %d, want %d with %q in the log", c.got, c.want, logged)
		}
	}
}
