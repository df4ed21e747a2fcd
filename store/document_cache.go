package store

import (
	"context"
	"fmt"
	"slices"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// documentCache keeps what lists have shown, with nothing that depends on the viewer. It decides nothing: each list
// asks the database which documents the viewer sees and at which revision, and takes only those.
type documentCache = lru.Cache[documentKey, *cachedDocument]

type documentKey struct {
	organization domain.ID
	id           domain.ID
}

// cachedDocument is a document with its current version, as of one revision. Neither it nor what it points to is
// ever changed.
type cachedDocument struct {
	revision domain.ID
	document domain.Document
	version  domain.Version
	file     domain.File
}

// Together these hold the cache to about 10 MiB, and 30 MiB at worst.
const (
	maxCachedDocuments = 5000
	maxCachedTextSize  = 4 << 10
)

func newDocumentCache() *documentCache {
	cache, _ := lru.New[documentKey, *cachedDocument](maxCachedDocuments) // Only a size below 1 fails.
	return cache
}

// documentsOf gives the entries' documents in their order, but for any that the viewer has lost since.
func (s *Store) documentsOf(ctx context.Context, v *domain.Viewer, entries []listEntry) ([]*domain.Document, error) {
	documents := make([]*domain.Document, len(entries))
	missing := fillMissing(documents, entries, func(e listEntry) *domain.Document {
		cached, _ := s.documentCache.Get(documentKey{organization: v.OrganizationID, id: e.id})
		return cached.copyFor(e)
	})
	if len(missing) == 0 {
		return documents, nil
	}

	fresh, err := s.readIntoCache(ctx, v.OrganizationID, missing)
	if err != nil {
		return nil, err
	}
	missing = fillMissing(documents, entries, func(e listEntry) *domain.Document { return fresh[e.id].copyFor(e) })
	if len(missing) == 0 {
		return documents, nil
	}

	// These have just changed, perhaps together with the right to see them.
	changed, err := s.AsViewer(v).ViewedDocuments(ctx, missing)
	if err != nil {
		return nil, fmt.Errorf("read changed documents: %w", err)
	}
	byID := collect.Index(changed, func(d *domain.Document) domain.ID { return d.ID })
	fillMissing(documents, entries, func(e listEntry) *domain.Document {
		d := byID[e.id]
		if d != nil {
			d.ListKey = e.key
			d.ChangedAt = e.changedAt
		}
		return d
	})
	return slices.DeleteFunc(documents, func(d *domain.Document) bool { return d == nil }), nil
}

// fillMissing looks for each document that is still nil, and gives the ids of those that it did not find.
func fillMissing(documents []*domain.Document, entries []listEntry, find func(listEntry) *domain.Document) []domain.ID {
	var missing []domain.ID
	for i, e := range entries {
		if documents[i] != nil {
			continue
		}
		documents[i] = find(e)
		if documents[i] == nil {
			missing = append(missing, e.id)
		}
	}
	return missing
}

// copyFor is nil unless this is the very state in which the viewer was found to see the document. The policy sets the
// viewer's rights on the copy, and decides whether its current version shows.
func (cached *cachedDocument) copyFor(e listEntry) *domain.Document {
	if cached == nil || cached.revision != e.revision {
		return nil
	}

	clone := new(*cached) // One allocation holds the document, its version and its file.
	d := &clone.document
	d.Relationship = e.relationship
	d.ListKey = e.key
	d.ChangedAt = e.changedAt
	if d.CurrentVersionID != nil {
		d.CurrentVersion = &clone.version
		clone.version.Document = d
		clone.version.File = &clone.file
		clone.file.DocumentID = &d.ID
	}
	return d
}

// readIntoCache reads documents whoever may see them, and caches those that are not too large.
func (s *Store) readIntoCache(
	ctx context.Context, organization domain.ID, ids []domain.ID,
) (map[domain.ID]*cachedDocument, error) {
	documents, err := queryRows(ctx, s.InOrganization(organization), scanCachedDocument, revisedDocumentsSQL, ids)
	if err != nil {
		return nil, fmt.Errorf("read uncached documents: %w", err)
	}

	for _, cached := range documents {
		if cached.textSize() <= maxCachedTextSize {
			s.documentCache.Add(documentKey{organization: organization, id: cached.document.ID}, cached)
		}
	}
	return collect.Index(documents, func(cached *cachedDocument) domain.ID { return cached.document.ID }), nil
}

// scanCachedDocument leaves the links to the version and the file for copyFor to set.
func scanCachedDocument(c *columns) *cachedDocument {
	cached := &cachedDocument{revision: uuid(c), document: *scanDocument(c)}
	v := scanVersion(c, &cached.document)
	if v != nil {
		cached.version = *v
		cached.file = *v.File
		cached.document.CurrentVersion = nil
		cached.version.File = nil
	}
	return cached
}

var revisedDocumentsSQL = nameComment("RevisedDocuments") +
	`select r.revision, ` + documentColumns + `, ` + versionColumns("v", "f", "t") + `
	from unnest($1::uuid[]) wanted
	join lateral (select * from document_revisions where document_id = wanted offset 0) r on true
	join lateral (select * from documents where id = wanted offset 0) d on true
	left join lateral (select * from document_versions where id = d.current_version_id offset 0) v on true
	left join lateral (select * from files where id = v.file_id offset 0) f on true
	left join lateral (select * from signing_tallies where version_id = v.id offset 0) t on true`

func (cached *cachedDocument) textSize() int {
	d := &cached.document
	v := &cached.version
	optionalTexts := []*string{d.Description, d.LegalHoldReason, d.ConsentTextHash, v.ChangeSummary, v.RevocationReason}

	size := len(d.Title) + len(cached.file.Name)
	for _, text := range optionalTexts {
		size += len(optional.OrZero(text))
	}
	for _, tag := range d.Tags {
		size += len(tag)
	}
	return size
}
