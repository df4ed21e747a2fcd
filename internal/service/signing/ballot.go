package signing

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/store"
)

// ballot is the part of a signature that votes. It is the zero value where the request has no questions.
type ballot struct {
	terms   *domain.VoteTerms
	choices []domain.VoteChoice
	// standsFor is what it adds to the tally of each choice.
	standsFor domain.VoteTally
}

// checkBallot says what a signature would be for, and what it would vote. chosenUnit may be nil.
func (vs *versionState) checkBallot(
	ctx context.Context, signerID domain.ID, chosenUnit *domain.ID, votes []domain.Vote,
) (enclosures, error) {
	var with enclosures
	var err error
	if !vs.hasUnitRoll() || chosenUnit != nil {
		with.units, err = vs.unitsSignedFor(ctx, signerID, chosenUnit)
		if err != nil {
			return enclosures{}, err
		}
	}
	if !vs.isVote() {
		if len(votes) > 0 {
			return enclosures{}, domain.Invalid("votes", "This is no vote: the request has no questions.")
		}
		return with, nil
	}

	terms, err := vs.service.voteTerms(ctx, vs.tx.Org, vs.Version.ID)
	if err != nil {
		return enclosures{}, err
	}
	choices, err := terms.Questions.Choices(votes)
	if err != nil {
		return enclosures{}, err
	}
	with.ballot = ballot{terms: terms, choices: choices, standsFor: oneUser}
	if vs.hasUnitRoll() {
		with.units, with.ballot.standsFor, err = vs.unitsVotedFor(ctx, signerID)
	}
	return with, err
}

// oneUser is what a ballot stands for when counting by user.
var oneUser = domain.VoteTally{Heads: 1, Units: 1, Weight: 1}

// unitsVotedFor are all of the voter's units that have no ballot yet. A head goes with the first ballot for any of its
// units, so it is counted once even if a sale has parted them.
func (vs *versionState) unitsVotedFor(
	ctx context.Context, voterID domain.ID,
) ([]*store.OccupiedUnitsRow, domain.VoteTally, error) {
	open, err := vs.tx.Org.OpenVoteUnits(ctx, vs.Version.ID, voterID)
	if err != nil {
		return nil, domain.VoteTally{}, fmt.Errorf("read units that have not voted: %w", err)
	}
	if len(open) == 0 {
		return nil, domain.VoteTally{}, domain.Conflict.Errorf(
			"There is no unit left to vote for: a unit's first ballot is its vote, and a co-owner has cast it.")
	}

	var units []*store.OccupiedUnitsRow
	var standsFor domain.VoteTally
	newHeads := map[domain.ID]bool{}
	for _, unit := range open {
		units = append(units,
			&store.OccupiedUnitsRow{UnitID: unit.UnitID, State: string(unit.State), ShareMillionths: unit.ShareMillionths})
		standsFor.Units++
		standsFor.Weight += unit.ShareMillionths
		if !unit.HasHeadVoted {
			newHeads[unit.HeadID] = true
		}
	}
	standsFor.Heads = len(newHeads)
	return units, standsFor, nil
}

// hasFinished says whether signing again would only give the signer's last signature. Someone who has voted and then
// comes to own a unit that has not, votes again for that unit alone.
func (vs *versionState) hasFinished(ctx context.Context) (bool, error) {
	if !vs.hasSigned() || !vs.hasUnitRoll() || vs.Request.VoteClosedAt != nil {
		return vs.hasSigned(), nil
	}
	open, err := vs.tx.Org.OpenVoteUnits(ctx, vs.Version.ID, vs.Signer.UserID)
	if err != nil {
		return false, fmt.Errorf("read units that have not voted: %w", err)
	}
	return len(open) == 0, nil
}

// describeBallot puts a ballot into its signature, and gives what the signature's record says of it.
func (vs *versionState) describeBallot(s *domain.Signature, b ballot) (questions []string, termsHash string) {
	if b.terms == nil {
		return nil, ""
	}
	s.Choices = collect.Map(b.choices, func(choice domain.VoteChoice) string { return string(choice) })
	s.BallotNumber = new(vs.Version.Tally.Revision)
	return collect.Map(b.terms.Questions, func(q domain.Question) string { return q.Text }), b.terms.TermsHash
}

// countBallot adds a stored ballot to the count, and closes the vote if it was the last.
func (vs *versionState) countBallot(ctx context.Context, b ballot) error {
	if b.terms == nil {
		return nil
	}
	if vs.voteCount == nil {
		var err error
		vs.voteCount, err = domain.ParseVoteCount(vs.Version.Tally.VoteCount)
		if err != nil {
			return err
		}
	}
	vs.voteCount.Add(b.choices, b.standsFor)
	vs.setVoteCount(vs.voteCount)

	if tally := vs.Version.Tally; tally.Signed < tally.Required {
		return nil
	}
	return vs.closeVote(ctx, proof.CauseAllVoted)
}

