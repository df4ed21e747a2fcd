package app

import (
	"time"

	"github.com/countersign-io/countersign/graph"
	"github.com/countersign-io/countersign/internal/integration/revocation"
	"github.com/countersign-io/countersign/internal/integration/webhook"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/media/stamp"
	"github.com/countersign-io/countersign/internal/platform/jobs"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authn"
	"github.com/countersign-io/countersign/internal/service/copies"
	"github.com/countersign-io/countersign/internal/service/delivery"
	"github.com/countersign-io/countersign/internal/service/documents"
	"github.com/countersign-io/countersign/internal/service/erasure"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/internal/service/exports"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/idempotency"
	"github.com/countersign-io/countersign/internal/service/lifecycle"
	"github.com/countersign-io/countersign/internal/service/passkeys"
	"github.com/countersign-io/countersign/internal/service/people"
	"github.com/countersign-io/countersign/internal/service/proxies"
	"github.com/countersign-io/countersign/internal/service/signing"
	"github.com/countersign-io/countersign/internal/service/templates"
	"github.com/countersign-io/countersign/internal/service/verification"
	"github.com/countersign-io/countersign/internal/service/witnessing"
)

// wireServices makes each service after those that it calls.
func (a *App) wireServices(external *integrations, keys *keys) {
	a.Jobs = jobs.New(a.logger)
	a.Documenso = external.documenso
	a.Log = eventlog.NewLog(a.Store, keys.master, keys.root.For("events"), a.logger)
	a.Hub = eventlog.NewHub(a.Store, a.Authorizer, a.Log, a.logger)
	a.Witnessing = witnessing.New(a.Store, a.Log, a.logger, external.witnesses)
	a.Files = a.newFiles(external, keys)

	a.Passkeys = &passkeys.Service{
		Store:     a.Store,
		Log:       a.Log,
		TicketKey: keys.root.For("passkey challenges"),
		Site:      passkeys.SiteOf(a.settings.PublicURL),
	}
	a.Fields = &fields.Service{
		Store:     a.Store,
		Master:    keys.master,
		Files:     a.Files,
		Stamper:   stamp.New(),
		Suggester: stamp.New(),
	}

	a.Verification = &verification.Service{
		Fields:       a.Fields,
		Store:        a.Store,
		Authorizer:   a.Authorizer,
		Log:          a.Log,
		Files:        a.Files,
		Seal:         keys.seal,
		PageURL:      a.settings.PublicURL + "/verify",
		TimestampURL: a.settings.TimestampURL,
		Witnessing:   a.Witnessing,
		Logger:       a.logger,
	}
	if a.settings.archivesSeals() {
		// Certificates expire by the real time, whatever the product's clock says.
		a.Verification.Validation = revocation.New(time.Now).Gather
	}
	a.Copies = &copies.Service{
		Store:        a.Store,
		Authorizer:   a.Authorizer,
		Files:        a.Files,
		Fields:       a.Fields,
		Verification: a.Verification,
		Stamper:      a.Fields.Stamper,
	}
	a.Signing = &signing.Service{
		Passkeys:   a.Passkeys,
		Fields:     a.Fields,
		Store:      a.Store,
		Authorizer: a.Authorizer,
		Log:        a.Log,
		Files:      a.Files,
		Jobs:       a.Jobs,
		Master:     keys.master,
		Logger:     a.logger,
	}
	// A nil pointer would make an interface that is not nil.
	if external.documenso != nil {
		a.Signing.Provider = external.documenso
		a.Signing.HasWebhook = a.settings.DocumensoWebhookSecret != ""
	}
	a.Documents = &documents.Service{
		Store:      a.Store,
		Authorizer: a.Authorizer,
		Log:        a.Log,
		Files:      a.Files,
		Signing:    a.Signing,
	}
	a.Proxies = &proxies.Service{Store: a.Store, Authorizer: a.Authorizer, Log: a.Log, Documents: a.Documents}
	a.People = &people.Service{
		Passkeys: a.Passkeys,
		Store:    a.Store,
		Log:      a.Log,
		Files:    a.Files,
		Signing:  a.Signing,
	}
	a.Authn = &authn.Service{
		Store:      a.Store,
		Authorizer: a.Authorizer,
		Log:        a.Log,
		People:     a.People,
		Signing:    a.Signing,
		Passkeys:   a.Passkeys,
		CodeKey:    keys.root.For("email codes"),
		PublicURL:  a.settings.PublicURL,
		Provider:   external.identity,
	}

	a.Delivery = a.newDelivery(external, keys)
	a.Templates = a.newTemplates(keys)
	a.Exports = a.newExports()
	a.Erasure = a.newErasure()
	a.Lifecycle = &lifecycle.Service{
		Store:     a.Store,
		Log:       a.Log,
		Documents: a.Documents,
		Signing:   a.Signing,
		Erasure:   a.Erasure,
		Jobs:      a.Jobs,
		Logger:    a.logger,
	}
	a.Idempotency = &idempotency.Service{Store: a.Store, Key: keys.root.For("idempotency"), Logger: a.logger}
	a.Facts = serverFacts(external, a.settings.PublicURL)
	a.Facts.CanConvertOfficeFiles = a.Files.Office != nil
	a.Facts.PasskeyHost = optional.NilIfZero(a.Passkeys.Site.Host)
	a.Facts.CanReadScans = a.Files.CanReadScans()
}

