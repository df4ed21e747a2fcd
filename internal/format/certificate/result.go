package certificate

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// laterStatuses are those that a version can have after an outcome with some status.
var laterStatuses = map[string][]string{
	proof.StatusSigned:  {proof.StatusSigned, proof.StatusExpired, proof.StatusRevoked},
	proof.StatusPending: {proof.StatusPending, proof.StatusRevoked},
	proof.StatusRevoked: {proof.StatusRevoked},
	proof.StatusExpired: {proof.StatusExpired, proof.StatusRevoked},
}

// Result is what a certificate says of the signing as a whole. Write and Verify put it to the same check.
type Result struct {
	// Summary is nil in a certificate that release 1 made.
	Summary *proof.Summary
	// Outcome is nil unless the certificate is a version's, and its request has a logged outcome.
	Outcome *proof.VerifiedOutcome
	// Standing is the outcome's, or the one so far, or nil. Count is what it adds up to.
	Standing   *proof.Standing
	Count      proof.Count
	Signatures proof.LoggedSignatures
}

// CheckResult puts what another kind of sealed file carries to the same check. Each record is that of the receipt at
// its place, and outcome may be nil.
func CheckResult(
	checksum string, summary proof.Summary, outcome *proof.VerifiedOutcome,
	records []proof.SignatureRecord, receipts []proof.Receipt,
) (Result, error) {
	r := Result{Summary: &summary, Outcome: outcome}
	for i, record := range records {
		r.addSignature(record, receipts[i].Index)
	}
	if err := r.checkWith(records, checksum); err != nil {
		return Result{}, err
	}
	return r, nil
}

// checkWith is check for a file that was read, whose records could be of any version.
func (r *Result) checkWith(records []proof.SignatureRecord, checksum string) error {
	for i, record := range records {
		if record.VersionID != r.Summary.VersionID {
			return fmt.Errorf("the attached %s is for another version", receiptName(i+1))
		}
	}
	return r.check(checksum)
}

func (r *Result) addSignature(record proof.SignatureRecord, index int64) {
	if r.Signatures == nil {
		r.Signatures = proof.LoggedSignatures{}
	}
	r.Signatures[record.SignatureID] = record.Logged(index)
}

// check holds the summary, the outcome and the signatures to each other, and sets Standing and Count.
func (r *Result) check(checksum string) error {
	if err := r.markDisputed(); err != nil {
		return err
	}
	request := r.Summary.Request
	if (request == proof.RequestDecided) != (r.Outcome != nil) {
		return errors.New("the certificate must have an outcome exactly when it calls the request decided")
	}
	if (request == proof.RequestOpen) != (r.Summary.SoFar != nil) {
		return errors.New("the certificate must have a count so far exactly when it calls the request open")
	}

	switch request {
	case proof.RequestDecided:
		return r.checkOutcome(checksum)
	case proof.RequestOpen:
		return r.checkCountSoFar()
	case "", proof.RequestNone, proof.RequestUnrecorded:
		return r.checkUncounted()
	default:
		return fmt.Errorf("the certificate calls the request %.40q", request)
	}
}

func (r *Result) markDisputed() error {
	for _, dispute := range r.Summary.Disputes {
		signature, found := r.Signatures[dispute.SignatureID]
		if !found {
			return fmt.Errorf("signature %.40q is disputed, and has no receipt", dispute.SignatureID)
		}
		signature.IsDisputed = true
		r.Signatures[signature.ID] = signature
	}
	return nil
}

func (r *Result) checkOutcome(checksum string) error {
	outcome := r.Outcome
	isOfSubject := outcome.Checksum == checksum &&
		outcome.VersionID == r.Summary.VersionID &&
		outcome.DocumentID == r.Summary.DocumentID
	if !isOfSubject {
		return errors.New("the outcome is for another file or version")
	}
	if !slices.Contains(laterStatuses[outcome.Status], r.Summary.SigningStatus) {
		return fmt.Errorf("the certificate's status %.40q contradicts the outcome, which is %s",
			r.Summary.SigningStatus, outcome.Status)
	}

	r.Standing = new(outcome.Standing())
	r.Count = outcome.Count
	return r.Standing.CheckSignatures(r.Signatures, outcome.Index)
}

func (r *Result) checkCountSoFar() error {
	count, err := r.countSoFar()
	if err != nil {
		return err
	}

	r.Standing = r.Summary.SoFar
	r.Count = count
	return r.Standing.CheckSignatures(r.Signatures, math.MaxInt64)
}

func (r *Result) countSoFar() (proof.Count, error) {
	status := r.Summary.SigningStatus
	if r.Summary.SoFar.Vote != nil {
		return r.Summary.SoFar.RecountVote(status, "")
	}
	if status != proof.StatusPending {
		return proof.Count{}, fmt.Errorf("the certificate's status %.40q contradicts its open request", status)
	}
	return r.Summary.SoFar.Recount(proof.StatusPending)
}

// checkUncounted checks the little that can be without a count.
func (r *Result) checkUncounted() error {
	if r.Summary.SigningStatus == proof.StatusSigned && len(r.Signatures) == 0 {
		return errors.New("the certificate's status is SIGNED, and it has no signature")
	}
	return nil
}
