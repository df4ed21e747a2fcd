package authn_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp/idptest"
)

const (
	unlinkIdentity = `mutation($id: ID!, $issuer: String!) {
		unlinkIdentity(userId: $id, issuer: $issuer) { user { identities { subject } } } }`
	identitiesOf = `query($id: ID!) { node(id: $id) { ... on User { identities { issuer subject } } } }`
)

func TestAUserWhoseSubjectChangedIsUnlinkedAndComesBack(t *testing.T) {
	t.Parallel()
	provider, n := followRecipe(t, "Keycloak", idptest.Keycloak)
	ana := n.Admin.NewUser("Ana", "member", Vars{"email": realAna.Email})
	coordinator := n.Admin.NewUser("Ben", "coordinator")
	session := sessionOf(t, n, browse(t, provider, n, realAna))
	oldToken := clientWithToken(n, provider.Sign(provider.BearerClaims(realAna)))
	socket := oldToken.Connect()
	Equal(t, socket.Subscribe(whoAmI, nil).Next().Get("id"), `"`+ana.ID+`"`)

	remade := realAna
	remade.Subject = "ana again"
	expectFragment(t, browse(t, provider, n, remade), "error=other_identity")

	linked := `[{"issuer": "` + provider.Issuer + `", "subject": "ana"}]`
	for reader, want := range map[*Client]string{n.Admin: linked, session: linked, coordinator: `null`} {
		Equal(t, reader.Must(identitiesOf, Vars{"id": ana.ID}).Get("node.identities"), want)
	}
	arguments := Vars{"id": ana.ID, "issuer": provider.Issuer}
	session.Fails(domain.Forbidden, unlinkIdentity, arguments)
	n.NewOrganization("Next door").Fails(domain.NotFound, unlinkIdentity, arguments)
	n.Admin.Fails(domain.NotFound, unlinkIdentity, Vars{"id": ana.ID, "issuer": provider.URL})
	Equal(t, n.Admin.Must(unlinkIdentity, arguments).Get("unlinkIdentity.user.identities"), `[]`)

	session.Fails(domain.Unauthenticated, whoAmI, nil)
	if code := socket.CloseCode(); code != 4403 {
		t.Errorf("the old identity's socket closed with %d", code)
	}
	expectUser(ana, ana)
	expectUser(sessionOf(t, n, browse(t, provider, n, remade)), ana)
	oldToken.Fails(domain.Unauthenticated, whoAmI, nil)
	Equal(t, n.Admin.Must(`{ events(filter: {types: ["user.unlinked"]}) { nodes { data } } }`, nil).Get("events.nodes.#.data"),
		`[{"cause": "ADMINISTRATOR", "userId": "`+ana.ID+`"}]`)
}
