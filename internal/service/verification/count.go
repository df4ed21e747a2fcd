package verification

import (
	"context"
	"fmt"
	"math"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// CountRequest describes how a request stands: its rule, each answer, and the changes to who counts. The caller holds
// the document's lock, and adds what only a decision has: the event, the time, the cause and the salt.
func CountRequest(ctx context.Context, tx *store.Tx, state *store.VersionSigning) (proof.OutcomeRecord, error) {
	record, err := countAnswers(ctx, tx, state)
	if err != nil || !state.Request.IsVote {
		return record, err
	}
	record.Vote, err = countVote(ctx, tx.Org, state.Version)
	return record, err
}

// countAnswers is CountRequest without what makes a request a vote.
func countAnswers(ctx context.Context, tx *store.Tx, state *store.VersionSigning) (proof.OutcomeRecord, error) {
	v := state.Version
	request := state.Request
	people, err := tx.Org.CountedPeople(ctx, v.ID)
	if err != nil {
		return proof.OutcomeRecord{}, fmt.Errorf("read signers: %w", err)
	}
	units, err := tx.Org.CountedUnits(ctx, v.ID)
	if err != nil {
		return proof.OutcomeRecord{}, fmt.Errorf("read units: %w", err)
	}
	changes, err := tx.Org.SignerChanges(ctx, []domain.ID{v.ID}, math.MaxInt32)
	if err != nil {
		return proof.OutcomeRecord{}, fmt.Errorf("read changes of signers: %w", err)
	}
	names, err := readNames(ctx, tx.Org, request, people, changes)
	if err != nil {
		return proof.OutcomeRecord{}, err
	}

	signerCount := func(row *store.CountedPeopleRow) proof.SignerCount { return names.signerCount(row, request.CountBy) }
	return proof.OutcomeRecord{
		OrganizationID: v.OrganizationID.String(),
		DocumentID:     v.DocumentID.String(),
		VersionID:      v.ID.String(),
		VersionNumber:  v.Number,
		Checksum:       v.File.Checksum,
		RequestID:      request.ID.String(),
		RequestedAt:    domain.FormatTime(request.RequestedAt),
		RequestedBy:    *names.person(&request.RequestedBy),
		Status:         string(v.SigningStatus),
		Rule:           ruleOf(request),
		Signers:        collect.Map(people, signerCount),
		Units:          collect.Map(units, unitCount),
		Changes:        collect.Map(changes, names.signerChange),
	}, nil
}

func ruleOf(r *domain.SigningRequest) proof.Rule {
	return proof.Rule{
		CountBy:                 string(r.CountBy),
		Numerator:               r.QuorumNumerator,
		Denominator:             r.QuorumDenominator,
		MustExceed:              r.QuorumMustExceed,
		RequireVerifiedIdentity: r.RequireVerifiedIdentity,
		Deadline:                string(optional.OrZero(r.Deadline)),
		PasskeysBefore:          r.PasskeysBefore,
	}
}

func unitCount(row *store.CountedUnitsRow) proof.UnitCount {
	count := proof.UnitCount{
		UnitID:     row.UnitID.String(),
		Name:       row.Name,
		Weight:     row.ShareMillionths,
		Answer:     string(row.State),
		SignedBy:   collect.Map(row.SignedBy, domain.ID.String),
		DeclinedBy: collect.Map(row.DeclinedBy, domain.ID.String),
	}
	if row.HeadID != nil {
		count.Head = row.HeadID.String()
	}
	return count
}

// nameIndex has the names of users and units.
type nameIndex map[domain.ID]string

// readNames reads those that the signers' own rows do not have.
func readNames(
	ctx context.Context, q *store.Queries, request *domain.SigningRequest, people []*store.CountedPeopleRow,
	changes []*domain.SignerChange,
) (nameIndex, error) {
	userIDs := []domain.ID{request.RequestedBy}
	var unitIDs []domain.ID
	for _, row := range people {
		userIDs = append(userIDs, optional.OrZero(row.DeclinedTokenIssuedBy))
	}
	for _, change := range changes {
		userIDs = append(userIDs, optional.OrZero(change.UserID), optional.OrZero(change.ChangedBy))
		unitIDs = append(unitIDs, optional.OrZero(change.UnitID))
	}

	users, err := q.Users(ctx, collect.Distinct(userIDs))
	if err != nil {
		return nil, fmt.Errorf("read users' names: %w", err)
	}
	units, err := q.Units(ctx, collect.Distinct(unitIDs))
	if err != nil {
		return nil, fmt.Errorf("read units' names: %w", err)
	}
	names := nameIndex{}
	for _, u := range users {
		names[u.ID] = u.Name
	}
	for _, u := range units {
		names[u.ID] = u.Name
	}
	return names, nil
}

func (names nameIndex) person(userID *domain.ID) *proof.Person {
	if userID == nil {
		return nil
	}
	return &proof.Person{UserID: userID.String(), Name: names[*userID]}
}

func (names nameIndex) signerCount(row *store.CountedPeopleRow, countBy domain.CountBy) proof.SignerCount {
	count := proof.SignerCount{
		UserID:        row.UserID.String(),
		Name:          row.Name,
		Step:          row.Step,
		Answer:        string(row.State),
		TokenIssuedBy: names.person(row.DeclinedTokenIssuedBy),
	}
	if countBy == domain.ByUser {
		count.Weight = 1
	}
	if row.SignatureID != nil {
		count.SignatureID = row.SignatureID.String()
	}
	if row.DeclinedAt != nil {
		count.DeclinedAt = domain.FormatTime(*row.DeclinedAt)
	}
	return count
}

func (names nameIndex) signerChange(row *domain.SignerChange) proof.SignerChange {
	change := proof.SignerChange{
		Kind:      string(row.Kind),
		ChangedAt: domain.FormatTime(row.ChangedAt),
		ChangedBy: names.person(row.ChangedBy),
	}
	if row.UserID != nil {
		change.UserID = row.UserID.String()
		change.Name = names[*row.UserID]
	} else {
		change.UnitID = row.UnitID.String()
		change.Name = names[*row.UnitID]
	}
	return change
}
