// Gqlgen runs gqlgen so that each operation executes on one goroutine, with little work for each field.
//
// By itself gqlgen starts a goroutine for each list item and each resolver, so that loaders can gather keys. Ours take
// the keys from what the request has already read, so the goroutines would only cost time and memory.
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

type sequentialFields struct{}

func (sequentialFields) Name() string { return "sequentialFields" }

func (sequentialFields) GenerateCode(data *codegen.Data) error {
	for _, object := range data.Objects {
		object.DisableConcurrency = true
	}
	return nil
}

func main() {
	// gqlgen logs each field that gets a resolver.
	log.SetOutput(io.Discard)
	if err := generate(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func generate() error {
	settings, err := config.LoadConfig("gqlgen.yml")
	if err != nil {
		return err
	}
	if err := api.Generate(settings, api.AddPlugin(sequentialFields{})); err != nil {
		return err
	}
	code, err := os.ReadFile(settings.Exec.Filename)
	if err != nil {
		return err
	}
	rewritten, err := rewrite(string(code))
	if err != nil {
		return err
	}
	return os.WriteFile(settings.Exec.Filename, []byte(rewritten), 0o644)
}
