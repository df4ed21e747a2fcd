// Package app puts the product together from its settings, for the commands, the tests and the benchmarks alike.
package app

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/delivery"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/lifecycle"
	"github.com/countersign-io/countersign/internal/service/people"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/internal/service/verification"
	"github.com/countersign-io/countersign/migrations"
	"github.com/countersign-io/countersign/resolvers"
	"github.com/countersign-io/countersign/store"
)

// Options are what a program gives besides the settings. Only Logger is required.
type Options struct {
	Logger *slog.Logger
	Clock  *domain.Clock
	// Observer sees each round trip to the database.
	Observer store.Observer
	// WrapBlobs lets a test stand between the product and its file store.
	WrapBlobs func(blob.Store) blob.Store
	// OwnsDatabase is for a server: it starts the private PostgreSQL itself, and lets commands use it meanwhile.
	OwnsDatabase bool
	// KeepsSchema refuses a database that would have to be migrated: it may be the wrong one, or an older server may be using it.
	KeepsSchema bool
}

// App is the product without its HTTP server.
type App struct {
	resolvers.Services
	Store *store.Store
	Hub   *eventlog.Hub
	Jobs  *jobs.Runner
	// Documenso is nil if it is not configured.
	Documenso *documenso.Client

	settings   Settings
	logger     *slog.Logger
	database   *Database
	failure    chan error
	stop       context.CancelFunc
	background sync.WaitGroup
}

// Open migrates the database and checks the master key and the file store. Nothing runs in the background until Start.
func Open(ctx context.Context, settings Settings, options Options) (_ *App, err error) {
	settings.PublicURL = strings.TrimRight(settings.PublicURL, "/")
	a := &App{settings: settings, logger: options.Logger, failure: make(chan error, 1), stop: func() {}}
	a.Clock = cmp.Or(options.Clock, &domain.Clock{})
	outside, err := connect(ctx, settings, a.Clock)
	if err != nil {
		return nil, err
	}
	if options.WrapBlobs != nil {
		outside.blobs = options.WrapBlobs(outside.blobs)
	}
	if a.database, err = OpenDatabase(ctx, settings, options.Logger, options.OwnsDatabase); err != nil {
		return nil, err
	}
	defer func() {
		if err != nil {
			err = errors.Join(err, a.Close())
		}
	}()
	if options.KeepsSchema {
		err = migrations.Check(ctx, a.database.DirectURL)
	} else {
		err = migrations.Apply(ctx, a.database.DirectURL, a.logger)
	}
	if err != nil {
		return nil, err
	}
	if a.Store, err = a.database.openStore(ctx, store.Options{PoolSize: settings.DatabasePoolSize, Clock: a.Clock, Observer: options.Observer}); err != nil {
		return nil, err
	}
	keys, err := loadKeys(ctx, a.Store, settings)
	if err != nil {
		return nil, err
	}
	if a.Authorizer, err = authz.New(a.Store); err != nil {
		return nil, err
	}
	a.wire(outside, keys)
	if options.OwnsDatabase {
		a.database.endTurn()
	}
	a.warn(ctx)
	return a, nil
}

// warn logs what is probably a mistake, though most of the product works in spite of it.
func (a *App) warn(ctx context.Context) {
	if err := a.Attest.Seal.CheckValidAt(a.Clock.Now()); err != nil {
		a.logger.Warn("no certificate can be made: renew COUNTERSIGN_SEAL_FILE", "error", err)
	}
	if public, err := url.Parse(a.settings.PublicURL); err == nil && public.Path != "" {
		a.logger.Warn("COUNTERSIGN_PUBLIC_URL has a path, but the console and the links to it work only at the root of a host")
	}
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	if errors.Is(a.Files.CheckStore(ctx), files.ErrWrongStore) {
		a.logger.Error("THIS SEEMS TO BE THE WRONG FILE STORE, so erasing and previews wait", "error", files.ErrWrongStore)
	}
}

