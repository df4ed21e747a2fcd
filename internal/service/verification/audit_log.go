package verification

import (
	"bytes"
	"context"
	"errors"
	"math"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// replay is a log's tree, built again from its events.
type replay struct {
	tree proof.Tree
	next int64
	// hasDiverged is set at the first finding. Every hash above that leaf differs too, and says nothing new.
	hasDiverged bool
	// expected are the signed roots, by size.
	expected map[int64][]signedRoot
}

type signedRoot struct {
	source string
	root   [32]byte
}

// checkLog takes the saved checkpoints that are of this log out of saved.
func (a *auditor) checkLog(ctx context.Context, saved map[string][]string) error {
	head, err := a.service.head(ctx, a.organization)
	if store.IsNoRows(err) {
		a.report("log of organization %s: its head is missing", a.organization)
		return nil
	}
	if err != nil {
		return err
	}
	r := &replay{expected: a.signedRoots(head, saved)}
	a.compareRoots(r)
	for r.next < head.Size {
		events, err := a.q.Events(ctx, r.next, head.Size, nil, 1000)
		if err != nil {
			return err
		}
		if len(events) == 0 {
			a.report("log of organization %s: the events from position %d to %d are missing", a.organization, r.next, head.Size-1)
			break
		}
		for _, e := range events {
			a.append(r, e)
		}
		byType := collect.Group(events, func(e *domain.Event) string { return e.Type })
		issued := byType[domain.VersionIssued]
		if err := errors.Join(a.checkCaptured(ctx, byType[domain.SignatureCaptured]), a.checkIssued(ctx, issued), a.checkStatuses(ctx, issued)); err != nil {
			return err
		}
		a.Events += len(events)
		a.Progress()
	}
	for size, roots := range r.expected {
		a.report("log of organization %s: it has %d events, and %s has %d: it was cut short", a.organization, r.tree.Size(), roots[0].source, size)
	}
	return a.checkTail(ctx, head)
}

func (a *auditor) signedRoots(head *store.LogHeadRow, saved map[string][]string) map[int64][]signedRoot {
	roots := map[int64][]signedRoot{}
	signer, err := a.service.Log.Signer(head)
	if err != nil {
		a.report("log of organization %s: its signing key is altered", a.organization)
		return roots
	}
	add := func(source, signed string) int64 {
		checkpoint, err := proof.OpenCheckpoint(signed, signer.VerifierKey())
		if err != nil {
			a.report("log of organization %s: %s is not signed by its key", a.organization, source)
			return head.Size
		}
		roots[checkpoint.Size] = append(roots[checkpoint.Size], signedRoot{source, checkpoint.Root})
		return checkpoint.Size
	}
	if add("its checkpoint", head.Checkpoint) != head.Size || head.VerifierKey != signer.VerifierKey() {
		a.report("log of organization %s: its head is altered", a.organization)
	}
	origin := eventlog.Origin(a.organization)
	for _, checkpoint := range saved[origin] {
		add("a saved checkpoint", checkpoint)
	}
	delete(saved, origin)
	return roots
}

func (a *auditor) append(r *replay, e *domain.Event) {
	if e.Position != r.next {
		r.hasDiverged = true
		a.report("log of organization %s: the events from position %d to %d are missing", a.organization, r.next, e.Position-1)
	}
	digest := eventlog.Digest(e)
	hashes := r.tree.Append(digest)
	switch leaf := hashes[:len(digest)]; {
	case !bytes.HasPrefix(e.Hashes, leaf):
		r.hasDiverged = true
		a.report("event %s at position %d of organization %s: it is altered, or was moved there", e.ID, e.Position, a.organization)
	case !r.hasDiverged && !bytes.Equal(e.Hashes, hashes):
		r.hasDiverged = true
		a.report("event %s at position %d of organization %s: it or an event shortly before it is altered or out of order", e.ID, e.Position, a.organization)
	}
	r.next = e.Position + 1
	a.compareRoots(r)
}

func (a *auditor) compareRoots(r *replay) {
	for _, signed := range r.expected[r.tree.Size()] {
		if signed.root != r.tree.Root() {
			a.report("log of organization %s: its first %d events are not those that %s signed", a.organization, r.tree.Size(), signed.source)
		}
	}
	delete(r.expected, r.tree.Size())
}

// checkTail looks for events past the head, other than those that a running server has logged meanwhile.
func (a *auditor) checkTail(ctx context.Context, head *store.LogHeadRow) error {
	past, err := collect.First(a.q.Events(ctx, head.Size, math.MaxInt64, nil, 1))
	if past == nil {
		return err
	}
	now, err := a.q.LogHead(ctx)
	if err == nil && past.Position >= now.Size {
		a.report("event %s at position %d of organization %s: no checkpoint covers it", past.ID, past.Position, a.organization)
	}
	return err
}

// checkCaptured finds the signatures that the log speaks of and the database no longer has.
func (a *auditor) checkCaptured(ctx context.Context, captured []*domain.Event) error {
	signatures, err := a.q.SignatureSummaries(ctx, collect.Map(captured, func(e *domain.Event) domain.ID { return optional.OrZero(e.Details().SignatureID) }))
	if err != nil {
		return err
	}
	byEvent := collect.Index(signatures, func(s *store.SignatureSummariesRow) domain.ID { return s.EventID })
	for _, e := range captured {
		// The leaf is the signature's record, so the event's own fields are held to that.
		data := e.Details()
		switch s := byEvent[e.ID]; {
		case s == nil:
			a.report("signature %s: event %s logged it, and it has been deleted", optional.OrZero(data.SignatureID), e.ID)
		case !s.DocumentID.Is(e.DocumentID) || !s.VersionID.Is(e.VersionID) || !s.SignerID.Is(data.UserID) || !s.SignerID.Is(e.Concerns) ||
			!s.SignedAt.Equal(e.OccurredAt) || string(s.Method) != data.Method || e.Audience != domain.Managers || !optional.Equal(actorOf(s), e.ActorID):
			a.report("event %s at position %d of organization %s: it differs from signature %s", e.ID, e.Position, a.organization, s.ID)
		}
	}
	return nil
}

// checkIssued holds each issued version's file to the checksum that was logged.
func (a *auditor) checkIssued(ctx context.Context, issued []*domain.Event) error {
	versions, err := a.q.VersionFiles(ctx, collect.Map(issued, versionOf))
	if err != nil {
		return err
	}
	rows, err := a.q.Files(ctx, collect.Distinct(collect.Map(versions, fileOf)))
	if err != nil {
		return err
	}
	byID := collect.Index(versions, func(v *store.VersionFilesRow) domain.ID { return v.ID })
	fileByID := collect.Index(rows, func(f *domain.File) domain.ID { return f.ID })
	for _, e := range issued {
		id := versionOf(e)
		if f := fileByID[optional.OrZero(byID[id]).FileID]; f == nil || f.Checksum != e.Details().Checksum || !optional.Equal(f.DocumentID, e.DocumentID) {
			a.report("version %s of document %s: it is missing, or its file is not the one that was issued", id, optional.OrZero(e.DocumentID))
		}
	}
	return nil
}

// checkStatuses finds a revocation that was undone, and a version that passes for signed.
func (a *auditor) checkStatuses(ctx context.Context, issued []*domain.Event) error {
	documentIDs := collect.Map(issued, func(e *domain.Event) domain.ID { return optional.OrZero(e.DocumentID) })
	unlike, err := a.q.StatusMismatches(ctx, collect.Distinct(documentIDs), collect.Map(issued, versionOf))
	for _, v := range unlike {
		a.report("version %s of document %s: its signing status is %s, and the log says %s", v.ID, v.DocumentID, v.Stored, v.Logged)
	}
	return err
}

func versionOf(e *domain.Event) domain.ID { return optional.OrZero(e.VersionID) }

func actorOf(s *store.SignatureSummariesRow) *domain.ID {
	if s.Method == domain.InApp {
		return &s.SignerID
	}
	return s.RecordedBy
}
