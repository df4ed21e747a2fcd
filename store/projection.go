package store

import (
	"slices"
	"strings"
)

// neededBy names the fields of the schema that need a column. Every other column is always read, as access and cursors do.
// A test selects each field alone, in a list and in a lookup, and fails if one is missing here.
var neededBy = map[string][]string{
	"d.title": {"title"}, "d.description": {"description"}, "d.category": {"category"}, "d.tags": {"tags"}, "d.is_public": {"isPublic"},
	"d.required_role": {"requiredRole"}, "d.subject_id": {"subject"}, "d.unit_id": {"unit"}, "d.created_by": {"createdBy"},
	"d.created_at": {"createdAt", "consent"}, "d.updated_at": {"updatedAt"}, "d.deleted_at": {"deletedAt"}, "d.consent_text_hash": {"consent"},
	"d.superseded_by": {"supersededBy"}, "d.registered_at": {"registeredAt"}, "d.legal_hold_reason": {"isOnLegalHold", "legalHoldReason"},
	"d.erases_on": {"erasesOn"}, "d.erased_by": {},

	"v.previous_version_id": {"previousVersion"}, "v.file_id": {"file"}, "v.change_summary": {"changeSummary"}, "v.expires_on": {"expiresOn", "isExpired"},
	"v.uploaded_by": {"uploadedBy"}, "v.created_at": {"createdAt"}, "v.issued_at": {"issuedAt"}, "v.signing_status": {"signingStatus", "signingProgress"},
	"v.signing_method": {"signingMethod", "signingRequest", "viewerSignature"}, "v.signed_at": {"signedAt"}, "v.revocation_reason": {"revocationReason"},
	"v.last_reminder_at": {"lastReminderAt"},

	"v.state": {"download", "thumbnail"}, "v.name": {"name"}, "v.content_type": {"contentType"}, "v.size": {"size"}, "v.checksum": {"checksum"},
	"v.is_encrypted": {"isEncrypted"}, "v.page_count": {"pageCount"}, "v.thumbnail_key": {"thumbnail"},

	"v.required": {"required", "pending"}, "v.signed": {"signed", "pending"}, "v.declined": {"declined", "pending"},
	"v.required_weight": {"percent"}, "v.signed_weight": {"percent"},
	"v.revision": {}, "v.declined_weight": {}, "v.open_step": {}, "v.last_step": {}, "v.awaited": {},
}

// projection is the part of a list of columns that a query asks for. A column costs as much to send as to find.
type projection struct {
	sql string
	// places says where each column that is read stands in the whole list.
	places []int
	whole  columns
}

// project takes the names of all fields below a list. Nil means every column.
func project(all []string, fields map[string]bool) *projection {
	p := &projection{places: make([]int, 0, len(all)), whole: make(columns, len(all))}
	kept := make([]string, 0, len(all))
	for i, column := range all {
		if needs, isOptional := neededBy[column]; fields == nil || !isOptional || slices.ContainsFunc(needs, func(field string) bool { return fields[field] }) {
			kept, p.places = append(kept, column), append(p.places, i)
		}
	}
	p.sql = strings.Join(kept, ", ")
	return p
}

// widen makes a row look as if every column had been read, and those left out were null.
func (p *projection) widen(row *columns) {
	for i, place := range p.places {
		p.whole[place] = (*row)[i]
	}
	*row = p.whole
}

// split takes apart a list of plain columns.
func split(list string) []string { return strings.Fields(strings.ReplaceAll(list, ",", " ")) }
