package store

import (
	"context"
	"strconv"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
)

// bestRank comes before every result of a search.
const bestRank = 1 << 30

// Start is the cursor before the list's first document.
func (l DocumentList) Start() domain.Cursor {
	switch l.Order {
	case domain.OldestFirst, domain.ByTitle, domain.ByExpiry:
		return domain.Cursor{}
	case domain.ByChange:
		return domain.Cursor{Key: domain.FormatTime(time.Time{})}
	default:
		return domain.Cursor{ID: domain.LastID, Key: strconv.Itoa(bestRank)}
	}
}

// CheckCursor refuses a key that this order cannot have given.
func (l DocumentList) CheckCursor(after domain.Cursor) error {
	switch l.Order {
	case domain.OldestFirst, domain.ByTitle, domain.ByExpiry:
		return nil
	case domain.ByChange:
		t, err := time.Parse(time.RFC3339Nano, after.Key)
		if err != nil || t.Year() < 1 || domain.FormatTime(t) != after.Key {
			return domain.BadCursor()
		}
		return nil
	default:
		_, err := after.Number()
		return err
	}
}

// hasSortKey says whether the list is in the order of something other than ids and ranks.
func (l DocumentList) hasSortKey() bool {
	return l.Order == domain.ByChange || l.Order == domain.ByTitle || l.Order == domain.ByExpiry
}

// orderSQL sorts the rows c of a page.
func (l DocumentList) orderSQL() string {
	switch {
	case l.hasSortKey():
		return `c.key, c.id`
	case l.Order == domain.BestFirst:
		return `c.key desc, c.id desc`
	case l.Order == domain.OldestFirst:
		return `c.id`
	default:
		return `c.id desc`
	}
}

// unsorted has the same documents, newest first.
func (l DocumentList) unsorted() DocumentList {
	l.Order = domain.NewestFirst
	return l
}

// chooseSorting decides between sorting all that match, and walking the order's index until a page of them is found.
func (s *Store) chooseSorting(ctx context.Context, list *DocumentList) error {
	matches := list.unsorted()
	if list.Order == domain.ByChange {
		matches.Filter.ChangedAfter = nil // The walk begins there, and so pays nothing for it.
	}
	if matches.isUnfiltered() && list.Viewer.IsAdministrator() {
		return nil
	}
	if err := s.chooseIndex(ctx, &matches); err != nil {
		return err
	}

	// A search costs as much for one page as for all.
	isFew := list.Filter.Search != nil
	if !isFew {
		const limit = "500"
		stmt := &statement{}
		rows := `select from (` + matches.pageSQL(stmt, matches.Start(), limit) + `) c`
		var err error
		isFew, err = s.AsViewer(list.Viewer).isFewerThan(ctx, limit, rows, stmt.args...)
		if err != nil {
			return err
		}
	}
	if isFew {
		matches.Filter = list.Filter
		list.toSort = &matches
	}
	return nil
}

// sortedPageSQL is pageSQL for an order with a key.
func (l DocumentList) sortedPageSQL(s *statement, after domain.Cursor, limit string) string {
	keyType := "text"
	if l.Order == domain.ByChange {
		keyType = "text::timestamptz"
	}
	start := `(` + s.arg(after.Key, keyType) + `, ` + s.arg(after.ID, "uuid") + `)`
	// firstOf takes a page of rows that have an id and a key.
	firstOf := func(rows string) string {
		return `select * from (` + rows + `) k where (key, id) > ` + start + ` order by key, id limit ` + limit
	}

	if l.toSort != nil {
		matches := l.toSort.pageSQL(s, l.toSort.Start(), "all")
		return withRelationship(firstOf(`select m.id, ` + l.keySQL(`m.id`) + ` as key from (` + matches + `) m offset 0`))
	}

	status := s.arg(l.Filter.Status, "text")
	p := pageQuery{filter: l.conditions(s, status)}
	inStatus := ` where m.status = ` + status + p.andFilter(`m.document_id`)
	if l.Order == domain.ByChange {
		rows := `select m.document_id as id, m.changed_at as key from document_revisions m` + inStatus
		if since := l.Filter.ChangedAfter; since != nil {
			rows += ` and m.changed_at > ` + s.arg(*since, "timestamptz")
		}
		return withRelationship(firstOf(rows))
	}

	column := `m.title_key`
	if l.Order == domain.ByExpiry {
		column = `m.expiry_key`
	}
	// The index shows a document only with its current version, which someone who signed an earlier one may not see.
	indexed := `select m.document_id as id, ` + column + ` as key from document_orders m` + inStatus
	signedEarlier := `select m.document_id as id, ` + l.keySQL(`m.document_id`) + ` as key
		from (select distinct document_id, status from viewer_signings) m` + inStatus + `
		and not exists (select from document_orders o where o.document_id = m.document_id offset 0) offset 0`
	return withRelationship(firstOf(`(` + firstOf(indexed) + `) union all (` + signedEarlier + `)`))
}

// keySQL is the sort key of one document. What the viewer may not know of it sorts last, and so tells nothing.
func (l DocumentList) keySQL(idColumn string) string {
	switch l.Order {
	case domain.ByChange:
		return `(select x.changed_at from document_revisions x where x.document_id = ` + idColumn + `)`
	case domain.ByTitle:
		return `(select case when viewer_lacks_labels(x.id) then last_key() else title_key(x.title) end
			from documents x where x.id = ` + idColumn + `) collate "C"`
	default:
		return `coalesce((select x.expiry_key from document_orders x where x.document_id = ` + idColumn + `), last_key())`
	}
}
