package app

import (
	"context"
	"fmt"
	"log/slog"
	"time"

	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/store"
)

// checkTimeout bounds each of the doctor's checks, and is enough for LibreOffice's first start.
const checkTimeout = 3 * time.Minute

// Status is how a check went.
type Status string

// Only Failed keeps something from working that the settings ask for.
const (
	Works  Status = "ok"
	Off    Status = "off"
	Warned Status = "warn"
	Failed Status = "FAIL"
)

// Finding is the result of one check. Advice says what to set or do, and may be empty.
type Finding struct {
	Status Status
	Text   string
	Advice string
}

func works(format string, args ...any) Finding {
	return Finding{Status: Works, Text: fmt.Sprintf(format, args...)}
}

func off(text, advice string) Finding { return Finding{Status: Off, Text: text, Advice: advice} }

func warned(text, advice string) Finding { return Finding{Status: Warned, Text: text, Advice: advice} }

// failed takes no advice for an error that has its own.
func failed(err error, advice string) Finding {
	return Finding{Status: Failed, Text: err.Error(), Advice: advice}
}

// Doctor tries each configured service for real. It migrates nothing, makes no key, and leaves nothing behind but one
// mail.
type Doctor struct {
	Settings Settings
	HTTP     HTTPSettings
	// Listen is where the server is looked for without a public URL.
	Listen string
	// MailTo gets the mail. If it is empty, the sender does.
	MailTo string
	Logger *slog.Logger

	// Each is nil unless an earlier check has got that far.
	database *Database
	store    *store.Store
	root     keyring.MAC
}

// Run reports every check in turn, whatever became of those before it.
func (d *Doctor) Run(ctx context.Context, report func(subject string, finding Finding)) error {
	for _, check := range []struct {
		subject string
		run     func(context.Context) Finding
	}{
		{"settings", d.checkSettings},
		{"database", d.checkDatabase},
		{"LISTEN", d.checkListen},
		{"master key", d.checkMasterKey},
		{"files", d.checkFiles},
		{"public URL", d.checkPublicURL},
		{"passkeys", d.checkPasskeys},
		{"mail", d.checkMail},
		{"identity", d.checkIdentityProvider},
		{"Documenso", d.checkDocumenso},
		{"seal", d.checkSeal},
		{"time-stamps", d.checkTimestamps},
		{"archive", d.checkArchive},
		{"witnesses", d.checkWitnesses},
		{"Tesseract", d.checkTesseract},
		{"Office", d.checkOffice},
	} {
		checkCtx, cancel := context.WithTimeout(ctx, checkTimeout)
		finding := check.run(checkCtx)
		cancel()
		if ctx.Err() != nil {
			break
		}
		report(check.subject, finding)
	}

	if err := d.close(); err != nil {
		return err
	}
	return ctx.Err()
}

func (d *Doctor) close() error {
	if d.store != nil {
		d.store.Close()
	}
	if d.database == nil {
		return nil
	}
	return d.database.Close()
}

func (d *Doctor) checkSettings(context.Context) Finding {
	if err := d.Settings.check(); err != nil {
		return failed(err, "")
	}
	if _, err := newWebhookGuard(d.Settings.WebhookAllow); err != nil {
		return failed(err, "")
	}
	if _, err := d.HTTP.check(); err != nil {
		return failed(err, "")
	}
	return works("they are well formed")
}
