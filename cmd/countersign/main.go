// Countersign is a GraphQL server for documents that a group must read, sign and later prove.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"
)

// version is set by the Makefile. Without it, the module's version is shown.
var version string

//nolint:lll // A struct tag cannot be broken.
type commands struct {
	Serve     serveCommand     `cmd:"" help:"Migrate the database, then serve."`
	Doctor    doctorCommand    `cmd:"" help:"Try each configured service for real, and say what is wrong and what to set."`
	Migrate   migrateCommand   `cmd:"" help:"Migrate the database and exit."`
	Org       orgCommands      `cmd:"" help:"Manage organizations."`
	Token     tokenCommands    `cmd:"" help:"Manage tokens."`
	Identity  identityCommands `cmd:"" help:"Manage users' links to identity providers."`
	Lifecycle lifecycleCommand `cmd:"" help:"Do what is due of reminders, expiry and retention, and print a summary as JSON."`
	Verify    verifyCommand    `cmd:"" help:"Check a receipt or a certificate, with no server, database or network."`
	Timestamp timestampCommand `cmd:"" help:"Add validation data and an archive time-stamp to signed copies or certificates."`
	Audit     auditCommand     `cmd:"" help:"Check every log, signature and file, and name what was altered."`
	Witness   witnessCommands  `cmd:"" help:"Register the logs with outside witnesses, and see that they cosign."`
	Backup    backupCommand    `cmd:"" help:"Write the private database, the files and the keys to one archive, also while the server runs."`
	Restore   restoreCommand   `cmd:"" help:"Fill an empty data folder from an archive."`
	Key       keyCommands      `cmd:"" help:"Manage the master key."`

	Version kong.VersionFlag `help:"Print the version."`
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A second signal ends the process at once.
	context.AfterFunc(ctx, stop)

	unsetEmptyVariables()
	command := kong.Parse(&commands{},
		kong.Name("countersign"),
		kong.Description("A GraphQL server for documents that a group must read, sign and later prove."),
		kong.Vars{"version": "countersign " + currentVersion()},
		kong.BindTo(ctx, (*context.Context)(nil)),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
		// Every failure exits with 1, also a mistake in the flags.
		kong.Exit(func(code int) { os.Exit(min(code, 1)) }),
	)

	if err := command.Run(); err != nil {
		fmt.Fprintln(os.Stderr, "countersign:", describeFailure(ctx, err))
		os.Exit(1)
	}
}

// unsetEmptyVariables is for Compose files and shells, which set a variable to nothing where they mean its default.
func unsetEmptyVariables() {
	for _, variable := range os.Environ() {
		name, value, _ := strings.Cut(variable, "=")
		if strings.HasPrefix(name, "COUNTERSIGN_") && value == "" {
			_ = os.Unsetenv(name)
		}
	}
}

// describeFailure says on one line why a command failed.
func describeFailure(ctx context.Context, err error) string {
	if ctx.Err() != nil && errors.Is(err, context.Canceled) {
		return "interrupted before it had finished"
	}
	return strings.Join(strings.Fields(err.Error()), " ")
}

func currentVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" {
		return info.Main.Version
	}
	return version
}

func printJSON[T any](value T) error {
	if err := json.NewEncoder(os.Stdout).Encode(value); err != nil {
		return fmt.Errorf("print the result: %w", err)
	}
	return nil
}
