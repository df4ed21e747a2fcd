package eventlog

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/store"
)

// HashFetcher reads the hashes that are stored with leaves of the log that q is in.
func HashFetcher(ctx context.Context, q *store.Queries) proof.Fetch {
	return func(leaves []int64) (map[int64][]byte, error) {
		rows, err := q.LeafHashes(ctx, leaves)
		if err != nil {
			return nil, fmt.Errorf("read leaf hashes: %w", err)
		}
		hashes := make(map[int64][]byte, len(rows))
		for _, row := range rows {
			hashes[row.Position] = row.Hashes
		}
		return hashes, nil
	}
}
