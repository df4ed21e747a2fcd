package delivery_test

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const (
	day = 24 * time.Hour

	retryDelivery = `mutation($id: ID!) { retryDelivery(id: $id) { delivery { state } } }`
	remindSigners = `mutation($id: ID!) { remindSigners(versionId: $id) { reminded } }`
	requestLink   = `mutation($email: String!) { requestSignInLink(email: $email) { expiresIn } }`
	runLifecycle  = `mutation { runLifecycle { remindersSent } }`
	updateUser    = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { user { id } } }`
)

// fixture is a node with a mail server, which may call webhooks on loopback.
// Its clock starts at noon on 1 March 2031, UTC.
type fixture struct {
	*Node
	smtp *mailtest.Server
	// seen counts the messages that expectMail has checked.
	seen int
}

func newFixture(t *testing.T, changes ...func(*Config)) *fixture {
	t.Helper()
	f := &fixture{smtp: mailtest.Start(t)}
	defaults := func(c *Config) {
		c.SMTPURL = f.smtp.URL
		c.WebhookAllow = []string{"127.0.0.1"}
	}
	f.Node = Start(t, append([]func(*Config){defaults}, changes...)...)
	f.Admin = f.Admin.NewToken(f.Admin.ID)
	f.App.Clock.Set(time.Date(2031, 3, 1, 12, 0, 0, 0, time.UTC))
	return f
}

func withoutMail(c *Config) { c.SMTPURL = "" }

func (f *fixture) newUser(name, role string, changes ...Vars) *Client {
	f.T.Helper()
	address := Vars{"email": strings.ToLower(name) + "@example.com"}
	return f.Admin.NewUser(name, role, append([]Vars{address}, changes...)...)
}

// dispatch queues what follows from the events so far, and makes one attempt at all that is due.
func (f *fixture) dispatch() {
	f.T.Helper()
	organization, _ := domain.ParseID(f.Admin.OrganizationID)
	if _, err := f.App.Log.Flush(f.T.Context(), organization); err != nil {
		f.T.Fatal(err)
	}
	f.SendDue()
}

// expectMail checks all that has arrived since the last call, each as "name: subject", and gives it in the same order.
func (f *fixture) expectMail(want ...string) []mailtest.Message {
	f.T.Helper()
	f.dispatch()
	messages := f.smtp.Messages()[f.seen:]
	f.seen += len(messages)
	line := func(m mailtest.Message) string { return strings.TrimSuffix(m.To, "@example.com") + ": " + m.Subject }
	slices.SortFunc(messages, func(a, b mailtest.Message) int {
		return slices.Index(want, line(a)) - slices.Index(want, line(b))
	})
	if got := collect.Map(messages, line); !slices.Equal(got, want) {
		f.T.Fatalf("got  %q\nwant %q", got, want)
	}
	return messages
}

func (f *fixture) deliveries(fields string) gjson.Result {
	f.T.Helper()
	return f.Admin.Must(`{ deliveries(first: 100) { nodes { `+fields+` } } }`, nil).Get("deliveries.nodes")
}

func (f *fixture) retryNewest() {
	f.T.Helper()
	answer := f.Admin.Must(retryDelivery, Vars{"id": f.deliveries("id").Get("0.id").String()})
	Equal(f.T, answer.Get("retryDelivery.delivery.state"), `"PENDING"`)
}

func expectPhrases(t testing.TB, m mailtest.Message, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(m.Text, phrase) || !strings.Contains(m.HTML, phrase) {
			t.Errorf("%q is missing from a part of:\n%s", phrase, m.Text)
		}
	}
}

func asSigners(users ...*Client) []Vars {
	return collect.Map(users, func(u *Client) Vars { return Vars{"userId": u.ID} })
}
