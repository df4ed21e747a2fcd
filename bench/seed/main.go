// Seed loads the benchmark's organization into the database that the COUNTERSIGN_ variables name, and prints its tokens
// as JSON.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"log"
	"log/slog"
	"os"

	"github.com/alecthomas/kong"

	"github.com/countersign-io/countersign/bench/dataset"
	"github.com/countersign-io/countersign/internal/app"
)

func main() {
	documents := flag.Int("docs", 100_000, "documents")
	users := flag.Int("users", 10_000, "members")
	flag.Parse()
	if err := seed(context.Background(), *documents, *users); err != nil {
		log.Fatal(err)
	}
}

func seed(ctx context.Context, documents, users int) (err error) {
	var settings app.Settings
	if _, err := kong.Must(&settings).Parse(nil); err != nil {
		return fmt.Errorf("read settings: %w", err)
	}
	if settings.DatabaseURL == "" {
		return errors.New("set COUNTERSIGN_DATABASE_URL to a superuser's URL of an empty database")
	}

	logger := slog.New(slog.NewTextHandler(os.Stderr, &slog.HandlerOptions{Level: slog.LevelWarn}))
	a, err := app.Open(ctx, settings, app.Options{Logger: logger})
	if err != nil {
		return fmt.Errorf("open installation: %w", err)
	}
	defer func() { err = errors.Join(err, a.Close()) }()

	loaded, err := dataset.Load(ctx, a, settings.DatabaseURL, documents, users)
	if err != nil {
		return fmt.Errorf("load dataset: %w", err)
	}
	if err := json.NewEncoder(os.Stdout).Encode(loaded); err != nil {
		return fmt.Errorf("print dataset: %w", err)
	}
	return nil
}
