package main

import (
	"context"
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/service/verification"
)

type auditCommand struct {
	Checkpoint   []string     `placeholder:"FILE" sep:"none" help:"A checkpoint saved earlier, to find a log that was cut short or rewritten. May be repeated."`
	Installation installation `embed:""`
}

// Run prints findings to standard output, and progress to standard error.
func (c *auditCommand) Run(ctx context.Context) error {
	audit, shownAt := &verification.Audit{Found: func(finding string) { fmt.Println("ALTERED", finding) }}, time.Now()
	counts := func() string {
		return fmt.Sprintf("%s, %s, %s and %s", counted(audit.Organizations, "organization"), counted(audit.Events, "event"),
			counted(audit.Signatures, "signature"), counted(audit.Files, "file"))
	}
	audit.Progress = func() {
		if time.Since(shownAt) > 2*time.Second {
			shownAt = time.Now()
			fmt.Fprintf(os.Stderr, "So far: %s.\n", counts())
		}
	}
	for _, path := range c.Checkpoint {
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		// Shells and editors add or drop the last line end.
		audit.Saved = append(audit.Saved, strings.TrimSpace(strings.ReplaceAll(string(text), "\r\n", "\n"))+"\n")
	}
	return c.Installation.use(ctx, func(a *app.App) error {
		if err := a.Attest.Audit(ctx, audit); err != nil {
			return fmt.Errorf("the audit could not finish: %w", err)
		}
		if audit.Findings > 0 {
			return fmt.Errorf("the audit has %s in %s", counted(audit.Findings, "finding"), counts())
		}
		fmt.Printf("Nothing is altered in %s.\n", counts())
		return nil
	})
}

func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprint(count, " ", noun)
}
