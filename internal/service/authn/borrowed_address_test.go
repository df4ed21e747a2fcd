package authn_test

import (
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestAnIdentityLinkedByABorrowedAddressIsNotVerifiedAndEndsWithIt(t *testing.T) {
	t.Parallel()
	n := Start(t, withSecret)
	ana := n.Admin.NewUser("Ana", "member", Vars{"email": "ana@example.com"})
	setAddress := func(email string) {
		n.Admin.Must(`mutation($input: UpdateUserInput!) { updateUser(input: $input) { user { id } } }`, Input(Vars{"id": ana.ID, "email": email}))
	}
	d := n.Admin.Publish("Minutes")
	n.Admin.Ask(d, []Vars{{"userId": ana.ID}}, Vars{"requireVerifiedIdentity": true})

	setAddress("borrowed@example.com")
	impostor := supabaseClient(n, "impostor", "borrowed@example.com")
	expectUser(impostor, ana)
	impostor.Fails(domain.Forbidden, SignDocument, d.Signing())
	setAddress("ana@example.com")
	impostor.Fails(domain.Unauthenticated, whoAmI, nil)

	// A link that was made by the user's own address outlasts any later change.
	owner := supabaseClient(n, "ana", "ana@example.com")
	expectUser(owner, ana)
	setAddress("elsewhere@example.com")
	owner.Sign(d)
}
