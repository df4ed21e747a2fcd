package store

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

// DocumentList is one viewer's list. Its filter has a search only if that is not blank.
type DocumentList struct {
	Viewer *domain.Viewer
	Filter domain.DocumentFilter
	// Language is that of a search.
	Language fulltext.Language

	// These are set by chooseIndex.
	seesFew       bool
	fewExpire     bool
	fewInCategory bool
}

// BestRank comes before every result of a search.
const BestRank = 1 << 30

// listEntry is what the database says about a listed document each time: that the viewer sees it, why, and what
// state it is in.
type listEntry struct {
	id           domain.ID
	revision     domain.ID
	rank         int
	relationship domain.Relationship
}

// ListDocuments reads, in the viewer's scope, up to size documents that follow the given rank and id.
func (s *Store) ListDocuments(
	ctx context.Context, list DocumentList, afterRank int, afterID domain.ID, size int,
) ([]*domain.Document, error) {
	const maxAttempts = 3
	q := s.AsViewer(list.Viewer)
	if err := s.chooseIndex(ctx, &list); err != nil {
		return nil, err
	}

	for attempt := 1; ; attempt++ {
		entries, err := q.listEntries(ctx, list, afterRank, afterID, size)
		if err != nil {
			return nil, fmt.Errorf("find the page's documents: %w", err)
		}
		documents, err := s.documentsOf(ctx, list.Viewer, entries)
		if err != nil {
			return nil, err
		}
		// A document that is hidden between the two reads would make a full page look like the last, so retry.
		if len(documents) == len(entries) || attempt == maxAttempts {
			return documents, nil
		}
	}
}

func (q *Queries) listEntries(
	ctx context.Context, list DocumentList, afterRank int, afterID domain.ID, size int,
) ([]listEntry, error) {
	order := `c.id desc`
	if list.Filter.Search != nil {
		order = `c.rank desc, c.id desc`
	}

	s := &statement{}
	limit := s.arg(size, "int")
	page := list.pageSQL(s, afterRank, afterID, limit)
	sql := nameComment("ListDocuments") + `select c.id,
		(select x.revision from document_revisions x where x.document_id = c.id), c.rank, c.relations, c.signer_of
		from (` + page + `) c order by ` + order
	return queryRows(ctx, q, scanListEntry, sql, s.args...)
}

func scanListEntry(c *columns) listEntry {
	return listEntry{id: uuid(c), revision: uuid(c), rank: integer(c), relationship: scanRelationship(c)}
}

// The rows that chooseIndex counts.
const (
	visibleDocumentsSQL = `select from unnest(viewer_principals()) principal, lateral (
		select from viewer_readings r where r.principal_id = principal and r.status = $1 offset 0) reading
		union all select from viewer_signings`
	expiringVersionsSQL    = `select from document_versions where status = 'ISSUED' and expires_on <= $1::date`
	documentsInCategorySQL = `select from documents where status = $1 and category between $2 and $2
		order by category, id`
)

// chooseIndex decides where a filtered list starts from. A filter's index may be full of documents that the viewer
// cannot see, so someone who sees few starts from their own. A few that match are sooner checked than looked for.
func (s *Store) chooseIndex(ctx context.Context, list *DocumentList) error {
	f := list.Filter
	v := list.Viewer
	if f.Search != nil || f.SubjectID != nil || f.UnitID != nil {
		return nil
	}

	if !v.IsAdministrator() && list.hasWideIndex() {
		isFew, err := s.AsViewer(v).isFewerThan(ctx, "500", visibleDocumentsSQL, f.Status)
		if err != nil {
			return fmt.Errorf("count visible documents: %w", err)
		}
		if isFew {
			list.seesFew = true
			return nil
		}
	}

	// These count hidden documents too, since starting from the index costs as much for those.
	switch {
	case f.ExpiresBy != nil:
		isFew, err := s.InOrganization(v.OrganizationID).isFewerThan(ctx, "100", expiringVersionsSQL, *f.ExpiresBy)
		if err != nil {
			return fmt.Errorf("count expiring versions: %w", err)
		}
		list.fewExpire = isFew
	case f.Category != nil && !v.IsAdministrator():
		q := s.InOrganization(v.OrganizationID)
		isFew, err := q.isFewerThan(ctx, "500", documentsInCategorySQL, f.Status, *f.Category)
		if err != nil {
			return fmt.Errorf("count documents in category: %w", err)
		}
		list.fewInCategory = isFew
	}
	return nil
}

// isFewerThan says whether a query gives fewer rows than limit, and reads no more than that.
func (q *Queries) isFewerThan(ctx context.Context, limit, rowsSQL string, args ...any) (bool, error) {
	sql := `select count(*) < ` + limit + ` from (` + rowsSQL + ` limit ` + limit + `) some_rows`
	return queryValue[bool](ctx, q, sql, args...)
}

// CountDocuments counts a whole list.
func (s *Store) CountDocuments(ctx context.Context, list DocumentList) (int, error) {
	q := s.AsViewer(list.Viewer)
	if err := s.chooseIndex(ctx, &list); err != nil {
		return 0, err
	}

	stmt := &statement{}
	var sql string
	if list.isUnfiltered() && list.Viewer.IsAdministrator() {
		status := stmt.arg(list.Filter.Status, "text")
		sql = `select coalesce(sum(change), 0)::int from document_counts where status = ` + status
	} else {
		sql = `select count(*)::int from (` + list.pageSQL(stmt, BestRank, domain.LastID, "all") + `) c`
	}
	return queryValue[int](ctx, q, sql, stmt.args...)
}
