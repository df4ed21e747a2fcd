// Package dataset loads the benchmarks' organization. People and requests go through the use cases; documents are
// loaded by SQL, which needs a superuser, and all share the bytes of one uploaded file.
package dataset

import (
	"bytes"
	"context"
	"crypto/rand"
	_ "embed"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/countersign-io/countersign/internal/app"
	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/countersign-io/countersign/internal/domain"
)

//go:embed load.sql
var loadSQL string

// Target is a version that everyone is asked to sign.
type Target struct {
	VersionID domain.ID `json:"versionId"`
	Checksum  string    `json:"checksum"`
}

// Dataset is what the load driver needs.
type Dataset struct {
	// Tokens are the members'.
	Tokens []string `json:"tokens"`
	Sign   Target   `json:"sign"`
	Watch  Target   `json:"watch"`
	// Administrator sees everything by right, Publisher has created every document, and Guest has grants on five.
	Administrator string `json:"administrator"`
	Publisher     string `json:"publisher"`
	Guest         string `json:"guest"`
}

// Load makes one organization with members five to a unit. Of its documents 1 in 100 is public, 1 in 100 is granted to
// the role member, and each of the others to one user and one unit.
func Load(ctx context.Context, a *app.App, databaseURL string, documents, users int) (*Dataset, error) {
	if documents < 200 || users < 5 {
		return nil, errors.New("the dataset needs at least 200 documents and 5 users")
	}

	created, err := a.Authn.CreateOrganization(ctx,
		domain.Organization{Name: "Benchmark"}, domain.CreateUserInput{Name: "Administrator"})
	if err != nil {
		return nil, fmt.Errorf("create organization: %w", err)
	}
	admin, err := a.Authn.Authenticate(ctx, created.Secret, "")
	if err != nil {
		return nil, fmt.Errorf("sign in as administrator: %w", err)
	}
	fileID, err := uploadFile(ctx, a, admin)
	if err != nil {
		return nil, err
	}

	conn, err := pgx.Connect(ctx, databaseURL)
	if err != nil {
		return nil, fmt.Errorf("connect as superuser: %w", err)
	}
	defer func() { _ = conn.Close(ctx) }()

	tokenPrefix := "cs_" + rand.Text() + "_"
	placeholders := strings.NewReplacer(
		":documents", strconv.Itoa(documents),
		":users", strconv.Itoa(users),
		":organization", "'"+admin.OrganizationID.String()+"'::uuid",
		":file", "'"+fileID.String()+"'::uuid",
		":prefix", "'"+tokenPrefix+"'",
	)
	if _, err := conn.Exec(ctx, placeholders.Replace(loadSQL)); err != nil {
		return nil, fmt.Errorf("run load.sql: %w", err)
	}

	d := &Dataset{
		Administrator: created.Secret,
		Publisher:     tokenPrefix + strconv.Itoa(users+1),
		Guest:         tokenPrefix + strconv.Itoa(users+2),
	}
	for n := 1; n <= users; n++ {
		d.Tokens = append(d.Tokens, tokenPrefix+strconv.Itoa(n))
	}
	d.Sign, err = askEveryone(ctx, a, conn, admin, 0)
	if err != nil {
		return nil, err
	}
	d.Watch, err = askEveryone(ctx, a, conn, admin, 1)
	if err != nil {
		return nil, err
	}
	return d, nil
}

// askEveryone requests everyone's signature on the public document at an offset.
func askEveryone(ctx context.Context, a *app.App, conn *pgx.Conn, admin *domain.Viewer, offset int) (Target, error) {
	const query = `select current_version_id from documents where organization_id = $1::text::uuid and is_public
		order by id offset $2 limit 1`
	var versionID [16]byte
	if err := conn.QueryRow(ctx, query, admin.OrganizationID.String(), offset).Scan(&versionID); err != nil {
		return Target{}, fmt.Errorf("find a public document: %w", err)
	}

	version, err := a.Signing.Request(ctx, admin, domain.RequestSignaturesInput{
		VersionID:   versionID,
		Signers:     []domain.SignersInput{{Everyone: new(true), Step: 1}},
		ConsentText: "I agree.",
		Method:      domain.InApp,
		CountBy:     domain.ByUser,
		Notify:      true,
		Quorum:      domain.Quorum{Numerator: 1, Denominator: 1},
	})
	if err != nil {
		return Target{}, fmt.Errorf("request signatures: %w", err)
	}
	return Target{VersionID: versionID, Checksum: version.File.Checksum}, nil
}

func uploadFile(ctx context.Context, a *app.App, v *domain.Viewer) (domain.ID, error) {
	upload, err := a.Files.CreateUpload(ctx, v, domain.CreateUploadInput{FileName: "document.pdf", Encrypt: true})
	if err != nil {
		return domain.ID{}, fmt.Errorf("create upload: %w", err)
	}
	pdf := samplefiles.PDF("Document", "The text of every document in the benchmark.")
	if err := a.Files.Receive(ctx, v, upload.UploadID, bytes.NewReader(pdf), int64(len(pdf))); err != nil {
		return domain.ID{}, fmt.Errorf("send file: %w", err)
	}
	return upload.UploadID, nil
}
