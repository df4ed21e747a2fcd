package store

import (
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/fulltext"
)

// isUnfiltered says whether the filter has nothing but its status.
func (l DocumentList) isUnfiltered() bool {
	f := l.Filter
	return f.Search == nil && f.Category == nil && f.Type == nil && len(f.Tags) == 0 &&
		f.SubjectID == nil && f.UnitID == nil && f.SigningStatus == nil && f.ExpiresBy == nil &&
		f.ExternalID == nil && f.Metadata == nil && f.ChangedAfter == nil && l.among == nil
}

// hasWideIndex says whether the filter's best index can hold much of the organization.
func (l DocumentList) hasWideIndex() bool {
	f := l.Filter
	return len(f.Tags) > 0 || l.wantsSigning() || f.ExpiresBy != nil || l.wantsPersonal() ||
		f.Metadata != nil || f.ChangedAfter != nil
}

func (l DocumentList) wantsPersonal() bool { return l.Filter.Type != nil && l.Filter.Type.IsPersonal() }

func (l DocumentList) wantsSigning() bool {
	return l.Filter.SigningStatus != nil && *l.Filter.SigningStatus != domain.Unsigned
}

// pageSQL is a query for one page's ids, keys and relationships. Row security decides what is visible; the work here
// is to choose the index that candidates come from, so that a page costs about the same whatever the size of the
// organization.
func (l DocumentList) pageSQL(s *statement, after domain.Cursor, limit string) string {
	if l.hasSortKey() {
		return l.sortedPageSQL(s, after, limit)
	}

	f := l.Filter
	p := pageQuery{limit: limit, isUnfiltered: l.isUnfiltered()}
	p.afterID = s.arg(after.ID, "uuid")
	p.beyond = ` < ` + p.afterID
	p.direction = ` desc`
	if l.Order == domain.OldestFirst {
		p.beyond = ` > ` + p.afterID
		p.direction = ` asc`
	}
	p.status = s.arg(f.Status, "text")
	p.filter = l.conditions(s, p.status)

	const issued = `document_versions m where m.status = 'ISSUED' and `
	switch {
	case l.Order == domain.BestFirst:
		return p.bestFirst(l.searchSQL(s), s.arg(after.Key, "text::int"))
	case f.Search != nil:
		return p.byID(`(select document_id from `+l.searchSQL(s)+` order by 1`+p.direction+` offset 0) m where true`,
			`m.document_id`)
	case l.among != nil:
		return p.byID(`unnest(`+s.arg(l.among, "uuid[]")+`) m (id) where true`, `m.id`)
	case f.ExternalID != nil:
		return p.byID(`documents m where m.external_id = `+s.arg(*f.ExternalID, "text"), `m.id`)
	case l.seesFew:
		return p.fromPrincipals()
	case l.fewChanged:
		changed := `select document_id from document_revisions
			where status = ` + p.status + ` and changed_at > ` + s.arg(*f.ChangedAfter, "timestamptz") + ` offset 0`
		return p.byID(`(select * from (`+changed+`) c order by 1`+p.direction+` offset 0) m where true`, `m.document_id`)
	case l.fewExpire:
		day := s.arg(*f.ExpiresBy, "date")
		return p.byID(`(select m.document_id from `+issued+`m.expires_on <= `+day+` offset 0) m where true`,
			`m.document_id`)
	case l.fewInCategory:
		return p.fromCategory(s, *f.Category)
	case f.SubjectID != nil:
		return p.byID(`documents m where m.subject_id = `+s.arg(*f.SubjectID, "uuid"), `m.id`)
	case f.UnitID != nil:
		return p.byID(`documents m where m.unit_id = `+s.arg(*f.UnitID, "uuid"), `m.id`)
	case l.metadataHash != nil:
		return p.byID(`document_metadata m where m.value_hash = `+s.arg(*l.metadataHash, "bigint"), `m.document_id`)
	case len(f.Tags) > 0:
		tag := s.arg(f.Tags[0], "text")
		return p.byID(`document_tags m where m.tag_hash = (select tag_hash(`+tag+`))`, `m.document_id`)
	case l.wantsSigning():
		status := s.arg(*f.SigningStatus, "text")
		return p.byID(issued+`m.signing_status <> 'UNSIGNED' and m.signing_status = `+status, `m.document_id`)
	case f.ExpiresBy != nil:
		return p.byID(issued+`m.expires_on <= `+s.arg(*f.ExpiresBy, "date"), `m.document_id`)
	case l.wantsPersonal():
		return p.byIDWith(`m.is_personal and m.status = `+p.status, `m.type`, s.arg(*f.Type, "text"))
	case l.Viewer.IsAdministrator() && f.Category != nil:
		return p.fromCategory(s, *f.Category)
	case l.Viewer.IsAdministrator():
		return p.byIDWith(`true`, `m.status`, p.status)
	default:
		return p.fromPrincipals()
	}
}

// pageQuery holds the pieces of SQL that a page needs, whichever index it starts from. Candidates are called m.
type pageQuery struct {
	afterID string
	// beyond continues an id with the comparison that the page's ids pass, and direction is their order.
	beyond    string
	direction string
	status    string
	limit     string
	// filter is a condition on the document d.
	filter       string
	isUnfiltered bool
}

// andFilter continues a condition with the filter, for the document whose id is in idColumn.
func (p pageQuery) andFilter(idColumn string) string {
	if p.isUnfiltered {
		return ""
	}
	return ` and exists (select from documents d where d.id = ` + idColumn + ` and ` + p.filter + ` offset 0)`
}

