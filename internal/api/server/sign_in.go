package server

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp"
	"github.com/countersign-io/countersign/internal/service/authn"
)

const (
	// signInCookie ties the provider's answer to the browser that asked.
	signInCookie = "countersign_sign_in"
	// handOverCookie is set by the console while a signer holds a manager's device.
	handOverCookie = "countersign_handed_over"
	// maxOrganizationLength bounds what a request can put into that cookie.
	maxOrganizationLength = 100
)

// startSignIn sends a browser to the identity provider.
func (s *Server) startSignIn(w http.ResponseWriter, r *http.Request) {
	provider := s.Services.Authn.Provider
	if !provider.CanSignInBrowsers() {
		writeText(w, http.StatusNotFound, "No identity provider is configured for browsers.")
		return
	}

	isHandedOver := len(r.CookiesNamed(handOverCookie)) > 0
	providerURL, pending, err := provider.Begin(r.Context(), s.callbackURL(), isHandedOver)
	if err != nil {
		s.failSignIn(w, r, fmt.Errorf("begin sign-in: %w", err))
		return
	}

	organization := domain.Sanitize(r.URL.Query().Get("organization"), maxOrganizationLength)
	state := url.Values{"pending": {pending}, "organization": {organization}}
	s.setSignInCookie(w, state.Encode(), int(idp.SignInTimeout.Seconds()))
	redirectUncached(w, r, providerURL)
}

// finishSignIn hands the console a single-use code in the URL's fragment, which reaches no server's log.
func (s *Server) finishSignIn(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), queryTimeout)
	defer cancel()

	state := readSignInCookie(r)
	s.setSignInCookie(w, "", -1) // Deletes it.

	code, err := s.newSignInCode(ctx, state, r.URL.Query())
	if err != nil {
		s.failSignIn(w, r, err)
		return
	}
	s.redirectToConsole(w, r, "code="+code)
}

// newSignInCode checks the provider's answer against the cookie's state, and makes a code for the user that it names.
func (s *Server) newSignInCode(ctx context.Context, state, answer url.Values) (string, error) {
	auth := s.Services.Authn
	identity, err := auth.Provider.Finish(ctx, s.callbackURL(), state.Get("pending"), answer)
	if err != nil {
		return "", fmt.Errorf("finish sign-in: %w", err)
	}
	viewer, err := auth.ViewerForIdentity(ctx, identity, state.Get("organization"))
	if err != nil {
		return "", fmt.Errorf("find user for identity: %w", err)
	}
	code, err := auth.NewCode(ctx, viewer.OrganizationID, viewer.UserID, domain.IdentityProvider, viewer.VerifiedEmail)
	if err != nil {
		return "", fmt.Errorf("create sign-in code: %w", err)
	}
	return code, nil
}

// failSignIn logs the error, and tells the console only its kind.
func (s *Server) failSignIn(w http.ResponseWriter, r *http.Request, err error) {
	s.Logger.Warn("a sign-in with the identity provider failed", "error", err)

	switch {
	case errors.Is(err, idp.ErrInvalid):
		s.redirectToConsole(w, r, "error=denied")
	case errors.Is(err, authn.ErrUnverifiedAddress):
		s.redirectToConsole(w, r, "error=unverified")
	case errors.Is(err, authn.ErrOtherSubject):
		s.redirectToConsole(w, r, "error=other_identity")
	case domain.CodeOf(err) == domain.Unauthenticated:
		s.redirectToConsole(w, r, "error=no_account")
	default:
		s.redirectToConsole(w, r, "error=unavailable")
	}
}

func (s *Server) callbackURL() string { return s.PublicURL + "/auth/callback" }

func (s *Server) setSignInCookie(w http.ResponseWriter, value string, maxAgeSeconds int) {
	http.SetCookie(w, &http.Cookie{
		Name:     signInCookie,
		Value:    value,
		MaxAge:   maxAgeSeconds,
		HttpOnly: true,
		SameSite: http.SameSiteLaxMode,
		Secure:   strings.HasPrefix(s.PublicURL, "https:"),
	})
}

// readSignInCookie leaves out what is missing or malformed. Without its pending value, a sign-in is refused.
func readSignInCookie(r *http.Request) url.Values {
	cookie, err := r.Cookie(signInCookie)
	if err != nil {
		return nil
	}
	state, _ := url.ParseQuery(cookie.Value)
	return state
}

func (s *Server) redirectToConsole(w http.ResponseWriter, r *http.Request, fragment string) {
	redirectUncached(w, r, s.PublicURL+"/sign-in#"+fragment)
}

func redirectUncached(w http.ResponseWriter, r *http.Request, target string) {
	w.Header().Set("Cache-Control", "no-store")
	http.Redirect(w, r, target, http.StatusFound)
}
