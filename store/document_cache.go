package store

import (
	"context"
	"slices"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// documentCache keeps what lists have shown, with nothing that depends on the viewer. It decides nothing: each list asks
// the database which documents the viewer sees and at which revision, and takes only those.
type documentCache = lru.Cache[documentKey, *revised]

type documentKey struct{ organization, id domain.ID }

// revised is a document with its current version, as of one revision. Neither it nor what it points to is ever changed.
type revised struct {
	revision domain.ID
	document domain.Document
	version  domain.Version
	file     domain.File
}

// Together these hold the cache to about 10 MiB, and 30 MiB at worst.
const mostKept, longestKept = 5000, 4 << 10

func newDocumentCache() *documentCache {
	cache, _ := lru.New[documentKey, *revised](mostKept) // Only a size below 1 fails.
	return cache
}

// documentsOf gives the entries' documents in their order, but for any that the viewer has lost since.
func (s *Store) documentsOf(ctx context.Context, v *domain.Viewer, entries []entry) ([]*domain.Document, error) {
	documents := make([]*domain.Document, len(entries))
	missing := fill(documents, entries, func(e entry) *domain.Document {
		kept, _ := s.listed.Get(documentKey{v.OrganizationID, e.id})
		return kept.copyFor(e)
	})
	if missing == nil {
		return documents, nil
	}
	fresh, err := s.readAndKeep(ctx, v.OrganizationID, missing)
	if err != nil {
		return nil, err
	}
	if missing = fill(documents, entries, func(e entry) *domain.Document { return fresh[e.id].copyFor(e) }); missing == nil {
		return documents, nil
	}
	// These have just changed, perhaps together with the right to see them.
	changed, err := s.AsViewer(v).ViewedDocuments(ctx, missing)
	byID := collect.Index(changed, func(d *domain.Document) domain.ID { return d.ID })
	fill(documents, entries, func(e entry) *domain.Document {
		if d := byID[e.id]; d != nil {
			d.SearchRank = e.rank
		}
		return byID[e.id]
	})
	return slices.DeleteFunc(documents, func(d *domain.Document) bool { return d == nil }), err
}

// fill looks for each document that is still nil, and names those that it did not find.
func fill(documents []*domain.Document, entries []entry, find func(entry) *domain.Document) (missing []domain.ID) {
	for i, e := range entries {
		if documents[i] != nil {
			continue
		}
		if documents[i] = find(e); documents[i] == nil {
			missing = append(missing, e.id)
		}
	}
	return missing
}

// copyFor is nil unless this is the very state in which the viewer was found to see the document. The policy sets the
// viewer's rights on the copy, and decides whether its current version shows.
func (r *revised) copyFor(e entry) *domain.Document {
	if r == nil || r.revision != e.revision {
		return nil
	}
	own := new(*r)
	d := &own.document
	d.Relationship, d.SearchRank = e.standing, e.rank
	if d.CurrentVersionID != nil {
		d.CurrentVersion, own.version.Document, own.version.File, own.file.DocumentID = &own.version, d, &own.file, &d.ID
	}
	return d
}

func (s *Store) readAndKeep(ctx context.Context, organization domain.ID, ids []domain.ID) (map[domain.ID]*revised, error) {
	all, err := read(ctx, s.InOrganization(organization), func(c *columns) *revised {
		r := &revised{revision: uuid(c), document: *document(c)}
		if v := version(c, &r.document); v != nil {
			r.version, r.file, r.document.CurrentVersion = *v, *v.File, nil
			r.version.File = nil
		}
		if r.textSize() <= longestKept {
			s.listed.Add(documentKey{organization, r.document.ID}, r)
		}
		return r
	}, revisedSQL, ids)
	return collect.Index(all, func(r *revised) domain.ID { return r.document.ID }), err
}

var revisedSQL = named("RevisedDocuments") + `select r.revision, ` + documentColumns + `, ` + versionColumns("v", "f", "t") + ` from unnest($1::uuid[]) wanted
	join lateral (select * from document_revisions where document_id = wanted offset 0) r on true
	join lateral (select * from documents where id = wanted offset 0) d on true
	left join lateral (select * from document_versions where id = d.current_version_id offset 0) v on true
	left join lateral (select * from files where id = v.file_id offset 0) f on true
	left join lateral (select * from signing_tallies where version_id = v.id offset 0) t on true`

func (r *revised) textSize() int {
	d, v := &r.document, &r.version
	size := len(d.Title) + len(r.file.Name)
	for _, text := range []*string{d.Description, d.LegalHoldReason, d.ConsentTextHash, v.ChangeSummary, v.RevocationReason} {
		size += len(optional.OrZero(text))
	}
	for _, tag := range d.Tags {
		size += len(tag)
	}
	return size
}
