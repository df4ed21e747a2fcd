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

//nolint:lll // A struct tag cannot be broken.
type auditCommand struct {
	Checkpoint   []string     `placeholder:"FILE" sep:"none" help:"A checkpoint saved earlier, to find a log that was cut short or rewritten. May be repeated."`
	Installation installation `embed:""`
}

// Run prints findings to standard output, and progress to standard error.
func (c *auditCommand) Run(ctx context.Context) error {
	checkpoints, err := readCheckpoints(c.Checkpoint)
	if err != nil {
		return err
	}
	audit := &verification.Audit{
		Saved: checkpoints,
		Found: func(finding string) { fmt.Println("ALTERED", finding) },
	}
	audit.Progress = progressPrinter(audit)

	return c.Installation.withApp(ctx, func(a *app.App) error {
		if err := a.Verification.Audit(ctx, audit); err != nil {
			return fmt.Errorf("the audit could not finish: %w", err)
		}
		if audit.Findings > 0 {
			return fmt.Errorf("the audit has %s in %s", pluralize(audit.Findings, "finding"), describeCounts(audit))
		}
		fmt.Printf("Nothing is altered in %s.\n", describeCounts(audit))
		if audit.Outcomes > 0 {
			fmt.Printf("Recounted %s.\n", pluralize(audit.Outcomes, "outcome"))
		}
		if audit.Unrecorded > 0 {
			fmt.Printf("Not recounted: %s with no record, as release 1 kept none.\n",
				pluralize(audit.Unrecorded, "decided request"))
		}
		return nil
	})
}

func readCheckpoints(paths []string) ([]string, error) {
	var checkpoints []string
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err // It names the operation and the path.
		}
		// Shells and editors change line ends, and add or drop the last.
		checkpoint := strings.ReplaceAll(string(text), "\r\n", "\n")
		checkpoints = append(checkpoints, strings.TrimSpace(checkpoint)+"\n")
	}
	return checkpoints, nil
}

// progressPrinter gives a function that prints the audit's counts, unless it has done so a moment ago.
func progressPrinter(audit *verification.Audit) func() {
	const interval = 2 * time.Second

	printedAt := time.Now()
	return func() {
		if time.Since(printedAt) > interval {
			printedAt = time.Now()
			fmt.Fprintf(os.Stderr, "So far: %s.\n", describeCounts(audit))
		}
	}
}

func describeCounts(audit *verification.Audit) string {
	return fmt.Sprintf("%s, %s, %s and %s",
		pluralize(audit.Organizations, "organization"),
		pluralize(audit.Events, "event"),
		pluralize(audit.Signatures, "signature"),
		pluralize(audit.Files, "file"))
}

// pluralize gives such as "1 file" and "2 files".
func pluralize(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}
