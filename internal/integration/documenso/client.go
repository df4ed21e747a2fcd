// Package documenso has documents signed at a Documenso instance, through the
// envelope routes of its API v2.
//
// Every call may be repeated, and none is retried here: the caller's job queue
// does that, unless the error is an *Error that is Permanent. Errors hold no
// API token and no signing link.
package documenso

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"
)

const (
	apiPath          = "/api/v2"
	callTimeout      = 2 * time.Minute // Enough to move the largest file that Documenso takes.
	maxResponseBytes = 32 << 20
)

// Client speaks for one Documenso team. It is safe for concurrent use.
type Client struct {
	site          string
	token         string
	webhookSecret string
	http          *http.Client
}

// New takes the instance's address, with or without /api/v2, and makes no call.
// Without a webhookSecret every webhook is refused.
func New(baseURL, token, webhookSecret string) (*Client, error) {
	site, err := url.Parse(strings.TrimSpace(baseURL))
	if err != nil || !isBaseURL(site) {
		return nil, errors.New("the Documenso URL must look like https://sign.example.org")
	}
	token = strings.TrimPrefix(strings.TrimSpace(token), "Bearer ")
	if token == "" || !isVisibleASCII(token) {
		return nil, errors.New("the Documenso API token is missing or malformed: it looks like api_abc123")
	}

	return &Client{
		site:          strings.TrimSuffix(strings.TrimRight(site.String(), "/"), apiPath),
		token:         token,
		webhookSecret: webhookSecret,
		http: &http.Client{
			Timeout: callTimeout,
			// A redirect would turn a POST into a GET, and could carry the token elsewhere.
			CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		},
	}, nil
}

// isBaseURL says whether u is an http or https URL to which a path can be added.
func isBaseURL(u *url.URL) bool {
	isHTTP := u.Scheme == "http" || u.Scheme == "https"
	hasExtras := u.User != nil || u.RawQuery != "" || u.Fragment != ""
	return isHTTP && u.Host != "" && !hasExtras
}

func isVisibleASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r > '~' })
}

// do returns the body of a successful response. With a body the call is a POST.
func (c *Client) do(ctx context.Context, path, contentType string, body io.Reader) (io.ReadCloser, error) {
	method := http.MethodGet
	if body != nil {
		method = http.MethodPost
	}
	request, err := http.NewRequestWithContext(ctx, method, c.site+apiPath+path, body)
	if err != nil {
		return nil, fmt.Errorf("build request to Documenso: %w", err)
	}
	request.Header.Set("Authorization", c.token)
	if body != nil {
		request.Header.Set("Content-Type", contentType)
	}

	response, err := c.http.Do(request)
	if err != nil {
		if urlErr, ok := errors.AsType[*url.Error](err); ok {
			err = urlErr.Err // Leaves out the URL.
		}
		return nil, fmt.Errorf("reach Documenso: %w", err)
	}
	if response.StatusCode/100 != 2 {
		defer func() { _ = response.Body.Close() }()
		return nil, responseError(response)
	}
	return response.Body, nil
}

// doJSON is do for a response that is a T in JSON.
func doJSON[T any](ctx context.Context, c *Client, path, contentType string, body io.Reader) (T, error) {
	var zero T
	content, err := c.do(ctx, path, contentType, body)
	if err != nil {
		return zero, err
	}
	defer func() { _ = content.Close() }()

	var result T
	if err := json.NewDecoder(io.LimitReader(content, maxResponseBytes)).Decode(&result); err != nil {
		return zero, fmt.Errorf("read Documenso's answer: %w", err)
	}
	return result, nil
}

// commandResult is the response to distribute, cancel and delete.
type commandResult struct {
	Success    bool            `json:"success"`
	Recipients []wireRecipient `json:"recipients"`
}

// command posts an envelope's id to the route that verb names.
func (c *Client) command(ctx context.Context, verb, id string) (commandResult, error) {
	return post(ctx, c, verb, map[string]string{"envelopeId": id})
}

// post sends arguments to a route under /envelope that answers whether it succeeded.
func post[T any](ctx context.Context, c *Client, route string, arguments T) (commandResult, error) {
	body, err := json.Marshal(arguments)
	if err != nil {
		return commandResult{}, fmt.Errorf("encode request to %s: %w", route, err)
	}
	result, err := doJSON[commandResult](ctx, c, "/envelope/"+route, "application/json", bytes.NewReader(body))
	if err != nil {
		return commandResult{}, err
	}
	if !result.Success {
		return commandResult{}, fmt.Errorf("call %s: Documenso reports no success", route)
	}
	return result, nil
}
