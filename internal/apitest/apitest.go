// Package apitest runs the whole product inside a test, on a private database, and talks to it over HTTP and WebSocket.
//
// A package that uses it needs:
//
//	func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }
package apitest

import (
	"cmp"
	"context"
	"log/slog"
	"net"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/alecthomas/kong"
	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/migrations"
)

// Config is a node's set-up, for a test to change before the start.
type Config struct {
	app.Settings     `embed:""`
	app.HTTPSettings `embed:""`
	Options          app.Options `kong:"-"`
	// Background starts the jobs. Without it a test runs them itself, with SendDue, App.Files.MakePreviews and the like.
	Background bool `kong:"-"`
	// Host takes the place of 127.0.0.1 in the public URL, which further nodes then share.
	Host string `kong:"-"`
}

// Node is one running server. It stops when its test ends.
type Node struct {
	T      testing.TB
	App    *app.App
	Config Config
	URL    string
	// Admin is the administrator of an organization that the node starts with.
	Admin *Client

	logs *logBuffer
}

// Start runs a node with the default settings, but no lifecycle schedule, Tesseract or LibreOffice.
func Start(t testing.TB, changes ...func(*Config)) *Node {
	t.Helper()
	var config Config
	if _, err := kong.Must(&config).Parse(nil); err != nil {
		t.Fatal(err)
	}

	config.DatabaseURL = pgtest.NewDatabaseFrom(t, "migrated", func(url string) error {
		return migrations.Apply(context.Background(), url, slog.New(slog.DiscardHandler))
	})
	config.DataDir = t.TempDir()
	config.MasterKey = keyring.Generate()
	config.LifecycleInterval = 0
	config.Tesseract = app.ProgramOff
	config.LibreOffice = app.ProgramOff
	config.Options.Clock = &domain.Clock{}
	for _, change := range changes {
		change(&config)
	}

	n := start(t, config)
	n.Admin = n.NewOrganization("Test community")
	return n
}

// StartAnother runs a second node on the same database, files, key and clock.
func (n *Node) StartAnother() *Node {
	other := start(n.T, n.Config)
	other.Admin = n.Admin.On(other)
	return other
}

func start(t testing.TB, config Config) *Node {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	n := &Node{T: t, URL: "http://" + listener.Addr().String(), logs: &logBuffer{}}
	if config.Host == "" || config.PublicURL == "" {
		config.PublicURL = strings.Replace(n.URL, "127.0.0.1", cmp.Or(config.Host, "127.0.0.1"), 1)
	}
	config.Options.Logger = slog.New(slog.NewTextHandler(n.logs, nil))
	n.Config = config

	n.App, err = app.Open(t.Context(), config.Settings, config.Options)
	if err != nil {
		t.Fatal(err)
	}
	server, err := n.App.NewServer(config.HTTPSettings)
	if err != nil {
		t.Fatal(err)
	}
	if config.Background {
		if err := n.App.Start(t.Context()); err != nil {
			t.Fatal(err)
		}
	}

	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() {
		ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
		defer cancel()
		httpClient.CloseIdleConnections()
		server.Shutdown(ctx)
		n.App.Hub.Wait()
		if err := n.App.Close(); err != nil {
			t.Error(err)
		}
		if t.Failed() {
			t.Log("the server's log:\n" + n.Logs())
		}
	})
	return n
}

// NewOrganization gives the administrator of a new organization.
func (n *Node) NewOrganization(name string) *Client {
	n.T.Helper()
	payload, err := n.App.Authn.CreateOrganization(n.T.Context(), domain.Organization{Name: name},
		domain.CreateUserInput{Name: "Admin", Email: new("admin@example.com")})
	if err != nil {
		n.T.Fatal(err)
	}
	token := payload.AccessToken
	return &Client{
		T:              n.T,
		URL:            n.URL,
		Token:          payload.Secret,
		TokenID:        token.ID.String(),
		ID:             token.UserID.String(),
		OrganizationID: token.OrganizationID.String(),
	}
}

// OperatorToken is the same user with a token from the command line, which no administrator has issued.
func (n *Node) OperatorToken(user *Client) *Client {
	n.T.Helper()
	id, err := domain.ParseID(user.ID)
	if err != nil {
		n.T.Fatal(err)
	}
	issued, err := n.App.Authn.CreateOperatorToken(n.T.Context(), id, authn.TokenLifetime)
	if err != nil {
		n.T.Fatal(err)
	}
	withToken := *user
	withToken.Token = issued.Secret
	return &withToken
}

// Anonymous has no token.
func (n *Node) Anonymous() *Client { return &Client{T: n.T, URL: n.URL} }

// Advance moves the server's clock. Tokens last 30 days unless they were made to last longer.
func (n *Node) Advance(d time.Duration) { n.App.Clock.Set(n.App.Clock.Now().Add(d)) }

// Day is the date in UTC some days from the server's today.
func (n *Node) Day(days int) string {
	return string(domain.DateOf(n.App.Clock.Now(), "UTC").AddDays(days))
}

// Superuser connects to the node's database, past row security, until the test ends.
func (n *Node) Superuser() *pgx.Conn {
	n.T.Helper()
	conn, err := pgx.Connect(n.T.Context(), n.Config.DatabaseURL)
	if err != nil {
		n.T.Fatal(err)
	}
	n.T.Cleanup(func() { _ = conn.Close(context.Background()) })
	return conn
}

// Logs is all that the node has logged.
func (n *Node) Logs() string {
	n.logs.mu.Lock()
	defer n.logs.mu.Unlock()
	return n.logs.text.String()
}

// logBuffer is safe for concurrent use.
type logBuffer struct {
	mu   sync.Mutex
	text strings.Builder
}

func (l *logBuffer) Write(p []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(p)
}

// waitTimeout is how long a test waits for what must happen. It bounds a failure, and measures nothing.
const waitTimeout = 90 * time.Second

// Eventually waits until something that happens in the background has happened.
func Eventually(t testing.TB, what string, hasHappened func() bool) {
	t.Helper()
	deadline := time.Now().Add(waitTimeout)
	for !hasHappened() {
		if time.Now().After(deadline) {
			t.Fatalf("this never happened: %s", what)
		}
		time.Sleep(20 * time.Millisecond)
	}
}
