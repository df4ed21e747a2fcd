package passkeys_test

import (
	"fmt"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/format/proof/passkeytest"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
	"github.com/countersign-io/countersign/internal/service/verification"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const (
	updateUser  = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { user { id } } }`
	recordPaper = `mutation($input: RecordPaperSignatureInput!) { recordPaperSignature(input: $input) { __typename } }`
	day         = 24 * time.Hour
)

var demanding = Vars{"requirePasskey": true}

// fixture is a node at localhost with two members, who have addresses and tokens from the administrator.
type fixture struct {
	*Node

	smtp *mailtest.Server
	ana  *Client
	ben  *Client
}

func newFixture(t *testing.T, changes ...func(*Config)) *fixture {
	t.Parallel()
	f := &fixture{smtp: mailtest.Start(t)}
	withMail := func(c *Config) { c.SMTPURL = f.smtp.URL }
	f.Node = Start(t, append(changes, AtLocalhost, withMail)...)
	f.ana = f.Admin.NewUser("Ana", "member", Vars{"email": "ana@example.com"})
	f.ben = f.Admin.NewUser("Ben", "member", Vars{"email": "ben@example.com"})
	return f
}

// ask publishes a PDF, and asks both members to sign it.
func (f *fixture) ask(changes ...Vars) Document {
	d := f.Admin.Publish("Roof", Vars{"uploadId": f.Admin.Upload("roof.pdf", samplefiles.PDF("Roof", "Mend it."))})
	f.Admin.Ask(d, []Vars{{"userId": f.ana.ID}, {"userId": f.ben.ID}}, changes...)
	return d
}

func (f *fixture) signIn(p *Passkey) *Client {
	anonymous := f.Anonymous()
	return f.Admin.WithToken(anonymous.Must(SignInWithPasskey, anonymous.SignInAnswer(p)).Get("result"))
}

func (f *fixture) signature(id, fields string) gjson.Result {
	const query = `query($id: ID!) { node(id: $id) { ... on Signature { %s } } }`
	return f.Admin.Must(fmt.Sprintf(query, fields), Vars{"id": id}).Get("node")
}

func (f *fixture) download(link gjson.Result) []byte {
	f.T.Helper()
	response := Fetch(http.MethodGet, link.Get("@values.0.url").String(), nil, nil)
	if response.Status != http.StatusOK {
		f.T.Fatalf("the download of %s gave %d %s", link.Raw, response.Status, response.Body)
	}
	return response.Body
}

func (f *fixture) verifierKey() string {
	return f.Admin.Must(`{ organization { verifierKey } }`, nil).Get("organization.verifierKey").String()
}

// verifyReceipt checks a signature's receipt as the command verify does.
func (f *fixture) verifyReceipt(id string) proof.SignatureRecord {
	f.T.Helper()
	receipt, err := proof.ParseReceipt(f.download(f.signature(id, `receipt { url }`)))
	if err != nil {
		f.T.Fatal(err)
	}
	record, err := receipt.Verify(f.verifierKey())
	if err != nil {
		f.T.Fatal(err)
	}
	return record
}

// audit gives the findings, one a line.
func (f *fixture) audit() string {
	f.T.Helper()
	var findings []string
	run := &verification.Audit{Progress: func() {}, Found: func(text string) { findings = append(findings, text) }}
	if err := f.App.Verification.Audit(f.T.Context(), run); err != nil {
		f.T.Fatal(err)
	}
	return strings.Join(findings, "\n")
}

func (f *fixture) wantCleanAudit() {
	f.T.Helper()
	if findings := f.audit(); findings != "" {
		f.T.Errorf("the audit found:\n%s", findings)
	}
}

func (f *fixture) mail(to, subject string) mailtest.Message {
	f.T.Helper()
	matches := func(m mailtest.Message) bool { return m.To == to && strings.Contains(m.Subject, subject) }
	Eventually(f.T, "a mail: "+subject, func() bool {
		f.SendDue()
		return slices.ContainsFunc(f.smtp.Messages(), matches)
	})
	return f.smtp.Wait(f.T, matches)
}

func (f *fixture) tamper(statement string, args ...any) {
	f.T.Helper()
	conn := f.Superuser()
	if _, err := conn.Exec(f.T.Context(), `set session_replication_role = replica`); err != nil {
		f.T.Fatal(err)
	}
	if _, err := conn.Exec(f.T.Context(), statement, args...); err != nil {
		f.T.Fatal(err)
	}
}

func wantContains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
}

// misbehaviours each make a passkey's answer one that must be refused.
var misbehaviours = map[string]func(*Passkey){
	"no user verified": func(p *Passkey) { p.Flags = passkeytest.UserPresent },
	"another host":     func(p *Passkey) { p.RPID = "example.org" },
	"another site":     func(p *Passkey) { p.Origin = "https://example.org" },
	"another port":     func(p *Passkey) { p.Origin = "http://localhost:1" },
}

func misbehaving(p *Passkey, change func(*Passkey)) *Passkey {
	other := &Passkey{Authenticator: new(*p.Authenticator), CredentialID: p.CredentialID}
	change(other)
	return other
}