func (a *App) wire(outside *services, keys *keys) {
	s, logger := a.settings, a.logger
	a.Jobs, a.Documenso = jobs.New(logger), outside.documenso
	a.Log = eventlog.NewLog(a.Store, keys.master, keys.root.For("events"), logger)
	a.Hub = eventlog.NewHub(a.Store, a.Authorizer, a.Log, logger)
	a.Files = &files.Service{
		Store: a.Store, Authorizer: a.Authorizer, Blobs: outside.blobs, Master: keys.master, Previewer: preview.New(logger), Jobs: a.Jobs, Logger: logger,
		Links:     &files.Links{Authorizer: a.Authorizer, Clock: a.Clock, Key: keys.root.For("links"), PublicURL: s.PublicURL, Lifetime: s.DownloadLinkLifetime},
		Redirects: outside.redirects, ExtractsText: s.ExtractText,
	}
	a.Attest = &verification.Service{Store: a.Store, Authorizer: a.Authorizer, Log: a.Log, Files: a.Files, Seal: keys.seal, TimestampURL: s.TimestampURL}
	a.Signing = &signing.Service{Store: a.Store, Authorizer: a.Authorizer, Log: a.Log, Files: a.Files, Jobs: a.Jobs, Master: keys.master, Logger: logger}
	if outside.documenso != nil {
		a.Signing.Provider = outside.documenso
	}
	a.Documents = &documents.Service{Store: a.Store, Authorizer: a.Authorizer, Log: a.Log, Files: a.Files, Signing: a.Signing}
	a.People = &people.Service{Store: a.Store, Log: a.Log, Files: a.Files, Signing: a.Signing}
	a.Auth = &authn.Service{Store: a.Store, Authorizer: a.Authorizer, Log: a.Log, People: a.People, Provider: outside.identity}
	a.Lifecycle = &lifecycle.Service{Store: a.Store, Log: a.Log, Documents: a.Documents, Signing: a.Signing, Jobs: a.Jobs, Logger: logger}
	a.Notify = &delivery.Service{
		Store: a.Store, Authorizer: a.Authorizer, Log: a.Log, Auth: a.Auth, Signing: a.Signing, Attest: a.Attest, Jobs: a.Jobs, Master: keys.master,
		Logger: logger, Mail: outside.mail, Guard: outside.guard, Caller: webhook.NewSender(outside.guard), PublicURL: s.PublicURL,
	}
	a.Facts = graph.Server{CanSendMail: outside.mail != nil, HasSigningProvider: a.Documenso != nil}
	if outside.identity.CanSignInBrowsers() {
		a.Facts.IdentityProviderURL = new(s.PublicURL + "/auth/start")
	}
	a.Files.Schedule()
	a.Documents.Schedule(a.Jobs)
	a.Signing.Schedule()
	a.Notify.Schedule()
	if s.LifecycleInterval > 0 {
		a.Lifecycle.Schedule(s.LifecycleInterval)
	}
}

// Start runs the jobs, the dispatcher, and what keeps this node in step with the others.
func (a *App) Start(ctx context.Context) error {
	if err := a.Jobs.Start(ctx, a.database.DirectURL, migrations.JobsSchema); err != nil {
		return err
	}
	ctx, a.stop = context.WithCancel(context.WithoutCancel(ctx))
	for _, run := range []func(context.Context){a.Log.Run, a.Hub.Run, a.Notify.Run, a.watch} {
		a.background.Go(func() { run(ctx) })
	}
	return nil
}

// Ready says which of the database and the file store does not answer.
func (a *App) Ready(ctx context.Context) error {
	if err := a.Store.Ping(ctx); err != nil {
		return domain.Unavailable.Errorf("The database does not answer.").Because(err)
	}
	if err := a.Files.Blobs.Ping(ctx); err != nil {
		return domain.Unavailable.Errorf("The file store does not answer, or is full.").Because(err)
	}
	return nil
}

// Close stops everything, and last the private PostgreSQL if this process started it. Requests and sockets have ended before.
func (a *App) Close() error {
	a.stop()
	if a.Log != nil {
		ctx, cancel := context.WithTimeout(context.Background(), 10*time.Second)
		defer cancel()
		a.Jobs.Stop(ctx)
		a.Files.Previewer.Close()
		a.background.Wait()
		a.Log.Close()
	}
	if a.Store != nil {
		a.Store.Close()
	}
	return a.database.Close()
}
