package files

import (
	"context"
	"encoding/base64"
	"encoding/binary"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/keyring"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/authz"
)

// LinkKind says what a link leads to.
type LinkKind byte

// The object of a link is an upload, a file, a signature or a version.
const (
	UploadLink LinkKind = iota + 1
	DownloadLink
	ThumbnailLink
	ReceiptLink
	SignatureCertificateLink
	VersionCertificateLink
	ExportLink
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

type linkClaims struct {
	Kind                              LinkKind
	SharesMailbox                     bool
	ExpiresAt                         int64
	Organization, User, Token, Object domain.ID
}

// Make returns a link for the viewer. It ends no later than their credential.
func (l *Links) Make(v *domain.Viewer, kind LinkKind, object domain.ID) *domain.Link {
	lifetime := l.Lifetime
	if kind == UploadLink {
		lifetime = uploadLifetime
	}
	expiresAt := l.Clock.Now().Add(lifetime)
	if v.ExpiresAt != nil && v.ExpiresAt.Before(expiresAt) {
		expiresAt = *v.ExpiresAt
	}
	claims, _ := binary.Append(nil, binary.BigEndian, linkClaims{ // The claims have a fixed size.
		Kind: kind, SharesMailbox: v.SharesMailbox(), ExpiresAt: expiresAt.UnixMilli(),
		Organization: v.OrganizationID, User: v.UserID, Token: optional.OrZero(v.TokenID), Object: object,
	})
	token := base64.RawURLEncoding.EncodeToString(append(claims, l.Key.Sum(claims)...))
	return &domain.Link{URL: l.PublicURL + LinkPath + token, ExpiresIn: int(lifetime.Seconds())}
}

// InvalidLink is the one answer to a link that does not work, whatever the reason.
func InvalidLink() error {
	return domain.NotFound.Errorf("This link has expired, or you may no longer see what it led to. Ask for a new one.")
}

// Open checks a link's token, and gives its holder as they are now.
func (l *Links) Open(ctx context.Context, token string) (holder *domain.Viewer, kind LinkKind, object domain.ID, err error) {
	var claims linkClaims
	raw, err := base64.RawURLEncoding.Strict().DecodeString(token)
	if err != nil {
		return nil, 0, object, InvalidLink()
	}
	n, err := binary.Decode(raw, binary.BigEndian, &claims)
	if err != nil || !l.Key.Matches(raw[n:], raw[:n]) {
		return nil, 0, object, InvalidLink()
	}
	holder = &domain.Viewer{OrganizationID: claims.Organization, UserID: claims.User, Credential: domain.Credential{
		Tier: domain.TierFull, TokenID: optional.NilIfZero(claims.Token), ExpiresAt: new(time.UnixMilli(claims.ExpiresAt)),
	}}
	if claims.SharesMailbox {
		holder.Method = domain.SharedEmailLink
	}
	if holder, err = l.Authorizer.Refresh(ctx, holder); domain.CodeOf(err) == domain.Unauthenticated {
		err = InvalidLink()
	}
	return holder, claims.Kind, claims.Object, err
}
