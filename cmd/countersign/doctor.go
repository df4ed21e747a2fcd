package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/app"
)

//nolint:lll // A struct tag cannot be broken.
type doctorCommand struct {
	MailTo           string `placeholder:"ADDRESS" help:"Who gets the test mail (default: the sender)."`
	Listen           string `env:"COUNTERSIGN_LISTEN" default:"127.0.0.1:8080" help:"Where the server listens, for want of a public URL."`
	app.HTTPSettings `embed:""`
	Installation     installation `embed:""`
}

func (c *doctorCommand) Run(ctx context.Context) error {
	doctor := &app.Doctor{
		Settings: c.Installation.Settings,
		HTTP:     c.HTTPSettings,
		Listen:   c.Listen,
		MailTo:   c.MailTo,
		Logger:   c.Installation.quietLogger(),
	}

	var failures int
	err := doctor.Run(ctx, func(subject string, finding app.Finding) {
		const line = "%-5s %-12s %s\n"
		fmt.Printf(line, finding.Status, subject, strings.Join(strings.Fields(finding.Text), " "))
		if finding.Advice != "" {
			fmt.Printf(line, "", "", finding.Advice)
		}
		if finding.Status == app.Failed {
			failures++
		}
	})
	if err != nil {
		return err
	}
	if failures > 0 {
		return fmt.Errorf("%s failed", pluralize(failures, "check"))
	}
	return nil
}
