package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// SaveSigningStatus stores a version's status and signing status.
func (q *Queries) SaveSigningStatus(ctx context.Context, v *domain.Version) error {
	return q.setSigningStatus(ctx, setSigningStatusParams{
		ID:               v.ID,
		Status:           v.Status,
		SigningStatus:    v.SigningStatus,
		SigningMethod:    v.SigningMethod,
		SignedAt:         v.SignedAt,
		RevocationReason: v.RevocationReason,
	})
}

// SaveRequest creates a request, or stores what can change of one.
func (q *Queries) SaveRequest(ctx context.Context, r *domain.SigningRequest) error {
	return q.saveRequest(ctx, saveRequestParams{
		VersionID:               r.VersionID,
		ID:                      r.ID,
		DocumentID:              r.DocumentID,
		Method:                  r.Method,
		ConsentText:             r.ConsentText,
		Deadline:                r.Deadline,
		NudgeOn:                 r.NudgeOn,
		CountBy:                 r.CountBy,
		QuorumNumerator:         r.QuorumNumerator,
		QuorumDenominator:       r.QuorumDenominator,
		QuorumMustExceed:        r.QuorumMustExceed,
		RequireVerifiedIdentity: r.RequireVerifiedIdentity,
		SessionID:               r.SessionID,
		SignedFileID:            r.SignedFileID,
		RequestedBy:             r.RequestedBy,
		RequestedAt:             r.RequestedAt,
		HasFields:               r.HasFields,
		HasParties:              r.HasParties,
		SharesSignedCopy:        r.SharesSignedCopy,
		AreasWereDropped:        r.AreasWereDropped,
		IsVote:                  r.IsVote,
		AllowsProxies:           r.AllowsProxies,
		PasskeysBefore:          r.PasskeysBefore,
	})
}

// SaveSignerGroup names a group in a request, or moves it to another step.
func (q *Queries) SaveSignerGroup(ctx context.Context, g *domain.SignerGroup) error {
	return q.saveSignerGroup(ctx, saveSignerGroupParams{
		VersionID:   g.VersionID,
		PrincipalID: g.PrincipalID,
		UserID:      g.UserID,
		UnitID:      g.UnitID,
		RoleKey:     g.RoleKey,
		Everyone:    g.Everyone,
		Step:        g.Step,
		Party:       g.Party,
		OwnersOnly:  g.OwnersOnly,
	})
}

// SaveTally stores a version's counts.
func (q *Queries) SaveTally(ctx context.Context, v *domain.Version) error {
	t := &v.Tally
	return q.saveTally(ctx, saveTallyParams{
		VersionID:      v.ID,
		Revision:       t.Revision,
		Required:       t.Required,
		Signed:         t.Signed,
		Declined:       t.Declined,
		RequiredWeight: t.RequiredWeight,
		SignedWeight:   t.SignedWeight,
		DeclinedWeight: t.DeclinedWeight,
		OpenStep:       t.OpenStep,
		LastStep:       t.LastStep,
		Awaited:        t.Awaited,
		VoteCount:      optional.NilIfZero(t.VoteCount),
	})
}

// CreateSignature stores a signature for good.
func (q *Queries) CreateSignature(ctx context.Context, s *domain.Signature) error {
	return q.createSignature(ctx, createSignatureParams{
		ID:                   s.ID,
		DocumentID:           s.DocumentID,
		VersionID:            s.VersionID,
		IsPersonal:           s.IsPersonal,
		Checksum:             s.Checksum,
		SignerID:             s.SignerID,
		SignerName:           s.SignerName,
		UnitIDs:              orEmpty(s.UnitIDs),
		Method:               s.Method,
		Type:                 s.Type,
		Data:                 s.Data,
		SignedAt:             s.SignedAt,
		SignedOn:             s.SignedOn,
		RecordedBy:           s.RecordedBy,
		ScanFileID:           s.ScanFileID,
		Authentication:       s.Authentication,
		VerifiedEmail:        s.VerifiedEmail,
		TokenID:              s.TokenID,
		TokenIssuedBy:        s.TokenIssuedBy,
		IPAddress:            s.IPAddress,
		UserAgent:            s.UserAgent,
		Device:               s.Device,
		Location:             s.Location,
		ConsentText:          s.ConsentText,
		ConsentCheckboxID:    s.ConsentCheckboxID,
		Hash:                 s.Hash,
		EventID:              s.EventID,
		Record:               s.Record,
		Ordinal:              s.Ordinal,
		RecordedByName:       s.RecordedByName,
		AddressChangedAt:     s.AddressChangedAt,
		AddressChangedBy:     s.AddressChangedBy,
		AddressChangedByName: s.AddressChangedByName,
		AddressConfirmed:     s.AddressConfirmed,
		ValuesHash:           s.ValuesHash,
		Choices:              s.Choices,
		BallotNumber:         s.BallotNumber,
		ProxyID:              s.ProxyID,
		HolderID:             s.HolderID,
		HolderName:           s.HolderName,
		PasskeyID:            s.PasskeyID,
		PasskeysBefore:       s.PasskeysBefore,
	})
}
