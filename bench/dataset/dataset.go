// Package dataset loads the benchmarks' organization. People and requests go through the use cases; documents are loaded
// by SQL, which needs a superuser, and all share the bytes of one uploaded file.
package dataset

import (
	"bytes"
	"context"
	"crypto/rand"
	_ "embed"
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

// Load makes one organization with members five to a unit. Of its documents 1 in 100 is public, 1 in 100 is granted to the
// role member, and each of the others to one user and one unit.
func Load(ctx context.Context, a *app.App, databaseURL string, documents, users int) (*Dataset, error) {
	if documents < 200 || users < 5 {
		return nil, fmt.Errorf("the dataset needs at least 200 documents and 5 users")
	}
	founded, err := a.Auth.CreateOrganization(ctx, domain.Organization{Name: "Benchmark"}, domain.CreateUserInput{Name: "Administrator"})
	if err != nil {
		return nil, err
	}
	admin, err := a.Auth.Authenticate(ctx, founded.Secret, "")
	if err != nil {
		return nil, err
	}
	file, err := upload(ctx, a, admin)
	if err != nil {
		return nil, err
	}
	conn, err := pgx.Connect(ctx, databaseURL)
	if err != nil {
		return nil, err
	}
	defer func() { _ = conn.Close(ctx) }()
	prefix := "cs_" + rand.Text() + "_"
	_, err = conn.Exec(ctx, strings.NewReplacer(
		":documents", strconv.Itoa(documents), ":users", strconv.Itoa(users),
		":organization", "'"+admin.OrganizationID.String()+"'::uuid", ":file", "'"+file.String()+"'::uuid", ":prefix", "'"+prefix+"'",
	).Replace(loadSQL))
	if err != nil {
		return nil, err
	}
	d := &Dataset{Administrator: founded.Secret, Publisher: prefix + strconv.Itoa(users+1), Guest: prefix + strconv.Itoa(users+2)}
	for n := 1; n <= users; n++ {
		d.Tokens = append(d.Tokens, prefix+strconv.Itoa(n))
	}
	for i, target := range []*Target{&d.Sign, &d.Watch} {
		err := conn.QueryRow(ctx, `select current_version_id from documents where organization_id = $1::text::uuid and is_public order by id offset $2 limit 1`,
			admin.OrganizationID.String(), i).Scan((*[16]byte)(&target.VersionID))
		if err != nil {
			return nil, err
		}
		version, err := a.Signing.Request(ctx, admin, domain.RequestSignaturesInput{
			VersionID: target.VersionID, Signers: []domain.SignersInput{{Everyone: new(true), Step: 1}}, ConsentText: "I agree.",
			Method: domain.InApp, CountBy: domain.ByUser, Quorum: domain.Quorum{Numerator: 1, Denominator: 1},
		})
		if err != nil {
			return nil, err
		}
		target.Checksum = version.File.Checksum
	}
	return d, nil
}

func upload(ctx context.Context, a *app.App, v *domain.Viewer) (domain.ID, error) {
	started, err := a.Files.CreateUpload(ctx, v, domain.CreateUploadInput{FileName: "document.pdf", Encrypt: true})
	if err != nil {
		return domain.ID{}, err
	}
	pdf := samplefiles.PDF("Document", "The text of every document in the benchmark.")
	return started.UploadID, a.Files.Receive(ctx, v, started.UploadID, bytes.NewReader(pdf), int64(len(pdf)))
}
