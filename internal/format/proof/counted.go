package proof

import (
	"fmt"
	"slices"
)

// LoggedSignature is what is known of a signature apart from a count: from its receipt, or from the database.
type LoggedSignature struct {
	ID       string
	SignerID string
	UnitIDs  []string
	// Index is its entry in the log.
	Index      int64
	IsDisputed bool
	// PasskeysBefore is its record's.
	PasskeysBefore int64
	// The rest is that of a ballot's record.
	Votes     []CastVote
	VoteTerms string
	HolderID  string
}

// Logged is what a count is held to, for a record at an entry of the log.
func (r SignatureRecord) Logged(index int64) LoggedSignature {
	return LoggedSignature{
		ID:        r.SignatureID,
		SignerID:  r.SignerID,
		UnitIDs:   r.UnitIDs,
		Index:     index,
		Votes:     r.Votes,
		VoteTerms: r.VoteTerms,
		HolderID:  r.HolderID,

		PasskeysBefore: r.PasskeysBefore,
	}
}

// LoggedSignatures are all of one version's, by id.
type LoggedSignatures map[string]LoggedSignature

// CheckSignatures holds a standing that has passed Recount to the version's signatures. Each one that it names must be
// in the log before the entry end, and each one before end must be accounted for. Later ones came after the count.
func (s Standing) CheckSignatures(signatures LoggedSignatures, end int64) error {
	if err := s.Rule.checkDemand(signatures); err != nil {
		return err
	}
	if s.Vote != nil {
		return s.checkBallots(signatures, end)
	}

	unitAnswers := make(map[string]string, len(s.Units))
	for _, unit := range s.Units {
		unitAnswers[unit.UnitID] = unit.Answer
	}
	for _, signer := range s.Signers {
		if signer.SignatureID == "" {
			continue
		}
		if err := signer.checkSignature(signatures, end); err != nil {
			return err
		}
		if s.Rule.CountBy == CountByUnit && signer.Answer == AnswerSigned {
			if err := checkUnitsSigned(signatures[signer.SignatureID], unitAnswers); err != nil {
				return err
			}
		}
	}

	signers := s.SignersByID()
	var uncounted []string
	for _, signature := range signatures {
		if signature.Index < end && !signatures.isAccountedFor(signature, signers[signature.SignerID]) {
			uncounted = append(uncounted, signature.ID)
		}
	}
	if len(uncounted) > 0 {
		return fmt.Errorf("signature %.40q was given before the count, and is not counted", slices.Min(uncounted))
	}
	return nil
}

func (s SignerCount) checkSignature(signatures LoggedSignatures, end int64) error {
	signature, found := signatures[s.SignatureID]
	switch {
	case !found:
		return fmt.Errorf("signature %.40q is counted, and has no receipt", s.SignatureID)
	case len(signature.Votes) > 0:
		return fmt.Errorf("signature %.40q is a ballot, and is counted as a plain signature", s.SignatureID)
	case signature.SignerID != s.UserID:
		return fmt.Errorf("signature %.40q is counted for someone who did not give it", s.SignatureID)
	case signature.Index >= end:
		return fmt.Errorf("signature %.40q is counted, and was not in the log by then", s.SignatureID)
	case s.Answer == AnswerDeclined && !signature.IsDisputed:
		return fmt.Errorf("signature %.40q is counted as a refusal, and is not disputed", s.SignatureID)
	default:
		return nil
	}
}

func checkUnitsSigned(signature LoggedSignature, unitAnswers map[string]string) error {
	for _, unitID := range signature.UnitIDs {
		if unitAnswers[unitID] != AnswerSigned {
			return fmt.Errorf("signature %.40q was given for unit %.40q, and is not counted for it", signature.ID, unitID)
		}
	}
	return nil
}

// isAccountedFor is true of the signature that a signer is listed with, and of one that they disputed before that.
func (all LoggedSignatures) isAccountedFor(signature LoggedSignature, signer *SignerCount) bool {
	if signer == nil || signer.SignatureID == "" {
		return false
	}
	if signer.SignatureID == signature.ID {
		return true
	}
	return signature.IsDisputed && signature.Index < all[signer.SignatureID].Index
}

// IsCarried says whether a signer's signature counts for a unit that it was not given for: they moved in after signing.
func (all LoggedSignatures) IsCarried(signer *SignerCount, unitID string) bool {
	signature, found := all[signer.SignatureID]
	return found && !slices.Contains(signature.UnitIDs, unitID)
}
