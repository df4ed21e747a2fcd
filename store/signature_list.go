package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// SignatureList is one viewer's list.
type SignatureList struct {
	Viewer *domain.Viewer
	Filter domain.SignatureFilter
}

// ListSignatures gives the ids of up to size signatures before an id, newest first, in the viewer's scope.
func (q *Queries) ListSignatures(
	ctx context.Context, list SignatureList, before domain.ID, size int,
) ([]domain.ID, error) {
	s := &statement{}
	limit := s.arg(size, "int")
	whereIfSet(s, `id <`, &before, "uuid")
	sql := `select id from (` + list.idsSQL(s, limit) + `) page order by id desc limit ` + limit
	return queryRows(ctx, q, uuid, sql, s.args...)
}

// CountSignatures counts a whole list.
func (q *Queries) CountSignatures(ctx context.Context, list SignatureList) (int, error) {
	s := &statement{}
	sql := `select count(*)::int from (` + list.idsSQL(s, "all") + `) page`
	return queryValue[int](ctx, q, sql, s.args...)
}

func (l SignatureList) idsSQL(s *statement, limit string) string {
	f := l.Filter
	whereIfSet(s, `document_id =`, f.DocumentID, "uuid")
	whereIfSet(s, `signer_id =`, f.SignerID, "uuid")
	whereIfSet(s, `signed_at >`, f.SignedAfter, "timestamptz")
	whereIfSet(s, `signed_at <`, f.SignedBefore, "timestamptz")
	whereIfSet(s, `version_id =`, f.VersionID, "uuid")

	newest := func(condition string) string {
		return `(select id from signatures where ` + s.whereClause() + condition + ` order by id desc limit ` + limit + `)`
	}
	if l.Viewer.IsAdministrator() || f.DocumentID != nil || f.VersionID != nil || f.SignerID != nil {
		return newest("")
	}

	// Anyone else sees few of the organization's signatures, so start from their own and from the documents that they
	// manage. The relations below 8 are those of a creator, a subject and a coordinator.
	return newest(` and signer_id = viewer_id()`) + `
		union (select id from signatures where ` + s.whereClause() + ` and holder_id = viewer_id())
		union select managed.id from unnest(viewer_principals()) principal,
		lateral (select r.document_id as managed_id from viewer_readings r
			where r.principal_id = principal and r.relations < 8 offset 0) r,
		lateral ` + newest(` and document_id = r.managed_id`) + ` managed`
}
