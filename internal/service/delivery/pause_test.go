package delivery_test

import (
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/documenso/documensotest"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/tidwall/gjson"
)

const (
	mailPause = `{ mailPause { reason waiting } }`
	retryMail = `mutation($all: Boolean!) { retryMail(includeFailed: $all) { retried } }`
)

// askThree queues three mails, and makes the attempts that are due.
func (f *fixture) askThree() {
	f.T.Helper()
	signers := asSigners(f.newUser("Ana", "member"), f.newUser("Ben", "member"), f.newUser("Eva", "member"))
	f.Admin.Ask(f.Admin.Publish("Minutes"), signers)
	f.dispatch()
}

func (f *fixture) expectCounts(refused, accepted int) {
	f.T.Helper()
	f.dispatch()
	if f.smtp.Refused() != refused || len(f.smtp.Messages()) != accepted {
		f.T.Fatalf("%d mails were refused and %d accepted, not %d and %d",
			f.smtp.Refused(), len(f.smtp.Messages()), refused, accepted)
	}
}

func (f *fixture) mailEvents() gjson.Result {
	const query = `{ events(filter: {types: ["mail.paused", "mail.resumed", "mail.retried"]}) { nodes { type } } }`
	return f.Admin.Must(query, nil).Get("events.nodes.#.type")
}

func TestMailWaitsForAsLongAsTheSenderIsRefused(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	nextDoor := f.NewOrganization("Next door")
	f.smtp.RefuseWith(mailtest.GmailDailyLimit)
	f.askThree()
	f.expectCounts(1, 0)
	pause := f.Admin.Must(mailPause, nil).Get("mailPause")
	if !strings.Contains(pause.Get("reason").Str, "5.4.5") || pause.Get("waiting").Int() != 3 {
		t.Errorf("the pause is %s", pause.Raw)
	}
	Equal(t, nextDoor.Must(mailPause, nil), `{"mailPause": null}`)

	// One mail is tried each hour, for more attempts than any delivery has.
	for hour := range 48 {
		f.Advance(time.Hour)
		f.expectCounts(hour+2, 0)
	}
	Equal(t, f.deliveries("state").Get("#.state"), `["PENDING", "PENDING", "PENDING"]`)

	f.smtp.RefuseWith(mailtest.Refusal{})
	f.Advance(59 * time.Minute)
	f.expectCounts(49, 0)
	f.Advance(time.Minute)
	f.expectCounts(49, 3)
	Equal(t, f.Admin.Must(mailPause, nil), `{"mailPause": null}`)
	Equal(t, f.mailEvents(), `["mail.paused", "mail.resumed"]`)
}

func TestASignInLinkIsTriedDuringAPauseAndEndsIt(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	f.smtp.RefuseWith(mailtest.MicrosoftQuota)
	f.askThree()
	f.smtp.RefuseWith(mailtest.Refusal{})
	f.Anonymous().Must(requestLink, Vars{"email": "admin@example.com"})
	f.dispatch()
	f.expectCounts(1, 4)
}

func TestAnAdministratorRetriesAllMailAtOnce(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	f.smtp.RefuseWith(mailtest.UnknownUser)
	f.askThree()
	Equal(t, f.Admin.Must(mailPause, nil), `{"mailPause": null}`)
	Equal(t, f.Admin.Must(retryMail, Vars{"all": false}), `{"retryMail": {"retried": 0}}`)

	f.smtp.RefuseWith(mailtest.MicrosoftSendAs)
	Equal(t, f.Admin.Must(retryMail, Vars{"all": true}), `{"retryMail": {"retried": 3}}`)
	f.expectCounts(4, 0)
	f.newUser("Cleo", "coordinator").Fails(domain.Forbidden, retryMail, Vars{"all": true})

	f.smtp.RefuseWith(mailtest.Refusal{})
	Equal(t, f.Admin.Must(retryMail, Vars{"all": false}), `{"retryMail": {"retried": 3}}`)
	f.expectCounts(4, 3)
	Equal(t, f.Admin.Must(retryMail, Vars{"all": true}), `{"retryMail": {"retried": 0}}`)
}

func TestManagersAreMailedAProblemAtTheProviderOnce(t *testing.T) {
	t.Parallel()
	provider := documensotest.Start(t)
	f := newFixture(t, func(c *Config) {
		c.DocumensoURL = provider.URL
		c.DocumensoToken = provider.Token
	})
	signers := asSigners(f.newUser("Ana", "member"), f.newUser("Ben", "member"))
	f.Admin.Ask(f.Admin.Publish("Lease"), signers, Vars{"method": "EXTERNAL_PROVIDER"})
	f.dispatch()
	f.seen = len(f.smtp.Messages())

	for _, email := range []string{"ana@example.com", "ben@example.com"} {
		provider.ChangeRecipient(provider.Envelopes()[0].ID, email, func(r *documensotest.Recipient) { r.Role = "CC" })
	}
	f.Admin.Must(runLifecycle, nil)
	f.Admin.Must(runLifecycle, nil)
	f.expectMail("admin: A problem at the signing provider: Lease")
}
