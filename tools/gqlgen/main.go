// Gqlgen runs gqlgen so that each operation executes on one goroutine, with little work for each field.
//
// By itself gqlgen starts a goroutine for each list item and each resolver, so that loaders can gather keys. Ours take
// the keys from what the request has already read, so the goroutines would only cost time and memory.
//
// It also generates the two executors that the tests in graph/internal/comparison compare.
package main

import (
	"fmt"
	"io"
	"log"
	"os"

	"github.com/99designs/gqlgen/api"
	"github.com/99designs/gqlgen/codegen"
	"github.com/99designs/gqlgen/codegen/config"
)

const configFile = "gqlgen.yml"

func main() {
	// gqlgen logs each field that gets a resolver.
	log.SetOutput(io.Discard)

	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run() error {
	settings, err := config.LoadConfig(configFile)
	if err != nil {
		return fmt.Errorf("load %s: %w", configFile, err)
	}
	if err := generateRewritten(settings); err != nil {
		return err
	}
	return generateComparison()
}

// generateRewritten writes an executor that needs the helpers of package graph beside it.
func generateRewritten(settings *config.Config) error {
	path := settings.Exec.Filename
	if err := api.Generate(settings, api.AddPlugin(sequentialFields{})); err != nil {
		return fmt.Errorf("generate %s: %w", path, err)
	}

	code, err := os.ReadFile(path)
	if err != nil {
		return fmt.Errorf("read the generated executor: %w", err)
	}
	rewritten, err := rewrite(string(code))
	if err != nil {
		return fmt.Errorf("rewrite %s: %w", path, err)
	}
	if err := os.WriteFile(path, []byte(rewritten), 0o644); err != nil {
		return fmt.Errorf("write the rewritten executor: %w", err)
	}
	return nil
}

// sequentialFields is a gqlgen plugin that makes the fields of each object run one after another.
type sequentialFields struct{}

func (sequentialFields) Name() string { return "sequentialFields" }

func (sequentialFields) GenerateCode(data *codegen.Data) error {
	for _, object := range data.Objects {
		object.DisableConcurrency = true
	}
	return nil
}
