package e2e_test

import (
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp/idptest"
)

func TestTheOperatorUnlinksAnIssuer(t *testing.T) {
	t.Parallel()
	provider := idptest.Start(t, idptest.Entra, "/tenant/v2.0")
	s := newInstallation(t, "OIDC_ISSUER="+provider.Issuer, "OIDC_AUDIENCE="+provider.ClientID)
	n := s.serve()
	first := s.newOrganization(n)
	second := s.newOrganization(n)
	as := func(subject string, user *Client) *Client {
		claims := provider.BearerClaims(idptest.Person{Subject: subject, Email: "ana@example.com", IsVerified: true})
		header := map[string][]string{"X-Organization": {user.OrganizationID}}
		return &Client{T: t, URL: n.url, Token: provider.Sign(claims), Header: header}
	}
	const whoAmI = `{ viewer { id } }`
	for _, user := range []*Client{first, second} {
		as("old", user).Must(whoAmI, nil)
		as("new", user).Fails(domain.Unauthenticated, whoAmI, nil)
	}

	listed, _, _ := strings.Cut(s.run("identity", "list"), "\n")
	Equal(t, gjson.Parse(listed),
		`{"issuer": "`+provider.Issuer+`", "organizationId": "`+first.OrganizationID+`", "identities": 1}`)
	s.expectRefusal("identity list", "identity", "unlink", "--issuer", provider.URL)

	s.run("identity", "unlink", "--issuer", provider.Issuer, "--organization", first.OrganizationID)
	Equal(t, as("new", first).Must(whoAmI, nil).Get("viewer.id"), `"`+first.ID+`"`)
	as("new", second).Fails(domain.Unauthenticated, whoAmI, nil)
	if printed := s.run("identity", "unlink", "--issuer", provider.Issuer); printed != "Unlinked 2 users.\n" {
		t.Errorf("it printed %q", printed)
	}
	Equal(t, as("new", second).Must(whoAmI, nil).Get("viewer.id"), `"`+second.ID+`"`)
	s.run("audit")
}
