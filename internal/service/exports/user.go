package exports

import (
	"context"
	_ "embed"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/collect"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
	"github.com/countersign-io/countersign/internal/service/files"
	"github.com/countersign-io/countersign/store"
)

//go:embed readme_user.txt
var userReadme []byte

// MayExport says whether a viewer gets a link to a user's export.
func MayExport(v *domain.Viewer, userID domain.ID) bool {
	readsAll := v.Tier == domain.TierFull || v.Tier == domain.TierRead
	return readsAll && (userID == v.UserID || v.IsAdministrator())
}

// OfUser is a ZIP of what is held about a user, as far as the viewer may see it. It is made as it is sent.
func (s *Service) OfUser(ctx context.Context, v *domain.Viewer, userID domain.ID) (*files.Download, error) {
	if !MayExport(v, userID) {
		return nil, files.InvalidLink()
	}
	u, err := s.Store.InOrganization(v.OrganizationID).User(ctx, "", userID)
	if err != nil {
		return nil, fmt.Errorf("read user: %w", err)
	}

	write := func(w io.Writer) error {
		e := &userExport{
			export:   s.newExport(v, newZipArchive(w, s.Store.Clock.Now())),
			user:     u,
			versions: map[domain.ID]*domain.Version{},
			titles:   map[domain.ID]string{},
		}
		return e.write(ctx)
	}
	return &files.Download{Name: u.Name + ", data.zip", ContentType: "application/zip", Write: write}, nil
}

type userExport struct {
	*export
	user *domain.User
	// versions and titles are those that the reader may see, by the ids of versions and of documents.
	versions map[domain.ID]*domain.Version
	titles   map[domain.ID]string
}

func (e *userExport) isOwn() bool { return e.user.ID == e.reader.UserID }

func (e *userExport) write(ctx context.Context) error {
	if err := e.addIntroduction(ctx, userReadme); err != nil {
		return err
	}
	// The documents come first, since they decide which of the other rows the reader may see.
	for _, add := range []func(context.Context) error{
		e.addDocuments, e.addOwnSignatures, e.addRequests, e.addAccount, e.addCredentials, e.addPasskeys,
		e.addProxies, e.addMail, e.addEvents,
	} {
		if err := add(ctx); err != nil {
			return err
		}
	}
	return e.archive.close()
}

// refreshReader ends an export whose reader has lost the right to it. The link's own end does not stop a download.
func (e *userExport) refreshReader(ctx context.Context) error {
	credential := e.reader.Credential
	credential.ExpiresAt = nil
	reader, err := e.Authorizer.Refresh(ctx, e.reader.With(credential))
	if err != nil {
		return err
	}
	if !MayExport(reader, e.user.ID) {
		return files.InvalidLink()
	}
	e.reader = reader
	return nil
}

func (e *userExport) addDocuments(ctx context.Context) error {
	ties, err := e.all.DocumentsOfUser(ctx, e.user.ID)
	if err != nil {
		return fmt.Errorf("list documents: %w", err)
	}
	idOf := func(tie *store.DocumentsOfUserRow) domain.ID { return tie.ID }
	tieTo := collect.Index(ties, idOf)

	for page := range slices.Chunk(collect.Map(ties, idOf), domain.MaxPageSize) {
		if err := e.refreshReader(ctx); err != nil {
			return err
		}
		visible, err := e.Authorizer.Documents(ctx, e.reader, page...)
		if err != nil {
			return err
		}
		for _, d := range visible {
			if !e.seesTie(d, tieTo[d.ID]) {
				continue
			}
			if err := e.addDocument(ctx, d); err != nil {
				return err
			}
		}
	}
	return nil
}

// seesTie says whether the reader may know what the user has to do with a document that the reader sees. Who may read
// it and who was asked to sign it are for those who manage it.
func (e *userExport) seesTie(d *domain.Document, tie *store.DocumentsOfUserRow) bool {
	return e.isOwn() || tie.IsOnRecord || (tie.NeedsManaging && d.Rights.Manage) || authz.SeesSigners(e.reader, d.Rights)
}

