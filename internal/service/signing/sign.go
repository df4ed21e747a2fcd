package signing

import (
	"context"
	"crypto/rand"
	"errors"
	"slices"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// Sign takes the viewer's signature. Signing again gives the first one.
func (s *Service) Sign(ctx context.Context, v *domain.Viewer, client domain.Client, input domain.SignDocumentInput) (*domain.Signature, error) {
	given, err := describe(v, client, input)
	if err != nil {
		return nil, err
	}
	a := &attempt{viewer: v, input: input, given: given}
	if signature, err := s.signTogether(ctx, a); signature != nil || err != nil {
		return signature, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Signature, error) {
		sh, err := s.lockAsSigner(ctx, tx, input.VersionID)
		if err != nil {
			return nil, err
		}
		if sh.hasSigned() && sh.hasFile(input.Checksum) {
			return tx.Org.SignatureOf(ctx, input.VersionID, v.UserID)
		}
		if err := sh.mustAdmit(a); err != nil {
			return nil, err
		}
		signature, err := sh.sign(ctx, a)
		if err != nil {
			return nil, err
		}
		return signature, sh.save(ctx)
	})
}

// mustAdmit says why an actor who may see the version cannot make this attempt.
func (sh *versionState) mustAdmit(a *attempt) error {
	if err := sh.mustAdmitSigner(); err != nil {
		return err
	}
	if !sh.hasFile(a.input.Checksum) {
		return domain.Conflict.Errorf("This is not the checksum of the version's file. Read the document again before you sign.").At("checksum")
	}
	if sh.Request != nil && a.input.ConsentText != sh.Request.ConsentText {
		return domain.Conflict.Errorf("This is not the wording that the request asks you to agree to.").At("consentText")
	}
	return nil
}

func (sh *versionState) sign(ctx context.Context, a *attempt) (*domain.Signature, error) {
	signature := a.given
	sh.isBySigner = true
	if err := sh.take(ctx, &signature, a.input.UnitID, ""); err != nil {
		return nil, err
	}
	return &signature, nil
}

func (sh *versionState) hasFile(checksum string) bool {
	return strings.EqualFold(checksum, sh.Version.File.Checksum)
}

func (sh *versionState) hasSigned() bool {
	return sh.Signer != nil && sh.Signer.State == domain.SignerSigned
}

// mustAdmitSigner says why the actor cannot sign in the app now.
func (sh *versionState) mustAdmitSigner() error {
	actor := sh.tx.Actor
	if err := sh.mustBeOpen(); err != nil {
		return err
	}
	if sh.Request == nil && actor.UserID.Is(sh.Version.Document.SubjectID) {
		return nil
	}
	if err := sh.mustBeSignersTurn(sh.today()); err != nil {
		return err
	}
	if sh.isExternal() {
		return domain.InvalidTransition.Errorf("This version is signed at the external provider. Use your `signingUrl`.")
	}
	if sh.Request.RequireVerifiedIdentity && !actor.Method.IsVerified() {
		return domain.Forbidden.Errorf("This request needs a verified identity. Sign in with the identity provider, or by a link to an address of your own.")
	}
	return nil
}

