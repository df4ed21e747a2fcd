package verification

import (
	"context"
	"fmt"
	"io"
	"iter"
	"slices"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/integration/tsa"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

func (s *Service) signature(ctx context.Context, v *domain.Viewer, id domain.ID) (*domain.Signature, error) {
	signature, err := collect.First(s.Authorizer.Signatures(ctx, v, id))
	if err == nil && signature == nil {
		err = files.InvalidLink()
	}
	return signature, err
}

// Receipt is one signature's proof as a file.
func (s *Service) Receipt(ctx context.Context, v *domain.Viewer, signatureID domain.ID) (*files.Download, error) {
	signature, err := s.signature(ctx, v, signatureID)
	if err != nil {
		return nil, err
	}
	receipts, err := s.Prove(ctx, signature)
	return &files.Download{Name: "receipt-" + signatureID.String() + ".json", ContentType: "application/json", Write: func(w io.Writer) error {
		_, err := w.Write(receipts[0].Marshal())
		return err
	}}, err
}

// SignatureCertificate is a sealed PDF about one signature. It shows of the document only what the viewer may see of it now.
func (s *Service) SignatureCertificate(ctx context.Context, v *domain.Viewer, signatureID domain.ID) (*files.Download, error) {
	signature, err := s.signature(ctx, v, signatureID)
	if err != nil {
		return nil, err
	}
	version, err := collect.First(s.Authorizer.Versions(ctx, v, signature.VersionID))
	if err != nil {
		return nil, err
	}
	if version == nil {
		stored, err := collect.First(s.Store.InOrganization(v.OrganizationID).VersionFiles(ctx, []domain.ID{signature.VersionID}))
		if err != nil {
			return nil, err
		}
		version = &domain.Version{
			ID: signature.VersionID, DocumentID: signature.DocumentID, Number: optional.OrZero(stored).Number,
			Document: &domain.Document{Title: "Document " + signature.DocumentID.String()}, File: &domain.File{Checksum: signature.Checksum},
		}
	}
	return s.certificate(ctx, v, version, []domain.ID{signatureID}, false), nil
}

// VersionCertificate is a sealed PDF of all of a version's signatures so far.
func (s *Service) VersionCertificate(ctx context.Context, v *domain.Viewer, versionID domain.ID) (*files.Download, error) {
	version, err := collect.First(s.Authorizer.Versions(ctx, v, versionID))
	if err != nil {
		return nil, err
	}
	if version == nil || !authz.SeesSigners(v, version.Rights) {
		return nil, files.InvalidLink()
	}
	ids, err := s.Store.AsViewer(v).SignatureIDs(ctx, versionID)
	return s.certificate(ctx, v, version, ids, true), err
}

// certificate is made as it is sent, so nothing of it is stored that erasing would have to find.
func (s *Service) certificate(ctx context.Context, v *domain.Viewer, version *domain.Version, signatureIDs []domain.ID, isComplete bool) *files.Download {
	name := fmt.Sprintf("%s, version %d, certificate.pdf", version.Document.Title, version.Number)
	return &files.Download{Name: name, ContentType: domain.PDF, Write: func(w io.Writer) error {
		q := s.Store.AsViewer(v)
		organization, err := q.Organization(ctx)
		if err != nil {
			return err
		}
		head, err := s.Log.Flush(ctx, v.OrganizationID)
		if err != nil {
			return err
		}
		signer, err := s.Log.Signer(head)
		if err != nil {
			return err
		}
		subject := certificate.Subject{
			Organization: organization.Name, VerifierKey: signer.VerifierKey(), Title: version.Document.Title,
			DocumentID: version.DocumentID.String(), VersionID: version.ID.String(), VersionNumber: version.Number,
			FileName: version.File.Name, ContentType: version.File.ContentType, Checksum: version.File.Checksum,
			SigningStatus: string(version.SigningStatus), IsComplete: isComplete,
		}
		var f *domain.File
		if version.Rights.Download {
			if f, err = q.File(ctx, version.FileID); err != nil {
				return store.IfNoRows(err, files.InvalidLink())
			}
			original, err := s.Files.Open(ctx, f)
			if err != nil {
				return err
			}
			defer original.Close()
			subject.Original = original
		}
		options := certificate.Options{Seal: s.Seal, Timestamp: tsa.New(s.TimestampURL), Now: s.Store.Clock.Now(), SignStatement: signer.SignStatement}
		err = certificate.Write(ctx, w, options, subject, s.entries(ctx, q, head, signatureIDs))
		if domain.CodeOf(err) == domain.Internal && f != nil && s.Files.IsAltered(ctx, f) {
			return files.ErrAltered
		}
		return err
	}}
}

// entries holds one page of signatures in memory at a time.
func (s *Service) entries(ctx context.Context, q *store.Queries, head *store.LogHeadRow, signatureIDs []domain.ID) iter.Seq2[certificate.Entry, error] {
	return func(yield func(certificate.Entry, error) bool) {
		for ids := range slices.Chunk(signatureIDs, domain.MaxPageSize) {
			page, err := s.entriesOf(ctx, q, head, ids)
			if err != nil {
				yield(certificate.Entry{}, err)
				return
			}
			for _, entry := range page {
				if !yield(entry, nil) {
					return
				}
			}
		}
	}
}

func (s *Service) entriesOf(ctx context.Context, q *store.Queries, head *store.LogHeadRow, ids []domain.ID) ([]certificate.Entry, error) {
	signatures, err := q.Signatures(ctx, ids)
	if err != nil {
		return nil, err
	}
	if len(signatures) < len(ids) {
		return nil, files.InvalidLink()
	}
	slices.SortFunc(signatures, func(a, b *domain.Signature) int { return a.ID.Compare(b.ID) })
	receipts, err := s.proveAt(ctx, head, signatures)
	if err != nil {
		return nil, err
	}
	unitNames, err := q.UnitNames(ctx, signatures)
	if err != nil {
		return nil, err
	}
	recorders, err := q.Users(ctx, collect.Map(signatures, func(s *domain.Signature) domain.ID { return optional.OrZero(s.RecordedBy) }))
	byID := collect.Index(recorders, func(u *domain.User) domain.ID { return u.ID })
	entries := make([]certificate.Entry, len(signatures))
	for i, signature := range signatures {
		entries[i] = certificate.Entry{
			Receipt: receipts[i], Data: optional.OrZero(signature.Data), UnitNames: unitNames[signature.ID],
			RecordedByName: optional.OrZero(byID[optional.OrZero(signature.RecordedBy)]).Name,
		}
	}
	return entries, err
}
