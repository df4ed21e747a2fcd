package templates_test

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

const (
	publicTemplate = `query($code: String!) { publicTemplate(code: $code) { name organizationName isFull } }`
	requestCode    = `mutation($code: String!, $email: String!) {
		requestTemplateCode(code: $code, email: $email) { expiresIn } }`
	openTemplate = `mutation($input: OpenTemplateInput!) { result: openTemplate(input: $input) {
		secret accessToken { id tier user { id } signingLink { versionId } } } }`
	setPublic = `mutation($id: ID!, $isPublic: Boolean!) {
		setTemplatePublic(id: $id, isPublic: $isPublic) { template { publicUrl } } }`
)

var sixDigits = regexp.MustCompile(`\b\d{6}\b`)

// confirm gives the input of openTemplate, with the digits from the visitor's mail.
func (f *fixture) confirm(code, name string) Vars {
	f.T.Helper()
	f.newMail()
	email := strings.ToLower(name) + "@example.com"
	f.Anonymous().Must(requestCode, Vars{"code": code, "email": email})
	digits := sixDigits.FindString(f.expectMailTo(strings.ToLower(name))[0].Text)
	return Vars{"code": code, "name": name, "email": email, "emailCode": digits}
}

func (f *fixture) open(input Vars) (*Client, Document) {
	f.T.Helper()
	result := f.Anonymous().Must(openTemplate, Input(input)).Get("result")
	visitor := f.Admin.WithToken(result)
	d := Document{VersionID: result.Get("accessToken.signingLink.versionId").Str}
	version := visitor.Version(d, "document { id } file { checksum }")
	d.ID = version.Get("document.id").Str
	d.Checksum = version.Get("file.checksum").Str
	return visitor, d
}

func TestAVisitorConfirmsTheirAddressBeforeAnythingIsKept(t *testing.T) {
	f := newFixture(t)
	id := f.Admin.NewTemplate("Lease", lease)
	code := f.Admin.PublicCode(id)
	url := templateOf(f.Admin, id, "publicUrl").Get("publicUrl").Str
	if url != f.URL+"/f/"+f.Admin.OrganizationID+"#code="+code || Fetch(http.MethodGet, url, nil, nil).Status != 200 {
		t.Errorf("there is no page at %s", url)
	}
	Equal(t, f.Anonymous().Must(publicTemplate, Vars{"code": code}).Get("publicTemplate"),
		`{"name": "Lease", "organizationName": "Test community", "isFull": false}`)

	input := f.confirm(code, "Ana")
	for _, wrong := range []Vars{{"emailCode": "abcdef"}, {"email": "ben@example.com"}, {"name": " "}} {
		f.Anonymous().Fails(domain.InvalidInput, openTemplate, Input(input, wrong))
	}
	f.expectCount("documents", 0)
	f.expectCount("users where is_outsider", 0)

	ana, d := f.open(input)
	f.Anonymous().Fails(domain.InvalidInput, openTemplate, Input(input))
	ana.Fails(domain.Forbidden, `{ templates { nodes { id } } }`, nil)
	f.expectMailTo("")
	ana.Sign(d, values("Rent", "900"))
	f.expectMailTo("ana admin")
	Equal(t, ana.Version(d, "viewerSignature { authentication }").Get("viewerSignature.authentication"), `"EMAIL_CODE"`)

	// Neither a new URL nor a change to the template makes a second copy, or takes the first from the export.
	f.Admin.Must(updateTemplate, Input(Vars{"id": id, "fields": []Vars{}}))
	if _, again := f.open(f.confirm(f.Admin.PublicCode(id), "Ana")); again != d {
		t.Errorf("the second visit gave %v, and the first %v", again, d)
	}
	batch := templateOf(f.Admin, id, "publicBatch { id }").Get("publicBatch.id").Str
	Equal(t, f.Admin.Batch(batch, "total isPublic"), `{"total": 1, "isPublic": true}`)
	expectCells(t, exportOf(f.Admin, batch)[0], map[string]string{"Title": "Lease – Ana", "Rent": "900"})

	f.confirm(f.Admin.PublicCode(id), "Never")
	f.Advance(25 * time.Hour)
	check(t, f.App.Delivery.Sweep(t.Context()))
	if tables := f.TablesWith("never@"); len(tables) > 0 {
		t.Errorf("an address that was never confirmed is still in %v", tables)
	}
}