// take completes a signature by the sheet's signer, stores it, and counts it.
func (sh *versionState) take(ctx context.Context, s *domain.Signature, unitID *domain.ID, scanChecksum string) error {
	v, q := sh.Version, sh.tx.Org
	units, err := sh.unitsSignedFor(ctx, s.SignerID, unitID)
	if err != nil {
		return err
	}
	s.SignedAt = sh.tx.Now()
	s.OrganizationID, s.ID, s.EventID = v.OrganizationID, domain.NewID(s.SignedAt), domain.NewID(s.SignedAt)
	s.DocumentID, s.VersionID, s.IsPersonal, s.Checksum, s.UnitIDs = v.DocumentID, v.ID, v.IsPersonal, v.File.Checksum, unitIDs(units)
	s.Hash = proof.HashOf(s)
	record := proof.RecordOf(s)
	record.VersionNumber, record.ScanChecksum, record.Salt = v.Number, scanChecksum, rand.Text()
	s.Record = record.Marshal()

	if sh.Signer == nil {
		err = q.UpsertSigner(ctx, v.ID, s.SignerID, v.DocumentID, v.IsPersonal, 1)
	} else if !sh.Signer.IsReader && !v.Document.Status.IsErased() {
		err = q.MakeSignerReader(ctx, v.ID, s.SignerID)
	}
	if err := errors.Join(err, q.SetSignerState(ctx, domain.SignerSigned, nil, v.ID, s.SignerID), q.CreateSignature(ctx, s)); err != nil {
		return err
	}
	sh.note(eventlog.Entry{
		Type: domain.SignatureCaptured, Signature: s, Concerns: &s.SignerID, Data: domain.EventData{UserID: &s.SignerID, Method: string(s.Method)},
	})
	if sh.Request != nil {
		return sh.countSignature(ctx, units)
	}
	v.Tally.Add(domain.SignerSigned, 1, 1)
	if v.SigningStatus != domain.Unsigned {
		return nil
	}
	if v.SigningMethod = &s.Method; s.Method == domain.ManualPaper {
		err = sh.move(ctx, domain.PendingSigning)
	}
	return errors.Join(err, sh.move(ctx, domain.Signed))
}

// unitsSignedFor is the unit that the signer chose or, when counting by unit, all of theirs that are asked.
func (sh *versionState) unitsSignedFor(ctx context.Context, signerID domain.ID, chosen *domain.ID) ([]*store.OccupiedUnitsRow, error) {
	isByUnit := sh.Request != nil && sh.Request.CountBy == domain.ByUnit
	if !isByUnit && chosen == nil {
		return nil, nil
	}
	units, err := sh.tx.Org.OccupiedUnits(ctx, sh.Version.ID, signerID)
	if err != nil {
		return nil, err
	}
	if chosen != nil && !slices.Contains(unitIDs(units), *chosen) {
		return nil, domain.Invalid("unitId", "A signature can be given only for a unit that the signer occupies.")
	}
	return slices.DeleteFunc(units, func(unit *store.OccupiedUnitsRow) bool {
		return isByUnit && unit.State == unitDropped || !isByUnit && unit.UnitID != *chosen
	}), nil
}

// Decline records that the viewer will not sign. They still may, later.
func (s *Service) Decline(ctx context.Context, v *domain.Viewer, versionID domain.ID, reason *string) (*domain.Version, error) {
	if err := domain.CheckLength("reason", reason, domain.MaxDescription); err != nil {
		return nil, err
	}
	return store.WithTxResult(ctx, s.Store, v, func(tx *store.Tx) (*domain.Version, error) {
		sh, err := s.lockAsSigner(ctx, tx, versionID)
		if err != nil {
			return nil, err
		}
		if err := errors.Join(sh.mustBeOpen(), sh.mustBeSignersTurn(sh.today())); err != nil {
			return nil, err
		}
		if sh.hasSigned() {
			return nil, domain.InvalidTransition.Errorf("You have signed this version, and a signature cannot be taken back.")
		}
		sh.isBySigner = true
		if err := sh.decline(ctx, reason); err != nil {
			return nil, err
		}
		return s.Authorizer.Version(ctx, tx, versionID, domain.ActionView)
	})
}

func (sh *versionState) decline(ctx context.Context, reason *string) error {
	signer := sh.Signer
	if err := sh.tx.Org.SetSignerState(ctx, domain.SignerDeclined, reason, sh.Version.ID, signer.UserID); err != nil || signer.State == domain.SignerDeclined {
		return err
	}
	sh.note(eventlog.Entry{Type: domain.SignatureDeclined, Concerns: &signer.UserID, Data: domain.EventData{UserID: &signer.UserID}})
	if err := sh.recountAndSettle(ctx); err != nil {
		return err
	}
	return sh.save(ctx)
}
