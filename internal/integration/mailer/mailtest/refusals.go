package mailtest

import "github.com/emersion/go-smtp"

// Step is the part of a message to which a server answers.
type Step int

// The steps, in order.
const (
	AtSender Step = iota + 1
	AtRecipient
	AtContent
)

// Refusal is a server's answer at one step. The zero value refuses nothing.
type Refusal struct {
	Step     Step
	Code     int
	Enhanced [3]int
	Text     string
}

// These are what the services answer, and when.
var (
	GmailDailyLimit = Refusal{AtContent, 550, [3]int{5, 4, 5}, "Daily user sending limit exceeded. - gsmtp"}
	MicrosoftSendAs = Refusal{AtContent, 554, [3]int{5, 2, 0},
		"STOREDRV.Submission.Exception:SendAsDeniedException.MapiExceptionSendAsDenied; Failed to process message"}
	MicrosoftQuota = Refusal{AtContent, 554, [3]int{5, 2, 0},
		"STOREDRV.Submission.Exception:SubmissionQuotaExceededException; Failed to process message"}
	PostfixSender = Refusal{AtRecipient, 553, [3]int{5, 7, 1},
		"<sign@example.org>: Sender address rejected: not owned by user"}
	UnknownUser = Refusal{AtRecipient, 550, [3]int{5, 1, 1}, "The email account that you tried to reach does not exist."}
	MailboxFull = Refusal{AtRecipient, 552, [3]int{5, 2, 2}, "The recipient's inbox is over quota."}
)

// RefuseWith answers every message that way from now on.
func (s *Server) RefuseWith(refusal Refusal) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.refusal = refusal
}

// Refused counts the messages that met a Refusal.
func (s *Server) Refused() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.refused
}

func (s *Server) refusalAt(step Step) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.refusal.Step != step {
		return nil
	}
	s.refused++
	return &smtp.SMTPError{Code: s.refusal.Code, EnhancedCode: s.refusal.Enhanced, Message: s.refusal.Text}
}
