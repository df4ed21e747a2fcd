package store

import (
	"context"
	"time"
)

// A change is dated within its transaction, which by then has an id. One whose start this role may not see is given
// ten minutes.
const changesSettledSQL = `select least(now(), min(coalesce(xact_start, now() - interval '10 minutes')))
	- interval '1 microsecond' from pg_stat_activity where datname = current_database() and backend_xid is not null`

// ChangesSettledAt is an instant up to which every change to a document has been committed, or never will be.
func (s *Store) ChangesSettledAt(ctx context.Context) (time.Time, error) {
	return queryValue[time.Time](ctx, s.AcrossOrganizations(), changesSettledSQL)
}
