package domain

import "time"

// Witness is how one of the operator's witnesses stands with one organization's log.
type Witness struct {
	Name         string          `json:"name"`
	Key          string          `json:"key"`
	CosignedSize int64           `json:"cosignedSize"`
	CosignedAt   *time.Time      `json:"cosignedAt"`
	Problem      *WitnessProblem `json:"problem"`
}

// WitnessProblem says why a witness does not cosign.
type WitnessProblem struct {
	Kind          WitnessProblemKind `json:"kind"`
	Reason        string             `json:"reason"`
	Since         time.Time          `json:"since"`
	NextAttemptAt time.Time          `json:"nextAttemptAt"`
}

// WitnessProblemKind is described in the schema.
type WitnessProblemKind string

const (
	WitnessUnreachable WitnessProblemKind = "UNREACHABLE"
	WitnessUnknownLog  WitnessProblemKind = "UNKNOWN_LOG"
	WitnessLogShorter  WitnessProblemKind = "LOG_SHORTER"
	WitnessLogForked   WitnessProblemKind = "LOG_FORKED"
	WitnessWrongKey    WitnessProblemKind = "WRONG_KEY"
	WitnessRefuses     WitnessProblemKind = "REFUSED"
)

// IsRefusal is false for no problem, which is empty, and for one that passes by itself.
func (k WitnessProblemKind) IsRefusal() bool { return k != "" && k != WitnessUnreachable }

// LaterCheckpoint has the cosignatures of witnesses who did not see a proof's own checkpoint.
type LaterCheckpoint struct {
	Checkpoint string
	Hashes     []string
}