// addDocument lists a document, and adds the files of one that is about the user. Others are the organization's.
func (e *userExport) addDocument(ctx context.Context, d *domain.Document) error {
	isAboutUser := e.user.ID.Is(d.SubjectID)
	e.titles[d.ID] = d.Title
	ties := row{{"About them", yesOrNo(isAboutUser)}, {"Created by them", yesOrNo(d.CreatedBy == e.user.ID)}}
	if err := e.addRow("documents.csv", append(documentRow(d), ties...)); err != nil {
		return err
	}

	versions, err := e.versionsOf(ctx, d)
	if err != nil {
		return err
	}
	for _, version := range versions {
		e.versions[version.ID] = version
		if !isAboutUser {
			continue
		}
		if err := e.addVersion(ctx, version); err != nil {
			return err
		}
	}
	return nil
}

// addOwnSignatures adds those in the user's name and those that they gave for another, each with the copy that shows it
// alone.
func (e *userExport) addOwnSignatures(ctx context.Context) error {
	ids, err := e.all.SignatureIDsOfUser(ctx, e.user.ID)
	if err != nil {
		return fmt.Errorf("list signatures: %w", err)
	}
	for _, id := range ids {
		if err := e.refreshReader(ctx); err != nil {
			return err
		}
		signature, err := collect.First(e.Authorizer.Signatures(ctx, e.reader, id))
		if err != nil {
			return err
		}
		if signature == nil {
			continue
		}
		if err := e.addOwnSignature(ctx, signature); err != nil {
			return err
		}
	}
	return nil
}

func (e *userExport) addOwnSignature(ctx context.Context, s *domain.Signature) error {
	version, err := collect.First(e.Authorizer.Versions(ctx, e.reader, s.VersionID))
	if err != nil {
		return err
	}
	if err := e.addSignatures(ctx, version, []*domain.Signature{s}); err != nil {
		return err
	}
	if version == nil {
		return nil
	}
	_, err = e.addGenerated(ctx, versionFolder(version)+"signed "+s.ID.String()+".pdf", s.ID, e.Copies.OfSignature)
	return err
}

// addRequests lists what the user was asked to sign, and their answers.
func (e *userExport) addRequests(ctx context.Context) error {
	versionIDs := slices.SortedFunc(maps.Keys(e.versions), domain.ID.Compare)
	asReader := e.Store.AsViewer(e.reader)
	signers, err := asReader.SignersAmong(ctx, e.user.ID, versionIDs)
	if err != nil {
		return fmt.Errorf("read requests: %w", err)
	}
	signers = slices.DeleteFunc(signers, func(s *domain.Signer) bool {
		return !e.isOwn() && !authz.SeesSigners(e.reader, e.versions[s.VersionID].Rights)
	})
	trails, err := asReader.SignerTrails(ctx, versionIDs, slices.Repeat([]domain.ID{e.user.ID}, len(versionIDs)))
	if err != nil {
		return fmt.Errorf("read when requests were opened: %w", err)
	}
	trailOf := collect.Index(trails, func(t *domain.SignerTrail) domain.ID { return t.VersionID })

	return addRows(e.export, "requests.csv", signers, func(s *domain.Signer) row {
		trail := optional.OrZero(trailOf[s.VersionID])
		return row{
			{"Title", e.titles[s.DocumentID]},
			{"Version", strconv.Itoa(e.versions[s.VersionID].Number)},
			{"Party", text(s.Party)},
			{"State", string(s.State)},
			{"Sent at", timeText(trail.SentAt)},
			{"Opened at", timeText(trail.OpenedAt)},
			{"Declined at", timeText(s.DeclinedAt)},
			{"Decline reason", text(s.DeclineReason)},
			{"Version id", s.VersionID.String()},
		}
	})
}
