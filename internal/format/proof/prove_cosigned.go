package proof

// Cosigned is a checkpoint with cosignatures, and its size.
type Cosigned struct {
	Size       int64
	Checkpoint string
}

// ProveIn returns the receipt with the first of these checkpoints as its own, and the others as later ones. Their sizes
// ascend. The result is checked, but not the cosignatures.
func (r Receipt) ProveIn(checkpoints []Cosigned, fetch Fetch, verifierKey string) (Receipt, error) {
	moved, err := r.proveIn(checkpoints, fetch)
	if err != nil {
		return Receipt{}, err
	}
	return moved, moved.checkLogged(verifierKey)
}

// LeavesToProveIn are those that ProveIn will fetch, so that those of many receipts can be read at once.
func (r Receipt) LeavesToProveIn(checkpoints []Cosigned) []int64 {
	if len(checkpoints) == 0 {
		return nil
	}
	// Proofs tell which hashes they need only by asking for them, so these are made from zeros.
	var all []int64
	_, _ = r.proveIn(checkpoints, func(leaves []int64) (map[int64][]byte, error) {
		all = append(all, leaves...)
		zeros := map[int64][]byte{}
		for _, leaf := range leaves {
			zeros[leaf] = make([]byte, storedHashesSize(leaf))
		}
		return zeros, nil
	})
	return all
}

func (r Receipt) proveIn(checkpoints []Cosigned, fetch Fetch) (Receipt, error) {
	first := checkpoints[0]
	var err error
	r.Checkpoint = first.Checkpoint
	r.Hashes, err = Inclusion(r.Index, first.Size, fetch)
	if err != nil {
		return Receipt{}, err
	}
	if r.Enrolment != nil {
		r.Enrolment = new(*r.Enrolment)
		r.Enrolment.Hashes, err = Inclusion(r.Enrolment.Index, first.Size, fetch)
		if err != nil {
			return Receipt{}, err
		}
	}

	r.Later = nil
	for _, later := range checkpoints[1:min(len(checkpoints), 1+MaxWitnesses)] {
		hashes, err := Consistency(first.Size, later.Size, fetch)
		if err != nil {
			return Receipt{}, err
		}
		r.Later = append(r.Later, LaterCheckpoint{Checkpoint: later.Checkpoint, Hashes: hashes})
	}
	return r, nil
}
