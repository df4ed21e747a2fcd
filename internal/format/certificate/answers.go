package certificate

import (
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/format/proof"
)

var answerLabels = map[string]string{
	proof.AnswerSigned:   "Signed",
	proof.AnswerDeclined: "Declined",
	proof.AnswerPending:  "No answer",
}

func writeResultSection(l *layout, result *Result) {
	l.section("Result", coverSectionRoom)
	switch result.Summary.Request {
	case proof.RequestNone:
		l.paragraph("No signatures were requested for this version, so there is no rule and no count. " +
			"Any signature on it was given without a request.")
	case proof.RequestUnrecorded:
		l.paragraph("The request was decided by release 1 of Countersign, which kept no record of the rule and the " +
			"count. Each signature can be checked, but the result cannot be counted again.")
	case proof.RequestOpen:
		l.styledRow("Result", warningStyle, "Not decided. This is the count so far, and it can still change.")
		l.row("Rule", sentence(result.Standing.Rule.Describe()))
		l.row("Count so far", sentence(result.Count.Describe(result.Standing.Rule)))
	case proof.RequestDecided:
		writeOutcome(l, result)
	}
}

func writeOutcome(l *layout, result *Result) {
	outcome := result.Outcome
	l.row("Result", sentence(outcome.Cause.Describe()))
	l.row("Decided at", outcome.DecidedAt)
	l.row("Rule", sentence(outcome.Rule.Describe()))
	l.row("Count", sentence(outcome.Count.Describe(outcome.Rule)))
	l.row("Requested by", outcome.RequestedBy.Name+", at "+outcome.RequestedAt)

	later := 0
	for _, signature := range result.Signatures {
		if signature.Index > outcome.Index {
			later++
		}
	}
	if later > 0 {
		l.row("Signed afterwards", fmt.Sprintf("%d, listed with the signatures and not in the count.", later))
	}
	l.row("Proof", fmt.Sprintf("Attached as %s. It proves entry %d of the log.", outcomeName, outcome.Index))
}

// writeAnswers lists who counted, what each answered, and the changes to who counts.
func writeAnswers(l *layout, result *Result) {
	standing := result.Standing
	if standing == nil {
		return
	}
	if standing.Vote != nil {
		writeAttendance(l, standing)
		writeChanges(l, "Changes to who votes for the units, after the first answer", standing.Changes)
		return
	}

	moment := " when it was decided"
	if result.Outcome == nil {
		moment = " so far"
	}

	if standing.Rule.CountBy == proof.CountByUnit {
		startList(l, "The units' answers"+moment)
		signers := standing.SignersByID()
		for _, unit := range standing.Units {
			l.row(answerLabels[unit.Answer], describeUnit(unit, signers, result.Signatures))
		}
	}

	startList(l, "The people's answers"+moment)
	if standing.Rule.CountBy == proof.CountByUnit {
		l.paragraph("People have no weight of their own: their units count.")
	}
	disputeTimes := result.Summary.DisputeTimes()
	for _, signer := range standing.Signers {
		l.row(answerLabels[signer.Answer], describeSigner(signer, disputeTimes[signer.SignatureID]))
	}

	writeChanges(l, "Changes to who counts, after the first answer", standing.Changes)
}

func writeChanges(l *layout, title string, changes []proof.SignerChange) {
	startList(l, title)
	if len(changes) == 0 {
		l.paragraph("None.")
	}
	for _, change := range changes {
		writeChange(l, change)
	}
}

func startList(l *layout, title string) {
	const room = 70
	l.section(title, room)
	l.continuedHeading = title + ", continued"
}

func describeUnit(unit proof.UnitCount, signers map[string]*proof.SignerCount, all proof.LoggedSignatures) string {
	parts := []string{fmt.Sprintf("%s, share %s.", quote(unit.Name), proof.FormatShare(unit.Weight))}
	for _, userID := range unit.SignedBy {
		signer := signers[userID]
		if all.IsCarried(signer, unit.UnitID) {
			parts = append(parts, "Counted as signed by "+quote(signer.Name)+", who moved in after signing.")
		} else {
			parts = append(parts, "Signed by "+quote(signer.Name)+".")
		}
	}
	if unit.Answer == proof.AnswerSigned && len(unit.SignedBy) == 0 {
		parts = append(parts, "Release 1 kept no record of whose signature counted for it.")
	}
	for _, userID := range unit.DeclinedBy {
		name := userID
		if signer := signers[userID]; signer != nil {
			name = quote(signer.Name)
		}
		parts = append(parts, "Declined by "+name+".")
	}
	return strings.Join(parts, " ")
}

func describeSigner(signer proof.SignerCount, disputedAt string) string {
	text := quote(signer.Name)
	if signer.Weight > 0 {
		text += fmt.Sprintf(", weight %d", signer.Weight)
	}
	text += fmt.Sprintf(" (ID %s).", signer.UserID)

	switch {
	case disputedAt != "" && signer.Answer == proof.AnswerDeclined:
		text += " Disputed their signature at " + disputedAt + ", so it counts as a refusal."
	case disputedAt != "":
		text += " Disputed their signature at " + disputedAt + ", too late to change this count."
	case signer.DeclinedAt != "":
		text += " Declined at " + signer.DeclinedAt + "."
	}
	if issuer := signer.TokenIssuedBy; issuer != nil {
		text += " The refusal was made with a token handed out by " + describePerson(issuer) + "."
	}
	return text
}

func writeChange(l *layout, change proof.SignerChange) {
	label := "Added"
	if change.Kind == proof.ChangeRemoved {
		label = "Removed"
	}
	subject := quote(change.Name)
	if change.UnitID != "" {
		subject = "The unit " + subject
	}
	author := "the server"
	if change.ChangedBy != nil {
		author = describePerson(change.ChangedBy)
	}
	l.row(label, fmt.Sprintf("%s, at %s, by %s.", subject, change.ChangedAt, author))
}

func describePerson(person *proof.Person) string {
	return fmt.Sprintf("%s (ID %s)", quote(person.Name), person.UserID)
}

// quoteReplacer keeps a name from closing its own quotation marks, and so passing for the certificate's words.
var quoteReplacer = strings.NewReplacer("“", "‘", "”", "’")

func quote(name string) string { return "“" + quoteReplacer.Replace(name) + "”" }

// sentence takes a clause that starts in ASCII.
func sentence(clause string) string { return strings.ToUpper(clause[:1]) + clause[1:] + "." }