// byID takes the first candidates of source, which is a table and a where clause.
func (p pageQuery) byID(source, idColumn string) string {
	return withRelationship(`select ` + idColumn + ` as id, 0 as key from ` + source + p.andFilter(idColumn) +
		` and ` + idColumn + p.beyond + ` order by 1` + p.direction + ` limit ` + p.limit)
}

// byIDWith takes the first documents that have a value in a column. Given "=", a planner that has seen only one
// value reads all documents by id, also for a value that none has. This order is only in the column's own index.
func (p pageQuery) byIDWith(condition, column, value string) string {
	return withRelationship(`select m.id, 0 as key from documents m where ` + condition +
		` and ` + column + ` between ` + value + ` and ` + value +
		` and m.id` + p.beyond + p.andFilter(`m.id`) +
		` order by ` + column + p.direction + `, m.id` + p.direction + ` limit ` + p.limit)
}

func (p pageQuery) fromCategory(s *statement, category domain.DocumentCategory) string {
	return p.byIDWith(`m.status = `+p.status, `m.category`, s.arg(category, "text"))
}

// searchSQL is a table of the documents that the search finds, with their ranks.
func (l DocumentList) searchSQL(s *statement) string {
	search := l.Language.ParseQuery(*l.Filter.Search)
	var queryArgs []string
	for _, query := range []fulltext.TSQuery{search.AsTyped(), search.WithForms()} {
		queryArgs = append(queryArgs, s.arg(query.Anywhere, "text::tsquery"), s.arg(query.InTitle, "text::tsquery"))
	}
	return `search_documents(` + strings.Join(queryArgs, ", ") + `)`
}

// bestFirst takes what was found after a rank and an id.
func (p pageQuery) bestFirst(found, afterRank string) string {
	return withRelationship(`select m.* from (
		select document_id as id, rank as key from ` + found + `
		where (rank, document_id) < (` + afterRank + `, ` + p.afterID + `) order by rank desc, id desc offset 0) m
		where true` + p.andFilter(`m.id`) + ` order by m.key desc, m.id desc limit ` + p.limit)
}

// fromPrincipals merges the first documents of each of the viewer's principals, and of those that they are asked to
// sign. Whatever leads to a document of the page is among those entries, so together they are the relationship.
func (p pageQuery) fromPrincipals() string {
	wanted := `m.status = ` + p.status + ` and m.document_id` + p.beyond + p.andFilter(`m.document_id`) +
		` group by 1 order by 1` + p.direction + ` limit ` + p.limit
	return `select id, 0 as key, bit_or(relations) as relations, max(signer_of) || max(beside) as signer_of from (
		select reading.*, null::uuid[] as signer_of, null::uuid[] as beside
		from unnest(viewer_principals()) principal, lateral (
			select m.document_id as id, bit_or(m.relations) as relations from viewer_readings m
			where m.principal_id = principal and ` + wanted + `) reading
		union all
		(select m.document_id, 0, array_agg(m.version_id), null from viewer_own_signings m where ` + wanted + `)
		union all
		(select m.document_id, 0, null, array_agg(m.version_id) from viewer_side_readings() m where ` + wanted + `)) merged
		group by id order by id` + p.direction + ` limit ` + p.limit
}

// withRelationship adds the viewer's relationship to each document of a page.
func withRelationship(page string) string {
	return `select p.*, (select bit_or(r.relations) from viewer_readings r where r.document_id = p.id) as relations,
		array(select g.version_id from viewer_signings g where g.document_id = p.id) as signer_of from (` + page + `) p`
}

// conditions is the filter, but for its search, as a condition on the document d.
func (l DocumentList) conditions(s *statement, status string) string {
	f := l.Filter
	s.where(`d.status = ` + status)
	whereIfSet(s, `d.category =`, f.Category, "text")
	whereIfSet(s, `d.type =`, f.Type, "text")
	whereIfSet(s, `d.subject_id =`, f.SubjectID, "uuid")
	whereIfSet(s, `d.unit_id =`, f.UnitID, "uuid")
	whereIfSet(s, `d.external_id =`, f.ExternalID, "text")
	if f.ExternalID != nil && !l.isOnBehalf {
		s.where(`(viewer_administers(d.is_personal, true)
			or exists (select from viewer_readings r where r.document_id = d.id and r.can_edit offset 0))`)
	}
	if f.ChangedAfter != nil {
		s.where(`exists (select from document_revisions x
			where x.document_id = d.id and x.changed_at > ` + s.arg(*f.ChangedAfter, "timestamptz") + ` offset 0)`)
	}
	if l.among != nil {
		s.where(`array[d.id] <@ ` + s.arg(l.among, "uuid[]"))
		s.where(`not viewer_lacks_labels(d.id)`)
	}
	if l.wantsPersonal() {
		s.where(`d.is_personal`)
	}
	if len(f.Tags) > 0 {
		s.where(`d.tags @> ` + s.arg(f.Tags, "text[]"))
		s.where(`not viewer_lacks_labels(d.id)`)
	}

	const current = `exists (select from document_versions x where x.id = d.current_version_id and `
	if f.SigningStatus != nil {
		s.where(current + `x.signing_status = ` + s.arg(*f.SigningStatus, "text") + ` offset 0)`)
	}
	if f.ExpiresBy != nil {
		s.where(current + `x.expires_on <= ` + s.arg(*f.ExpiresBy, "date") + ` offset 0)`)
	}
	if f.Metadata != nil {
		wanted := s.arg(string(f.Metadata), "text::json")
		s.where(current + `as_jsonb(x.metadata) @> (select as_jsonb(` + wanted + `)) offset 0)`)
	}
	return s.whereClause()
}
