package erasure_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/mailer/mailtest"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
	"github.com/countersign-io/countersign/internal/service/verification"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

const (
	eraseUser = `mutation($id: ID!) {
		eraseUser(id: $id) { user { name email externalId role { key } isActive memberships { relation } } } }`
	updateUser   = `mutation($input: UpdateUserInput!) { updateUser(input: $input) { user { id } } }`
	updateUnit   = `mutation($input: UpdateUnitInput!) { updateUnit(input: $input) { unit { id } } }`
	setLegalHold = `mutation($id: ID!, $held: Boolean!) {
		setLegalHold(documentId: $id, held: $held, reason: "A dispute") { __typename } }`
	decline        = `mutation($id: ID!, $reason: String) { declineToSign(versionId: $id, reason: $reason) { __typename } }`
	deleteDocument = `mutation($id: ID!) { deleteDocument(id: $id) { deletedId } }`

	// Every trace of the guest has the word Quenby in it.
	guestName  = "Zoë Quenby"
	guestEmail = "Zoe.Quenby@example.com"
)

// fixture is a node with a mail server, and a guest who is staying in a room.
type fixture struct {
	*Node
	smtp  *mailtest.Server
	guest *Client
	room  string
}

func newFixture(t *testing.T, changes ...func(*Config)) *fixture {
	t.Helper()
	t.Parallel()
	f := &fixture{smtp: mailtest.Start(t)}
	f.Node = Start(t, append(changes, func(c *Config) { c.SMTPURL = f.smtp.URL })...)
	f.Admin = f.Admin.NewToken(f.Admin.ID)
	f.guest = f.Admin.NewUser(guestName, "guest", Vars{"email": guestEmail, "externalId": "quenby-7"})
	f.room = f.Admin.NewUnit("Room 1")
	f.Admin.SetMembership(f.room, f.guest, "OCCUPANT")
	return f
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (f *fixture) organization() domain.ID {
	id, err := domain.ParseID(f.Admin.OrganizationID)
	check(f.T, err)
	return id
}

func (f *fixture) sendMail() {
	f.T.Helper()
	_, err := f.App.Log.Flush(f.T.Context(), f.organization())
	check(f.T, err)
	f.SendDue()
}

func (f *fixture) addPassport(subject *Client) Document {
	f.T.Helper()
	upload := subject.Upload("quenby passport.pdf", samplefiles.PDF("Passport", "A page."))
	return subject.Publish("Passport of Quenby", Vars{"type": "PASSPORT", "consentTextHash": "abc", "uploadId": upload})
}

func (f *fixture) erase(user *Client) {
	f.T.Helper()
	f.Admin.Must(eraseUser, Vars{"id": user.ID})
}

func (f *fixture) isErased(user *Client) bool {
	f.T.Helper()
	const query = `query($id: ID!) { node(id: $id) { ... on User { erasedAt } } }`
	return f.Admin.Must(query, Vars{"id": user.ID}).Get("node.erasedAt").Str != ""
}

func (f *fixture) expectTablesWith(text string, want ...string) {
	f.T.Helper()
	got := f.TablesWith(text)
	slices.Sort(got)
	if !slices.Equal(got, want) {
		f.T.Errorf("%q is in %v, want %v", text, got, want)
	}
}

func (f *fixture) expectCount(rows string, want int) {
	f.T.Helper()
	var got int
	check(f.T, f.Superuser().QueryRow(f.T.Context(), "select count(*) from "+rows).Scan(&got))
	if got != want {
		f.T.Errorf("there are %d of %s, want %d", got, rows, want)
	}
}

// objects lists the files in the store whose paths have a text.
func (f *fixture) objects(text string) []string {
	f.T.Helper()
	var paths []string
	check(f.T, filepath.WalkDir(f.Config.DataDir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && strings.Contains(path, text) {
			paths = append(paths, path)
		}
		return err
	}))
	return paths
}

func (f *fixture) expectCleanAudit() {
	f.T.Helper()
	audit := &verification.Audit{Found: func(finding string) { f.T.Error(finding) }, Progress: func() {}}
	check(f.T, f.App.Verification.Audit(f.T.Context(), audit))
}

