package store

import (
	"context"

	"github.com/countersign-io/countersign/internal/domain"
)

// SaveSigningStatus stores a version's status and signing status.
func (q *Queries) SaveSigningStatus(ctx context.Context, v *domain.Version) error {
	return q.setSigningStatus(ctx, setSigningStatusParams{v.ID, v.Status, v.SigningStatus, v.SigningMethod, v.SignedAt, v.RevocationReason})
}

// SaveRequest creates a request, or changes its deadline and its sealed file.
func (q *Queries) SaveRequest(ctx context.Context, r *domain.SigningRequest) error {
	return q.saveRequest(ctx, saveRequestParams{
		r.VersionID, r.ID, r.DocumentID, r.Method, r.ConsentText, r.Deadline, r.NudgeOn, r.CountBy, r.QuorumNumerator,
		r.QuorumDenominator, r.QuorumMustExceed, r.RequireVerifiedIdentity, r.SessionID, r.SignedFileID, r.RequestedBy, r.RequestedAt,
	})
}

// SaveSignerGroup names a group in a request, or moves it to another step.
func (q *Queries) SaveSignerGroup(ctx context.Context, g *domain.SignerGroup) error {
	return q.saveSignerGroup(ctx, saveSignerGroupParams{g.VersionID, g.PrincipalID, g.UserID, g.UnitID, g.RoleKey, g.Everyone, g.Step})
}

// SaveTally stores a version's counts.
func (q *Queries) SaveTally(ctx context.Context, v *domain.Version) error {
	t := &v.Tally
	return q.saveTally(ctx, saveTallyParams{
		v.ID, t.Revision, t.Required, t.Signed, t.Declined, t.RequiredWeight, t.SignedWeight, t.DeclinedWeight, t.OpenStep, t.LastStep, t.Awaited,
	})
}

// CreateSignature stores a signature for good.
func (q *Queries) CreateSignature(ctx context.Context, s *domain.Signature) error {
	return q.createSignature(ctx, createSignatureParams{
		s.ID, s.DocumentID, s.VersionID, s.IsPersonal, s.Checksum, s.SignerID, s.SignerName, orEmpty(s.UnitIDs), s.Method, s.Type, s.Data,
		s.SignedAt, s.SignedOn, s.RecordedBy, s.ScanFileID, s.Authentication, s.VerifiedEmail, s.TokenID, s.TokenIssuedBy, s.IPAddress,
		s.UserAgent, s.Device, s.Location, s.ConsentText, s.ConsentCheckboxID, s.Hash, s.EventID, s.Record,
	})
}
