package e2e_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"sync"
	"syscall"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/platform/keyring"
)

func TestRetriesAcrossAKillAndANewMasterKeyActOnce(t *testing.T) {
	t.Parallel()
	const total, callers = 120, 8
	const createUser = `mutation($name: String!) { createUser(input: {name: $name}) { user { id name } } }`
	database := startPostgres(t)
	s := newInstallation(t, "DATABASE_URL="+database.url(), "MASTER_KEY="+keyring.Generate(), "RATE_LIMIT=0")
	n := s.serve()
	created := s.run("org", "create", "--name", "Harbour", "--admin-email", "a@example.com")
	admin := n.client(created)
	conn := connect(t, database.url())
	made := func() int { return queryInt(t, conn, `select count(*) from users where name like 'User %'`) }

	// A call that the kill cuts off leaves no answer.
	answers := make([][]byte, total)
	var calls sync.WaitGroup
	for caller := range callers {
		calls.Go(func() {
			for i := caller; i < total; i += callers {
				name := fmt.Sprint("User ", i)
				body, _ := json.Marshal(Vars{"query": createUser, "variables": Vars{"name": name}})
				request,
					_ := http.NewRequestWithContext(t.Context(), http.MethodPost, admin.URL+"/graphql", bytes.NewReader(body))
				request.Header = http.Header{
					"Authorization": {admin.Token}, "Content-Type": {"application/json"}, "Idempotency-Key": {name},
				}
				response, err := http.DefaultClient.Do(request)
				if err != nil {
					return
				}
				if answer, err := io.ReadAll(response.Body); err == nil {
					answers[i] = answer
				}
				_ = response.Body.Close()
			}
		})
	}
	Eventually(t, "some calls have acted", func() bool { return made() > 2*callers })
	n.signal(syscall.SIGKILL)
	n.exitCode()
	calls.Wait()

	newKey := keyring.Generate()
	s.with("NEW_MASTER_KEY="+newKey).run("key", "rotate")
	admin = s.with("MASTER_KEY=" + newKey).serve().client(created)
	for i, first := range answers {
		name := fmt.Sprint("User ", i)
		again := admin.WithKey(name).Do(createUser, Vars{"name": name})
		isChanged := first != nil && !bytes.Equal(first, again.Body)
		if isChanged || again.Get("data.createUser.user.name").Str != name {
			t.Errorf("the retry gave %s, and the first call %s", again.Body, first)
		}
	}
	if got := made(); got != total {
		t.Errorf("%d users were made, want %d", got, total)
	}
}
