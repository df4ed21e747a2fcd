package documents

import (
	"context"
	"fmt"
	"regexp"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/store"
)

// EraseNameFromTitles takes a user's name out of the titles that the server made from it, on documents that outlast
// the user. The caller holds the lock on people.
func (s *Service) EraseNameFromTitles(ctx context.Context, tx *store.Tx, u *domain.User) error {
	names, err := tx.Org.NamesSignedWith(ctx, u.ID)
	if err != nil {
		return fmt.Errorf("read earlier names: %w", err)
	}
	names = append(names, u.Name)
	// "Ana Ruiz" must go before "Ana" does.
	slices.SortFunc(names, func(a, b string) int { return len(b) - len(a) })

	ids, err := tx.Org.DocumentsNamedAfter(ctx, u.ID)
	if err != nil {
		return fmt.Errorf("list documents named after the user: %w", err)
	}
	for _, id := range ids {
		d, err := tx.LockDocumentRow(ctx, id)
		if err != nil {
			return fmt.Errorf("lock document: %w", err)
		}
		if err := erasePastTitles(ctx, tx, d, names); err != nil {
			return err
		}
		if err := s.eraseTitle(ctx, tx, d, names); err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) eraseTitle(ctx context.Context, tx *store.Tx, d *domain.Document, names []string) error {
	title := withoutNames(d.Title, names)
	if title == d.Title {
		return nil
	}
	if d.IsOnLegalHold() {
		return domain.UserIsOnHold()
	}

	d.Title = title
	if err := tx.Org.IndexDocument(ctx, d); err != nil {
		return fmt.Errorf("index document: %w", err)
	}
	if !d.Status.IsErased() {
		return s.saveDocument(ctx, tx, d, domain.DocumentUpdated, domain.EventData{Changed: []string{"title"}})
	}
	if err := tx.Org.SetTitle(ctx, title, d.ID); err != nil {
		return fmt.Errorf("save title: %w", err)
	}
	return nil
}

func erasePastTitles(ctx context.Context, tx *store.Tx, d *domain.Document, names []string) error {
	past, err := tx.Org.PastTitles(ctx, d.ID)
	if err != nil {
		return fmt.Errorf("read earlier titles: %w", err)
	}
	for _, row := range past {
		title := withoutNames(row.Title, names)
		if title == row.Title {
			continue
		}
		if d.IsOnLegalHold() {
			return domain.UserIsOnHold()
		}
		if err := tx.Org.SetPastTitle(ctx, title, d.ID, row.ReplacedAt); err != nil {
			return fmt.Errorf("save earlier title: %w", err)
		}
	}
	return nil
}

// withoutNames replaces whole words only, in any letter case, so that erasing Al leaves "Alarm codes" as it is.
func withoutNames(title string, names []string) string {
	const boundary = `[^\pL\pM\pN]`
	for _, name := range names {
		pattern := regexp.MustCompile(`(?i)(^|` + boundary + `)` + regexp.QuoteMeta(name) + `($|` + boundary + `)`)
		title = pattern.ReplaceAllString(title, "${1}"+domain.ErasedName+"${2}")
	}
	return title
}
