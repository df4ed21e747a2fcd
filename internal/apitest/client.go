package apitest

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"testing"

	"github.com/tidwall/gjson"

	"github.com/countersign-io/countersign/internal/domain"
)

// Vars are a request's variables, or an input object.
type Vars = map[string]any

var httpClient = &http.Client{
	Transport:     &http.Transport{MaxIdleConnsPerHost: 32},
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// Client calls the API as one user. It works against any server at URL, also the real binary.
type Client struct {
	T              testing.TB
	URL            string
	Token          string
	TokenID        string
	ID             string
	OrganizationID string
	// Header is added to each request.
	Header http.Header
}

// On is the same user at another node.
func (c *Client) On(n *Node) *Client {
	other := *c
	other.URL = n.URL
	return &other
}

// WithKey is the same user, who sends an idempotency key with each request.
func (c *Client) WithKey(key string) *Client {
	other := *c
	other.Header = http.Header{"Idempotency-Key": {key}}
	return &other
}

// In is the same user in a subtest.
func (c *Client) In(t testing.TB) *Client {
	other := *c
	other.T = t
	return &other
}

// Response is a whole answer. Its paths start at "data" and "errors".
type Response struct {
	gjson.Result
	Status int
	Header http.Header
	Body   []byte
}

// Code is that of the first error, or empty.
func (r Response) Code() domain.ErrorCode {
	return domain.ErrorCode(r.Get("errors.0.extensions.code").String())
}

// Fetch makes any HTTP request, and follows no redirect. It is safe on any goroutine: a failure has the status 0.
func Fetch(method, url string, body []byte, header http.Header) Response {
	request, err := http.NewRequest(method, url, bytes.NewReader(body))
	if err != nil {
		return Response{Body: []byte(err.Error())}
	}
	if header != nil {
		request.Header = header
	}

	response, err := httpClient.Do(request)
	if err != nil {
		return Response{Body: []byte(err.Error())}
	}
	defer response.Body.Close()

	answer, err := io.ReadAll(response.Body)
	if err != nil {
		return Response{Body: []byte(err.Error())}
	}
	return Response{Result: gjson.ParseBytes(answer), Status: response.StatusCode, Header: response.Header, Body: answer}
}

// Do sends an operation, and checks nothing. It is safe on any goroutine.
func (c *Client) Do(query string, variables Vars) Response {
	body, err := json.Marshal(Vars{"query": query, "variables": variables})
	if err != nil {
		panic(err)
	}
	header := http.Header{"Content-Type": {"application/json"}}
	maps.Copy(header, c.Header)
	if c.Token != "" {
		header.Set("Authorization", "Bearer "+c.Token)
	}
	return Fetch(http.MethodPost, c.URL+"/graphql", body, header)
}

// Must sends an operation that has to succeed, and gives its data.
func (c *Client) Must(query string, variables Vars) gjson.Result {
	c.T.Helper()
	response := c.Do(query, variables)
	if response.Status != http.StatusOK || response.Get("errors").Exists() {
		c.T.Fatalf("%s\nwith %v\ngave %d %.2000s", query, variables, response.Status, response.Body)
	}
	return response.Get("data")
}

// Fails sends an operation that has to give this code, and gives the error.
func (c *Client) Fails(code domain.ErrorCode, query string, variables Vars) gjson.Result {
	c.T.Helper()
	response := c.Do(query, variables)
	if response.Code() != code {
		c.T.Fatalf("%s\nwith %.300v\nmust give %s, and gave %d %.2000s",
			query, variables, code, response.Status, response.Body)
	}
	return response.Get("errors.0")
}

// Equal compares what the API gave with JSON, whatever the order of keys and the spacing.
func Equal(t testing.TB, got gjson.Result, want string) {
	t.Helper()
	have, _ := json.Marshal(got.Value())
	wanted, _ := json.Marshal(gjson.Parse(want).Value())
	if !gjson.Valid(want) || !got.Exists() || !bytes.Equal(have, wanted) {
		t.Fatalf("got  %s\nwant %s", have, want)
	}
}
