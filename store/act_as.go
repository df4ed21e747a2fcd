package store

import "github.com/countersign-io/countersign/internal/domain"

// ActAs makes actor the one whose rights and name the rest of the transaction has.
func (tx *Tx) ActAs(actor *domain.Viewer) {
	tx.Actor = actor
	tx.Viewer = New(&session{scope: viewerScope(actor, tx.Now()), tx: tx})
}
