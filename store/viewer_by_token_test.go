package store_test

import (
	"fmt"
	"sync"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
)

func TestTokensThatAreLookedUpTogetherEachGiveTheirOwnUser(t *testing.T) {
	t.Parallel()
	n := Start(t)
	clients := []*Client{n.Admin, n.NewOrganization("Next door"), {Token: "cs_unknown"}}
	for i := range 5 {
		clients = append(clients, n.Admin.NewUser(fmt.Sprint("Member ", i), "member"))
	}
	revoked := n.Admin.NewToken(n.Admin.ID)
	n.Admin.Must(`mutation($id: ID!) { revokeAccessToken(id: $id) { __typename } }`, Vars{"id": revoked.TokenID})
	clients = append(clients, &Client{Token: revoked.Token})

	var calls sync.WaitGroup
	for i := range 500 {
		calls.Go(func() {
			c := clients[i%len(clients)]
			v, err := n.App.Authn.Authenticate(t.Context(), c.Token, "")
			isRight := err == nil && v.UserID.String() == c.ID
			if c.ID == "" {
				isRight = domain.CodeOf(err) == domain.Unauthenticated
			}
			if !isRight {
				t.Errorf("the token of %q gave %+v, %v", c.ID, v, err)
			}
		})
	}
	calls.Wait()
}