func (a *App) newFiles(external *integrations, keys *keys) *files.Service {
	links := &files.Links{
		Authorizer: a.Authorizer,
		Clock:      a.Clock,
		Key:        keys.root.For("links"),
		PublicURL:  a.settings.PublicURL,
		Lifetime:   a.settings.DownloadLinkLifetime,
	}
	return &files.Service{
		Store:        a.Store,
		Authorizer:   a.Authorizer,
		Blobs:        external.blobs,
		Master:       keys.master,
		Jobs:         a.Jobs,
		Logger:       a.logger,
		Links:        links,
		Redirects:    external.redirects,
		ExtractsText: a.settings.ExtractText,

		Previewer:        preview.New(a.logger),
		SlowPreviewer:    preview.NewLowPriority(a.logger),
		PictureConverter: preview.New(a.logger),
		Office:           external.office,
		OCR:              external.ocr,
	}
}

func (a *App) newDelivery(external *integrations, keys *keys) *delivery.Service {
	return &delivery.Service{
		Store:             a.Store,
		Authorizer:        a.Authorizer,
		Log:               a.Log,
		Authn:             a.Authn,
		Signing:           a.Signing,
		Verification:      a.Verification,
		Copies:            a.Copies,
		Jobs:              a.Jobs,
		Master:            keys.master,
		Logger:            a.logger,
		Mail:              external.mail,
		Guard:             external.guard,
		WebhookSender:     webhook.NewSender(external.guard),
		OutsiderMailLimit: a.settings.OutsiderMailLimit,
		PublicURL:         a.settings.PublicURL,
	}
}

func (a *App) newTemplates(keys *keys) *templates.Service {
	return &templates.Service{
		Store:      a.Store,
		Authorizer: a.Authorizer,
		Log:        a.Log,
		Files:      a.Files,
		Fields:     a.Fields,
		Signing:    a.Signing,
		Copies:     a.Copies,
		Documents:  a.Documents,
		Authn:      a.Authn,
		Delivery:   a.Delivery,
		Jobs:       a.Jobs,
		Master:     keys.master,
		Logger:     a.logger,
		LinkKey:    keys.root.For("public links"),
		PublicURL:  a.settings.PublicURL,
	}
}

func (a *App) newExports() *exports.Service {
	return &exports.Service{
		Store:        a.Store,
		Authorizer:   a.Authorizer,
		Log:          a.Log,
		Files:        a.Files,
		Verification: a.Verification,
		Copies:       a.Copies,
		Signing:      a.Signing,
		Documents:    a.Documents,
	}
}

func (a *App) newErasure() *erasure.Service {
	return &erasure.Service{
		Store:     a.Store,
		Files:     a.Files,
		Signing:   a.Signing,
		Documents: a.Documents,
		Proxies:   a.Proxies,
		People:    a.People,
		Templates: a.Templates,
	}
}

// serverFacts is what the query `server` answers.
func serverFacts(external *integrations, publicURL string) graph.Server {
	facts := graph.Server{
		CanSendMail:        external.mail != nil,
		HasSigningProvider: external.documenso != nil,
	}
	if external.identity.CanSignInBrowsers() {
		facts.IdentityProviderURL = new(publicURL + "/auth/start")
	}
	return facts
}

// scheduleJobs registers the background work, which runs from Start on.
func (a *App) scheduleJobs() {
	a.Files.Schedule()
	a.Documents.Schedule(a.Jobs)
	a.Signing.Schedule()
	a.Signing.ScheduleClosing()
	a.Delivery.Schedule()
	a.Templates.Schedule()
	a.Idempotency.Schedule(a.Jobs)
	if a.settings.LifecycleInterval > 0 {
		a.Lifecycle.Schedule(a.settings.LifecycleInterval)
	}
}
