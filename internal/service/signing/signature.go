package signing

import (
	"context"
	"crypto/rand"
	"fmt"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/store"
)

// enclosures are what a signature covers besides its own fields.
type enclosures struct {
	units []*store.OccupiedUnitsRow
	// scanChecksum is empty without a scan, and statement where the request has no fields.
	scanChecksum string
	statement    string
	ballot       ballot
	passkey      *proof.PasskeyUse
}

// addSignature completes a signature that has passed its checks, stores it, and counts it. Every signature ends here,
// whether it was given in the app, on paper or at the provider.
func (vs *versionState) addSignature(ctx context.Context, s *domain.Signature, with enclosures) error {
	earlier, err := vs.earlierSignatures(ctx)
	if err != nil {
		return err
	}
	s.Ordinal = len(earlier) + 1
	vs.completeSignature(s, with)
	if err := vs.markSigned(ctx, s.SignerID); err != nil {
		return err
	}
	if err := vs.tx.Org.CreateSignature(ctx, s); err != nil {
		return fmt.Errorf("store signature: %w", err)
	}
	if with.statement != "" {
		if err := vs.form.SaveValues(ctx, vs.tx, s, with.statement); err != nil {
			return err
		}
	}
	vs.addEvent(eventlog.Entry{
		Type:     domain.SignatureCaptured,
		Leaf:     &eventlog.Leaf{EventID: s.EventID, OccurredAt: s.SignedAt, Record: s.Record},
		Concerns: &s.SignerID,
		Data:     domain.EventData{UserID: &s.SignerID, Method: string(s.Method), SignatureID: &s.ID, HolderID: s.HolderID},
	})

	if err := vs.countSignature(ctx, s, with.units); err != nil {
		return err
	}
	vs.Signer.State = domain.SignerSigned
	return vs.countBallot(ctx, with.ballot)
}

// completeSignature changes nothing but s, and gives its record.
func (vs *versionState) completeSignature(s *domain.Signature, with enclosures) proof.SignatureRecord {
	v := vs.Version
	s.SignedAt = vs.tx.Now()
	s.ID = domain.NewID(s.SignedAt)
	s.EventID = domain.NewID(s.SignedAt)
	s.OrganizationID = v.OrganizationID
	s.DocumentID = v.DocumentID
	s.VersionID = v.ID
	s.IsPersonal = v.IsPersonal
	s.Checksum = v.File.Checksum
	s.UnitIDs = unitIDs(with.units)
	s.ValuesHash = optional.NilIfZero(proof.DataHash(with.statement))
	s.PasskeysBefore = optional.OrZero(vs.Request).PasskeysBefore
	s.Hash = proof.HashOf(s)

	questions, termsHash := vs.describeBallot(s, with.ballot)

	record := proof.RecordOf(s)
	record.SetVoteTerms(questions, termsHash)
	record.VersionNumber = v.Number
	record.ScanChecksum = with.scanChecksum
	record.Passkey = with.passkey
	record.Salt = rand.Text()
	s.Record = record.Marshal()
	return record
}

// addAddressChange puts into a signature the last change to its signer's address. There must have been one.
func (vs *versionState) addAddressChange(ctx context.Context, s *domain.Signature) error {
	change, err := vs.tx.Org.LastAddressChange(ctx, s.SignerID)
	if err != nil {
		return fmt.Errorf("read change of address: %w", err)
	}
	s.AddressChangedAt = &change.ChangedAt
	s.AddressChangedBy = &change.ChangedBy
	s.AddressChangedByName = &change.ChangedByName
	s.AddressConfirmed = change.ConfirmedAt != nil
	return nil
}

// markSigned updates the signer's row, and makes one for someone who signs without a request.
func (vs *versionState) markSigned(ctx context.Context, userID domain.ID) error {
	v := vs.Version
	switch {
	case vs.Signer == nil:
		vs.Signer = &domain.Signer{UserID: userID, Step: 1, State: domain.SignerPending, IsReader: true}
		if err := vs.tx.Org.UpsertSigner(ctx, v.ID, userID, v.DocumentID, v.IsPersonal, 1); err != nil {
			return fmt.Errorf("add signer: %w", err)
		}
	case !vs.Signer.IsReader && !v.Document.Status.IsErased():
		vs.Signer.IsReader = true
		if err := vs.tx.Org.SetSignerIsReader(ctx, true, v.ID, userID); err != nil {
			return fmt.Errorf("let signer read: %w", err)
		}
	}
	if err := vs.tx.Org.MarkSignerSigned(ctx, v.ID, userID); err != nil {
		return fmt.Errorf("mark signer as signed: %w", err)
	}
	return nil
}

// storedSignature reads the signature of a signer who has signed.
func (vs *versionState) storedSignature(ctx context.Context) (*domain.Signature, error) {
	signature, err := vs.tx.Org.SignatureOf(ctx, vs.Version.ID, vs.Signer.UserID)
	if err != nil {
		return nil, fmt.Errorf("read signature: %w", err)
	}
	return signature, nil
}

// unitsSignedFor is the unit that the signer chose or, when counting by unit, all of theirs that are asked.
func (vs *versionState) unitsSignedFor(
	ctx context.Context, signerID domain.ID, chosen *domain.ID,
) ([]*store.OccupiedUnitsRow, error) {
	if !vs.countsByUnit() && chosen == nil {
		return nil, nil
	}
	units, err := vs.tx.Org.OccupiedUnits(ctx, vs.Version.ID, signerID)
	if err != nil {
		return nil, fmt.Errorf("read signer's units: %w", err)
	}
	if chosen != nil && !slices.Contains(unitIDs(units), *chosen) {
		return nil, domain.Invalid("unitId", "A signature can be given only for a unit that the signer signs for.")
	}
	return slices.DeleteFunc(units, func(unit *store.OccupiedUnitsRow) bool {
		if vs.countsByUnit() {
			return unit.State == unitDropped
		}
		return unit.UnitID != *chosen
	}), nil
}
