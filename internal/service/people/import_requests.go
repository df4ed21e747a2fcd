package people

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/store"
)

// openRequests is how the requests that follow membership stand, by version.
type openRequests map[domain.ID]*store.DueSignersRow

func readOpenRequests(ctx context.Context, tx *store.Tx) (openRequests, error) {
	rows, err := tx.Org.DueSigners(ctx, tx.Actor.Today(tx.Now()))
	if err != nil {
		return nil, fmt.Errorf("read open requests: %w", err)
	}
	return collect.Index(rows, func(row *store.DueSignersRow) domain.ID { return row.VersionID }), nil
}

// countMail says what mail the step from before to after causes. Someone who was asked already is asked again at a new
// address.
func (p *importPlan) countMail(result *domain.ImportRosterPayload, before, after openRequests) {
	hasNewAddress := map[domain.ID]bool{}
	for _, user := range p.listedUsers {
		hasNewAddress[user.ID] = user.hasNewAddress()
	}

	invited := map[domain.ID]bool{}
	for id, request := range after {
		was, ok := before[id]
		if !ok {
			continue
		}
		if request.IsSigned && !was.IsSigned {
			result.CompletedRequests++
		}
		wasAsked := collect.Set(was.AskedIds)
		for _, userID := range request.MailableIds {
			if !wasAsked[userID] || hasNewAddress[userID] {
				invited[userID] = true
			}
		}
	}
	result.Invitations = len(invited)
}
