package copies

import (
	"context"
	"fmt"
	"io"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/media/stamp"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/i18n"
	"github.com/countersign-io/countersign/internal/service/fields"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/internal/service/verification"
	"github.com/countersign-io/countersign/store"
)

// job is one copy, for a viewer whose right to it has been checked.
type job struct {
	service *Service
	q       *store.Queries
	viewer  *domain.Viewer
	// version is as the viewer sees it.
	version *domain.Version
	state   *store.VersionSigning
	// asOf is no later than the reading of the version's status.
	asOf time.Time
	// only is nil for the whole copy.
	only *domain.Signature

	// write sets the rest.
	lang         *i18n.Language
	signatureIDs []domain.ID
	sealing      verification.Sealing
	form         *fields.Form
	// shownPresets are those that the copy prints once for all, by name.
	shownPresets map[string]string
	// soleSigners are those whose values go into the areas, by party. It is nil in one signer's own copy.
	soleSigners map[string]domain.ID
}

func (j *job) download(ctx context.Context) *files.Download {
	return &files.Download{
		Name:        fmt.Sprintf("%s, version %d, signed.pdf", j.version.Document.Title, j.version.Number),
		ContentType: domain.PDF,
		Write:       func(w io.Writer) error { return j.write(ctx, w) },
	}
}

func (j *job) write(ctx context.Context, w io.Writer) error {
	s := j.service
	source, err := s.Fields.Source(ctx, j.q, j.version.FileID)
	if err != nil {
		return err
	}
	j.signatureIDs, err = j.listSignatures(ctx)
	if err != nil {
		return err
	}
	j.sealing, err = s.Verification.PrepareSealing(ctx, j.viewer, verification.Copy{
		Version:      j.version,
		AsOf:         j.asOf,
		SignatureIDs: j.signatureIDs,
		IsWhole:      j.only == nil,
	})
	if err != nil {
		return err
	}
	content, err := j.content(ctx)
	if err != nil {
		return err
	}

	err = s.Stamper.Write(ctx, w, j.sealing.Options, source, content)
	if domain.CodeOf(err) == domain.Internal {
		return domain.Unavailable.
			Errorf("The signed copy could not be made. Try again; the signatures and their certificate stand all the same.").
			Because(err)
	}
	return err
}

func (j *job) content(ctx context.Context) (stamp.Copy, error) {
	organization, err := j.q.Organization(ctx)
	if err != nil {
		return stamp.Copy{}, fmt.Errorf("read organization: %w", err)
	}
	zone, err := domain.LoadZone(organization.TimeZone)
	if err != nil {
		return stamp.Copy{}, err
	}
	j.lang, err = j.readLanguage(ctx)
	if err != nil {
		return stamp.Copy{}, err
	}
	filled, err := j.readFilled(ctx)
	if err != nil {
		return stamp.Copy{}, err
	}
	j.shownPresets = j.form.ShownPresets(filled)
	marks, presets, err := j.marks(filled)
	if err != nil {
		return stamp.Copy{}, err
	}

	result := j.describeResult()
	if j.state.Request != nil && j.state.Request.IsVote {
		result, err = j.describeVote(ctx)
		if err != nil {
			return stamp.Copy{}, err
		}
	}

	return stamp.Copy{
		Organization:  organization.Name,
		VerifierKey:   j.sealing.VerifierKey,
		Title:         j.version.Document.Title,
		DocumentID:    j.version.DocumentID.String(),
		VersionID:     j.version.ID.String(),
		VersionNumber: j.version.Number,
		SigningStatus: string(j.version.SigningStatus),
		VerifyURL:     j.service.Verification.PageURL,
		TimeZone:      zone,
		Locale:        j.lang.Tag,
		IsComplete:    j.only == nil,
		Result:        result,
		Summary:       j.sealing.Summary.Marshal(),
		Outcome:       j.sealing.Outcome,
		Presets:       presets,
		Marks:         marks,
		Signers:       collect.InPages(ctx, j.signatureIDs, signersPageSize, j.readSigners),
	}, nil
}

// readLanguage gives the one that the viewer asks for, or else their own.
func (j *job) readLanguage(ctx context.Context) (*i18n.Language, error) {
	if j.viewer.Locale != "" {
		return i18n.For(j.viewer.Locale), nil
	}
	u, err := j.q.User(ctx, "", j.viewer.UserID)
	if err != nil {
		return nil, fmt.Errorf("read reader's language: %w", err)
	}
	return i18n.For(u.Locale), nil
}

// readFilled reads the form, and gives the values that may go into its areas.
func (j *job) readFilled(ctx context.Context) (map[string]domain.FilledField, error) {
	var err error
	j.form, err = j.service.Fields.Form(ctx, j.q, j.version.ID)
	if err != nil {
		return nil, err
	}
	if j.only == nil {
		j.soleSigners, err = fields.SoleSigners(ctx, j.q, j.version.ID)
		if err != nil {
			return nil, err
		}
		return j.service.Fields.SoleValues(ctx, j.q, j.form, j.soleSigners, j.viewer.TimeZone)
	}

	records, err := j.service.Fields.Values(ctx, j.only)
	if err != nil {
		return nil, err
	}
	return j.form.Fill(j.only, records[0], j.viewer.TimeZone), nil
}
