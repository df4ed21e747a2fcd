package store

import (
	"context"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
)

// Each list of columns is followed by the function that reads it. In a join, "offset 0" keeps it a lookup by key,
// whatever the statistics say. Each call in a literal reads the next column, so the order of its fields matters.

const documentColumns = `d.organization_id, d.id, d.title, d.description, d.category, d.type, d.tags, d.status,
	d.is_public, d.required_role, d.subject_id, d.unit_id, d.current_version_id, d.created_by, d.created_at,
	d.updated_at, d.deleted_at, d.consent_text_hash, d.superseded_by, d.registered_at, d.legal_hold_reason,
	d.erases_on, d.erased_by, d.transferred_to, d.external_id`

func scanDocument(c *columns) *domain.Document {
	d := &domain.Document{
		OrganizationID:   uuid(c),
		ID:               uuid(c),
		Title:            text[string](c),
		Description:      nullable(c, text[string]),
		Category:         text[domain.DocumentCategory](c),
		Type:             text[domain.DocumentType](c),
		Tags:             array(c, text[string]),
		Status:           text[domain.DocumentStatus](c),
		IsPublic:         boolean(c),
		RequiredRole:     nullable(c, text[string]),
		SubjectID:        nullable(c, uuid),
		UnitID:           nullable(c, uuid),
		CurrentVersionID: nullable(c, uuid),
		CreatedBy:        uuid(c),
		CreatedAt:        timestamp(c),
		UpdatedAt:        timestamp(c),
		DeletedAt:        nullable(c, timestamp),
		ConsentTextHash:  nullable(c, text[string]),
		SupersededBy:     nullable(c, uuid),
		RegisteredAt:     nullable(c, timestamp),
		LegalHoldReason:  nullable(c, text[string]),
		ErasesOn:         nullable(c, date),
		ErasedBy:         nullable(c, uuid),
		TransferredTo:    nullable(c, uuid),
		ExternalID:       nullable(c, text[string]),
	}
	d.IsPersonal = d.Type.IsPersonal()
	return d
}

// versionColumns come from a version v, its file f and its tally t. In viewer_versions all three are one row.
func versionColumns(v, f, t string) string {
	const list = `v.id, v.number, v.previous_version_id, v.status, v.file_id, v.change_summary, v.expires_on,
		v.uploaded_by, v.created_at, v.issued_at, v.signing_status, v.signing_method, v.signed_at, v.revocation_reason,
		v.last_reminder_at, f.state, f.name, f.content_type, f.size, f.checksum, f.is_encrypted, f.page_count,
		f.thumbnail_key, t.revision, t.required, t.signed, t.declined, t.required_weight, t.signed_weight,
		t.declined_weight, t.open_step, t.last_step, t.awaited, t.vote_count`
	return strings.NewReplacer("v.", v+".", "f.", f+".", "t.", t+".").Replace(list)
}

// scanVersion is nil if the row has none. Its file has no keys, and it has no metadata.
func scanVersion(c *columns, d *domain.Document) *domain.Version {
	v := &domain.Version{
		OrganizationID:    d.OrganizationID,
		DocumentID:        d.ID,
		IsPersonal:        d.IsPersonal,
		Document:          d,
		ID:                uuid(c),
		Number:            integer(c),
		PreviousVersionID: nullable(c, uuid),
		Status:            text[domain.VersionStatus](c),
		FileID:            uuid(c),
		ChangeSummary:     nullable(c, text[string]),
		ExpiresOn:         nullable(c, date),
		UploadedBy:        uuid(c),
		CreatedAt:         timestamp(c),
		IssuedAt:          nullable(c, timestamp),
		SigningStatus:     text[domain.SigningStatus](c),
		SigningMethod:     nullable(c, text[domain.SigningMethod]),
		SignedAt:          nullable(c, timestamp),
		RevocationReason:  nullable(c, text[string]),
		LastReminderAt:    nullable(c, timestamp),
	}
	v.File = &domain.File{
		OrganizationID: d.OrganizationID,
		ID:             v.FileID,
		DocumentID:     &d.ID,
		IsPersonal:     d.IsPersonal,
		State:          text[domain.FileState](c),
		Name:           text[string](c),
		ContentType:    text[string](c),
		Size:           bigint(c),
		Checksum:       text[string](c),
		IsEncrypted:    boolean(c),
		PageCount:      nullable(c, integer),
		ThumbnailKey:   nullable(c, text[string]),
	}
	v.Tally = domain.Tally{
		Revision:       bigint(c),
		Required:       integer(c),
		Signed:         integer(c),
		Declined:       integer(c),
		RequiredWeight: bigint(c),
		SignedWeight:   bigint(c),
		DeclinedWeight: bigint(c),
		OpenStep:       integer(c),
		LastStep:       integer(c),
		Awaited:        integer(c),
		VoteCount:      text[string](c),
	}

	if v.Number == 0 {
		return nil
	}
	if v.ID.Is(d.CurrentVersionID) {
		d.CurrentVersion = v
	}
	return v
}

const relationshipColumns = `coalesce(v.relations, viewer_relations_to(d.id)),
	coalesce(v.signer_of, viewer_signings_of(d.id))`

func scanRelationship(c *columns) domain.Relationship {
	return domain.Relationship{Relations: domain.Relations(integer(c)), SignerOf: array(c, uuid)}
}

var viewedColumns = documentColumns + `, ` + relationshipColumns + `, ` + versionColumns("v", "v", "v")

func scanViewed(c *columns) (*domain.Document, *domain.Version) {
	d := scanDocument(c)
	d.Relationship = scanRelationship(c)
	v := scanVersion(c, d)
	return d, v
}

// ViewedDocuments reads documents in the viewer's scope, each with its current version and the viewer's relationship.
func (q *Queries) ViewedDocuments(ctx context.Context, ids []domain.ID) ([]*domain.Document, error) {
	scan := func(c *columns) *domain.Document {
		d, _ := scanViewed(c)
		return d
	}
	return queryRows(ctx, q, scan, viewedDocumentsSQL, ids)
}

var viewedDocumentsSQL = nameComment("ViewedDocuments") + `select ` + viewedColumns + `
	from unnest($1::uuid[]) wanted
	join lateral (select * from documents where id = wanted offset 0) d on true
	left join lateral (select * from viewer_versions where id = d.current_version_id offset 0) v on true`

// ViewedVersions reads versions in the viewer's scope and in the order of ids, each with its document and the viewer's
// relationship.
func (q *Queries) ViewedVersions(ctx context.Context, ids []domain.ID) ([]*domain.Version, error) {
	scan := func(c *columns) *domain.Version {
		_, v := scanViewed(c)
		return v
	}
	return queryRows(ctx, q, scan, viewedVersionsSQL, ids)
}

var viewedVersionsSQL = nameComment("ViewedVersions") + `select ` + viewedColumns + `
	from unnest($1::uuid[]) with ordinality wanted (version_id, n)
	join lateral (select * from viewer_versions where id = wanted.version_id offset 0) v on true
	join lateral (select * from documents where id = v.document_id offset 0) d on true order by wanted.n`
