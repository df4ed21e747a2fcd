package main

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/format/proof"
)

// maxClockSkew is how far a witness's clock may be behind the server's before the report says so.
const maxClockSkew = time.Minute

// logged is a signature or an outcome, as a witness can have seen it.
type logged struct {
	// what names it in a sentence.
	what        string
	claimedAt   string
	checkpoints []string
}

// sighting is the earliest time at which one of the witnesses saw something.
type sighting struct {
	logged

	witness string
	at      time.Time
}

func readWitnesses(keysOrPaths []string) ([]proof.Witness, error) {
	var witnesses []proof.Witness
	for _, keyOrPath := range keysOrPaths {
		key, hint := readKey(keyOrPath)
		witness, err := proof.ParseWitness(key)
		if err != nil {
			return nil, fmt.Errorf("%w; %s", err, hint)
		}
		witnesses = append(witnesses, witness)
	}
	return witnesses, nil
}

func (v verifiedFile) logged() []logged {
	var all []logged
	for i, record := range v.Records {
		what := fmt.Sprintf("the signature of %q", record.SignerName)
		all = append(all, logged{what: what, claimedAt: record.SignedAt, checkpoints: v.Checkpoints[i]})
	}
	if v.Outcome != nil {
		all = append(all, logged{what: "the outcome", claimedAt: v.Outcome.DecidedAt, checkpoints: v.Outcome.Checkpoints})
	}
	return all
}

// requireWitnesses fails unless each of them cosigned a log with each signature and any outcome.
func (v *verifiedFile) requireWitnesses(witnesses []proof.Witness) error {
	if len(witnesses) == 0 {
		return nil
	}
	all := v.logged()
	if len(all) == 0 {
		return errors.New("it holds no signature and no outcome that a witness could have seen")
	}
	for _, entry := range all {
		first, err := entry.firstSighting(witnesses)
		if err != nil {
			return err
		}
		v.sightings = append(v.sightings, first)
	}
	v.witnesses = witnesses
	return nil
}

func (l logged) firstSighting(witnesses []proof.Witness) (sighting, error) {
	first := sighting{logged: l}
	for i, witness := range witnesses {
		at, err := witness.FirstSaw(l.checkpoints)
		if errors.Is(err, proof.ErrNotCosigned) {
			return sighting{}, fmt.Errorf("%s has no cosignature by this key of the witness %q. "+
				"If the witness has seen it since, a new download has one", l.what, witness.Name())
		}
		if err != nil {
			return sighting{}, fmt.Errorf("the cosignature of %q on %s does not hold: %w", witness.Name(), l.what, err)
		}
		if i == 0 || at.Before(first.at) {
			first.at = at
			first.witness = witness.Name()
		}
	}
	return first, nil
}

func (r *report) printWitnesses() {
	for _, s := range r.sightings {
		r.linef("Witnessed: %s existed by %s, when %q cosigned it.", s.what, s.at.Format(time.RFC3339), s.witness)
		claimedAt, err := time.Parse(time.RFC3339, s.claimedAt)
		if err == nil && claimedAt.Sub(s.at) > maxClockSkew {
			r.linef("Warning: that is before its own time, %s, so one of the two is wrong.", s.claimedAt)
		}
	}

	var unchecked []string
	for _, entry := range r.logged() {
		for _, checkpoint := range entry.checkpoints {
			unchecked = append(unchecked, proof.Cosigners(checkpoint)...)
		}
	}
	for _, witness := range r.witnesses {
		r.linef("Checked: the witness %q cosigned a log that holds all of this.", witness.Name())
		unchecked = slices.DeleteFunc(unchecked, func(name string) bool { return name == witness.Name() })
	}
	slices.Sort(unchecked)
	for _, name := range slices.Compact(unchecked) {
		r.linef("Not checked: a cosignature in the name of %q. Give that witness's key with --witness.", name)
	}
}
