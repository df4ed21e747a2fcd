package store

import (
	"context"
	"fmt"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
)

// VersionSigning is all that a decision about signing one version needs.
type VersionSigning struct {
	// Version has its document, its file and its tally.
	Version *domain.Version
	// Request is nil if there is none.
	Request *domain.SigningRequest
	// Signer is the user asked about, or nil if they are not asked and have not signed.
	Signer *domain.Signer
}

// LockVersionSigning takes the lock of a version's document, then reads its VersionSigning, in one round trip. It is
// nil if there is no such version.
func (tx *Tx) LockVersionSigning(ctx context.Context, versionID, userID domain.ID) (*VersionSigning, error) {
	if err := tx.Org.LockDocumentOf(ctx, versionID); err != nil {
		return nil, fmt.Errorf("lock document: %w", err)
	}
	return tx.Org.VersionSigning(ctx, versionID, userID)
}

// VersionSigning reads a version's signing state in an organization's scope. It is nil if there is no such version.
func (q *Queries) VersionSigning(ctx context.Context, versionID, userID domain.ID) (*VersionSigning, error) {
	scan := func(c *columns) *VersionSigning { return scanVersionSigning(c, userID) }
	rows, err := queryRows(ctx, q, scan, versionSigningSQL, versionID, userID)
	return collect.First(rows, err)
}

func scanVersionSigning(c *columns, userID domain.ID) *VersionSigning {
	d := scanDocument(c)
	v := scanVersion(c, d)
	v.NoticeDueOn = nullable(c, date)
	v.RemindedWithin = nullable(c, integer)
	request := &domain.SigningRequest{
		OrganizationID:          v.OrganizationID,
		VersionID:               v.ID,
		DocumentID:              v.DocumentID,
		ID:                      uuid(c),
		Method:                  text[domain.SigningMethod](c),
		ConsentText:             text[string](c),
		Deadline:                nullable(c, date),
		NudgeOn:                 nullable(c, date),
		CountBy:                 text[domain.CountBy](c),
		QuorumNumerator:         integer(c),
		QuorumDenominator:       integer(c),
		QuorumMustExceed:        boolean(c),
		RequireVerifiedIdentity: boolean(c),
		IsOpen:                  boolean(c),
		SessionID:               nullable(c, text[string]),
		SignedFileID:            nullable(c, uuid),
		RequestedBy:             uuid(c),
		RequestedAt:             timestamp(c),
		ClosedAt:                nullable(c, timestamp),
		HasFields:               boolean(c),
		HasParties:              boolean(c),
		SharesSignedCopy:        boolean(c),
		AreasWereDropped:        boolean(c),
		IsVote:                  boolean(c),
		VoteClosedAt:            nullable(c, timestamp),
		AllowsProxies:           boolean(c),
		PasskeysBefore:          bigint(c),
	}
	signer := &domain.Signer{
		UserID:   userID,
		Step:     integer(c),
		State:    text[domain.SignerState](c),
		IsReader: boolean(c),
		Party:    nullable(c, text[string]),
	}

	// The outer joins give zero values where there is no request or no signer.
	signing := &VersionSigning{Version: v}
	if request.Method != "" {
		signing.Request = request
	}
	if signer.State != "" {
		signing.Signer = signer
	}
	return signing
}

var versionSigningSQL = nameComment("VersionSigning") +
	`select ` + documentColumns + `, ` + versionColumns("v", "f", "t") + `, v.notice_due_on, v.reminded_within,
		r.id, r.method, r.consent_text, r.deadline, r.nudge_on, r.count_by, r.quorum_numerator, r.quorum_denominator,
		r.quorum_must_exceed, r.require_verified_identity, r.is_open, r.session_id, r.signed_file_id,
		r.requested_by, r.requested_at, r.closed_at, r.has_fields, r.has_parties, r.shares_signed_copy,
		r.areas_were_dropped, r.is_vote, r.vote_closed_at, r.allows_proxies, r.passkeys_before,
		s.step, s.state, s.is_reader, s.party
	from document_versions v
	join lateral (select * from documents where id = v.document_id offset 0) d on true
	join lateral (select * from files where id = v.file_id offset 0) f on true
	left join signing_tallies t on t.version_id = $1
	left join signing_requests r on r.version_id = $1
	left join signers s on s.version_id = $1 and s.user_id = $2
	where v.id = $1`
