package fields_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/localpg/pgtest"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func field(name, kind string, changes ...Vars) Vars {
	return Input(Vars{"name": name, "type": kind}, changes...)["input"].(Vars)
}

func area(page int, x, y float64) Vars {
	return Vars{"areas": []Vars{{"page": page, "x": x, "y": y, "width": 0.3, "height": 0.05}}}
}

// values takes names and values in turn.
func values(pairs ...string) Vars {
	list := []Vars{}
	for pair := range slices.Chunk(pairs, 2) {
		list = append(list, Vars{"name": pair[0], "value": pair[1]})
	}
	return Vars{"values": list}
}

var (
	ofLandlord = Vars{"party": "Landlord"}
	ofTenant   = Vars{"party": "Tenant"}
	notNeeded  = Vars{"isRequired": false}
)

// lease is a request to a landlord and then a tenant.
type lease struct {
	*Node
	landlord *Client
	tenant   *Client
	d        Document
}

func newLease(t *testing.T, fields ...Vars) lease {
	t.Helper()
	n := Start(t)
	l := lease{Node: n, landlord: n.Admin.NewUser("Lena", "member"), tenant: n.Admin.NewUser("Tom", "member")}
	l.d = n.Admin.Publish("Lease")
	if len(fields) > 0 {
		n.Admin.Must(RequestSignatures, l.request(fields...))
	}
	return l
}

func (l lease) request(fields ...Vars) Vars {
	return Input(Vars{"versionId": l.d.VersionID, "consentText": Consent, "fields": fields, "signers": []Vars{
		{"userId": l.landlord.ID, "party": "Landlord"},
		{"userId": l.tenant.ID, "party": "Tenant", "step": 2},
	}})
}

// expectNamed checks that an operation is refused with a message that names a field.
func expectNamed(c *Client, code domain.ErrorCode, name, operation string, variables Vars) {
	c.T.Helper()
	if message := c.Fails(code, operation, variables).Get("message").String(); !strings.Contains(message, `"`+name+`"`) {
		c.T.Errorf("%q does not name %s", message, name)
	}
}

func signature(c *Client, id, selection string) gjson.Result {
	c.T.Helper()
	return c.Must(`query($id: ID!) { node(id: $id) { ... on Signature { `+selection+` } } }`, Vars{"id": id}).Get("node")
}