func TestAPublicLinkIsCappedAndCanBeTurnedOff(t *testing.T) {
	f := newFixture(t)
	owner := f.Admin.NewUser("Carmen", "coordinator")
	id := owner.NewTemplate("Proxy")
	code := owner.PublicCode(id)
	owner.Fails(domain.InvalidInput, updateTemplate, Input(Vars{"id": id, "publicLimit": 0}))
	owner.Must(updateTemplate, Input(Vars{"id": id, "publicLimit": 1}))

	inputs := []Vars{f.confirm(code, "Ana"), f.confirm(code, "Ben")}
	answers := make(chan Response, len(inputs))
	for _, input := range inputs {
		go func() { answers <- f.Anonymous().Do(openTemplate, Input(input)) }()
	}
	if codes := (<-answers).Code() + (<-answers).Code(); codes != domain.LimitExceeded {
		t.Errorf("two visitors at once got %q", codes)
	}
	Equal(t, f.Anonymous().Must(publicTemplate, Vars{"code": code}).Get("publicTemplate.isFull"), `true`)
	first := owner.Must(`{ documents { nodes { title } } }`, nil).Get("documents.nodes.0.title").Str
	f.open(f.confirm(code, strings.TrimPrefix(first, "Proxy – ")))
	f.expectCount("documents", 1)

	expectDead := func(input Vars) {
		t.Helper()
		Equal(t, f.Anonymous().Must(publicTemplate, Vars{"code": input["code"]}), `{"publicTemplate": null}`)
		f.Anonymous().Fails(domain.NotFound, requestCode, Vars{"code": input["code"], "email": "eva@example.com"})
		f.Anonymous().Fails(domain.NotFound, openTemplate, Input(input))
	}
	late := f.confirm(code, "Eva")
	Equal(t, owner.Must(setPublic, Vars{"id": id, "isPublic": false}).Get("setTemplatePublic.template.publicUrl"), `null`)
	expectDead(late)
	later := f.confirm(owner.PublicCode(id), "Eva")
	expectDead(late)
	f.Admin.SetLevel(owner, "publishing", "VIEW")
	expectDead(later)
}

func TestCodesAreRateLimited(t *testing.T) {
	f := newFixture(t, func(c *Config) { c.OutsiderMailLimit = 105 })
	code := f.Admin.PublicCode(f.Admin.NewTemplate("Proxy"))
	countGranted := func(tries int, addressOf func(int) string) int {
		granted := 0
		for i := range tries {
			switch answer := f.Anonymous().Do(requestCode, Vars{"code": code, "email": addressOf(i)}); answer.Code() {
			case "":
				granted++
			case domain.RateLimited:
			default:
				t.Fatalf("got %s", answer.Body)
			}
		}
		return granted
	}
	same := func(int) string { return "ana@example.com" }
	different := func(i int) string { return fmt.Sprintf("visitor%d@example.com", i) }

	byAddress := countGranted(6, same)
	byNetwork := countGranted(100, different)
	f.Advance(61 * time.Minute)
	byOrganization := countGranted(10, different)
	if byAddress != 5 || byNetwork != 94 || byOrganization != 6 {
		t.Errorf("%d, %d and %d codes were sent", byAddress, byNetwork, byOrganization)
	}
}

func TestAPublicFormIsRunBySomeoneWhoMaySeeIt(t *testing.T) {
	f := newFixture(t)
	host := f.Admin.NewUser("Host", "coordinator")
	neighbour := f.Admin.NewUser("Neighbour", "coordinator")
	stay := f.Admin.NewUnit("Room 1")
	f.Admin.SetMembership(stay, host, "COORDINATOR")
	id := host.NewTemplate("Registration", Vars{"documentType": "FORM", "parties": []string{"Guest", "Host"}})
	host.Fails(domain.Forbidden, setPublic, Vars{"id": id, "isPublic": true})
	host.Must(updateTemplate, Input(Vars{"id": id, "publicUnitId": stay}))
	code := host.PublicCode(id)

	// As a signer they would see every guest's details.
	neighbour.Fails(domain.Forbidden, updateTemplate, Input(Vars{"id": id, "publicSignerIds": []string{neighbour.ID}}))

	_, d := f.open(f.confirm(code, "Ana"))
	Equal(t, host.Document(d, "subject { name } unit { name }"), `{"subject": {"name": "Ana"}, "unit": {"name": "Room 1"}}`)
	Equal(t, templateOf(neighbour, id, "publicBatch { total documents { nodes { id } } }").Get("publicBatch"),
		`{"total": 1, "documents": {"nodes": []}}`)

	next := f.Admin.NewUnit("Room 1, next stay")
	f.Admin.SetMembership(next, host, "COORDINATOR")
	host.Must(updateTemplate, Input(Vars{"id": id, "publicUnitId": next}))
	if _, again := f.open(f.confirm(code, "Ana")); again.ID == d.ID {
		t.Error("another stay found the first one's form")
	}

	three := host.NewTemplate("Sublease", Vars{"parties": []string{"Guest", "Host", "Owner"}})
	host.Fails(domain.InvalidInput, setPublic, Vars{"id": three, "isPublic": true})
}
