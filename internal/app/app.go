// Package app puts the product together from its settings, for the commands, the tests and the benchmarks alike.
package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso"
	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/migrations"
	"github.com/countersign-io/countersign/resolvers"
	"github.com/countersign-io/countersign/store"
)

const (
	// storeCheckTimeout bounds the look at the file store on opening.
	storeCheckTimeout = 10 * time.Second
	// jobsStopTimeout is how long running jobs get to finish on closing.
	jobsStopTimeout = 10 * time.Second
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
	// KeepsSchema refuses a database that would have to be migrated: it may be the wrong one, or an older server may be
	// using it.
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
func Open(ctx context.Context, settings Settings, options Options) (*App, error) {
	settings.PublicURL = strings.TrimRight(settings.PublicURL, "/")
	a := &App{
		settings: settings,
		logger:   options.Logger,
		failure:  make(chan error, 1),
		stop:     func() {},
	}
	a.Clock = cmp.Or(options.Clock, &domain.Clock{})

	// All settings are checked before the database is started, so that a mistake in them costs no wait.
	if err := settings.check(); err != nil {
		return nil, err
	}
	external, err := openIntegrations(ctx, settings, a.Clock)
	if err != nil {
		return nil, err
	}
	if err := external.findPrograms(settings, options.Logger); err != nil {
		return nil, err
	}
	if options.WrapBlobs != nil {
		external.blobs = options.WrapBlobs(external.blobs)
	}

	a.database, err = OpenDatabase(ctx, settings, options.Logger, options.OwnsDatabase)
	if err != nil {
		return nil, err
	}
	if err := a.openServices(ctx, options, external); err != nil {
		if store.IsLostStatement(err) {
			err = fmt.Errorf("%s: %w", poolerAdvice, err)
		}
		return nil, errors.Join(err, a.Close())
	}
	if options.OwnsDatabase {
		a.database.unlockDataDir()
	}

	a.logLikelyMistakes(ctx)
	return a, nil
}

// openServices does all of Open that needs the database. If it fails, the app must be closed.
func (a *App) openServices(ctx context.Context, options Options, external *integrations) error {
	err := a.prepareSchema(ctx, options.KeepsSchema)
	if err != nil {
		return err
	}

	a.Store, err = a.database.openStore(ctx, store.Options{
		PoolSize: a.settings.DatabasePoolSize,
		Clock:    a.Clock,
		Observer: options.Observer,
	})
	if err != nil {
		return err
	}

	keys, err := loadKeys(ctx, a.Store, a.settings)
	if err != nil {
		return err
	}
	a.Authorizer, err = authz.New(a.Store)
	if err != nil {
		return fmt.Errorf("load the access policy: %w", err)
	}

	a.wireServices(external, keys)
	a.scheduleJobs()
	return nil
}

// prepareSchema gives the errors of package migrations as they are, since they are worded for the operator.
func (a *App) prepareSchema(ctx context.Context, keepsSchema bool) error {
	if keepsSchema {
		return migrations.Check(ctx, a.database.DirectURL)
	}
	return migrations.Apply(ctx, a.database.DirectURL, a.logger)
}

// logLikelyMistakes warns of what is probably a mistake, though most of the product works in spite of it.
func (a *App) logLikelyMistakes(ctx context.Context) {
	if err := a.Verification.Seal.CheckValidAt(a.Clock.Now()); err != nil {
		a.logger.Warn("no certificate can be made: renew COUNTERSIGN_SEAL_FILE", "error", err)
	}

	if public, err := url.Parse(a.settings.PublicURL); err == nil && public.Path != "" {
		a.logger.Warn("COUNTERSIGN_PUBLIC_URL has a path, " +
			"but the console and the links to it work only at the root of a host")
	}

	ctx, cancel := context.WithTimeout(ctx, storeCheckTimeout)
	defer cancel()
	if err := a.Files.CheckStore(ctx); errors.Is(err, files.ErrWrongStore) {
		a.logger.Error("THIS SEEMS TO BE THE WRONG FILE STORE, so erasing and previews wait", "error", files.ErrWrongStore)
	}
}

// Start runs the jobs, the dispatcher, and what keeps this node in step with the others.
func (a *App) Start(ctx context.Context) error {
	if err := a.Jobs.Start(ctx, a.database.DirectURL, migrations.JobsSchema); err != nil {
		return err
	}

	ctx, a.stop = context.WithCancel(context.WithoutCancel(ctx))
	a.background.Go(func() { a.Witnessing.Run(ctx) })
	for _, run := range []func(context.Context){a.Log.Run, a.Hub.Run, a.Delivery.Run, a.watch, a.warnIfDeaf} {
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

// Close stops everything, and last the private PostgreSQL if this process started it. Requests and sockets have
// ended before.
func (a *App) Close() error {
	a.stop()

	// An Open that failed has made only some of these.
	if a.Log != nil {
		ctx, cancel := context.WithTimeout(context.Background(), jobsStopTimeout)
		defer cancel()
		a.Jobs.Stop(ctx)
		a.Files.Close()
		a.Fields.Stamper.Close()
		a.Fields.Suggester.Close()
		a.background.Wait()
		a.Log.Close()
	}
	if a.Store != nil {
		a.Store.Close()
	}
	return a.database.Close()
}
