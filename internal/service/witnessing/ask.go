package witnessing

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/integration/witness"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// maxConflicts is how often another node may get in between, before the witness counts as busy.
const maxConflicts = 5

// cosigned is a witness's answer to a checkpoint.
type cosigned struct {
	proof.Cosignature

	size       int64
	checkpoint string
}

// Try shows a log to a witness and records nothing. The error is a *witness.Problem if the witness is the cause.
func Try(ctx context.Context, q *store.Queries, w *witness.Client) error {
	_, err := ask(ctx, q, w, 0)
	return err
}

// ask shows the organization's log to a witness, which has probably last cosigned oldSize.
func ask(ctx context.Context, q *store.Queries, w *witness.Client, oldSize int64) (cosigned, error) {
	isWitnessesWord := false
	for range maxConflicts {
		// The head is read after the witness has spoken, so another node's progress never looks like a loss.
		head, err := q.LogHead(ctx)
		if err != nil {
			return cosigned{}, fmt.Errorf("read log head: %w", err)
		}
		if oldSize > head.Size && isWitnessesWord {
			return cosigned{}, witness.Problemf(domain.WitnessLogShorter,
				"it has cosigned %d entries of this log, which now has only %d", oldSize, head.Size)
		}
		oldSize = min(oldSize, head.Size)
		hashes, err := proof.Consistency(oldSize, head.Size, eventlog.HashFetcher(ctx, q))
		if err != nil {
			return cosigned{}, fmt.Errorf("make consistency proof: %w", err)
		}

		request := witness.Request{OldSize: oldSize, Consistency: hashes, Checkpoint: head.Checkpoint}
		cosignature, err := w.Cosign(ctx, request)
		conflict, isConflict := errors.AsType[*witness.Conflict](err)
		if !isConflict {
			return cosigned{Cosignature: cosignature, size: head.Size, checkpoint: head.Checkpoint}, err
		}
		oldSize = conflict.Size
		isWitnessesWord = true
	}
	return cosigned{}, witness.Problemf(domain.WitnessUnreachable, "it keeps naming another size as its last")
}
