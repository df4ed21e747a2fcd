package copies

import (
	"context"
	"fmt"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/stamp"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/i18n"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

//i18n:messages
var (
	outcomeLines = map[domain.VoteOutcome]string{
		domain.VoteOpen:      "Question {number} is open: {question}",
		domain.VotePassed:    "Question {number} has passed: {question}",
		domain.VoteFailed:    "Question {number} has failed: {question}",
		domain.VoteNoQuorum:  "Question {number} is not decided, for lack of turnout: {question}",
		domain.VoteCalledOff: "Question {number} was called off: {question}",
	}
	choiceLabels = map[domain.VoteChoice]string{"FOR": "In favour", "AGAINST": "Against", "ABSTAIN": "Abstention"}
)

// describeResult gives bare counts, which everyone who sees the version may know.
func (j *job) describeResult() []string {
	tally := j.state.Version.Tally
	request := j.state.Request
	if request == nil {
		return []string{j.lang.T("Signed without a request, so there was no quorum to reach.")}
	}

	counts := i18n.Values{
		"all":      strconv.Itoa(tally.Required),
		"signed":   strconv.Itoa(tally.Signed),
		"declined": strconv.Itoa(tally.Declined),
		"pending":  strconv.Itoa(j.state.Version.SigningProgress().Pending),
	}
	if request.CountBy == domain.ByUnit {
		return []string{
			j.describeRuleByUnit(request),
			j.lang.T("Of {all} units, {signed} have signed, {declined} have declined and {pending} have not answered.",
				counts),
		}
	}
	return []string{
		j.describeRuleByUser(request),
		j.lang.T("Of {all} people, {signed} have signed, {declined} have declined and {pending} have not answered.",
			counts),
	}
}

func quorumOf(request *domain.SigningRequest) i18n.Values {
	return i18n.Values{"fraction": fmt.Sprintf("%d/%d", request.QuorumNumerator, request.QuorumDenominator)}
}

func (j *job) describeRuleByUser(request *domain.SigningRequest) string {
	switch {
	case request.QuorumMustExceed:
		return j.lang.T("More than {fraction} of the signers had to sign.", quorumOf(request))
	case request.QuorumNumerator == request.QuorumDenominator:
		return j.lang.T("All of the signers had to sign.")
	default:
		return j.lang.T("At least {fraction} of the signers had to sign.", quorumOf(request))
	}
}

func (j *job) describeRuleByUnit(request *domain.SigningRequest) string {
	switch {
	case request.QuorumMustExceed:
		return j.lang.T("More than {fraction} of the units' shares had to sign.", quorumOf(request))
	case request.QuorumNumerator == request.QuorumDenominator:
		return j.lang.T("All of the units' shares had to sign.")
	default:
		return j.lang.T("At least {fraction} of the units' shares had to sign.", quorumOf(request))
	}
}

// describeVote gives the questions with their outcomes, which everyone who sees the version may know.
func (j *job) describeVote(ctx context.Context) ([]string, error) {
	terms, err := collect.First(j.q.Votes(ctx, []domain.ID{j.version.ID}))
	if err != nil {
		return nil, fmt.Errorf("read questions: %w", err)
	}
	results, err := j.state.Version.SigningProgress().Results()
	if err != nil {
		return nil, err
	}

	lines := []string{j.lang.T("This is a vote. The status “Signed” says only that its turnout was reached.")}
	for i, question := range optional.OrZero(terms).Questions {
		values := i18n.Values{"number": strconv.Itoa(i + 1), "question": question.Text}
		lines = append(lines, j.lang.T(outcomeLines[results[i].Outcome], values))
	}
	return lines, nil
}

func (j *job) votesOf(signature *domain.Signature) []stamp.Value {
	return collect.Map(signature.Votes(), func(vote domain.Vote) stamp.Value {
		label := j.lang.T("Question {number}", i18n.Values{"number": strconv.Itoa(vote.Question)})
		return stamp.Value{Label: label, Text: j.lang.T(choiceLabels[vote.Choice])}
	})
}
