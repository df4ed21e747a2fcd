package verification

import (
	"context"
	"fmt"
	"io"
	"iter"
	"slices"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/certificate"
	"github.com/countersign-io/countersign/internal/format/proof"
	"github.com/countersign-io/countersign/internal/integration/tsa"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

// certificateRequest says for whom a certificate is made, and what it lists.
type certificateRequest struct {
	viewer       *domain.Viewer
	version      *domain.Version
	signatureIDs []domain.ID
	// asOf is no later than the reading of the status, so that the status is never older than the certificate says.
	asOf time.Time

	// The rest is empty in a certificate of one signature, which must reveal no other signer.
	state      proof.RequestState
	outcome    *domain.Outcome
	soFar      *proof.Standing
	firstTitle string
}

func (r certificateRequest) subject(organizationName, verifierKey string) certificate.Subject {
	return certificate.Subject{
		Organization:  organizationName,
		VerifierKey:   verifierKey,
		Title:         r.version.Document.Title,
		DocumentID:    r.version.DocumentID.String(),
		VersionID:     r.version.ID.String(),
		VersionNumber: r.version.Number,
		FileName:      r.version.File.Name,
		ContentType:   r.version.File.ContentType,
		Checksum:      r.version.File.Checksum,
		SigningStatus: string(r.version.SigningStatus),
		FirstTitle:    r.firstTitle,
		Request:       r.state,
		SoFar:         r.soFar,
	}
}

// certificateDownload is made as it is sent, so nothing of it is stored that erasing would have to find.
func (s *Service) certificateDownload(ctx context.Context, request certificateRequest) *files.Download {
	return &files.Download{
		Name:        fmt.Sprintf("%s, version %d, certificate.pdf", request.version.Document.Title, request.version.Number),
		ContentType: domain.PDF,
		Write:       func(w io.Writer) error { return s.writeCertificate(ctx, w, request) },
	}
}

func (s *Service) writeCertificate(ctx context.Context, w io.Writer, request certificateRequest) error {
	q := s.Store.AsViewer(request.viewer)
	organization, err := q.Organization(ctx)
	if err != nil {
		return fmt.Errorf("read organization: %w", err)
	}
	head, err := s.Log.Flush(ctx, request.viewer.OrganizationID)
	if err != nil {
		return fmt.Errorf("flush log: %w", err)
	}
	signer, err := s.Log.Signer(head)
	if err != nil {
		return fmt.Errorf("load log key: %w", err)
	}

	if err := s.requireLoggedStatus(ctx, head.OrganizationID, request.version); err != nil {
		return err
	}

	subject := request.subject(organization.Name, signer.VerifierKey())
	subject.VerifyURL = s.PageURL
	if request.outcome != nil {
		receipt, err := s.proveOutcomeAt(ctx, head, request.outcome, forFile)
		if err != nil {
			return err
		}
		subject.Outcome = (*proof.OutcomeProof)(&receipt)
	}

	var attached *domain.File
	if request.version.Rights.Download {
		attached, err = q.File(ctx, request.version.FileID)
		if store.IsNoRows(err) {
			return files.InvalidLink()
		}
		if err != nil {
			return fmt.Errorf("read signed file: %w", err)
		}
		original, err := s.Files.Open(ctx, attached)
		if err != nil {
			return fmt.Errorf("open signed file: %w", err)
		}
		defer original.Close()
		subject.Original = original
	}

	options := s.sealOptions(signer, request.asOf)
	entries := s.certificateEntries(ctx, q, head, request.signatureIDs)
	if err := certificate.Write(ctx, w, options, subject, entries); err != nil {
		mayBeDueToFile := attached != nil && domain.CodeOf(err) == domain.Internal
		if mayBeDueToFile && s.Files.IsAltered(ctx, attached) {
			return files.ErrAltered
		}
		return fmt.Errorf("make certificate: %w", err)
	}
	return nil
}

func (s *Service) sealOptions(signer *proof.Signer, asOf time.Time) certificate.Options {
	return certificate.Options{
		Seal:       s.Seal,
		Timestamp:  tsa.New(s.TimestampURL),
		Validation: s.Validation,
		OnNotArchived: func(err error) {
			s.Logger.Warn("a file was sealed as B-T, not B-LTA; `countersign timestamp` can complete it", "error", err)
		},
		Now:           asOf,
		SignStatement: signer.SignStatement,
	}
}

// certificateEntries holds one page of signatures in memory at a time.
func (s *Service) certificateEntries(
	ctx context.Context, q *store.Queries, head *store.LogHeadRow, signatureIDs []domain.ID,
) iter.Seq2[certificate.Entry, error] {
	read := func(ctx context.Context, ids []domain.ID) ([]certificate.Entry, error) {
		return s.readEntries(ctx, q, head, ids)
	}
	return collect.InPages(ctx, signatureIDs, domain.MaxPageSize, read)
}

// readEntries refuses the link if the viewer of q can no longer see one of the signatures.
func (s *Service) readEntries(
	ctx context.Context, q *store.Queries, head *store.LogHeadRow, ids []domain.ID,
) ([]certificate.Entry, error) {
	signatures, err := q.Signatures(ctx, ids)
	if err != nil {
		return nil, fmt.Errorf("read signatures: %w", err)
	}
	if len(signatures) < len(ids) {
		return nil, files.InvalidLink()
	}
	slices.SortFunc(signatures, func(a, b *domain.Signature) int { return a.ID.Compare(b.ID) })

	receipts, err := s.receiptsAt(ctx, head, signatures)
	if err != nil {
		return nil, err
	}
	unitNames, err := q.UnitNames(ctx, signatures)
	if err != nil {
		return nil, fmt.Errorf("read unit names: %w", err)
	}
	names, err := readIntermediaries(ctx, q, signatures)
	if err != nil {
		return nil, err
	}
	trails, err := readTrails(ctx, q, signatures)
	if err != nil {
		return nil, err
	}
	disputeTimes, err := s.disputeTimes(ctx, head.OrganizationID, ids)
	if err != nil {
		return nil, err
	}

	entries := make([]certificate.Entry, len(signatures))
	for i, signature := range signatures {
		trail := optional.OrZero(trails[signature.SignerID])
		entries[i] = certificate.Entry{
			Receipt:           receipts[i],
			Data:              optional.OrZero(signature.Data),
			UnitNames:         unitNames[signature.ID],
			RecordedByName:    names[optional.OrZero(signature.RecordedBy)],
			TokenIssuedByName: names[optional.OrZero(signature.TokenIssuedBy)],
			SentAt:            proof.TimeText(trail.SentAt),
			OpenedAt:          proof.TimeText(trail.OpenedAt),
		}
		if disputedAt, isDisputed := disputeTimes[signature.ID]; isDisputed {
			entries[i].DisputedAt = domain.FormatTime(disputedAt)
		}
	}
	return entries, nil
}

// readIntermediaries names those who entered signatures, or handed out what they were given with.
func readIntermediaries(ctx context.Context, q *store.Queries, signatures []*domain.Signature) (nameIndex, error) {
	var ids []domain.ID
	for _, s := range signatures {
		ids = append(ids, optional.OrZero(s.RecordedBy), optional.OrZero(s.TokenIssuedBy))
	}
	users, err := q.Users(ctx, collect.Distinct(ids))
	if err != nil {
		return nil, fmt.Errorf("read users: %w", err)
	}

	names := nameIndex{}
	for _, u := range users {
		names[u.ID] = u.Name
	}
	return names, nil
}

// readTrails takes signatures of one version, and gives their signers' trails by user.
func readTrails(
	ctx context.Context, q *store.Queries, signatures []*domain.Signature,
) (map[domain.ID]*domain.SignerTrail, error) {
	versionIDs := collect.Map(signatures, func(s *domain.Signature) domain.ID { return s.VersionID })
	signerIDs := collect.Map(signatures, func(s *domain.Signature) domain.ID { return s.SignerID })
	trails, err := q.SignerTrails(ctx, versionIDs, signerIDs)
	if err != nil {
		return nil, fmt.Errorf("read signers' trails: %w", err)
	}
	return collect.Index(trails, func(t *domain.SignerTrail) domain.ID { return t.UserID }), nil
}
