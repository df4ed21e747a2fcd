package documents

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// KeepScan stores a paper that belongs to no one document, such as a proxy, as a GENERAL document of the actor's. So it
// is kept, held and erased like any other. A retry gives the same file, and says so. The caller shares the lock on
// people.
func (s *Service) KeepScan(
	ctx context.Context, tx *store.Tx, uploadID domain.ID, use, title string, reader *domain.User,
) (scan *domain.File, isRetry bool, err error) {
	if err := CheckCanCreate(tx.Actor, domain.General); err != nil {
		return nil, false, err
	}
	scan, err = s.Files.Claim(ctx, tx, uploadID, use)
	if err != nil {
		return nil, false, err
	}
	if isAlreadyUsed(scan) {
		return scan, true, nil
	}
	if err := s.Files.CheckLimits(ctx, tx, scan, domain.ScanLimits, false); err != nil {
		return nil, false, err
	}

	in := domain.CreateDocumentInput{
		Title:    domain.Sanitize(title, domain.MaxName),
		Category: "ASSEMBLY",
		Type:     domain.General,
		Issue:    true,
	}
	d := newDocument(tx.Actor, in)
	if err := s.insertDocument(ctx, tx, d, scan, in, domain.EventData{}); err != nil {
		return nil, false, err
	}
	if reader.IsOutsider {
		return scan, false, nil
	}
	_, err = s.grant(ctx, tx, d, domain.GrantAccessInput{UserID: &reader.ID, CanView: true, CanDownload: true})
	return scan, false, err
}
