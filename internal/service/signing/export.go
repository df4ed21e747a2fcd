package signing

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// exportHeader may grow only at its end.
var exportHeader = []string{"Name", "Email", "Units", "Step", "State", "Signed at", "Method", "Signed on", "Decline reason", "Hash", "User id", "Signature id"}

// Export is a version's signers as CSV, for those who manage it.
func (s *Service) Export(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*files.Download, error) {
	version, err := collect.First(s.Authorizer.Versions(ctx, v, versionID))
	if err != nil {
		return nil, err
	}
	if version == nil || !authz.SeesSigners(v, version.Rights) {
		return nil, files.InvalidLink()
	}
	signers, err := s.listSigners(ctx, v, store.ListSignersParams{VersionIds: []domain.ID{versionID}, Size: math.MaxInt32})
	return &files.Download{
		Name: fmt.Sprintf("%s, version %d, signers.csv", version.Document.Title, version.Number), ContentType: "text/csv; charset=utf-8",
		Write: func(w io.Writer) error { return s.writeExport(ctx, v, w, signers) },
	}, err
}

func (s *Service) writeExport(ctx context.Context, v *domain.Viewer, w io.Writer, signers []*domain.Signer) error {
	// Without the byte order mark, Excel does not read the file as UTF-8.
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	if err := out.WriteAll([][]string{exportHeader}); err != nil {
		return err
	}
	for some := range slices.Chunk(signers, domain.MaxPageSize) {
		rows, err := s.exportRows(ctx, v, some)
		if err != nil {
			return err
		}
		if err := out.WriteAll(rows); err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) exportRows(ctx context.Context, v *domain.Viewer, signers []*domain.Signer) ([][]string, error) {
	q := s.Store.AsViewer(v)
	users, err := q.Users(ctx, collect.Map(signers, func(signer *domain.Signer) domain.ID { return signer.UserID }))
	if err != nil {
		return nil, err
	}
	signatures, err := s.SignaturesAt(ctx, v, collect.Map(signers, func(signer *domain.Signer) SignerKey { return SignerKey{signer.VersionID, signer.UserID} }))
	if err != nil {
		return nil, err
	}
	unitNames, err := q.UnitNames(ctx, signatures)
	userByID := collect.Index(users, func(u *domain.User) domain.ID { return u.ID })
	bySigner := collect.Index(signatures, func(signature *domain.Signature) domain.ID { return signature.SignerID })
	return collect.Map(signers, func(signer *domain.Signer) []string {
		user := userByID[signer.UserID]
		name, email := user.Name, ""
		if v.SeesDetailsOf(user.ID) {
			email = optional.OrZero(user.Email)
		}
		var units, signedAt, method, signedOn, hash, id string
		if given := bySigner[user.ID]; given != nil {
			name, units, signedAt = given.SignerName, strings.Join(unitNames[given.ID], ", "), domain.FormatTime(given.SignedAt)
			method, signedOn, hash, id = string(given.Method), string(optional.OrZero(given.SignedOn)), given.Hash, given.ID.String()
		}
		return collect.Map([]string{
			name, email, units, strconv.Itoa(signer.Step), string(signer.State), signedAt, method, signedOn,
			optional.OrZero(signer.DeclineReason), hash, user.ID.String(), id,
		}, asText)
	}), err
}

// A spreadsheet set to another separator splits a cell at these, so what follows one must not start a formula either.
var innerFormula = regexp.MustCompile(`([;\t\r\n][ "]*)([-=+@])`)

// asText keeps a spreadsheet from running a cell as a formula.
func asText(cell string) string {
	cell = innerFormula.ReplaceAllString(cell, "$1'$2")
	if strings.IndexAny(strings.TrimLeft(cell, " "), "=+-@\t\r\n＝＋－＠") == 0 {
		return "'" + cell
	}
	return cell
}
