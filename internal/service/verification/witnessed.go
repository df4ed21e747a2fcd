package verification

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/store"
)

// Receipts is Prove for receipts that are handed out as files. They have the witnesses' cosignatures.
func (s *Service) Receipts(ctx context.Context, signatures ...*domain.Signature) ([]proof.Receipt, error) {
	if len(signatures) == 0 {
		return nil, nil
	}
	head, err := s.Log.Flush(ctx, signatures[0].OrganizationID)
	if err != nil {
		return nil, fmt.Errorf("flush log: %w", err)
	}
	return s.receiptsAt(ctx, head, signatures)
}

func (s *Service) receiptsAt(
	ctx context.Context, head *store.LogHeadRow, signatures []*domain.Signature,
) ([]proof.Receipt, error) {
	receipts, err := s.proveAt(ctx, head, signatures)
	if err != nil {
		return nil, err
	}
	newest := 0
	for i, receipt := range receipts {
		if receipt.Index > receipts[newest].Index {
			newest = i
		}
	}

	err = s.Witnessing.Await(ctx, head.OrganizationID, signatures[newest].EventID, receipts[newest].Index)
	if err != nil {
		return nil, err
	}
	return receipts, s.Witnessing.Attach(ctx, head, receipts)
}
