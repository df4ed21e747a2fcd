package people_test

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"
	"testing"

	. "github.com/countersign-io/countersign/internal/apitest"
)

// startWithMembers gives the administrator of 10,000 members who have no levels yet.
func startWithMembers(t testing.TB, changes ...func(*Config)) *Client {
	n := Start(t, changes...)
	_, err := n.Superuser().Exec(t.Context(), fmt.Sprintf(`set session_replication_role = replica;
		with added as (insert into users (organization_id, id, name, sort_name, role_key, locale)
			select '%s', gen_random_uuid(), i, i, 'member', 'en' from generate_series(1, 10000) i returning *)
		insert into user_levels (organization_id, user_id, levels) select organization_id, id, '{}' from added`, n.Admin.OrganizationID))
	if err != nil {
		t.Fatal(err)
	}
	return n.Admin
}

func TestTenThousandUsersAreFilledByOneStatement(t *testing.T) {
	t.Parallel()
	var statements, fills atomic.Int64
	admin := startWithMembers(t, func(c *Config) {
		c.Options.Observer = func(_ context.Context, names []string) func(error) {
			statements.Add(int64(len(names)))
			if slices.Contains(names, "ApplyRoleDefaults") {
				fills.Add(1)
			}
			return func(error) {}
		}
	})
	statements.Store(0)
	Equal(t, admin.Must(applyDefaults, Input(Vars{})).Get("applyRoleDefaults"), `{"users": 10001, "changed": 10000}`)
	// The rest are the token, the lock, the check for an administrator, and the event with its sequencing.
	if fills.Load() != 1 || statements.Load() > 30 {
		t.Errorf("it took %d fills and %d statements", fills.Load(), statements.Load())
	}
	Equal(t, admin.Must(applyDefaults, Input(Vars{})).Get("applyRoleDefaults.changed"), `0`)
}

func BenchmarkApplyRoleDefaults(b *testing.B) {
	admin := startWithMembers(b)
	levels := []string{"VIEW", "EDIT"}
	for i := 0; b.Loop(); i++ {
		defaults := []Vars{{"resource": "people", "level": levels[i%2]}}
		admin.Must(setRole, Input(Vars{"key": "member", "name": "Member", "rank": 20, "defaults": defaults}))
		Equal(b, admin.Must(applyDefaults, Input(Vars{})).Get("applyRoleDefaults.changed"), `10000`)
	}
}
