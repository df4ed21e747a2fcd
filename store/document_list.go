package store

import (
	"cmp"
	"context"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/words"
)

// DocumentList is one viewer's list. Its filter has a search only if that is not blank.
type DocumentList struct {
	Viewer *domain.Viewer
	Filter domain.DocumentFilter
	// Fields are those of the schema that will be asked of the documents. Nil means all.
	Fields map[string]bool
}

// BestRank comes before every result of a search.
const BestRank = 1 << 30

var listedColumns = append(slices.Clone(viewedList), "c.rank")

// ListDocuments reads, in the viewer's scope, up to size documents that follow the given rank and id.
func (q *Queries) ListDocuments(ctx context.Context, list DocumentList, afterRank int, afterID domain.ID, size int) ([]*domain.Document, error) {
	s := &statement{}
	limit := s.arg(size, "int")
	page := list.page(s, afterRank, afterID, limit)
	asked := project(listedColumns, list.Fields)
	documents, err := read(ctx, q, func(c *columns) *domain.Document {
		asked.widen(c)
		d, _ := viewed(c)
		d.SearchRank = integer(c)
		return d
	}, `select `+asked.sql+` from (`+page+`) c
		join lateral (select * from documents where id = c.id offset 0) d on true`+currentJoins, s.args...)
	// Sorting such wide rows again costs less here than in PostgreSQL.
	slices.SortFunc(documents, func(a, b *domain.Document) int { return cmp.Or(b.SearchRank-a.SearchRank, b.ID.Compare(a.ID)) })
	return documents, err
}

// CountDocuments counts a whole list.
func (q *Queries) CountDocuments(ctx context.Context, list DocumentList) (count int, err error) {
	s := &statement{}
	var sql string
	if list.isPlain() && list.Viewer.IsAdministrator() {
		sql = `select coalesce(sum(change), 0)::int from document_counts where status = ` + s.arg(list.Filter.Status, "text")
	} else {
		sql = `select count(*)::int from (` + list.page(s, BestRank, domain.LastID, "all") + `) c`
	}
	err = q.db.QueryRow(ctx, sql, s.args...).Scan(&count)
	return count, err
}

func (l DocumentList) isPlain() bool {
	f := l.Filter
	return f.Search == nil && f.Category == nil && f.Type == nil && len(f.Tags) == 0 && f.SubjectID == nil && f.UnitID == nil &&
		f.SigningStatus == nil && f.ExpiresBy == nil
}

// page is a query for the ids and ranks of one page. Row security decides what is visible; the work here is to choose the
// index that candidates come from, so that a page costs about the same whatever the size of the organization.
func (l DocumentList) page(s *statement, afterRank int, afterID domain.ID, limit string) string {
	f := l.Filter
	before, status := s.arg(afterID, "uuid"), s.arg(f.Status, "text")
	filter := l.conditions(s, status)
	passes := func(id string) string {
		return ` and exists (select from documents d where d.id = ` + id + ` and ` + filter + ` offset 0)`
	}
	newest := func(from, id string) string {
		return `select ` + id + ` as id, 0 as rank from ` + from + ` and ` + id + ` < ` + before + ` order by 1 desc limit ` + limit
	}
	switch {
	case f.Search != nil:
		anywhere, inTitle := words.Query(*f.Search)
		return `select m.* from (
			select document_id as id, rank from search_documents(` + s.arg(anywhere, "text::tsquery") + `, ` + s.arg(inTitle, "text::tsquery") + `)
			where (rank, document_id) < (` + s.arg(afterRank, "int") + `, ` + before + `) order by rank desc, id desc offset 0) m
			where true` + passes(`m.id`) + ` order by m.rank desc, m.id desc limit ` + limit
	case f.SubjectID != nil:
		return newest(`documents m where m.subject_id = `+s.arg(*f.SubjectID, "uuid")+passes(`m.id`), `m.id`)
	case f.UnitID != nil:
		return newest(`documents m where m.unit_id = `+s.arg(*f.UnitID, "uuid")+passes(`m.id`), `m.id`)
	case len(f.Tags) > 0:
		return newest(`document_tags m where m.tag_hash = (select tag_hash(`+s.arg(f.Tags[0], "text")+`))`+passes(`m.document_id`), `m.document_id`)
	case f.SigningStatus != nil && *f.SigningStatus != domain.Unsigned:
		return newest(`document_versions m where m.status = 'ISSUED' and m.signing_status <> 'UNSIGNED' and m.signing_status = `+
			s.arg(*f.SigningStatus, "text")+passes(`m.document_id`), `m.document_id`)
	case f.ExpiresBy != nil:
		return newest(`(select document_id from document_versions where status = 'ISSUED' and expires_on <= `+s.arg(*f.ExpiresBy, "date")+
			` offset 0) m where true`+passes(`m.document_id`), `m.document_id`)
	case l.Viewer.IsAdministrator():
		return newest(`documents d where `+filter, `d.id`)
	}
	// Anyone else's list is a merge of the newest documents of each of their principals, and of those that they are asked to sign.
	readings := `viewer_readings r where r.principal_id = principal and r.status = ` + status + ` and r.document_id < ` + before
	signings := `viewer_signings g where g.status = ` + status + ` and g.document_id < ` + before
	if !l.isPlain() {
		readings, signings = readings+passes(`r.document_id`), signings+passes(`g.document_id`)
	}
	return `select id, 0 as rank from (
		select reading.id from unnest(viewer_principals()) principal, lateral (
			select distinct r.document_id as id from ` + readings + ` order by 1 desc limit ` + limit + `) reading
		union
		(select distinct g.document_id from ` + signings + ` order by 1 desc limit ` + limit + `)) merged
		order by id desc limit ` + limit
}

// conditions is the filter, but for its search, as a condition on the document d.
func (l DocumentList) conditions(s *statement, status string) string {
	f := l.Filter
	s.require(`d.status = ` + status)
	compare(s, `d.category =`, f.Category, "text")
	compare(s, `d.type =`, f.Type, "text")
	compare(s, `d.subject_id =`, f.SubjectID, "uuid")
	compare(s, `d.unit_id =`, f.UnitID, "uuid")
	if f.Type != nil && f.Type.IsPersonal() {
		s.require(`d.is_personal`)
	}
	if len(f.Tags) > 0 {
		s.require(`d.tags @> ` + s.arg(f.Tags, "text[]"))
	}
	const current = `exists (select from document_versions x where x.id = d.current_version_id and `
	if f.SigningStatus != nil {
		s.require(current + `x.signing_status = ` + s.arg(*f.SigningStatus, "text") + ` offset 0)`)
	}
	if f.ExpiresBy != nil {
		s.require(current + `x.expires_on <= ` + s.arg(*f.ExpiresBy, "date") + ` offset 0)`)
	}
	return s.where()
}