// leaveTraces does everything but signing that stores the guest's name or address.
func (f *fixture) leaveTraces() {
	f.T.Helper()
	admin := f.Admin
	guest := f.guest
	asGuest := []Vars{{"userId": guest.ID}}

	const importRoster = `mutation($id: ID!) { importRoster(uploadId: $id) { applied } }`
	roster := "name,email,external id\n" + guestName + ",earlier.quenby@example.com,quenby-7\n"
	imported := admin.Must(importRoster, Vars{"id": admin.Upload("roster.csv", []byte(roster))})
	Equal(f.T, imported.Get("importRoster.applied"), `true`)
	admin.Must(updateUser, Input(Vars{"id": guest.ID, "email": guestEmail}))
	f.exec(`insert into identities (organization_id, user_id, issuer, subject) values ($1, $2, 'https://id.example', 'quenby')`,
		admin.OrganizationID, guest.ID)
	admin.NewToken(guest.ID, Vars{"label": "Quenby's phone"})

	passport := f.addPassport(guest)
	guest.Ask(passport, []Vars{{"userId": guest.ID}, {"userId": admin.ID}},
		Vars{"fields": []Vars{{"name": "Surname", "type": "TEXT", "presetValue": "Quenby"}}, "message": "From Quenby"})
	guest.Upload("quenby, unused.png", samplefiles.PNG(4, 4))

	rules := admin.Publish("House rules")
	admin.Ask(rules, append(asGuest, Vars{"userId": admin.ID}),
		Vars{"copyTo": []string{"zoe.quenby@example.com", "desk@example.com"}})
	admin.NewLink(rules, guest.ID)
	guest.Must(decline, Vars{"id": rules.VersionID, "reason": "Quenby is unwell"})

	f.signInByMail()
	f.leaveTracesInProxies()
	f.leaveTracesInTemplates()
	f.sendMail()
	f.Anonymous().Must(requestSignInLink, Vars{"email": guestEmail})
}

const requestSignInLink = `mutation($email: String!) { requestSignInLink(email: $email) { expiresIn } }`

func (f *fixture) exec(sql string, arguments ...any) {
	f.T.Helper()
	_, err := f.Superuser().Exec(f.T.Context(), sql, arguments...)
	check(f.T, err)
}

// signInByMail makes a verified session the guest's client, and leaves another code unused.
func (f *fixture) signInByMail() {
	f.T.Helper()
	f.sendMail()
	for range 2 {
		f.Anonymous().Must(requestSignInLink, Vars{"email": guestEmail})
		f.sendMail()
	}
	messages := f.smtp.Messages()
	code := CodeOf(messages[len(messages)-1].Links()[0])
	const signIn = `mutation($code: String!) { signIn(code: $code) { secret accessToken { id user { id } } } }`
	f.guest = f.Admin.WithToken(f.Anonymous().Must(signIn, Vars{"code": code}).Get("signIn"))
}

func (f *fixture) leaveTracesInProxies() {
	f.T.Helper()
	owner := f.Admin.NewUser("Olga", "member")
	f.guest.Appoint(owner)
	f.Admin.Appoint(f.guest, Vars{"grantorId": owner.ID, "uploadId": f.Admin.Upload("scan.png", samplefiles.PNG(4, 4))})
}

func (f *fixture) leaveTracesInTemplates() {
	f.T.Helper()
	admin := f.Admin
	template := admin.NewTemplate("Lease")
	admin.Send(template, Copies(Vars{"userId": f.guest.ID}))
	erased := admin.Send(template, Copies(Vars{"userId": f.guest.ID}))
	erasedID := admin.Batch(erased, "documents { nodes { id } }").Get("documents.nodes.0.id").Str
	admin.Must(deleteDocument, Vars{"id": erasedID})

	const requestCode = `mutation($code: String!, $email: String!) { requestTemplateCode(code: $code, email: $email) { expiresIn } }`
	f.Anonymous().Must(requestCode, Vars{"code": admin.PublicCode(template), "email": guestEmail})
}
