package store

import (
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

func (l DocumentList) isPlain() bool {
	f := l.Filter
	return f.Search == nil && f.Category == nil && f.Type == nil && len(f.Tags) == 0 && f.SubjectID == nil && f.UnitID == nil &&
		f.SigningStatus == nil && f.ExpiresBy == nil
}

// hasWideIndex says whether the filter's best index can hold much of the organization.
func (l DocumentList) hasWideIndex() bool {
	f := l.Filter
	return len(f.Tags) > 0 || l.wantsSigning() || f.ExpiresBy != nil || l.wantsPersonal()
}

func (l DocumentList) wantsPersonal() bool { return l.Filter.Type != nil && l.Filter.Type.IsPersonal() }

func (l DocumentList) wantsSigning() bool {
	return l.Filter.SigningStatus != nil && *l.Filter.SigningStatus != domain.Unsigned
}

// page is a query for one page's ids, ranks and standings. Row security decides what is visible; the work here is to choose
// the index that candidates come from, so that a page costs about the same whatever the size of the organization.
func (l DocumentList) page(s *statement, afterRank int, afterID domain.ID, limit string) string {
	f := l.Filter
	before, status := s.arg(afterID, "uuid"), s.arg(f.Status, "text")
	filter := l.conditions(s, status)
	passes := func(id string) string {
		if l.isPlain() {
			return ""
		}
		return ` and exists (select from documents d where d.id = ` + id + ` and ` + filter + ` offset 0)`
	}
	newest := func(from, id string) string {
		return withStanding(`select ` + id + ` as id, 0 as rank from ` + from + ` and ` + id + ` < ` + before + ` order by 1 desc limit ` + limit)
	}
	// Given "=", a planner that has seen only one value reads all documents by id, also for a value that none has. This
	// order is only in the column's own index.
	newestWith := func(condition, column, value string) string {
		return withStanding(`select m.id, 0 as rank from documents m where ` + condition + ` and ` + column + ` between ` + value + ` and ` + value +
			` and m.id < ` + before + passes(`m.id`) + ` order by ` + column + ` desc, m.id desc limit ` + limit)
	}
	inCategory := func() string { return newestWith(`m.status = `+status, `m.category`, s.arg(*f.Category, "text")) }
	const current = `document_versions m where m.status = 'ISSUED' and `
	switch {
	case f.Search != nil:
		anywhere, inTitle := fulltext.Query(*f.Search)
		return withStanding(`select m.* from (
			select document_id as id, rank from search_documents(` + s.arg(anywhere, "text::tsquery") + `, ` + s.arg(inTitle, "text::tsquery") + `)
			where (rank, document_id) < (` + s.arg(afterRank, "int") + `, ` + before + `) order by rank desc, id desc offset 0) m
			where true` + passes(`m.id`) + ` order by m.rank desc, m.id desc limit ` + limit)
	case l.seesFew:
	case l.fewExpire:
		return newest(`(select m.document_id from `+current+`m.expires_on <= `+s.arg(*f.ExpiresBy, "date")+` offset 0) m where true`+passes(`m.document_id`), `m.document_id`)
	case l.fewInCategory:
		return inCategory()
	case f.SubjectID != nil:
		return newest(`documents m where m.subject_id = `+s.arg(*f.SubjectID, "uuid")+passes(`m.id`), `m.id`)
	case f.UnitID != nil:
		return newest(`documents m where m.unit_id = `+s.arg(*f.UnitID, "uuid")+passes(`m.id`), `m.id`)
	case len(f.Tags) > 0:
		return newest(`document_tags m where m.tag_hash = (select tag_hash(`+s.arg(f.Tags[0], "text")+`))`+passes(`m.document_id`), `m.document_id`)
	case l.wantsSigning():
		return newest(current+`m.signing_status <> 'UNSIGNED' and m.signing_status = `+s.arg(*f.SigningStatus, "text")+passes(`m.document_id`), `m.document_id`)
	case f.ExpiresBy != nil:
		return newest(current+`m.expires_on <= `+s.arg(*f.ExpiresBy, "date")+passes(`m.document_id`), `m.document_id`)
	case l.wantsPersonal():
		return newestWith(`m.is_personal and m.status = `+status, `m.type`, s.arg(*f.Type, "text"))
	case l.Viewer.IsAdministrator() && f.Category != nil:
		return inCategory()
	case l.Viewer.IsAdministrator():
		return newestWith(`true`, `m.status`, status)
	}
	// Anyone else's list is a merge of the newest documents of each of their principals, and of those that they are asked to
	// sign. Whatever leads to a document of the page is among those entries, so together they are the viewer's standing.
	wanted := `m.status = ` + status + ` and m.document_id < ` + before + passes(`m.document_id`) + ` group by 1 order by 1 desc limit ` + limit
	return `select id, 0 as rank, bit_or(relations) as relations, max(signer_of) as signer_of from (
		select reading.*, null::uuid[] as signer_of from unnest(viewer_principals()) principal, lateral (
			select m.document_id as id, bit_or(m.relations) as relations from viewer_readings m where m.principal_id = principal and ` + wanted + `) reading
		union all
		(select m.document_id, 0, array_agg(m.version_id) from viewer_signings m where ` + wanted + `)) merged
		group by id order by id desc limit ` + limit
}

func withStanding(page string) string {
	return `select p.*, (select bit_or(r.relations) from viewer_readings r where r.document_id = p.id) as relations,
		array(select g.version_id from viewer_signings g where g.document_id = p.id) as signer_of from (` + page + `) p`
}

// conditions is the filter, but for its search, as a condition on the document d.
func (l DocumentList) conditions(s *statement, status string) string {
	f := l.Filter
	s.require(`d.status = ` + status)
	compare(s, `d.category =`, f.Category, "text")
	compare(s, `d.type =`, f.Type, "text")
	compare(s, `d.subject_id =`, f.SubjectID, "uuid")
	compare(s, `d.unit_id =`, f.UnitID, "uuid")
	if l.wantsPersonal() {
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
