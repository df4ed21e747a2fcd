package signing

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/sheet"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// exportHeader may grow only at its end.
var exportHeader = []string{
	"Name", "Email", "Units", "Step", "State", "Signed at", "Method", "Signed on", "Decline reason", "Hash",
	"User id", "Signature id", "Disputed at", "Votes", "Proxy holder",
}

// Export is a version's signers as CSV, for those who manage it.
func (s *Service) Export(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*files.Download, error) {
	version, err := s.versionToExport(ctx, v, versionID)
	if err != nil {
		return nil, err
	}
	signers,
		err := s.listSigners(ctx, v, store.ListSignersParams{VersionIds: []domain.ID{versionID}, Size: math.MaxInt32})
	if err != nil {
		return nil, err
	}
	return &files.Download{
		Name:        fmt.Sprintf("%s, version %d, signers.csv", version.Document.Title, version.Number),
		ContentType: sheet.CSVType,
		Write:       func(w io.Writer) error { return s.writeExport(ctx, v, w, signers) },
	}, nil
}

func (s *Service) versionToExport(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*domain.Version, error) {
	version, err := collect.First(s.Authorizer.Versions(ctx, v, versionID))
	if err != nil {
		return nil, fmt.Errorf("read version: %w", err)
	}
	if version == nil || !authz.SeesSigners(v, version.Rights) {
		return nil, files.InvalidLink()
	}
	return version, nil
}

func (s *Service) writeExport(ctx context.Context, v *domain.Viewer, w io.Writer, signers []*domain.Signer) error {
	out, err := sheet.NewWriter(w, exportHeader)
	if err != nil {
		return err
	}
	for chunk := range slices.Chunk(signers, domain.MaxPageSize) {
		rows, err := s.exportRows(ctx, v, chunk)
		if err != nil {
			return err
		}
		if err := out.Write(rows...); err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) exportRows(ctx context.Context, v *domain.Viewer, signers []*domain.Signer) ([][]string, error) {
	q := s.Store.AsViewer(v)
	users, err := q.Users(ctx, collect.Map(signers, userIDOf))
	if err != nil {
		return nil, fmt.Errorf("read users: %w", err)
	}
	keys := collect.Map(signers, func(signer *domain.Signer) SignerKey {
		return SignerKey{VersionID: signer.VersionID, SignerID: signer.UserID}
	})
	signatures, err := s.SignaturesAt(ctx, v, keys)
	if err != nil {
		return nil, fmt.Errorf("read signatures: %w", err)
	}
	unitNames, err := q.UnitNames(ctx, signatures)
	if err != nil {
		return nil, fmt.Errorf("read unit names: %w", err)
	}
	disputes, err := q.Disputes(ctx, collect.Map(signatures, func(s *domain.Signature) domain.ID { return s.ID }))
	if err != nil {
		return nil, fmt.Errorf("read disputes: %w", err)
	}

	disputedAt := map[domain.ID]string{}
	for _, dispute := range disputes {
		disputedAt[dispute.SignatureID] = domain.FormatTime(dispute.DisputedAt)
	}
	userByID := collect.Index(users, func(u *domain.User) domain.ID { return u.ID })
	signatureByUser := collect.Index(signatures, func(s *domain.Signature) domain.ID { return s.SignerID })
	return collect.Map(signers, func(signer *domain.Signer) []string {
		signature := signatureByUser[signer.UserID]
		row := exportRow(v, signer, userByID[signer.UserID], signature, unitNames)
		given := optional.OrZero(signature)
		holder := optional.OrZero(given.HolderName)
		return append(row, disputedAt[given.ID], strings.Join(given.Choices, " "), holder)
	}), nil
}

// exportRow takes a nil signature for someone who has not signed.
func exportRow(
	v *domain.Viewer, signer *domain.Signer, user *domain.User, signature *domain.Signature,
	unitNames map[domain.ID][]string,
) []string {
	name := user.Name
	var email, units, signedAt, method, signedOn, hash, signatureID string
	if v.SeesDetailsOf(user.ID) {
		email = optional.OrZero(user.Email)
	}
	if signature != nil {
		name = signature.SignerName
		units = strings.Join(unitNames[signature.ID], ", ")
		signedAt = domain.FormatTime(signature.SignedAt)
		method = string(signature.Method)
		signedOn = string(optional.OrZero(signature.SignedOn))
		hash = signature.Hash
		signatureID = signature.ID.String()
	}
	return []string{
		name, email, units, strconv.Itoa(signer.Step), string(signer.State), signedAt, method, signedOn,
		optional.OrZero(signer.DeclineReason), hash, user.ID.String(), signatureID,
	}
}
