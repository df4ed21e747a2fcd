package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strconv"
	"syscall"
	"time"

	"github.com/countersign-io/countersign/internal/api/server"
	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/app/demo"
)

// shutdownTimeout is how long the requests in progress get to finish.
const shutdownTimeout = 20 * time.Second

//nolint:lll // A struct tag cannot be broken.
type serveCommand struct {
	Listen           string        `env:"COUNTERSIGN_LISTEN" default:"127.0.0.1:8080" help:"The address to listen on."`
	Demo             bool          `env:"COUNTERSIGN_DEMO" help:"Make a sample organization on the first start, and print a link that signs in to it."`
	ShutdownDelay    time.Duration `env:"COUNTERSIGN_SHUTDOWN_DELAY" default:"0s" help:"How long to go on serving after a signal, while /readyz fails, for a load balancer to notice."`
	app.HTTPSettings `embed:""`
	Telemetry        telemetrySettings `embed:"" group:"Metrics and traces"`
	Installation     installation      `embed:""`
}

func (c *serveCommand) Run(ctx context.Context) (err error) {
	listener, err := listen(c.Listen, "COUNTERSIGN_LISTEN")
	if err != nil {
		return err
	}
	defer listener.Close()

	logger := c.Installation.logger()
	settings := c.Installation.Settings
	if settings.PublicURL == "" {
		settings.PublicURL = defaultPublicURL(c.Listen, listener)
	}

	// This answers requests while the database starts and migrates.
	startup := server.NewStartupHandler(listener, logger)

	observers, err := c.Telemetry.open(ctx, logger)
	if err != nil {
		return err
	}
	defer observers.close()

	a, err := app.Open(ctx, settings, app.Options{
		Logger:       logger,
		OwnsDatabase: true,
		Observer:     observers.databaseObserver(),
	})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.Close()) }()

	api, err := c.start(ctx, a, observers)
	if err != nil {
		return err
	}
	logger.Info("serving",
		"address", listener.Addr().String(),
		"url", settings.PublicURL,
		"version", currentVersion(),
		"mail", a.Facts.CanSendMail)
	if c.Installation.PublicURL == "" && listensOnAllAddresses(listener) {
		logger.Warn("links will work only on this machine: set COUNTERSIGN_PUBLIC_URL")
	}
	api.TakeOver(startup)

	var failure error
	select {
	case failure = <-startup.Failure():
	case failure = <-a.Failure():
	case <-ctx.Done():
		api.Drain()
		time.Sleep(c.ShutdownDelay)
	}

	logger.Info("stopping")
	shutdownCtx, cancel := context.WithTimeout(context.Background(), shutdownTimeout)
	defer cancel()
	api.Shutdown(shutdownCtx)
	return failure
}

// start starts the background work, and gives the HTTP server, which takes no requests yet.
func (c *serveCommand) start(ctx context.Context, a *app.App, observers *observers) (*server.Server, error) {
	api, err := a.NewServer(c.HTTPSettings)
	if err != nil {
		return nil, err
	}
	observers.attach(a, api)

	if c.Demo {
		if err := openDemo(ctx, a); err != nil {
			return nil, err
		}
	}
	if err := a.Start(ctx); err != nil {
		return nil, err
	}
	return api, nil
}

const demoMessage = `
Open the demo community:

  %[1]s/sign-in#token=%[2]s

Its administrator's token, for %[1]s/graphql:

  %[2]s

`

func openDemo(ctx context.Context, a *app.App) error {
	token, err := demo.Open(ctx, a)
	if err != nil {
		return fmt.Errorf("cannot open the demo: %w", err)
	}
	fmt.Printf(demoMessage, a.Files.Links.PublicURL, token)
	return nil
}

// listen names the setting to change if it fails.
func listen(address, setting string) (net.Listener, error) {
	listener, err := net.Listen("tcp", address)
	if errors.Is(err, syscall.EADDRINUSE) {
		return nil, fmt.Errorf("%s is already in use: stop what listens there, or choose another address with %s",
			address, setting)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot listen on %s; give %s as HOST:PORT: %w", address, setting, err)
	}
	return listener, nil
}

func listensOnAllAddresses(listener net.Listener) bool {
	return listener.Addr().(*net.TCPAddr).IP.IsUnspecified()
}

// defaultPublicURL keeps the host as it was given, and takes the port that was really opened.
func defaultPublicURL(address string, listener net.Listener) string {
	host, _, _ := net.SplitHostPort(address) // Listening would have failed.
	if listensOnAllAddresses(listener) {
		host = "127.0.0.1"
	}
	port := listener.Addr().(*net.TCPAddr).Port
	return "http://" + net.JoinHostPort(host, strconv.Itoa(port))
}
