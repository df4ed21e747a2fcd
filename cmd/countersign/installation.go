package main

import (
	"context"
	"errors"
	"log/slog"
	"os"

	"github.com/countersign-io/countersign/internal/app"
)

// installation is the settings of a command that opens the database.
type installation struct {
	app.Settings `embed:""`
	LogLevel     slog.Level `env:"COUNTERSIGN_LOG_LEVEL" default:"info" help:"debug, info, warn or error."`
	LogFormat    string     `env:"COUNTERSIGN_LOG_FORMAT" default:"text" enum:"text,json" help:"text or json."`
}

func (i installation) logger() *slog.Logger {
	options := &slog.HandlerOptions{Level: i.LogLevel}
	if i.LogFormat == "json" {
		return slog.New(slog.NewJSONHandler(os.Stderr, options))
	}
	return slog.New(slog.NewTextHandler(os.Stderr, options))
}

// quietLogger is for commands whose output is their result.
func (i installation) quietLogger() *slog.Logger {
	if i.LogLevel == slog.LevelInfo {
		i.LogLevel = slog.LevelWarn
	}
	return i.logger()
}

// withApp runs a short command on an installation that exists. It works beside a running server.
func (i installation) withApp(ctx context.Context, command func(*app.App) error) error {
	if err := i.CheckInstalled(); err != nil {
		return err
	}
	return i.run(ctx, app.Options{KeepsSchema: true}, command)
}

// withMigratedApp is withApp, but first creates or migrates the database.
func (i installation) withMigratedApp(ctx context.Context, command func(*app.App) error) error {
	return i.run(ctx, app.Options{}, command)
}

func (i installation) run(ctx context.Context, options app.Options, command func(*app.App) error) error {
	options.Logger = i.quietLogger()
	a, err := app.Open(ctx, i.Settings, options)
	if err != nil {
		return err
	}
	err = command(a)
	return errors.Join(err, a.Close())
}
