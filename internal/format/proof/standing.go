package proof

import (
	"errors"
	"fmt"
	"slices"
)

// Answers of a signer or a unit.
const (
	AnswerSigned   = "SIGNED"
	AnswerDeclined = "DECLINED"
	AnswerPending  = "PENDING"
)

// What a rule counts.
const (
	CountByUser = "USER"
	CountByUnit = "UNIT"
)

// Kinds of SignerChange.
const (
	ChangeAdded   = "ADDED"
	ChangeRemoved = "REMOVED"
)

// Standing is a request's rule and answers at one moment: when it was decided, or so far.
type Standing struct {
	Rule    Rule           `json:"rule"`
	Signers []SignerCount  `json:"signers"`
	Units   []UnitCount    `json:"units"`
	Changes []SignerChange `json:"changes"`
	Vote    *VoteRecord    `json:"vote,omitempty"`
}

// SignersByID indexes the signers by their user ids.
func (s Standing) SignersByID() map[string]*SignerCount {
	signers := make(map[string]*SignerCount, len(s.Signers))
	for i := range s.Signers {
		signers[s.Signers[i].UserID] = &s.Signers[i]
	}
	return signers
}

// check finds what no request can have been. Errors hold ids and no names, since the audit prints them.
func (s Standing) check() error {
	if err := s.Rule.check(); err != nil {
		return err
	}
	if err := s.checkSigners(); err != nil {
		return err
	}
	if err := s.checkUnits(); err != nil {
		return err
	}
	for i, change := range s.Changes {
		hasKind := change.Kind == ChangeAdded || change.Kind == ChangeRemoved
		hasOneSubject := (change.UserID == "") != (change.UnitID == "")
		if !hasKind || !hasOneSubject {
			return fmt.Errorf("change %d does not add or remove one user or unit", i+1)
		}
	}
	return nil
}

func (r Rule) check() error {
	if r.CountBy != CountByUser && r.CountBy != CountByUnit {
		return fmt.Errorf("its rule counts by %.40q", r.CountBy)
	}
	mustExceedAll := r.MustExceed && r.Numerator == r.Denominator
	if r.Numerator < 1 || r.Numerator > r.Denominator || mustExceedAll {
		return fmt.Errorf("its quorum of %d/%d is zero or cannot be reached", r.Numerator, r.Denominator)
	}
	return nil
}

func (s Standing) checkSigners() error {
	var weight int64
	if s.Rule.CountBy == CountByUser {
		weight = 1
	}

	seenUsers := make(map[string]bool, len(s.Signers))
	seenSignatures := map[string]bool{}
	for _, signer := range s.Signers {
		if err := signer.check(weight); err != nil {
			return fmt.Errorf("signer %.40q %w", signer.UserID, err)
		}
		if seenUsers[signer.UserID] {
			return fmt.Errorf("signer %.40q is listed twice", signer.UserID)
		}
		if signer.SignatureID != "" && seenSignatures[signer.SignatureID] {
			return fmt.Errorf("signature %.40q is listed twice", signer.SignatureID)
		}
		seenUsers[signer.UserID] = true
		seenSignatures[signer.SignatureID] = true
	}
	return nil
}

// check gives errors that follow the signer's id.
func (s SignerCount) check(weight int64) error {
	switch {
	case !isAnswer(s.Answer):
		return fmt.Errorf("has the answer %.40q", s.Answer)
	case s.Weight != weight:
		return fmt.Errorf("has the weight %d, and the rule gives each %d", s.Weight, weight)
	case s.Answer == AnswerSigned && s.SignatureID == "":
		return errors.New("is SIGNED without a signature")
	case s.Answer == AnswerPending && s.SignatureID != "":
		return errors.New("is PENDING with a signature")
	case s.Answer != AnswerDeclined && s.DeclinedAt != "":
		return fmt.Errorf("is %s with the time of a refusal", s.Answer)
	default:
		return nil
	}
}

func (s Standing) checkUnits() error {
	if s.Rule.CountBy == CountByUser {
		if len(s.Units) > 0 {
			return errors.New("it counts by user, and lists units")
		}
		return nil
	}

	signers := s.SignersByID()
	hasSignature := slices.ContainsFunc(s.Signers, func(signer SignerCount) bool { return signer.SignatureID != "" })
	seen := make(map[string]bool, len(s.Units))
	for _, unit := range s.Units {
		if err := unit.check(signers); err != nil {
			return fmt.Errorf("unit %.40q %w", unit.UnitID, err)
		}
		// Release 1 did not always note who signed for a unit, but somebody did.
		if unit.Answer == AnswerSigned && !hasSignature {
			return fmt.Errorf("unit %.40q is SIGNED, and nobody has signed", unit.UnitID)
		}
		if seen[unit.UnitID] {
			return fmt.Errorf("unit %.40q is listed twice", unit.UnitID)
		}
		seen[unit.UnitID] = true
	}
	return nil
}

// check gives errors that follow the unit's id.
func (u UnitCount) check(signers map[string]*SignerCount) error {
	switch {
	case !isAnswer(u.Answer):
		return fmt.Errorf("has the answer %.40q", u.Answer)
	case u.Weight < 0:
		return errors.New("has a negative weight")
	case u.Answer != AnswerSigned && len(u.SignedBy) > 0:
		return fmt.Errorf("is %s, though someone signed for it", u.Answer)
	}
	for _, userID := range u.SignedBy {
		if signer := signers[userID]; signer == nil || signer.Answer != AnswerSigned {
			return fmt.Errorf("is SIGNED by %.40q, who has not signed", userID)
		}
	}
	return nil
}

func isAnswer(answer string) bool {
	return answer == AnswerSigned || answer == AnswerDeclined || answer == AnswerPending
}
