package server

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp"
)

// pendingCookie ties the provider's answer to the browser that asked.
const pendingCookie = "countersign_sign_in"

func (s *Server) callbackURL() string { return s.PublicURL + "/auth/callback" }

func (s *Server) setPending(w http.ResponseWriter, value string, seconds int) {
	http.SetCookie(w, &http.Cookie{
		Name: pendingCookie, Value: value, MaxAge: seconds, HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: strings.HasPrefix(s.PublicURL, "https:"),
	})
}

// startSignIn sends a browser to the identity provider.
func (s *Server) startSignIn(w http.ResponseWriter, r *http.Request) {
	provider := s.Services.Auth.Provider
	if !provider.CanSignInBrowsers() {
		writeText(w, http.StatusNotFound, "No identity provider is configured for browsers.")
		return
	}
	to, pending, err := provider.Begin(r.Context(), s.callbackURL())
	if err != nil {
		s.returnToConsole(w, r, "", err)
		return
	}
	s.setPending(w, url.Values{"pending": {pending}, "organization": {domain.Sanitize(r.URL.Query().Get("organization"), 100)}}.Encode(), int(idp.SignInTime.Seconds()))
	w.Header().Set("Cache-Control", "no-store")
	http.Redirect(w, r, to, http.StatusFound)
}

// finishSignIn hands the console a single-use code in the URL's fragment, which reaches no server's log.
func (s *Server) finishSignIn(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), queryTimeout)
	defer cancel()
	var kept url.Values
	if cookie, err := r.Cookie(pendingCookie); err == nil {
		kept, _ = url.ParseQuery(cookie.Value)
	}
	s.setPending(w, "", -1)
	code, err := s.codeFor(ctx, kept, r.URL.Query())
	s.returnToConsole(w, r, code, err)
}

func (s *Server) codeFor(ctx context.Context, kept, answer url.Values) (string, error) {
	auth := s.Services.Auth
	identity, err := auth.Provider.Finish(ctx, s.callbackURL(), kept.Get("pending"), answer)
	if err != nil {
		return "", err
	}
	v, err := auth.ViewerForIdentity(ctx, identity, kept.Get("organization"))
	if err != nil {
		return "", err
	}
	return auth.NewCode(ctx, v.OrganizationID, v.UserID, domain.IdentityProvider, v.VerifiedEmail)
}

func (s *Server) returnToConsole(w http.ResponseWriter, r *http.Request, code string, failure error) {
	fragment := "code=" + code
	switch {
	case failure == nil:
	case errors.Is(failure, idp.ErrInvalid):
		fragment = "error=denied"
	case domain.CodeOf(failure) == domain.Unauthenticated:
		fragment = "error=no_account"
	default:
		fragment = "error=unavailable"
	}
	if failure != nil {
		s.Logger.Warn("a sign-in with the identity provider failed", "error", failure)
	}
	w.Header().Set("Cache-Control", "no-store")
	http.Redirect(w, r, s.PublicURL+"/sign-in#"+fragment, http.StatusFound)
}
