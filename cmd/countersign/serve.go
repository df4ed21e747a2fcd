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

// shutdownTime is how long the requests in progress get to finish.
const shutdownTime = 20 * time.Second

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
	settings, logger := c.Installation.Settings, c.Installation.logger()
	if settings.PublicURL == "" {
		settings.PublicURL = urlOf(c.Listen, listener)
	}
	lobby := server.NewStartupHandler(listener, logger)
	observers, err := c.Telemetry.open(ctx, logger)
	if err != nil {
		return err
	}
	defer observers.close()
	a, err := app.Open(ctx, settings, app.Options{Logger: logger, OwnsDatabase: true, Observer: observers.ofDatabase()})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.Close()) }()
	api, err := a.NewServer(c.HTTPSettings)
	if err != nil {
		return err
	}
	observers.attach(a, api)
	if c.Demo {
		token, err := demo.Open(ctx, a)
		if err != nil {
			return fmt.Errorf("cannot open the demo: %w", err)
		}
		fmt.Printf("\nOpen the demo community:\n\n  %s/sign-in#token=%s\n\nIts administrator's token, for %[1]s/graphql:\n\n  %[2]s\n\n", a.Files.Links.PublicURL, token)
	}
	if err := a.Start(ctx); err != nil {
		return err
	}
	logger.Info("serving", "address", listener.Addr().String(), "url", settings.PublicURL, "version", currentVersion(), "mail", a.Facts.CanSendMail)
	if c.Installation.PublicURL == "" && listener.Addr().(*net.TCPAddr).IP.IsUnspecified() {
		logger.Warn("links will work only on this machine: set COUNTERSIGN_PUBLIC_URL")
	}
	api.TakeOver(lobby)
	select {
	case err = <-lobby.Failure():
	case err = <-a.Failure():
	case <-ctx.Done():
		api.Drain()
		time.Sleep(c.ShutdownDelay)
	}
	logger.Info("stopping")
	stopping, cancel := context.WithTimeout(context.Background(), shutdownTime)
	defer cancel()
	api.Shutdown(stopping)
	return err
}

func listen(address, setting string) (net.Listener, error) {
	listener, err := net.Listen("tcp", address)
	if errors.Is(err, syscall.EADDRINUSE) {
		return nil, fmt.Errorf("%s is already in use: stop what listens there, or choose another address with %s", address, setting)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot listen on %s; give %s as HOST:PORT: %w", address, setting, err)
	}
	return listener, nil
}

// urlOf keeps the host as it was given, and takes the port that was really opened.
func urlOf(address string, listener net.Listener) string {
	host, _, _ := net.SplitHostPort(address)
	opened := listener.Addr().(*net.TCPAddr)
	if opened.IP.IsUnspecified() {
		host = "127.0.0.1"
	}
	return "http://" + net.JoinHostPort(host, strconv.Itoa(opened.Port))
}
