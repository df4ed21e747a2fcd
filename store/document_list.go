package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/words"
)

// DocumentList is one viewer's list. Its filter has a search only if that is not blank.
type DocumentList struct {
	Viewer *domain.Viewer
	Filter domain.DocumentFilter
}

// ListDocuments reads up to size documents that follow the given rank and id, in the viewer's scope.
//
// Row security decides what is visible. The work here is to choose where candidates come from, so that a page costs
// about as much whatever the size of the organization.
func (q *Queries) ListDocuments(ctx context.Context, list DocumentList, afterRank int, afterID domain.ID, size int) ([]*domain.Document, error) {
	s := &statement{}
	before, limit := s.arg(afterID, "uuid"), s.arg(size, "int")
	candidates := list.candidates(s, before, limit)
	order := ` order by c.id desc`
	if list.Filter.Search != nil {
		candidates += ` where (rank, document_id) < (` + s.arg(afterRank, "int") + `, ` + before + `)`
		order = ` order by c.rank desc, c.id desc`
	}
	return read(ctx, q, func(c *columns) *domain.Document {
		d, _ := viewed(c)
		d.SearchRank = integer(c)
		return d
	}, `select `+viewedColumns+`, c.rank from (select * from (`+candidates+`) c`+order+` offset 0) c
		join lateral (select * from documents where id = c.id offset 0) d on true`+currentJoins+`
		where `+s.where()+order+` limit `+limit, s.args...)
}

// CountDocuments counts a whole list.
func (q *Queries) CountDocuments(ctx context.Context, list DocumentList) (count int, err error) {
	s := &statement{}
	last := `'` + domain.LastID.String() + `'::uuid`
	var sql string
	switch {
	case list.isPlain() && list.Viewer.IsAdministrator():
		sql = `select coalesce(sum(change), 0)::int from document_counts where status = ` + s.arg(list.Filter.Status, "text")
	case list.isPlain() && !list.Filter.Status.IsErased():
		sql = `select count(*)::int from (` + list.candidates(s, last, "all") + `) c`
	default:
		sql = `select count(*)::int from (` + list.candidates(s, last, "all") + `) c
			join lateral (select * from documents where id = c.id offset 0) d on true where ` + s.where()
	}
	err = q.db.QueryRow(ctx, sql, s.args...).Scan(&count)
	return count, err
}

func (l DocumentList) isPlain() bool {
	f := l.Filter
	return f.Search == nil && f.Category == nil && f.Type == nil && len(f.Tags) == 0 && f.SubjectID == nil && f.UnitID == nil &&
		f.SigningStatus == nil && f.ExpiresBy == nil
}

// candidates adds the filter's conditions on d, and returns a query for the id and rank of each document that may pass them.
func (l DocumentList) candidates(s *statement, before, limit string) string {
	f := l.Filter
	status := s.arg(f.Status, "text")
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

	const byID, byVersion = `select d.id, 0 as rank from documents d where `, `select document_id as id, 0 as rank from document_versions where `
	switch {
	case f.Search != nil:
		anywhere, inTitle := words.Query(*f.Search)
		return `select document_id as id, rank from search_documents(` + s.arg(anywhere, "text::tsquery") + `, ` + s.arg(inTitle, "text::tsquery") + `)`
	case f.SubjectID != nil:
		return byID + `d.subject_id = ` + s.arg(*f.SubjectID, "uuid") + ` and d.id < ` + before
	case f.UnitID != nil:
		return byID + `d.unit_id = ` + s.arg(*f.UnitID, "uuid") + ` and d.id < ` + before
	case len(f.Tags) > 0:
		return `select document_id as id, 0 as rank from document_tags where tag_hash = (select tag_hash(` + s.arg(f.Tags[0], "text") + `))
			and document_id < ` + before
	case f.SigningStatus != nil && *f.SigningStatus != domain.Unsigned:
		return byVersion + `status = 'ISSUED' and signing_status <> 'UNSIGNED' and signing_status = ` + s.arg(*f.SigningStatus, "text") +
			` and document_id < ` + before
	case f.ExpiresBy != nil:
		return `select * from (` + byVersion + `status = 'ISSUED' and expires_on <= ` + s.arg(*f.ExpiresBy, "date") + ` offset 0) e where id < ` + before
	case l.Viewer.IsAdministrator():
		return byID + s.where() + ` and d.id < ` + before
	default:
		return l.related(s, status, before, limit)
	}
}

// related merges the newest documents of each of the viewer's principals with those that they are asked to sign.
func (l DocumentList) related(s *statement, status, before, limit string) string {
	passes := func(id string) string {
		return ` and exists (select from documents d where d.id = ` + id + ` and ` + s.where() + ` offset 0)`
	}
	filtered := ""
	if !l.isPlain() {
		filtered = passes(`r.document_id`)
	}
	return `select reading.id, 0 as rank from unnest(viewer_principals()) principal, lateral (
			select distinct r.document_id as id from viewer_readings r
			where r.principal_id = principal and r.status = ` + status + ` and r.document_id < ` + before + filtered + `
			order by 1 desc limit ` + limit + `) reading
		union
		(select distinct g.document_id, 0 from viewer_signings g where g.document_id < ` + before + passes(`g.document_id`) + `
			order by 1 desc limit ` + limit + `)`
}
