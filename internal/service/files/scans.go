package files

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/ocr"
	"github.com/countersign-io/countersign/internal/media/preview"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/store"
)

const (
	scanJob = "files.readScans"

	// pagesPerTurn are read and indexed before the next file has its turn, so a long scan holds up no short one, and a
	// restart loses little.
	pagesPerTurn = 4
	// scanLease is how long other nodes leave a file to the one that has taken it.
	scanLease = 5 * time.Minute
	// maxIndexedBytes is the text of some 700 pages.
	maxIndexedBytes = 2_000_000
)

// CanReadScans says whether scanned pages become searchable. Otherwise they wait until they can.
func (s *Service) CanReadScans() bool { return s.OCR != nil && s.ExtractsText }

// ReadScans adds to the index the words on each scanned page that waits. It goes on after a file has failed, and
// returns the first such failure.
func (s *Service) ReadScans(ctx context.Context, organization domain.ID) error {
	var firstFailure error
	for s.CanReadScans() {
		now := s.Store.Clock.Now()
		scan, err := s.Store.InOrganization(organization).ClaimScan(ctx, now.Add(scanLease), now)
		if store.IsNoRows(err) {
			break
		}
		if err != nil {
			return errors.Join(firstFailure, fmt.Errorf("claim a scan: %w", err))
		}

		err = s.takeTurn(ctx, organization, scan)
		if err != nil && firstFailure == nil {
			firstFailure = fmt.Errorf("read the scan in file %s: %w", scan.FileID, err)
		}
	}
	return firstFailure
}

func (s *Service) takeTurn(ctx context.Context, organization domain.ID, scan *store.ClaimScanRow) error {
	f, err := s.Store.InOrganization(organization).File(ctx, scan.FileID)
	if err != nil {
		return fmt.Errorf("read file: %w", err)
	}
	pages := scan.Pages[:min(len(scan.Pages), pagesPerTurn)]
	passages, err := s.readPages(ctx, f, pages)
	if err != nil {
		return err
	}

	return s.Store.WithServerTx(ctx, organization, func(tx *store.Tx) error {
		if err := tx.Org.LockDocument(ctx, scan.DocumentID); err != nil {
			return fmt.Errorf("lock document: %w", err)
		}
		return saveTurn(ctx, tx, scan, len(pages), passages)
	})
}

// readPages leaves out the pages that cannot be read.
func (s *Service) readPages(ctx context.Context, f *domain.File, pages []int) ([]fulltext.Passage, error) {
	locale, err := s.Store.InOrganization(f.OrganizationID).OrganizationLocale(ctx)
	if err != nil {
		return nil, fmt.Errorf("read the organization's language: %w", err)
	}
	key, contentType := previewSource(f)
	scans, err := readObject(ctx, s, f, key, func(content *Content) ([]preview.PageScan, error) {
		return s.SlowPreviewer.Scan(ctx, content, content.Size(), contentType, pages)
	})
	if err != nil {
		return nil, err
	}

	var passages []fulltext.Passage
	for _, scan := range scans {
		text, err := s.OCR.Read(ctx, scan, locale)
		if errors.Is(err, ocr.ErrUnreadable) {
			s.Logger.InfoContext(ctx, "a scanned page is not searchable", "file", f.ID, "page", scan.Page, "reason", err)
			continue
		}
		if err != nil {
			return nil, fmt.Errorf("read page %d: %w", scan.Page, err)
		}
		if text != "" {
			passages = append(passages, fulltext.Passage{Page: scan.Page, Text: text})
		}
	}
	return passages, nil
}

// saveTurn does nothing if another node came first, or the file is no longer searched.
func saveTurn(
	ctx context.Context, tx *store.Tx, scan *store.ClaimScanRow, pagesRead int, passages []fulltext.Passage,
) error {
	unread, err := tx.Org.UnreadPages(ctx, scan.DocumentID, scan.FileID)
	if err != nil && !store.IsNoRows(err) {
		return fmt.Errorf("read which pages wait: %w", err)
	}
	if !slices.Equal(unread, scan.Pages) {
		return nil
	}

	texts, err := tx.Org.IndexedTexts(ctx, scan.DocumentID)
	if err != nil {
		return fmt.Errorf("read indexed texts: %w", err)
	}
	text := store.IndexedText{DocumentID: scan.DocumentID, FileID: scan.FileID}
	for _, indexed := range texts {
		if indexed.FileID == scan.FileID {
			text.Passages = indexed.Passages
		}
	}
	text.Passages = append(text.Passages, passages...)

	unread = unread[pagesRead:]
	if sizeOf(text.Passages) > maxIndexedBytes {
		unread = nil
	}
	return indexText(ctx, tx, text, unread)
}

func sizeOf(passages []fulltext.Passage) int {
	size := 0
	for _, passage := range passages {
		size += len(passage.Text)
	}
	return size
}

// indexText replaces a file's text, and the list of its pages that are still to be read.
func indexText(ctx context.Context, tx *store.Tx, text store.IndexedText, unreadPages []int) error {
	err := tx.Org.IndexText(ctx, text)
	if err != nil {
		return fmt.Errorf("index text: %w", err)
	}

	if len(unreadPages) == 0 {
		err = tx.Org.DeleteUnreadScan(ctx, text.DocumentID, text.FileID)
	} else {
		err = tx.Org.SaveUnreadScan(ctx, text.DocumentID, text.FileID, unreadPages, tx.Now())
	}
	if err != nil {
		return fmt.Errorf("save which pages wait: %w", err)
	}
	return nil
}
