package domain_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/countersign-io/countersign/internal/domain"
)

func TestQuorumIsExact(t *testing.T) {
	twoThirds := domain.Quorum{Numerator: 2, Denominator: 3}
	majority := domain.Quorum{Numerator: 1, Denominator: 2, MustExceed: true}
	for _, c := range []struct {
		quorum domain.Quorum
		part   int64
		whole  int64
		isMet  bool
	}{
		{twoThirds, 2, 3, true},
		{twoThirds, 666_666, 1_000_000, false},
		{twoThirds, 666_667, 1_000_000, true},
		{majority, 2, 4, false},
		{majority, 3, 5, true},
		{twoThirds, 0, 0, false},
	} {
		if c.quorum.IsMet(c.part, c.whole) != c.isMet {
			t.Errorf("%+v", c)
		}
	}
}

func TestQuorumAgreesWithRationalsAtItsEdge(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 10_000 {
		q := domain.Quorum{Denominator: 2 + random.IntN(math.MaxInt32-2), MustExceed: random.IntN(2) == 0}
		q.Numerator = 1 + random.IntN(q.Denominator-1)
		scale := 1 + random.Int64N(math.MaxInt32)
		part := int64(q.Numerator)*scale + random.Int64N(3) - 1
		whole := int64(q.Denominator) * scale
		order := big.NewRat(part, whole).Cmp(big.NewRat(int64(q.Numerator), int64(q.Denominator)))
		want := order > 0 || (order == 0 && !q.MustExceed)
		if q.IsMet(part, whole) != want {
			t.Fatalf("%d of %d under %+v must be %t", part, whole, q, want)
		}
	}
}

func TestWhichStepIsOpen(t *testing.T) {
	everyone := domain.Quorum{Numerator: 1, Denominator: 1}
	half := domain.Quorum{Numerator: 1, Denominator: 2}
	type steps = []domain.StepCount
	for name, c := range map[string]struct {
		steps   steps
		quorum  domain.Quorum
		before  int
		open    int
		awaited int
	}{
		"the first, whatever its number": {
			steps:   steps{{Step: 4, Pending: 2}, {Step: 9, Pending: 1}},
			quorum:  everyone,
			before:  0,
			open:    4,
			awaited: 2,
		},
		"the next once all have signed": {
			steps:   steps{{Step: 1, Signed: 2}, {Step: 2, Pending: 1}, {Step: 3, Pending: 1}},
			quorum:  everyone,
			before:  1,
			open:    2,
			awaited: 1,
		},
		"not after a refusal that is fatal": {
			steps:   steps{{Step: 1, Declined: 1}, {Step: 2, Pending: 1}},
			quorum:  everyone,
			before:  1,
			open:    1,
			awaited: 0,
		},
		"after a refusal that is not": {
			steps:   steps{{Step: 1, Declined: 1}, {Step: 2, Pending: 1}},
			quorum:  half,
			before:  1,
			open:    2,
			awaited: 1,
		},
		"still when someone joins earlier": {
			steps:   steps{{Step: 1, Pending: 1}, {Step: 2, Pending: 1}, {Step: 3, Pending: 1}},
			quorum:  everyone,
			before:  2,
			open:    2,
			awaited: 2,
		},
	} {
		tally := domain.Tally{OpenStep: c.before}
		for _, step := range c.steps {
			tally.Add(domain.SignerPending, step.Pending, int64(step.Pending))
			tally.Add(domain.SignerSigned, step.Signed, int64(step.Signed))
			tally.Add(domain.SignerDeclined, step.Declined, int64(step.Declined))
		}
		tally.OpenSteps(c.steps, c.quorum, false)
		if tally.OpenStep != c.open || tally.Awaited != c.awaited {
			t.Errorf("%s: %+v", name, tally)
		}
	}
}
