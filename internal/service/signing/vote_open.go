package signing

import (
	"context"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/service/verification"
	"github.com/countersign-io/countersign/store"
	lru "github.com/hashicorp/golang-lru/v2"
)

// A vote is a request with questions. Its roll is fixed when it opens: by user that is the signers, and by unit the
// units, whose voters still follow membership.

// votePlan is what makes a request a vote. Without questions it is none.
type votePlan struct {
	questions domain.Questions
	excluded  []domain.Exclusion
}

func (vs *versionState) isVote() bool { return vs.Request != nil && vs.Request.IsVote }

// hasUnitRoll says that the units are fixed, and only who votes for them can change.
func (vs *versionState) hasUnitRoll() bool { return vs.isVote() && vs.countsByUnit() }

// planVote checks the part of a request that is about voting.
func (vs *versionState) planVote(ctx context.Context, input domain.RequestSignaturesInput) (votePlan, error) {
	hasSteps := slices.ContainsFunc(input.Signers, func(s domain.SignersInput) bool { return s.Step > 1 })
	switch {
	case len(input.Questions) == 0 && len(input.Excluded) > 0:
		return votePlan{}, domain.Invalid("excluded", "Units can be excluded only from a vote, which has `questions`.")
	case len(input.Questions) == 0:
		return votePlan{}, nil
	case input.Method == domain.ExternalProvider:
		return votePlan{}, domain.Invalid("questions", "The external provider takes no ballots. Use the method IN_APP.")
	case vs.Version.IsPersonal:
		return votePlan{}, domain.Invalid("questions",
			"A vote's record is kept for good, so it cannot be on a personal document.")
	case hasSteps:
		return votePlan{}, domain.Invalid("signers", "Everyone votes at once, so a vote has only step 1.")
	}

	plan := votePlan{questions: input.Questions, excluded: input.Excluded}
	if err := plan.questions.Check(); err != nil {
		return votePlan{}, err
	}
	return plan, vs.checkExclusions(ctx, plan.excluded)
}

func (vs *versionState) checkExclusions(ctx context.Context, excluded []domain.Exclusion) error {
	if len(excluded) > domain.MaxExclusions {
		return domain.LimitExceeded.Errorf("A vote can exclude at most %d units.", domain.MaxExclusions).At("excluded")
	}
	for _, exclusion := range excluded {
		if err := domain.CheckText("excluded", exclusion.Reason, domain.MaxName); err != nil {
			return err
		}
	}

	unitIDs := collect.Distinct(collect.Map(excluded, excludedUnitID))
	if len(unitIDs) < len(excluded) {
		return domain.Invalid("excluded", "A unit is excluded twice.")
	}
	return vs.tx.Org.CheckPeopleExist(ctx, "excluded", nil, unitIDs)
}

func excludedUnitID(e domain.Exclusion) domain.ID { return e.UnitID }

// repeatPlan gives a new version the questions and exclusions of an earlier request.
func (vs *versionState) repeatPlan(ctx context.Context, earlier *domain.SigningRequest) (votePlan, error) {
	if !earlier.IsVote {
		return votePlan{}, nil
	}
	terms, err := vs.service.voteTerms(ctx, vs.tx.Org, earlier.VersionID)
	if err != nil {
		return votePlan{}, err
	}
	excluded, err := vs.tx.Org.Exclusions(ctx, []domain.ID{earlier.VersionID})
	if err != nil {
		return votePlan{}, fmt.Errorf("read exclusions: %w", err)
	}
	deref := func(e *domain.Exclusion) domain.Exclusion { return *e }
	return votePlan{questions: terms.Questions, excluded: collect.Map(excluded, deref)}, nil
}

// openVote fixes the roll of a request that has just been stored, and asks its voters.
func (vs *versionState) openVote(ctx context.Context, plan votePlan) error {
	versionID := vs.Version.ID
	unitIDs := collect.Map(plan.excluded, excludedUnitID)
	reasons := collect.Map(plan.excluded, func(e domain.Exclusion) string { return e.Reason })
	if err := vs.tx.Org.CreateExclusions(ctx, versionID, unitIDs, reasons); err != nil {
		return fmt.Errorf("store exclusions: %w", err)
	}

	fixRoll := vs.fixRollOfUsers
	if vs.countsByUnit() {
		fixRoll = vs.fixRollOfUnits
	}
	if err := fixRoll(ctx); err != nil {
		return err
	}

	termsHash, err := verification.HashVoteTerms(ctx, vs.tx, vs.VersionSigning, plan.questions)
	if err != nil {
		return err
	}
	if err := vs.tx.Org.CreateVote(ctx, versionID, plan.questions, termsHash); err != nil {
		return fmt.Errorf("store questions: %w", err)
	}
	count, err := vs.countBallots(ctx, plan.questions)
	if err != nil {
		return err
	}
	vs.setVoteCount(count)
	return nil
}

func (vs *versionState) fixRollOfUsers(ctx context.Context) error {
	if err := vs.syncSigners(ctx); err != nil {
		return err
	}
	if err := vs.tx.Org.DropExcludedSigners(ctx, vs.Version.ID); err != nil {
		return fmt.Errorf("drop excluded users: %w", err)
	}
	return vs.recount(ctx)
}

func (vs *versionState) fixRollOfUnits(ctx context.Context) error {
	if err := vs.syncAllUnits(ctx); err != nil {
		return err
	}
	if err := vs.tx.Org.DropExcludedUnits(ctx, vs.Version.ID); err != nil {
		return fmt.Errorf("drop excluded units: %w", err)
	}
	if err := vs.syncSigners(ctx); err != nil {
		return err
	}
	if err := vs.tx.Org.AssignHeads(ctx, vs.Version.ID); err != nil {
		return fmt.Errorf("assign heads: %w", err)
	}
	return nil
}

// termsCache spares each ballot a read. A vote's terms never change, so nothing in it can go stale.
var termsCache, _ = lru.New[domain.ID, *domain.VoteTerms](256)

// voteTerms reads those of a vote that has been committed. q is in the organization's scope.
func (s *Service) voteTerms(ctx context.Context, q *store.Queries, versionID domain.ID) (*domain.VoteTerms, error) {
	if terms, ok := termsCache.Get(versionID); ok {
		return terms, nil
	}
	terms, err := collect.First(q.Votes(ctx, []domain.ID{versionID}))
	if err != nil {
		return nil, fmt.Errorf("read questions: %w", err)
	}
	if terms == nil {
		return nil, fmt.Errorf("the vote on version %s has no questions", versionID)
	}
	termsCache.Add(versionID, terms)
	return terms, nil
}
