// Countersign is a GraphQL server for documents that a group must read, sign and later prove.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/countersign-io/countersign/internal/app"
)

// version is set by the Makefile. Without it, the module's version is shown.
var version string

type commands struct {
	Serve     serveCommand     `cmd:"" help:"Migrate the database, then serve."`
	Migrate   migrateCommand   `cmd:"" help:"Migrate the database and exit."`
	Org       orgCommands      `cmd:"" help:"Manage organizations."`
	Token     tokenCommands    `cmd:"" help:"Manage tokens."`
	Lifecycle lifecycleCommand `cmd:"" help:"Do what is due of reminders, expiry and retention, and print a summary as JSON."`
	Verify    verifyCommand    `cmd:"" help:"Check a receipt or a certificate, with no server, database or network."`
	Audit     auditCommand     `cmd:"" help:"Check every log, signature and file, and name what was altered."`
	Backup    backupCommand    `cmd:"" help:"Write the private database, the files and the keys to one archive, also while the server runs."`
	Restore   restoreCommand   `cmd:"" help:"Fill an empty data folder from an archive."`
	Key       keyCommands      `cmd:"" help:"Manage the master key."`

	Version kong.VersionFlag `help:"Print the version."`
}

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

// use runs a short command on an installation that exists. It works beside a running server.
func (i installation) use(ctx context.Context, command func(*app.App) error) error {
	if err := i.CheckInstalled(); err != nil {
		return err
	}
	return i.open(ctx, app.Options{KeepsSchema: true}, command)
}

// useOrCreate migrates first.
func (i installation) useOrCreate(ctx context.Context, command func(*app.App) error) error {
	return i.open(ctx, app.Options{}, command)
}

func (i installation) open(ctx context.Context, options app.Options, command func(*app.App) error) error {
	options.Logger = i.quietLogger()
	a, err := app.Open(ctx, i.Settings, options)
	if err != nil {
		return err
	}
	return errors.Join(command(a), a.Close())
}

func printJSON[T any](value T) error { return json.NewEncoder(os.Stdout).Encode(value) }

func currentVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return info.Main.Version
	}
	return version
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A second signal ends the process at once.
	context.AfterFunc(ctx, stop)
	// Compose files and shells set variables to nothing where they mean the default.
	for _, variable := range os.Environ() {
		if name, value, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "COUNTERSIGN_") && value == "" {
			_ = os.Unsetenv(name)
		}
	}
	command := kong.Parse(&commands{},
		kong.Name("countersign"), kong.Description("A GraphQL server for documents that a group must read, sign and later prove."),
		kong.Vars{"version": "countersign " + currentVersion()}, kong.BindTo(ctx, (*context.Context)(nil)),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}), kong.Exit(func(code int) { os.Exit(min(code, 1)) }))
	if err := command.Run(); err != nil {
		if ctx.Err() != nil && errors.Is(err, context.Canceled) {
			err = errors.New("interrupted before it had finished")
		}
		fmt.Fprintln(os.Stderr, "countersign:", strings.Join(strings.Fields(err.Error()), " "))
		os.Exit(1)
	}
}
