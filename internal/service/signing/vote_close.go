package signing

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// closeCheckInterval is how long a vote whose deadline has ended may still show OPEN. It takes no ballot meanwhile.
const closeCheckInterval = 30 * time.Second

// ScheduleClosing adds the job that closes votes at their deadlines.
func (s *Service) ScheduleClosing() {
	s.Jobs.Every(closeCheckInterval, "votes.close", func(ctx context.Context) error {
		return s.CloseDueVotes(ctx, s.Store.AcrossOrganizations())
	})
}

// CloseDueVotes closes those in q's scope whose deadline has ended. It goes on after a failure.
func (s *Service) CloseDueVotes(ctx context.Context, q *store.Queries) error {
	// In the earliest time zone, yesterday is at most today in UTC.
	candidates, err := q.DueVotes(ctx, domain.DateOf(s.Store.Clock.Now(), "UTC"))
	if err != nil {
		return fmt.Errorf("find votes to close: %w", err)
	}

	var failures []error
	for _, vote := range candidates {
		err := s.Store.WithServerTx(ctx, vote.OrganizationID, func(tx *store.Tx) error {
			vs, err := s.lock(ctx, tx, vote.VersionID, domain.ID{})
			if err != nil {
				return err
			}
			if err := vs.closeVoteIfDue(ctx); err != nil {
				return err
			}
			return vs.save(ctx)
		})
		if err != nil {
			failures = append(failures, fmt.Errorf("close the vote on version %s: %w", vote.VersionID, err))
		}
	}
	return errors.Join(failures...)
}

// CloseVote ends a vote before its deadline does. Closing it again changes nothing.
func (s *Service) CloseVote(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*domain.Version, error) {
	return s.manage(ctx, v, versionID, func(vs *versionState) error {
		if !vs.isVote() {
			return domain.InvalidTransition.Errorf("The version has no vote. To end its signing, use revokeSigning.")
		}
		if err := vs.closeVoteIfDue(ctx); err != nil {
			return err
		}
		if vs.Request.IsOpen && vs.Request.VoteClosedAt != nil {
			return nil
		}
		if err := vs.checkOpen(); err != nil {
			return err
		}
		return vs.closeVote(ctx, proof.CauseClosed)
	})
}

func (vs *versionState) hasUnclosedVote() bool { return vs.isVote() && vs.Request.VoteClosedAt == nil }

// checkVoteIsOpen refuses a ballot, or a new deadline, once a vote is over. That is so from the end of its deadline's
// day, before a job has closed it, and whatever day a paper ballot bears.
func (vs *versionState) checkVoteIsOpen() error {
	if !vs.isVote() {
		return nil
	}
	r := vs.Request
	if r.Deadline != nil && *r.Deadline < vs.today() {
		return domain.DeadlinePassed.Errorf("The last day to vote was %s.", *r.Deadline)
	}
	if r.VoteClosedAt != nil {
		return domain.InvalidTransition.Errorf("The vote has closed.")
	}
	return nil
}

// closeVoteIfDue comes before anything else that would end or change a vote, so that a late job never decides.
func (vs *versionState) closeVoteIfDue(ctx context.Context) error {
	if !vs.hasUnclosedVote() || vs.Request.Deadline == nil {
		return nil
	}
	organization, err := vs.tx.Org.Organization(ctx)
	if err != nil {
		return fmt.Errorf("read organization: %w", err)
	}

	deadline := *vs.Request.Deadline
	hasEnded := deadline < domain.DateOf(vs.tx.Now(), organization.TimeZone)
	// A version that expired before the deadline has called its vote off.
	if !hasEnded || vs.Version.IsExpiredOn(deadline) {
		return nil
	}
	return vs.closeVote(ctx, proof.CauseDeadline)
}

// closeVote counts the ballots once more from their rows, fixes the outcomes, and logs them with the roll.
func (vs *versionState) closeVote(ctx context.Context, cause proof.Cause) error {
	terms, err := vs.service.voteTerms(ctx, vs.tx.Org, vs.Version.ID)
	if err != nil {
		return err
	}
	count, err := vs.countBallots(ctx, terms.Questions)
	if err != nil {
		return err
	}

	tally := vs.Version.Tally
	switch {
	case !cause.ClosesVote():
		count.SetOutcomes(domain.VoteCalledOff)
	case !vs.Request.Quorum().IsMet(tally.SignedWeight, tally.RequiredWeight):
		count.SetOutcomes(domain.VoteNoQuorum)
	default:
		count.Decide(terms.Questions)
	}
	vs.setVoteCount(count)

	vs.Request.VoteClosedAt = new(vs.tx.Now())
	if err := vs.tx.Org.CloseVote(ctx, *vs.Request.VoteClosedAt, vs.Version.ID); err != nil {
		return fmt.Errorf("close vote: %w", err)
	}
	if err := vs.decide(ctx, cause); err != nil {
		return err
	}
	vs.addEvent(eventlog.Entry{Type: domain.VoteClosed, Data: domain.EventData{Cause: string(cause)}})
	return nil
}
