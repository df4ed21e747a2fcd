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

// office is a node with a mail server, which may call webhooks on loopback. Its clock starts at noon on 1 March 2031, UTC.
type office struct {
	*Node
	smtp *mailtest.Server
	read int
}

func startOffice(t *testing.T, changes ...func(*Config)) *office {
	t.Helper()
	o := &office{smtp: mailtest.Start(t)}
	o.Node = Start(t, append([]func(*Config){func(c *Config) { c.SMTPURL, c.WebhookAllow = o.smtp.URL, []string{"127.0.0.1"} }}, changes...)...)
	o.Admin = o.Admin.NewToken(o.Admin.ID)
	o.App.Clock.Set(time.Date(2031, 3, 1, 12, 0, 0, 0, time.UTC))
	return o
}

func withoutMail(c *Config) { c.SMTPURL = "" }

func (o *office) person(name, role string, changes ...Vars) *Client {
	o.T.Helper()
	return o.Admin.NewUser(name, role, append([]Vars{{"email": strings.ToLower(name) + "@example.com"}}, changes...)...)
}

// dispatch queues what follows from the events so far, and makes one attempt at all that is due.
func (o *office) dispatch() {
	o.T.Helper()
	organization, _ := domain.ParseID(o.Admin.OrganizationID)
	if _, err := o.App.Log.Flush(o.T.Context(), organization); err != nil {
		o.T.Fatal(err)
	}
	o.SendDue()
}

// expectMail checks all that has arrived since the last call, each as "name: subject", and gives it in the same order.
func (o *office) expectMail(want ...string) []mailtest.Message {
	o.T.Helper()
	o.dispatch()
	messages := o.smtp.Messages()[o.read:]
	o.read += len(messages)
	line := func(m mailtest.Message) string { return strings.TrimSuffix(m.To, "@example.com") + ": " + m.Subject }
	slices.SortFunc(messages, func(a, b mailtest.Message) int { return slices.Index(want, line(a)) - slices.Index(want, line(b)) })
	if got := collect.Map(messages, line); !slices.Equal(got, want) {
		o.T.Fatalf("got  %q\nwant %q", got, want)
	}
	return messages
}

func (o *office) deliveries(fields string) gjson.Result {
	o.T.Helper()
	return o.Admin.Must(`{ deliveries(first: 100) { nodes { `+fields+` } } }`, nil).Get("deliveries.nodes")
}

func (o *office) retryNewest() {
	o.T.Helper()
	answer := o.Admin.Must(retryDelivery, Vars{"id": o.deliveries("id").Get("0.id").String()})
	Equal(o.T, answer.Get("retryDelivery.delivery.state"), `"PENDING"`)
}

func mustSay(t testing.TB, m mailtest.Message, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(m.Text, phrase) || !strings.Contains(m.HTML, phrase) {
			t.Errorf("%q is missing from a part of:\n%s", phrase, m.Text)
		}
	}
}

func named(users ...*Client) []Vars {
	return collect.Map(users, func(u *Client) Vars { return Vars{"userId": u.ID} })
}
