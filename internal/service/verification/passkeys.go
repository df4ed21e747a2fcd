package verification

import (
	"context"
	"errors"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// enrolments are passkeys with their entries in the log, by id.
type enrolments map[domain.ID]*store.EnrolmentsRow

// enrolmentsOf reads nothing if none of the signatures was made with a passkey.
func (s *Service) enrolmentsOf(
	ctx context.Context, organization domain.ID, signatures []*domain.Signature,
) (enrolments, error) {
	var ids []domain.ID
	for _, signature := range signatures {
		if signature.PasskeyID != nil {
			ids = append(ids, *signature.PasskeyID)
		}
	}
	return readEnrolments(ctx, s.Store.InOrganization(organization), ids)
}

func readEnrolments(ctx context.Context, q *store.Queries, ids []domain.ID) (enrolments, error) {
	if len(ids) == 0 {
		return enrolments{}, nil
	}
	rows, err := q.Enrolments(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read passkeys: %w", err)
	}
	return collect.Index(rows, func(row *store.EnrolmentsRow) domain.ID { return row.Passkey.ID }), nil
}

// prove is nil for a signature without a passkey.
func (all enrolments) prove(s *domain.Signature, size int64, fetch proof.Fetch) (*proof.EnrolmentProof, error) {
	if s.PasskeyID == nil {
		return nil, nil //nolint:nilnil // Its receipt has no enrolment.
	}
	enrolment := all[*s.PasskeyID]
	if enrolment == nil {
		return nil, fmt.Errorf("%w (passkey %s)", ErrNotInLog, *s.PasskeyID)
	}
	hashes, err := proof.Inclusion(enrolment.Position, size, fetch)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrNotInLog, err)
	}
	return &proof.EnrolmentProof{Record: enrolment.Passkey.Record, Index: enrolment.Position, Hashes: hashes}, nil
}

// checkPasskey judges a signature's passkey as a verifier would. An unreadable or unlogged signature has its own
// problems.
func (r relatedRows) checkPasskey(s *domain.Signature) error {
	event := r.events[s.EventID]
	record, err := proof.ParseSignatureRecord(s.Record)
	if err != nil || event == nil {
		return nil //nolint:nilerr // See above.
	}
	if (record.Passkey == nil) != (s.PasskeyID == nil) {
		return errors.New("its row and its record differ on whether a passkey signed")
	}

	enrolment := optional.OrZero(r.enrolments[optional.OrZero(s.PasskeyID)])
	if enrolment.Position < 0 {
		return errors.New("its passkey's enrolment is not in the log")
	}
	_, err = record.CheckPasskey(event.Position, enrolment.Passkey.Record, enrolment.Position)
	return err
}
