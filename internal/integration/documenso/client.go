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
	apiPath     = "/api/v2"
	callTimeout = 2 * time.Minute // Enough to move the largest file that Documenso takes.
	maxAnswer   = 32 << 20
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
	if err != nil || site.Host == "" || (site.Scheme != "http" && site.Scheme != "https") ||
		site.User != nil || site.RawQuery != "" || site.Fragment != "" {
		return nil, errors.New("the Documenso URL must look like https://sign.example.org")
	}
	token = strings.TrimPrefix(strings.TrimSpace(token), "Bearer ")
	if token == "" || strings.ContainsFunc(token, func(r rune) bool { return r <= ' ' || r > '~' }) {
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

// do returns the body of a successful answer. With a body the call is a POST.
func (c *Client) do(ctx context.Context, path, contentType string, body io.Reader) (io.ReadCloser, error) {
	method := http.MethodGet
	if body != nil {
		method = http.MethodPost
	}
	request, err := http.NewRequestWithContext(ctx, method, c.site+apiPath+path, body)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Authorization", c.token)
	if body != nil {
		request.Header.Set("Content-Type", contentType)
	}
	response, err := c.http.Do(request)
	if failure := (*url.Error)(nil); errors.As(err, &failure) {
		return nil, fmt.Errorf("reach Documenso: %w", failure.Err)
	} else if err != nil {
		return nil, err
	}
	if response.StatusCode/100 != 2 {
		defer func() { _ = response.Body.Close() }()
		return nil, refusal(response)
	}
	return response.Body, nil
}

func call[Answer any](ctx context.Context, c *Client, path, contentType string, body io.Reader) (Answer, error) {
	var answer Answer
	content, err := c.do(ctx, path, contentType, body)
	if err != nil {
		return answer, err
	}
	defer func() { _ = content.Close() }()
	if err := json.NewDecoder(io.LimitReader(content, maxAnswer)).Decode(&answer); err != nil {
		return answer, fmt.Errorf("read Documenso's answer: %w", err)
	}
	return answer, nil
}

// outcome is the answer to distribute, cancel and delete.
type outcome struct {
	Success    bool            `json:"success"`
	Recipients []wireRecipient `json:"recipients"`
}

func (c *Client) command(ctx context.Context, verb, id string) (outcome, error) {
	body, err := json.Marshal(map[string]string{"envelopeId": id})
	if err != nil {
		return outcome{}, err
	}
	result, err := call[outcome](ctx, c, "/envelope/"+verb, "application/json", bytes.NewReader(body))
	if err == nil && !result.Success {
		err = fmt.Errorf("%s the envelope: Documenso reports no success", verb)
	}
	return result, err
}
