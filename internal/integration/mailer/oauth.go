package mailer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync"

	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"
)

// microsoftScope asks for what an application has been granted in Exchange Online.
const microsoftScope = "https://outlook.office365.com/.default"

// OAuth has a Sender sign in by XOAUTH2 and not with a password. The zero value turns that off.
type OAuth struct {
	TokenURL     string
	ClientID     string
	ClientSecret string
	// RefreshToken signs in as the user who granted it. Without one, the client signs in as itself.
	RefreshToken string
	// Scope is for a client that signs in as itself, and defaults to that of Microsoft 365.
	Scope string
}

func (o OAuth) check() error {
	u, err := url.Parse(o.TokenURL)
	if err != nil || u.Host == "" {
		return errors.New("OAuth needs a token URL")
	}
	isLocal := u.Scheme == "http" && isLoopback(u.Hostname())
	switch {
	case u.Scheme != "https" && !isLocal:
		return errors.New("the OAuth token URL must start with https://")
	case o.ClientID == "":
		return errors.New("OAuth needs a client id")
	case o.ClientSecret == "" && o.RefreshToken == "":
		return errors.New("OAuth needs a client secret or a refresh token")
	default:
		return nil
	}
}

// tokenClient follows no redirect, which could carry the secret elsewhere.
var tokenClient = &http.Client{
	Timeout:       stepTimeout,
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// tokenSource keeps an access token until it expires or is refused. It is safe for concurrent use.
type tokenSource struct {
	mu sync.Mutex
	// settings has the latest refresh token, since some providers replace it with each use.
	settings OAuth
	token    *oauth2.Token
}

func (s *tokenSource) get(ctx context.Context) (string, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.token.Valid() {
		return s.token.AccessToken, nil
	}

	token, err := s.fetch(context.WithValue(ctx, oauth2.HTTPClient, tokenClient))
	if err != nil {
		return "", s.explain(err)
	}
	s.token = token
	if s.settings.RefreshToken != "" {
		s.settings.RefreshToken = cmp.Or(token.RefreshToken, s.settings.RefreshToken)
	}
	return token.AccessToken, nil
}

func (s *tokenSource) forget() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.token = nil
}

func (s *tokenSource) fetch(ctx context.Context) (*oauth2.Token, error) {
	o := s.settings
	if o.RefreshToken != "" {
		endpoint := oauth2.Endpoint{TokenURL: o.TokenURL, AuthStyle: oauth2.AuthStyleInParams}
		user := oauth2.Config{ClientID: o.ClientID, ClientSecret: o.ClientSecret, Endpoint: endpoint}
		return user.TokenSource(ctx, &oauth2.Token{RefreshToken: o.RefreshToken}).Token()
	}
	client := clientcredentials.Config{
		ClientID:     o.ClientID,
		ClientSecret: o.ClientSecret,
		TokenURL:     o.TokenURL,
		Scopes:       strings.Fields(cmp.Or(o.Scope, microsoftScope)),
		AuthStyle:    oauth2.AuthStyleInParams,
	}
	return client.Token(ctx)
}

// explain leaves out the provider's description, which may repeat a secret.
func (s *tokenSource) explain(err error) error {
	refusal, ok := errors.AsType[*oauth2.RetrieveError](err)
	if !ok {
		return &sendError{text: fmt.Sprintf("cannot get an OAuth token: %.300s", err.Error())}
	}

	status := refusal.Response.StatusCode
	failure := &sendError{text: fmt.Sprintf("an OAuth token was refused: status %d %.60q", status, refusal.ErrorCode)}
	if status < http.StatusInternalServerError {
		failure.fault = senderFault
	}
	return failure
}
