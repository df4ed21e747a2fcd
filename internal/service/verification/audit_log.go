package verification

import (
	"bytes"
	"context"
	"fmt"
	"math"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

const eventPageSize = 1000

// replay is a log's tree, built again from its events.
type replay struct {
	tree         proof.Tree
	nextPosition int64
	// hasDiverged is set at the first finding. Every hash above that leaf differs too, and says nothing new.
	hasDiverged bool
	// pendingRoots are the signed roots that the tree has yet to reach, by size.
	pendingRoots map[int64][]signedRoot
}

type signedRoot struct {
	// source is what a finding calls the checkpoint.
	source string
	root   [32]byte
}

func (a *auditor) reportLog(format string, args ...any) {
	a.report("log of organization %s: %s", a.organization, fmt.Sprintf(format, args...))
}

func (a *auditor) reportEvent(e *domain.Event, finding string) {
	a.report("event %s at position %d of organization %s: %s", e.ID, e.Position, a.organization, finding)
}

func (a *auditor) reportMissingEvents(first, last int64) {
	a.reportLog("the events from position %d to %d are missing", first, last)
}

// checkLog takes the saved checkpoints that are of this log out of saved.
func (a *auditor) checkLog(ctx context.Context, saved checkpointsByOrigin) error {
	head, err := a.service.latestHead(ctx, a.organization)
	if store.IsNoRows(err) {
		a.reportLog("its head is missing")
		return nil
	}
	if err != nil {
		return err
	}

	r := &replay{pendingRoots: a.openCheckpoints(head, saved)}
	a.compareRoots(r)
	if err := a.replayEvents(ctx, r, head.Size); err != nil {
		return err
	}
	for size, roots := range r.pendingRoots {
		a.reportLog("it has %d events, and %s has %d: it was cut short", r.tree.Size(), roots[0].source, size)
	}

	return a.checkPastHead(ctx, head)
}

// openCheckpoints checks the head, and gives the roots that the log's key has signed, by size.
func (a *auditor) openCheckpoints(head *store.LogHeadRow, saved checkpointsByOrigin) map[int64][]signedRoot {
	roots := map[int64][]signedRoot{}
	signer, err := a.service.Log.Signer(head)
	if err != nil {
		a.reportLog("its signing key is altered")
		return roots
	}

	addRoot := func(source, signed string) (size int64, ok bool) {
		checkpoint, err := proof.OpenCheckpoint(signed, signer.VerifierKey())
		if err != nil {
			a.reportLog("%s is not signed by its key", source)
			return 0, false
		}
		roots[checkpoint.Size] = append(roots[checkpoint.Size], signedRoot{source: source, root: checkpoint.Root})
		return checkpoint.Size, true
	}

	signedSize, isSigned := addRoot("its checkpoint", head.Checkpoint)
	hasOtherSize := isSigned && signedSize != head.Size
	hasOtherKey := head.VerifierKey != signer.VerifierKey()
	if hasOtherSize || hasOtherKey {
		a.reportLog("its head is altered")
	}

	origin := eventlog.Origin(a.organization)
	for _, checkpoint := range saved[origin] {
		addRoot("a saved checkpoint", checkpoint)
	}
	delete(saved, origin)
	return roots
}

// replayEvents goes through the events before position end.
func (a *auditor) replayEvents(ctx context.Context, r *replay, end int64) error {
	for r.nextPosition < end {
		page, err := a.q.Events(ctx, r.nextPosition, end, nil, eventPageSize)
		if err != nil {
			return fmt.Errorf("read events: %w", err)
		}
		if len(page) == 0 {
			a.reportMissingEvents(r.nextPosition, end-1)
			return nil
		}

		for _, event := range page {
			a.replayEvent(r, event)
		}
		if err := a.checkRowsAgainst(ctx, page); err != nil {
			return err
		}

		a.Events += len(page)
		a.Progress()
	}
	return nil
}

// replayEvent adds an event to the tree, and compares the hashes that this gives with those stored beside the event.
func (a *auditor) replayEvent(r *replay, e *domain.Event) {
	if e.Position != r.nextPosition {
		r.hasDiverged = true
		a.reportMissingEvents(r.nextPosition, e.Position-1)
	}

	digest := eventlog.Digest(e)
	hashes := r.tree.Append(digest)
	leafHash := hashes[:len(digest)]
	switch {
	case !bytes.HasPrefix(e.Hashes, leafHash):
		r.hasDiverged = true
		a.reportEvent(e, "it is altered, or was moved there")
	case !r.hasDiverged && !bytes.Equal(e.Hashes, hashes):
		r.hasDiverged = true
		a.reportEvent(e, "it or an event shortly before it is altered or out of order")
	}

	r.nextPosition = e.Position + 1
	a.compareRoots(r)
}

// compareRoots checks the roots that were signed at the tree's present size.
func (a *auditor) compareRoots(r *replay) {
	size := r.tree.Size()
	for _, signed := range r.pendingRoots[size] {
		if signed.root != r.tree.Root() {
			a.reportLog("its first %d events are not those that %s signed", size, signed.source)
		}
	}
	delete(r.pendingRoots, size)
}

// checkPastHead looks for events past the head, other than those that a running server has logged meanwhile.
func (a *auditor) checkPastHead(ctx context.Context, head *store.LogHeadRow) error {
	event, err := collect.First(a.q.Events(ctx, head.Size, math.MaxInt64, nil, 1))
	if err != nil {
		return fmt.Errorf("read events past the log head: %w", err)
	}
	if event == nil {
		return nil
	}

	currentHead, err := a.q.LogHead(ctx)
	if err != nil {
		return fmt.Errorf("read log head again: %w", err)
	}
	if event.Position >= currentHead.Size {
		a.reportEvent(event, "no checkpoint covers it")
	}
	return nil
}
