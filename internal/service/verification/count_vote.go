package verification

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// HashVoteTerms gives what each ballot of a vote that is being opened will commit to. Its roll has been stored.
func HashVoteTerms(
	ctx context.Context, tx *store.Tx, state *store.VersionSigning, questions domain.Questions,
) (string, error) {
	record, err := countAnswers(ctx, tx, state)
	if err != nil {
		return "", err
	}
	record.Vote, err = describeVote(ctx, tx.Org, state.Version.ID, questions)
	if err != nil {
		return "", err
	}
	return record.Standing().TermsHash(), nil
}

// countVote describes a vote with its ballots, and with the outcomes that the version's tally has.
func countVote(ctx context.Context, q *store.Queries, v *domain.Version) (*proof.VoteRecord, error) {
	terms, err := collect.First(q.Votes(ctx, []domain.ID{v.ID}))
	if err != nil {
		return nil, fmt.Errorf("read questions: %w", err)
	}
	count, err := domain.ParseVoteCount(v.Tally.VoteCount)
	if err != nil {
		return nil, err
	}
	if terms == nil || len(terms.Questions) != len(count.Questions) {
		return nil, fmt.Errorf("the questions of version %s are not those that were counted", v.ID)
	}
	ballots, err := q.Ballots(ctx, v.ID)
	if err != nil {
		return nil, fmt.Errorf("read ballots: %w", err)
	}

	vote, err := describeVote(ctx, q, v.ID, terms.Questions)
	if err != nil {
		return nil, err
	}
	vote.Ballots = collect.Map(ballots, ballotOf)
	for i, result := range count.Questions {
		vote.Questions[i].Outcome = string(result.Outcome)
	}
	return vote, nil
}

// describeVote has no ballots and no outcomes yet.
func describeVote(
	ctx context.Context, q *store.Queries, versionID domain.ID, questions domain.Questions,
) (*proof.VoteRecord, error) {
	exclusions, err := q.Exclusions(ctx, []domain.ID{versionID})
	if err != nil {
		return nil, fmt.Errorf("read exclusions: %w", err)
	}
	units, err := q.Units(ctx, collect.Map(exclusions, func(e *domain.Exclusion) domain.ID { return e.UnitID }))
	if err != nil {
		return nil, fmt.Errorf("read excluded units: %w", err)
	}

	unitByID := collect.Index(units, func(u *domain.Unit) domain.ID { return u.ID })
	return &proof.VoteRecord{
		Questions: collect.Map(questions, questionOf),
		Excluded: collect.Map(exclusions, func(e *domain.Exclusion) proof.Exclusion {
			return proof.Exclusion{UnitID: e.UnitID.String(), Name: unitByID[e.UnitID].Name, Reason: e.Reason}
		}),
	}, nil
}

func questionOf(q domain.Question) proof.Question {
	majorities := collect.Map(q.Majorities, func(m domain.Majority) proof.Majority {
		return proof.Majority{
			Of:          string(m.Of),
			Among:       string(m.Among),
			Numerator:   m.Numerator,
			Denominator: m.Denominator,
			MustExceed:  m.MustExceed,
		}
	})
	return proof.Question{Text: q.Text, Majorities: majorities}
}

func ballotOf(row *store.BallotsRow) proof.Ballot {
	ballot := proof.Ballot{
		SignatureID: row.ID.String(),
		SignerID:    row.SignerID.String(),
		UnitIDs:     collect.Map(row.UnitIDs, domain.ID.String),
		Choices:     row.Choices,
		IsWithdrawn: row.IsWithdrawn,
	}
	if row.HolderID != nil {
		ballot.Holder = &proof.Person{UserID: row.HolderID.String(), Name: optional.OrZero(row.HolderName)}
	}
	return ballot
}
