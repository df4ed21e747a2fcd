package apitest

import (
	"maps"
	"net/http"

	"github.com/tidwall/gjson"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
)

// The operations that most tests need, each with the one variable $input.
const (
	CreateDocument = `mutation($input: CreateDocumentInput!) { createDocument(input: $input) { document {
		id currentVersion { id file { id checksum } } draft { id file { id checksum } } } } }`
	CreateVersion = `mutation($input: CreateVersionInput!) {
		createVersion(input: $input) { version { id number status file { id checksum } } } }`
	RequestSignatures = `mutation($input: RequestSignaturesInput!) {
		requestSignatures(input: $input) { version { id signingStatus } } }`
	SignDocument = `mutation($input: SignDocumentInput!) {
		signDocument(input: $input) { signature { id hash signedAt } } }`
	GrantAccess = `mutation($input: GrantAccessInput!) { grantAccess(input: $input) { grant { id } } }`
)

// Consent is the wording that Ask and Sign use.
const Consent = "I agree."

// Input is the variables of an operation that takes $input: the defaults, and over them the changes.
func Input(defaults Vars, changes ...Vars) Vars {
	input := maps.Clone(defaults)
	for _, change := range changes {
		maps.Copy(input, change)
	}
	return Vars{"input": input}
}

// NewUser creates a user with a token that outlasts any test's clock. An empty role is none.
func (c *Client) NewUser(name, role string, changes ...Vars) *Client {
	c.T.Helper()
	input := Vars{"name": name}
	if role != "" {
		input["role"] = role
	}
	const mutation = `mutation($input: CreateUserInput!) { createUser(input: $input) { user { id } } }`
	created := c.Must(mutation, Input(input, changes...))
	return c.NewToken(created.Get("createUser.user.id").String())
}

// NewToken gives a client with a new token of a user.
func (c *Client) NewToken(userID string, changes ...Vars) *Client {
	c.T.Helper()
	const mutation = `mutation($input: CreateAccessTokenInput!) {
		createAccessToken(input: $input) { secret accessToken { id } } }`
	input := Vars{"userId": userID, "expiresAt": "2200-01-01T00:00:00Z"}
	token := c.Must(mutation, Input(input, changes...)).Get("createAccessToken")
	return &Client{
		T:              c.T,
		URL:            c.URL,
		ID:             userID,
		OrganizationID: c.OrganizationID,
		Token:          token.Get("secret").String(),
		TokenID:        token.Get("accessToken.id").String(),
	}
}

// NewUnit gives the id of a new unit.
func (c *Client) NewUnit(name string, changes ...Vars) string {
	c.T.Helper()
	const mutation = `mutation($input: CreateUnitInput!) { createUnit(input: $input) { unit { id } } }`
	created := c.Must(mutation, Input(Vars{"name": name}, changes...))
	return created.Get("createUnit.unit.id").String()
}

// SetMembership takes OCCUPANT, COORDINATOR, or an empty relation to remove the user.
func (c *Client) SetMembership(unitID string, user *Client, relation string) {
	c.T.Helper()
	variables := Vars{"unit": unitID, "user": user.ID, "relation": nil}
	if relation != "" {
		variables["relation"] = relation
	}
	c.Must(`mutation($unit: ID!, $user: ID!, $relation: UnitRelation) {
		setUnitMembership(unitId: $unit, userId: $user, relation: $relation) { unit { id } } }`, variables)
}

// SetLevel changes one of a user's levels.
func (c *Client) SetLevel(user *Client, resource, level string) {
	c.T.Helper()
	c.Must(`mutation($user: ID!, $permissions: [PermissionInput!]!) {
		setPermissions(userId: $user, permissions: $permissions) { user { id } } }`,
		Vars{"user": user.ID, "permissions": []Vars{{"resource": resource, "level": level}}})
}

// StartUpload gives an upload's id and URL.
func (c *Client) StartUpload(name string, changes ...Vars) (id, url string) {
	c.T.Helper()
	const mutation = `mutation($input: CreateUploadInput!) { createUpload(input: $input) { uploadId url } }`
	upload := c.Must(mutation, Input(Vars{"fileName": name}, changes...))
	return upload.Get("createUpload.uploadId").String(), upload.Get("createUpload.url").String()
}

// Upload sends a file, and gives the upload's id.
func (c *Client) Upload(name string, content []byte, changes ...Vars) string {
	c.T.Helper()
	id, url := c.StartUpload(name, changes...)
	if response := Fetch(http.MethodPut, url, content, nil); response.Status != http.StatusOK {
		c.T.Fatalf("the PUT gave %d %s", response.Status, response.Body)
	}
	return id
}

// Document is a document with one of its versions.
type Document struct {
	ID        string
	VersionID string
	FileID    string
	Checksum  string
}

func documentOf(id string, version gjson.Result) Document {
	return Document{
		ID:        id,
		VersionID: version.Get("id").String(),
		FileID:    version.Get("file.id").String(),
		Checksum:  version.Get("file.checksum").String(),
	}
}

// Publish creates a document, from a small PDF unless the changes name an upload.
func (c *Client) Publish(title string, changes ...Vars) Document {
	c.T.Helper()
	variables := Input(Vars{"title": title}, changes...)
	if input := variables["input"].(Vars); input["uploadId"] == nil {
		input["uploadId"] = c.Upload("document.pdf", samplefiles.PDF(title, "Some text."))
	}

	d := c.Must(CreateDocument, variables).Get("createDocument.document")
	if version := d.Get("currentVersion"); version.IsObject() {
		return documentOf(d.Get("id").String(), version)
	}
	return documentOf(d.Get("id").String(), d.Get("draft"))
}

// NewVersion adds a version with the same file, unless the changes name an upload.
func (c *Client) NewVersion(d Document, changes ...Vars) Document {
	c.T.Helper()
	created := c.Must(CreateVersion, Input(Vars{"documentId": d.ID}, changes...))
	return documentOf(d.ID, created.Get("createVersion.version"))
}

// Grant shares a document, and gives the grant's id.
func (c *Client) Grant(d Document, input Vars) string {
	c.T.Helper()
	return c.Must(GrantAccess, Input(Vars{"documentId": d.ID}, input)).Get("grantAccess.grant.id").String()
}

// Ask requests signatures.
func (c *Client) Ask(d Document, signers []Vars, changes ...Vars) {
	c.T.Helper()
	input := Vars{"versionId": d.VersionID, "signers": signers, "consentText": Consent}
	c.Must(RequestSignatures, Input(input, changes...))
}

// Signing is the variables of SignDocument.
func (d Document) Signing(changes ...Vars) Vars {
	return Input(Vars{"versionId": d.VersionID, "checksum": d.Checksum, "consentText": Consent}, changes...)
}

// Sign gives the signature's id.
func (c *Client) Sign(d Document, changes ...Vars) string {
	c.T.Helper()
	return c.Must(SignDocument, d.Signing(changes...)).Get("signDocument.signature.id").String()
}

// Version reads fields of a document's version. The result is null if that is hidden.
func (c *Client) Version(d Document, fields string) gjson.Result {
	c.T.Helper()
	return c.Must(`query($id: ID!) { version(id: $id) { `+fields+` } }`, Vars{"id": d.VersionID}).Get("version")
}

// Document reads fields of a document. The result is null if that is hidden.
func (c *Client) Document(d Document, fields string) gjson.Result {
	c.T.Helper()
	return c.Must(`query($id: ID!) { document(id: $id) { `+fields+` } }`, Vars{"id": d.ID}).Get("document")
}