func (vs *versionState) setVoteCount(count *domain.VoteCount) {
	vs.voteCount = count
	vs.Version.Tally.VoteCount = count.Marshal()
}

// countBallots counts a vote from its rows.
func (vs *versionState) countBallots(ctx context.Context, questions domain.Questions) (*domain.VoteCount, error) {
	ballots, err := vs.tx.Org.Ballots(ctx, vs.Version.ID)
	if err != nil {
		return nil, fmt.Errorf("read ballots: %w", err)
	}
	ballots = slices.DeleteFunc(ballots, func(b *store.BallotsRow) bool { return b.IsWithdrawn })
	if vs.countsByUnit() {
		return vs.countBallotsByUnit(ctx, questions, ballots)
	}

	voters := vs.Version.Tally.Required
	count := domain.NewVoteCount(len(questions), domain.VoteTally{Heads: voters, Units: voters, Weight: int64(voters)}, 1)
	for _, b := range ballots {
		count.Add(choicesOf(b), oneUser)
	}
	return count, nil
}

func (vs *versionState) countBallotsByUnit(
	ctx context.Context, questions domain.Questions, ballots []*store.BallotsRow,
) (*domain.VoteCount, error) {
	roll, err := vs.tx.Org.CountedUnits(ctx, vs.Version.ID)
	if err != nil {
		return nil, fmt.Errorf("read the roll: %w", err)
	}
	scale, err := vs.tx.Org.ShareScale(ctx, vs.Version.ID)
	if err != nil {
		return nil, fmt.Errorf("read the scale of shares: %w", err)
	}

	count := domain.NewVoteCount(len(questions), sumUnits(roll, map[domain.ID]bool{}), scale*domain.Million)
	unitByID := collect.Index(roll, func(unit *store.CountedUnitsRow) domain.ID { return unit.UnitID })
	votedHeads := map[domain.ID]bool{}
	for _, b := range ballots {
		units := collect.Map(b.UnitIDs, func(id domain.ID) *store.CountedUnitsRow { return unitByID[id] })
		if slices.Contains(units, nil) {
			return nil, fmt.Errorf("ballot %s is for a unit that is not on the roll", b.ID)
		}
		count.Add(choicesOf(b), sumUnits(units, votedHeads))
	}
	return count, nil
}

// sumUnits counts only the heads that are not among countedHeads, and adds them to those.
func sumUnits(units []*store.CountedUnitsRow, countedHeads map[domain.ID]bool) domain.VoteTally {
	sum := domain.VoteTally{Units: len(units)}
	for _, unit := range units {
		sum.Weight += unit.ShareMillionths
		if head := optional.OrZero(unit.HeadID); !countedHeads[head] {
			countedHeads[head] = true
			sum.Heads++
		}
	}
	return sum
}

func choicesOf(b *store.BallotsRow) []domain.VoteChoice {
	return collect.Map(b.Choices, func(choice string) domain.VoteChoice { return domain.VoteChoice(choice) })
}

// withdrawBallot takes a disputed ballot out of an open vote, so that its voter can cast their own.
func (vs *versionState) withdrawBallot(ctx context.Context, disputed *domain.Signature) error {
	ballots, err := vs.tx.Org.Ballots(ctx, vs.Version.ID)
	if err != nil {
		return fmt.Errorf("read ballots: %w", err)
	}
	isOwnAndCounts := func(b *store.BallotsRow) bool { return b.SignerID == disputed.SignerID && !b.IsWithdrawn }
	if !slices.ContainsFunc(ballots, isOwnAndCounts) {
		if err := vs.markDeclined(ctx, nil); err != nil {
			return err
		}
	}
	if err := vs.tx.Org.ReopenUnits(ctx, vs.Version.ID, disputed.UnitIDs); err != nil {
		return fmt.Errorf("reopen units: %w", err)
	}
	if err := vs.recount(ctx); err != nil {
		return err
	}

	terms, err := vs.service.voteTerms(ctx, vs.tx.Org, vs.Version.ID)
	if err != nil {
		return err
	}
	count, err := vs.countBallots(ctx, terms.Questions)
	if err != nil {
		return err
	}
	vs.setVoteCount(count)
	return nil
}

// whyExcluded is FORBIDDEN with the reasons if the user's units are excluded from the vote, and otherwise nil.
func (vs *versionState) whyExcluded(ctx context.Context, userID domain.ID) error {
	if !vs.isVote() || vs.Signer != nil {
		return nil
	}
	exclusion, err := collect.First(vs.tx.Org.ExclusionsOfUser(ctx, vs.Version.ID, userID))
	if err != nil {
		return fmt.Errorf("read exclusions: %w", err)
	}
	if exclusion == nil {
		return nil
	}
	return domain.Forbidden.Errorf("The unit %q is excluded from this vote: %s", exclusion.UnitName, exclusion.Reason)
}
