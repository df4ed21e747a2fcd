package files

import (
	"context"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
)

// LinkKind says what a link leads to.
type LinkKind byte

// The object of a link is an upload, a file, a signature, a version, a template, a batch or a user.
const (
	UploadLink LinkKind = iota + 1
	DownloadLink
	ThumbnailLink
	ReceiptLink
	SignatureCertificateLink
	VersionCertificateLink
	ExportLink
	SignatureCopyLink
	VersionCopyLink
	ReadableCopyLink
	UploadAsPDFLink
	EmptySheetLink
	BatchExportLink
	BatchCopiesLink
	UserExportLink
	UnitsExportLink
)

// LinkPath is the route under which links are served.
const LinkPath = "/files/"

// uploadLifetime is how long a PUT may take to begin.
const uploadLifetime = time.Hour

// Links makes and checks URLs that need no header. A link grants nothing: it names its holder, whose rights are read
// again each time it is used.
type Links struct {
	Authorizer *authz.Authorizer
	Clock      *domain.Clock
	Key        keyring.MAC
	PublicURL  string
	Lifetime   time.Duration
}

// linkClaims are what a link's token holds before its MAC. The order and sizes of the fields are the token's format.
type linkClaims struct {
	Kind          LinkKind
	SharesMailbox bool
	// ExpiresAt is in Unix milliseconds.
	ExpiresAt    int64
	Organization domain.ID
	User         domain.ID
	Token        domain.ID
	Object       domain.ID
}

// Make returns a link for the viewer. It ends no later than their credential.
func (l *Links) Make(v *domain.Viewer, kind LinkKind, object domain.ID) *domain.Link {
	if kind == UploadLink || kind == UploadAsPDFLink {
		return l.MakeLasting(v, kind, object, uploadLifetime)
	}
	return l.MakeLasting(v, kind, object, l.Lifetime)
}

// MakeLasting is Make with another lifetime.
func (l *Links) MakeLasting(v *domain.Viewer, kind LinkKind, object domain.ID, lifetime time.Duration) *domain.Link {
	expiresAt := l.Clock.Now().Add(lifetime)
	if v.ExpiresAt != nil && v.ExpiresAt.Before(expiresAt) {
		expiresAt = *v.ExpiresAt
	}

	token := l.encodeToken(linkClaims{
		Kind:          kind,
		SharesMailbox: v.SharesMailbox(),
		ExpiresAt:     expiresAt.UnixMilli(),
		Organization:  v.OrganizationID,
		User:          v.UserID,
		Token:         optional.OrZero(v.TokenID),
		Object:        object,
	})
	return &domain.Link{URL: l.PublicURL + LinkPath + token, ExpiresIn: int(lifetime.Seconds())}
}

// InvalidLink is the one answer to a link that does not work, whatever the reason.
func InvalidLink() error {
	return domain.NotFound.Errorf("This link has expired, or you may no longer see what it led to. Ask for a new one.")
}

// Open checks a link's token, and gives its holder as they are now.
func (l *Links) Open(
	ctx context.Context, token string,
) (holder *domain.Viewer, kind LinkKind, object domain.ID, err error) {
	claims, ok := l.decodeToken(token)
	if !ok {
		return nil, 0, domain.ID{}, InvalidLink()
	}

	// This also refuses a link that has expired.
	holder, err = l.Authorizer.Refresh(ctx, claims.holder())
	if domain.CodeOf(err) == domain.Unauthenticated {
		return nil, 0, domain.ID{}, InvalidLink()
	}
	if err != nil {
		return nil, 0, domain.ID{}, fmt.Errorf("read the link's holder: %w", err)
	}
	return holder, claims.Kind, claims.Object, nil
}

func (l *Links) encodeToken(claims linkClaims) string {
	payload, _ := binary.Append(nil, binary.BigEndian, claims) // It cannot fail: the claims have a fixed size.
	mac := l.Key.Sum(payload)
	return base64.RawURLEncoding.EncodeToString(append(payload, mac...))
}

// decodeToken says whether the token is one that encodeToken made.
func (l *Links) decodeToken(token string) (linkClaims, bool) {
	raw, err := base64.RawURLEncoding.Strict().DecodeString(token)
	if err != nil {
		return linkClaims{}, false
	}
	var claims linkClaims
	size, err := binary.Decode(raw, binary.BigEndian, &claims)
	if err != nil {
		return linkClaims{}, false
	}

	payload := raw[:size]
	mac := raw[size:]
	if !l.Key.Matches(mac, payload) {
		return linkClaims{}, false
	}
	return claims, true
}

// holder is who the link was made for, with a credential that ends with the link and no rights yet.
func (c linkClaims) holder() *domain.Viewer {
	credential := domain.Credential{
		Tier:      domain.TierFull,
		TokenID:   optional.NilIfZero(c.Token),
		ExpiresAt: new(time.UnixMilli(c.ExpiresAt)),
	}
	if c.SharesMailbox {
		credential.Method = domain.SharedEmailLink
	}
	return &domain.Viewer{OrganizationID: c.Organization, UserID: c.User, Credential: credential}
}
