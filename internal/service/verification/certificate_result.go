package verification

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

var (
	errOutcomeLost = domain.Internal.Errorf(
		"The request's outcome is in the log, and missing from the database. Ask the operator to run `countersign audit`.")
	errStatusAltered = domain.Internal.Errorf(
		"The version's signing status is not the one in the log. Ask the operator to run `countersign audit`.")
)

// requireLoggedStatus keeps the log's key from vouching for a status that was only written into the database.
func (s *Service) requireLoggedStatus(ctx context.Context, organization domain.ID, version *domain.Version) error {
	q := s.Store.InOrganization(organization)
	mismatches, err := q.StatusMismatches(ctx, []domain.ID{version.DocumentID}, []domain.ID{version.ID})
	if err != nil {
		return fmt.Errorf("compare signing status: %w", err)
	}
	if len(mismatches) > 0 {
		return errStatusAltered
	}
	return nil
}

// addResult fills in what only a version's certificate has. The document's lock makes the status, the signatures and
// the count those of one moment.
func (s *Service) addResult(ctx context.Context, r *certificateRequest) error {
	err := s.Store.WithTx(ctx, r.viewer, func(tx *store.Tx) error {
		state, err := tx.LockVersionSigning(ctx, r.version.ID, domain.ID{})
		if err != nil {
			return fmt.Errorf("lock version: %w", err)
		}
		if state == nil {
			return files.InvalidLink()
		}
		r.asOf = tx.Now()
		r.version.SigningStatus = state.Version.SigningStatus
		r.signatureIDs, err = tx.Viewer.SignatureIDs(ctx, r.version.ID)
		if err != nil {
			return fmt.Errorf("list signatures: %w", err)
		}
		return r.readCount(ctx, tx, state)
	})
	if err != nil {
		return err
	}
	return r.readFirstTitle(ctx, s.Store.InOrganization(r.viewer.OrganizationID))
}

// requireNoLostOutcome keeps a request whose outcome was deleted from passing for one of release 1.
func requireNoLostOutcome(ctx context.Context, q *store.Queries, version *domain.Version) error {
	isLost, err := q.HasLostOutcome(ctx, version.DocumentID, version.ID)
	if err != nil {
		return fmt.Errorf("look for outcomes in the log: %w", err)
	}
	if isLost {
		return errOutcomeLost
	}
	return nil
}

func (r *certificateRequest) readCount(ctx context.Context, tx *store.Tx, state *store.VersionSigning) error {
	if err := requireNoLostOutcome(ctx, tx.Org, r.version); err != nil {
		return err
	}

	outcome, err := tx.Org.Outcome(ctx, r.version.ID)
	if err == nil {
		r.state = proof.RequestDecided
		r.outcome = outcome
		return nil
	}
	if !store.IsNoRows(err) {
		return fmt.Errorf("read outcome: %w", err)
	}

	switch {
	case state.Request == nil:
		r.state = proof.RequestNone
	case state.Request.IsVote && state.Request.VoteClosedAt != nil:
		return errOutcomeLost
	case !state.Request.IsOpen, !state.Request.IsVote && state.Version.SigningStatus != domain.PendingSigning:
		r.state = proof.RequestUnrecorded
	default:
		record, err := CountRequest(ctx, tx, state)
		if err != nil {
			return err
		}
		r.state = proof.RequestOpen
		r.soFar = new(record.Standing())
	}
	return nil
}

// readFirstTitle notes the title at the first signature, if the document has another now.
func (r *certificateRequest) readFirstTitle(ctx context.Context, q *store.Queries) error {
	if len(r.signatureIDs) == 0 {
		return nil
	}
	first, err := collect.First(q.Signatures(ctx, r.signatureIDs[:1]))
	if err != nil {
		return fmt.Errorf("read first signature: %w", err)
	}
	if first == nil {
		return files.InvalidLink()
	}

	title, err := q.TitleAt(ctx, r.version.DocumentID, first.SignedAt)
	if store.IsNoRows(err) {
		return nil
	}
	if err != nil {
		return fmt.Errorf("read earlier title: %w", err)
	}
	if title != r.version.Document.Title {
		r.firstTitle = title
	}
	return nil
}
