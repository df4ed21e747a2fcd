package domain

import "math/bits"

// Quorum is the fraction of the weight that must sign.
type Quorum struct {
	Numerator   int
	Denominator int
	MustExceed  bool
}

// Check refuses a fraction that is not above zero, or cannot be reached.
func (q Quorum) Check() error {
	mustExceedAll := q.MustExceed && q.Numerator == q.Denominator
	if q.Numerator < 1 || q.Numerator > q.Denominator || mustExceedAll {
		return Invalid("quorum", "A quorum must be above zero and at most one, and below one with `mustExceed`.")
	}
	return nil
}

// IsMet compares part/whole with the quorum exactly, in 128 bits. Nothing is a quorum of nothing.
func (q Quorum) IsMet(part, whole int64) bool {
	haveHigh, haveLow := bits.Mul64(uint64(part), uint64(q.Denominator))
	needHigh, needLow := bits.Mul64(uint64(whole), uint64(q.Numerator))
	switch {
	case haveHigh != needHigh:
		return haveHigh > needHigh
	case part <= 0:
		return false
	case q.MustExceed:
		return haveLow > needLow
	default:
		return haveLow >= needLow
	}
}

// Tally is the running count of one version's signers, or of their units.
type Tally struct {
	// Revision grows with every change to the counts or to the signing status.
	Revision       int64
	Required       int
	Signed         int
	Declined       int
	RequiredWeight int64
	SignedWeight   int64
	DeclinedWeight int64
	// OpenStep is the highest step that may sign. It never goes down.
	OpenStep int
	// LastStep is at least the step of every signer.
	LastStep int
	// Awaited counts the users in open steps who have neither signed nor declined.
	Awaited int
	// VoteCount is empty unless the request is a vote. It is text, so that tallies compare as values.
	VoteCount string
}

// Add counts more signers or units in one state.
func (t *Tally) Add(state SignerState, count int, weight int64) {
	t.Required += count
	t.RequiredWeight += weight
	if state == SignerSigned {
		t.Signed += count
		t.SignedWeight += weight
	}
	if state == SignerDeclined {
		t.Declined += count
		t.DeclinedWeight += weight
	}
}

// Sign moves one signer or unit from the state that it was counted in to SIGNED.
func (t *Tally) Sign(previous SignerState, weight int64) {
	t.Add(previous, -1, -weight)
	t.Add(SignerSigned, 1, weight)
}

// MayOpenStep says whether nobody is awaited while a later step is closed.
func (t *Tally) MayOpenStep() bool { return t.Awaited == 0 && t.OpenStep < t.LastStep }

// StepCount is how the users of one step stand.
type StepCount struct {
	Step     int
	Pending  int
	Signed   int
	Declined int
}

// OpenSteps opens each step whose earlier signers have all signed, or have declined while the quorum can still be
// reached. The steps are in ascending order, and the weights must be up to date.
func (t *Tally) OpenSteps(steps []StepCount, quorum Quorum, isSigned bool) {
	isReachable := isSigned || quorum.IsMet(t.RequiredWeight-t.DeclinedWeight, t.RequiredWeight)
	t.Awaited = 0
	t.LastStep = 0
	declined := 0

	for _, step := range steps {
		t.LastStep = step.Step
		isBlockedByDecline := declined > 0 && !isReachable
		mustWait := t.Awaited > 0 || isBlockedByDecline
		if step.Step > t.OpenStep && mustWait {
			continue
		}
		t.OpenStep = max(t.OpenStep, step.Step)
		t.Awaited += step.Pending
		declined += step.Declined
	}
}

// SigningProgress is a tally as the API shows it. Events store it as JSON.
type SigningProgress struct {
	VersionID ID            `json:"versionId"`
	Revision  int64         `json:"revision"`
	Status    SigningStatus `json:"status"`
	Required  int           `json:"required"`
	Signed    int           `json:"signed"`
	Declined  int           `json:"declined"`
	Pending   int           `json:"pending"`
	Percent   float64       `json:"percent"`
	VoteCount string        `json:"voteCount,omitempty"`
}

// ID lets a subscription update what a client has cached.
func (p *SigningProgress) ID() ID { return derivedID("progress", p.VersionID) }

// Results has one entry for each question of a vote, and none for any other request.
func (p *SigningProgress) Results() ([]*QuestionResult, error) {
	count, err := ParseVoteCount(p.VoteCount)
	if err != nil {
		return nil, err
	}
	return count.Results(), nil
}

// Progress shows the tally.
func (t *Tally) Progress(versionID ID, status SigningStatus) *SigningProgress {
	progress := &SigningProgress{
		VersionID: versionID,
		Revision:  t.Revision,
		Status:    status,
		Required:  t.Required,
		Signed:    t.Signed,
		Declined:  t.Declined,
		Pending:   t.Required - t.Signed - t.Declined,
		VoteCount: t.VoteCount,
	}
	if t.RequiredWeight > 0 {
		progress.Percent = min(100, 100*float64(t.SignedWeight)/float64(t.RequiredWeight))
	}
	return progress
}
