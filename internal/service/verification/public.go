package verification

import (
	"context"
	"crypto/subtle"
	"errors"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// ErrNotHeld means that the caller has not shown what only a proof's holder has. It never says what was wrong.
var ErrNotHeld = errors.New("no such key or record")

// LogKey gives the key that a signed note names. Nobody needs to be signed in.
func (s *Service) LogKey(ctx context.Context, name, keyID string) (*domain.LogKey, error) {
	_, idText, _ := strings.Cut(name, "/")
	id, err := domain.ParseID(idText)
	if err != nil {
		return nil, ErrNotHeld
	}
	key, err := s.VerifierKey(ctx, id)
	if store.IsNoRows(err) {
		return nil, ErrNotHeld
	}
	if err != nil {
		return nil, err
	}

	// A key is its name, its id and its bytes, joined by plus signs.
	parts := strings.SplitN(key, "+", 3)
	if name != parts[0] || !isSameSecret(keyID, parts[1]) {
		return nil, ErrNotHeld
	}
	organization, err := s.Store.InOrganization(id).Organization(ctx)
	if err != nil {
		return nil, fmt.Errorf("read organization: %w", err)
	}
	return &domain.LogKey{VerifierKey: key, OrganizationName: organization.Name}, nil
}

// CurrentStatus tells whoever has records of a version what has become of it. Nobody needs to be signed in.
func (s *Service) CurrentStatus(
	ctx context.Context, organization, versionID domain.ID, records []*domain.HeldRecordInput,
) (*domain.CurrentStatus, error) {
	if len(records) == 0 || len(records) > domain.MaxHeldRecords {
		return nil, domain.Invalid("records", "`records` must have 1 to %d entries.", domain.MaxHeldRecords)
	}
	q := s.Store.InOrganization(organization)
	signatureIDs, err := heldSignatures(ctx, q, versionID, records)
	if errors.Is(err, ErrNotHeld) && len(records) == 1 {
		signatureIDs, err = signaturesOfHeldOutcome(ctx, q, versionID, records[0])
	}
	if err != nil {
		return nil, err
	}

	status := &domain.CurrentStatus{AsOf: s.Store.Clock.Now()}
	version, err := q.VersionRow(ctx, versionID)
	if err != nil {
		return nil, fmt.Errorf("read version: %w", err)
	}
	if _, err := s.Log.Flush(ctx, organization); err != nil {
		return nil, fmt.Errorf("flush log: %w", err)
	}
	if err := s.requireLoggedStatus(ctx, organization, version); err != nil {
		return nil, err
	}
	status.SigningStatus = version.SigningStatus
	status.IsSuperseded = version.Status == domain.Superseded

	disputeTimes, err := s.disputeTimes(ctx, organization, signatureIDs)
	if err != nil {
		return nil, err
	}
	for _, id := range collect.Distinct(signatureIDs) {
		if disputedAt, isDisputed := disputeTimes[id]; isDisputed {
			status.Disputes = append(status.Disputes, &domain.DisputeNotice{SignatureID: id, DisputedAt: disputedAt})
		}
	}
	return status, nil
}

// heldSignatures gives the ids of the records, if each is that of a signature of the version.
func heldSignatures(
	ctx context.Context, q *store.Queries, versionID domain.ID, records []*domain.HeldRecordInput,
) ([]domain.ID, error) {
	ids := collect.Map(records, func(r *domain.HeldRecordInput) domain.ID { return r.ID })
	signatures, err := q.Signatures(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read signatures: %w", err)
	}

	byID := collect.Index(signatures, func(s *domain.Signature) domain.ID { return s.ID })
	for _, held := range records {
		signature := byID[held.ID]
		if signature == nil || signature.VersionID != versionID || !isHeld(held, signature.Record) {
			return nil, ErrNotHeld
		}
	}
	return ids, nil
}

// signaturesOfHeldOutcome gives the signatures that an outcome of the version names.
func signaturesOfHeldOutcome(
	ctx context.Context, q *store.Queries, versionID domain.ID, held *domain.HeldRecordInput,
) ([]domain.ID, error) {
	outcome, err := q.OutcomeOfEvent(ctx, versionID, held.ID)
	if store.IsNoRows(err) {
		return nil, ErrNotHeld
	}
	if err != nil {
		return nil, fmt.Errorf("read outcome: %w", err)
	}
	if !isHeld(held, outcome.Record) {
		return nil, ErrNotHeld
	}
	record, err := proof.ParseOutcomeRecord(outcome.Record)
	if err != nil {
		return nil, fmt.Errorf("parse outcome: %w", err)
	}

	var named []string
	for _, signer := range record.Signers {
		named = append(named, signer.SignatureID)
	}
	for _, ballot := range optional.OrZero(record.Vote).Ballots {
		named = append(named, ballot.SignatureID)
	}
	var ids []domain.ID
	for _, text := range named {
		// Whoever has not signed has no id here.
		if id, err := domain.ParseID(text); err == nil {
			ids = append(ids, id)
		}
	}
	return ids, nil
}

func isHeld(held *domain.HeldRecordInput, record string) bool {
	return isSameSecret(held.Digest, proof.HeldDigest(record))
}

func isSameSecret(given, want string) bool {
	return subtle.ConstantTimeCompare([]byte(given), []byte(want)) == 1
}
