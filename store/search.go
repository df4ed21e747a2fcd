package store

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// SearchLanguage is that of the organization's documents.
func (q *Queries) SearchLanguage(ctx context.Context) (fulltext.Language, error) {
	locale, err := q.OrganizationLocale(ctx)
	if err != nil {
		return fulltext.Language{}, fmt.Errorf("read the organization's language: %w", err)
	}
	return fulltext.LanguageOf(locale), nil
}

// IndexDocument makes the title, tags and description searchable.
func (q *Queries) IndexDocument(ctx context.Context, d *domain.Document) error {
	language, err := q.SearchLanguage(ctx)
	if err != nil {
		return err
	}
	vector := language.HeadVector(d.Title, strings.Join(d.Tags, " "), optional.OrZero(d.Description))
	return q.indexHead(ctx, d.ID, vector, language.Code())
}

// IndexedText is what search knows of one file of a document.
type IndexedText struct {
	DocumentID domain.ID
	FileID     domain.ID
	Passages   []fulltext.Passage
	// Versions are those that have the file and are not superseded. IndexText ignores them.
	Versions []domain.ID
}

// IndexText makes a file's text searchable, in place of any that it had. The caller holds the document's lock.
func (q *Queries) IndexText(ctx context.Context, text IndexedText) error {
	language, err := q.SearchLanguage(ctx)
	if err != nil {
		return err
	}
	passages, err := json.Marshal(orEmpty(text.Passages))
	if err != nil {
		return fmt.Errorf("encode passages: %w", err)
	}
	return q.indexText(ctx, text.FileID, language.BodyVector(text.Passages), passages, language.Code(), text.DocumentID)
}

// IndexedTexts gives the texts of the documents' files, oldest file first. It checks no right.
func (q *Queries) IndexedTexts(ctx context.Context, documentIDs ...domain.ID) ([]IndexedText, error) {
	rows, err := q.indexedTexts(ctx, documentIDs)
	if err != nil {
		return nil, err
	}

	texts := make([]IndexedText, len(rows))
	for i, row := range rows {
		texts[i] = IndexedText{DocumentID: row.DocumentID, FileID: row.FileID, Versions: row.Versions}
		if err := json.Unmarshal(row.Passages, &texts[i].Passages); err != nil {
			return nil, fmt.Errorf("decode passages: %w", err)
		}
	}
	return texts, nil
}
