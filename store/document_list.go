package store

import (
	"context"
	"fmt"
	"math"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

// DocumentList is one viewer's list. Its filter has a search only if that is not blank.
type DocumentList struct {
	Viewer *domain.Viewer
	Filter domain.DocumentFilter
	// Order may be left out for a count.
	Order domain.DocumentOrder
	// Other, if set, is a user who must see each document too.
	Other *domain.Viewer
	// Language is that of a search.
	Language fulltext.Language

	// These are set by chooseIndex.
	seesFew       bool
	fewExpire     bool
	fewInCategory bool
	fewChanged    bool
	metadataHash  *int64
	// toSort is the same list without its order, if it is short enough to be sorted whole.
	toSort *DocumentList

	// These are set for the two halves of a list that has an Other.
	isOnBehalf bool
	among      []domain.ID
}

// listEntry is what the database says about a listed document each time: that the viewer sees it, why, and what
// state it is in.
type listEntry struct {
	id           domain.ID
	revision     domain.ID
	changedAt    time.Time
	key          string
	relationship domain.Relationship
}

// ListDocuments reads, in the viewer's scope, up to size documents that follow the cursor.
func (s *Store) ListDocuments(
	ctx context.Context, list DocumentList, after domain.Cursor, size int,
) ([]*domain.Document, error) {
	const maxAttempts = 3

	for attempt := 1; ; attempt++ {
		entries, err := s.entriesOf(ctx, list, after, size)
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

func (s *Store) entriesOf(ctx context.Context, list DocumentList, after domain.Cursor, size int) ([]listEntry, error) {
	if list.Other != nil {
		return s.sharedEntries(ctx, list, after, size)
	}
	if err := s.chooseIndex(ctx, &list); err != nil {
		return nil, err
	}
	return s.AsViewer(list.Viewer).listEntries(ctx, list, after, size)
}

func (q *Queries) listEntries(
	ctx context.Context, list DocumentList, after domain.Cursor, size int,
) ([]listEntry, error) {
	s := &statement{}
	page := list.pageSQL(s, after, s.arg(size, "int"))
	sql := nameComment("ListDocuments") + `select c.id, x.revision, x.changed_at, c.key::text, c.relations, c.signer_of
		from (` + page + `) c, lateral (select * from document_revisions where document_id = c.id offset 0) x
		order by ` + list.orderSQL()

	scan := func(c *columns) listEntry {
		e := listEntry{
			id:           uuid(c),
			revision:     uuid(c),
			changedAt:    timestamp(c),
			key:          text[string](c),
			relationship: scanRelationship(c),
		}
		if list.Order == domain.ByChange {
			e.key = domain.FormatTime(e.changedAt) // PostgreSQL's own text depends on its settings.
		}
		return e
	}
	return queryRows(ctx, q, scan, sql, s.args...)
}

// The rows that chooseIndex counts.
const (
	visibleDocumentsSQL = `select from unnest(viewer_principals()) principal, lateral (
		select from viewer_readings r where r.principal_id = principal and r.status = $1 offset 0) reading
		union all select from viewer_signings`
	changedDocumentsSQL    = `select from document_revisions where status = $1 and changed_at > $2`
	expiringVersionsSQL    = `select from document_versions where status = 'ISSUED' and expires_on <= $1::date`
	documentsInCategorySQL = `select from documents where status = $1 and category between $2 and $2
		order by category, id`
)

// chooseIndex decides where a filtered list starts from. A filter's index may be full of documents that the viewer
// cannot see, so someone who sees few starts from their own. A few that match are sooner checked than looked for.
func (s *Store) chooseIndex(ctx context.Context, list *DocumentList) error {
	f := list.Filter
	v := list.Viewer
	if list.hasSortKey() {
		return s.chooseSorting(ctx, list)
	}
	if f.Search != nil || f.SubjectID != nil || f.UnitID != nil || f.ExternalID != nil {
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
	case f.Metadata != nil:
		hash, err := s.InOrganization(v.OrganizationID).RarestMetadataHash(ctx, f.Metadata)
		if IsNoRows(err) {
			return nil // The filter has no plain value.
		}
		if err != nil {
			return err
		}
		list.metadataHash = &hash
	case f.ChangedAfter != nil:
		q := s.InOrganization(v.OrganizationID)
		isFew, err := q.isFewerThan(ctx, "10000", changedDocumentsSQL, f.Status, *f.ChangedAfter)
		if err != nil {
			return err
		}
		list.fewChanged = isFew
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
	list = list.unsorted()
	if list.Other != nil {
		entries, err := s.sharedEntries(ctx, list, list.Start(), math.MaxInt)
		return len(entries), err
	}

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
		sql = `select count(*)::int from (` + list.pageSQL(stmt, list.Start(), "all") + `) c`
	}
	return queryValue[int](ctx, q, sql, stmt.args...)
}
