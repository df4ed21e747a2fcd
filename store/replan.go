package store

import "context"

// Replan drops the connection's plans before a bulk write. The checks that run for each row are then planned once, for
// the tables as that write has left them.
func (q *Queries) Replan(ctx context.Context) error {
	_, err := q.db.Exec(ctx, "discard plans")
	return err
}
