package apitest

import (
	"strings"

	"github.com/tidwall/gjson"
)

// The operations on signing links that most tests need.
const (
	CreateSigningLink = `mutation($input: CreateSigningLinkInput!) {
		createSigningLink(input: $input) { code url signingLink { id } } }`
	OpenSigningLink = `mutation($code: String!) { result: openSigningLink(code: $code) {
		secret accessToken { id user { id } } } }`
)

// SigningLink is a link that was handed out.
type SigningLink struct {
	ID   string
	Code string
	URL  string
}

// NewLink makes a link for a signer of a document's version.
func (c *Client) NewLink(d Document, signerID string, changes ...Vars) SigningLink {
	c.T.Helper()
	input := Input(Vars{"versionId": d.VersionID, "signerId": signerID}, changes...)
	created := c.Must(CreateSigningLink, input).Get("createSigningLink")
	return SigningLink{
		ID:   created.Get("signingLink.id").String(),
		Code: created.Get("code").String(),
		URL:  created.Get("url").String(),
	}
}

// OpenLink gives a client with a new SIGN token.
func (c *Client) OpenLink(code string) *Client {
	c.T.Helper()
	anonymous := &Client{T: c.T, URL: c.URL}
	return c.WithToken(anonymous.Must(OpenSigningLink, Vars{"code": code}).Get("result"))
}

// WithToken gives a client with the token of a payload that has its secret, its id and its user's.
func (c *Client) WithToken(payload gjson.Result) *Client {
	return &Client{
		T:              c.T,
		URL:            c.URL,
		OrganizationID: c.OrganizationID,
		Token:          payload.Get("secret").String(),
		TokenID:        payload.Get("accessToken.id").String(),
		ID:             payload.Get("accessToken.user.id").String(),
	}
}

// CodeOf is the code that a link's URL ends in.
func CodeOf(url string) string {
	_, code, _ := strings.Cut(url, "#code=")
	return code
}

// Outsider is an entry of a request's signers. An empty address is none.
func Outsider(name, email string) Vars {
	if email == "" {
		return Vars{"outsider": Vars{"name": name}}
	}
	return Vars{"outsider": Vars{"name": name, "email": email}}
}
