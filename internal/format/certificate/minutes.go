package certificate

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// A vote's certificate reads as its minutes.

var (
	outcomeLabels = map[string]string{
		proof.OutcomeOpen:      "Open. Nothing is decided until the vote closes",
		proof.OutcomePassed:    "PASSED",
		proof.OutcomeFailed:    "FAILED",
		proof.OutcomeNoQuorum:  "NOT DECIDED: the turnout was not reached",
		proof.OutcomeCalledOff: "NOT DECIDED: the vote was called off",
	}
	choiceLabels = map[string]string{
		proof.ChoiceFor:     "For",
		proof.ChoiceAgainst: "Against",
		proof.ChoiceAbstain: "Abstained",
	}
	// voteStatusLabels stand in for those that would suggest a result.
	voteStatusLabels = map[string]string{
		proof.StatusPending: "The turnout has not been reached",
		proof.StatusSigned:  "The turnout was reached. That says nothing of whether a question passed",
	}
)

// isVote says whether the certificate is about a vote, as a whole or by one of its ballots.
func (r *Result) isVote() bool {
	for _, signature := range r.Signatures {
		if len(signature.Votes) > 0 {
			return true
		}
	}
	return r.hasMinutes()
}

func (r *Result) hasMinutes() bool { return r.Standing != nil && r.Standing.Vote != nil }

func describeStatus(status string, result *Result) string {
	if result.isVote() && voteStatusLabels[status] != "" {
		return voteStatusLabels[status]
	}
	return labelFor(statusLabels, status)
}

func writeMinutes(l *layout, result *Result) {
	standing := result.Standing
	rule := standing.Rule
	count := result.Count.Vote

	l.section("The vote", coverSectionRoom)
	if outcome := result.Outcome; outcome != nil {
		l.row("Opened", "At "+outcome.RequestedAt+", by "+describePerson(&outcome.RequestedBy))
		l.row("Closed", "At "+outcome.DecidedAt+": "+outcome.DescribeCause()+".")
		if closedBy := standing.Vote.ClosedBy; closedBy != nil {
			l.row("Closed by", describePerson(closedBy))
		}
		l.row("Proof", fmt.Sprintf("Attached as %s. It proves entry %d of the log.", outcomeName, outcome.Index))
	} else {
		l.styledRow("Result", warningStyle, "The vote is open. This is the count so far, and it can still change.")
	}
	l.row("Last day to vote", rule.Deadline)
	l.row("Entitled", count.Entitled.Describe(rule))
	l.row("Present", count.Present.Describe(rule))
	l.row("Represented", count.Represented.Describe(rule))
	l.row("Excluded units", strconv.Itoa(len(standing.Vote.Excluded)))
	l.row("Turnout", sentence(rule.DescribeTurnout()+": "+proof.DescribeReached(result.Count.HasQuorum)))

	for i, question := range standing.Vote.Questions {
		answers := count.Questions[i]
		l.section(fmt.Sprintf("Question %d", i+1), coverSectionRoom)
		l.multilineRow("Text", quote(question.Text))
		l.row("For", answers.For.Describe(rule))
		l.row("Against", answers.Against.Describe(rule))
		l.row("Abstained", answers.Abstain.Describe(rule))
		for j, majority := range question.Majorities {
			l.row("Needs", sentence(majority.Describe()+": "+proof.DescribeReached(answers.Holds[j])))
		}
		l.row("Result", outcomeLabels[question.Outcome])
	}
}

// writeAttendance lists who voted and how, who was absent, and who was excluded.
func writeAttendance(l *layout, standing *proof.Standing) {
	signers := standing.SignersByID()
	units := collect.Index(standing.Units, func(unit proof.UnitCount) string { return unit.UnitID })
	ballots := collect.Group(standing.Vote.Ballots, attendanceOf)
	for _, title := range []string{present, represented, withdrawn} {
		lines := collect.Map(ballots[title], func(ballot proof.Ballot) string {
			return describeBallot(ballot, signers[ballot.SignerID].Name, units)
		})
		if title != withdrawn || len(lines) > 0 {
			writeNumbered(l, title, lines)
		}
	}

	writeNumbered(l, "Absent", absentees(standing))
	writeNumbered(l, "Excluded", collect.Map(standing.Vote.Excluded, func(e proof.Exclusion) string {
		return quote(e.Name) + ": " + quote(e.Reason)
	}))
}

// The lists that a ballot can be in.
const (
	present     = "Present"
	represented = "Represented"
	withdrawn   = "Disputed while the vote was open, and not counted"
)

func attendanceOf(ballot proof.Ballot) string {
	switch {
	case ballot.IsWithdrawn:
		return withdrawn
	case ballot.Holder != nil:
		return represented
	default:
		return present
	}
}

func describeBallot(ballot proof.Ballot, signer string, units map[string]proof.UnitCount) string {
	parts := []string{quote(signer)}
	if ballot.Holder != nil {
		parts = append(parts, "by the proxy "+quote(ballot.Holder.Name))
	}
	for _, id := range ballot.UnitIDs {
		if unit, isOnRoll := units[id]; isOnRoll {
			parts = append(parts, "for "+describeSeat(unit))
		}
	}

	var choices []string
	for i, choice := range ballot.Choices {
		choices = append(choices, fmt.Sprintf("%d: %s.", i+1, labelFor(choiceLabels, choice)))
	}
	return strings.Join(parts, ", ") + ". " + strings.Join(choices, " ")
}

func describeSeat(unit proof.UnitCount) string {
	return fmt.Sprintf("%s (share %s)", quote(unit.Name), proof.FormatShare(unit.Weight))
}

func absentees(standing *proof.Standing) []string {
	var lines []string
	for _, unit := range standing.Units {
		if unit.Answer != proof.AnswerSigned {
			lines = append(lines, describeSeat(unit))
		}
	}
	for _, signer := range standing.Signers {
		if standing.Rule.CountBy == proof.CountByUser && signer.Answer != proof.AnswerSigned {
			lines = append(lines, quote(signer.Name))
		}
	}
	return lines
}

func writeNumbered(l *layout, title string, lines []string) {
	startList(l, title)
	if len(lines) == 0 {
		l.paragraph("None.")
	}
	for i, line := range lines {
		l.row(strconv.Itoa(i+1), line)
	}
}

// writeBallot adds to a signature's section who gave it for its signer, and what it voted.
func writeBallot(l *layout, record proof.SignatureRecord) {
	if record.ProxyID != "" {
		l.row("By proxy", "Given in this name by "+quote(record.HolderName)+", whom the rest of this section identifies.")
		l.codeRow("Holder ID", record.HolderID)
		l.codeRow("Proxy ID", record.ProxyID)
	}
	for _, vote := range record.Votes {
		l.row(fmt.Sprintf("Question %d", vote.Question), labelFor(choiceLabels, vote.Choice)+": "+quote(vote.Text))
	}
}
