package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// DocumentList is one viewer's list. Its filter has a search only if that is not blank.
type DocumentList struct {
	Viewer *domain.Viewer
	Filter domain.DocumentFilter

	seesFew, fewExpire, fewInCategory bool
}

// BestRank comes before every result of a search.
const BestRank = 1 << 30

// entry is what the database says about a listed document each time: that the viewer sees it, why, and what state it is in.
type entry struct {
	id, revision domain.ID
	rank         int
	standing     domain.Relationship
}

// ListDocuments reads, in the viewer's scope, up to size documents that follow the given rank and id.
func (s *Store) ListDocuments(ctx context.Context, list DocumentList, afterRank int, afterID domain.ID, size int) ([]*domain.Document, error) {
	const attempts = 3
	q := s.AsViewer(list.Viewer)
	if err := s.choose(ctx, &list); err != nil {
		return nil, err
	}
	for attempt := 1; ; attempt++ {
		entries, err := q.entries(ctx, list, afterRank, afterID, size)
		if err != nil {
			return nil, err
		}
		// A document that is hidden between the two reads would make a full page look like the last.
		if documents, err := s.documentsOf(ctx, list.Viewer, entries); err != nil || len(documents) == len(entries) || attempt == attempts {
			return documents, err
		}
	}
}

func (q *Queries) entries(ctx context.Context, list DocumentList, afterRank int, afterID domain.ID, size int) ([]entry, error) {
	s := &statement{}
	order := `c.id desc`
	if list.Filter.Search != nil {
		order = `c.rank desc, c.id desc`
	}
	page := list.page(s, afterRank, afterID, s.arg(size, "int"))
	return read(ctx, q, func(c *columns) entry {
		return entry{id: uuid(c), revision: uuid(c), rank: integer(c), standing: standing(c)}
	}, named("ListDocuments")+`select c.id, (select x.revision from document_revisions x where x.document_id = c.id), c.rank, c.relations, c.signer_of
		from (`+page+`) c order by `+order, s.args...)
}

// choose decides where a filtered list starts from. A filter's index may be full of documents that the viewer cannot
// see, so someone who sees few starts from their own. A few that match are sooner checked than looked for.
func (s *Store) choose(ctx context.Context, list *DocumentList) (err error) {
	f, v := list.Filter, list.Viewer
	if f.Search != nil || f.SubjectID != nil || f.UnitID != nil {
		return nil
	}
	if !v.IsAdministrator() && list.hasWideIndex() {
		list.seesFew, err = s.AsViewer(v).isFewerThan(ctx, "500", `select from unnest(viewer_principals()) principal, lateral (
			select from viewer_readings r where r.principal_id = principal and r.status = $1 offset 0) reading
			union all select from viewer_signings`, f.Status)
	}
	// These count hidden documents too, since starting from the index costs as much for those.
	switch all := s.InOrganization(v.OrganizationID); {
	case err != nil || list.seesFew:
	case f.ExpiresBy != nil:
		list.fewExpire, err = all.isFewerThan(ctx, "100", `select from document_versions where status = 'ISSUED' and expires_on <= $1::date`, *f.ExpiresBy)
	case f.Category != nil && !v.IsAdministrator():
		list.fewInCategory, err = all.isFewerThan(ctx, "500",
			`select from documents where status = $1 and category between $2 and $2 order by category, id`, f.Status, *f.Category)
	}
	return err
}

func (q *Queries) isFewerThan(ctx context.Context, many, rows string, args ...any) (isFew bool, err error) {
	err = q.db.QueryRow(ctx, `select count(*) < `+many+` from (`+rows+` limit `+many+`) some_rows`, args...).Scan(&isFew)
	return isFew, err
}

// CountDocuments counts a whole list.
func (s *Store) CountDocuments(ctx context.Context, list DocumentList) (count int, err error) {
	q, all := s.AsViewer(list.Viewer), &statement{}
	if err := s.choose(ctx, &list); err != nil {
		return 0, err
	}
	var sql string
	if list.isPlain() && list.Viewer.IsAdministrator() {
		sql = `select coalesce(sum(change), 0)::int from document_counts where status = ` + all.arg(list.Filter.Status, "text")
	} else {
		sql = `select count(*)::int from (` + list.page(all, BestRank, domain.LastID, "all") + `) c`
	}
	err = q.db.QueryRow(ctx, sql, all.args...).Scan(&count)
	return count, err
}
