package authn_test

import (
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/alecthomas/kong"
	"github.com/golang-jwt/jwt/v5"

	. "github.com/countersign-io/countersign/internal/apitest"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/integration/idp/idptest"
)

// recipeBlock is the first block of code in that language under a heading of docs/identity.md.
func recipeBlock(t *testing.T, heading, language string) string {
	manual, err := os.ReadFile("../../../docs/identity.md")
	must(t, err)
	return string(regexp.MustCompile("(?s)\n## " + heading + "\n.*?```" + language + "\n(.*?)```").FindSubmatch(manual)[1])
}

// followRecipe starts a provider, and a node with the manual's settings in which only the host and the client differ.
func followRecipe(t *testing.T, heading string, kind idptest.Kind, changes ...func(*Config)) (*idptest.Server, *Node) {
	recipe := recipeBlock(t, heading, "sh")
	issuer, err := url.Parse(regexp.MustCompile(`ISSUER=(\S+)`).FindStringSubmatch(recipe)[1])
	must(t, err)
	provider := idptest.Start(t, kind, issuer.Path)
	recipe = strings.NewReplacer(
		"https://"+issuer.Host, provider.URL,
		"=CLIENT_ID", "="+provider.ClientID,
		"=CLIENT_SECRET", "="+provider.ClientSecret,
	).Replace(recipe)

	var flags []string
	for setting := range strings.FieldsSeq(recipe) {
		name, value, _ := strings.Cut(strings.TrimPrefix(setting, "COUNTERSIGN_"), "=")
		flags = append(flags, "--"+strings.ReplaceAll(strings.ToLower(name), "_", "-"), value)
	}
	var given Config
	_, err = kong.Must(&given).Parse(flags)
	must(t, err)
	return provider, Start(t, append(changes, func(c *Config) {
		c.OIDCIssuer = given.OIDCIssuer
		c.OIDCAudience = given.OIDCAudience
		c.OIDCJWKSURL = given.OIDCJWKSURL
		c.OIDCClientID = given.OIDCClientID
		c.OIDCClientSecret = given.OIDCClientSecret
	})...)
}

func trustingEmails(c *Config) { c.OIDCTrustEmails = true }

// browse gives the fragment with which a browser comes back to the console.
func browse(t *testing.T, provider *idptest.Server, n *Node, person idptest.Person) string {
	t.Helper()
	provider.SignInAs(person)
	return followRedirects(t, n.URL+"/auth/start", "/sign-in").Fragment
}

func sessionOf(t *testing.T, n *Node, fragment string) *Client {
	t.Helper()
	code, isCode := strings.CutPrefix(fragment, "code=")
	if !isCode {
		t.Fatalf("the browser came back with %s", fragment)
	}
	return clientWithToken(n, n.Anonymous().Must(signIn, Vars{"code": code}).Get("signIn.secret").String())
}

func expectFragment(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("the browser came back with %s, not %s", got, want)
	}
}

var (
	impostor  = idptest.Person{Subject: "impostor", Email: "admin@example.com"}
	realAdmin = idptest.Person{Subject: "admin", Email: "admin@example.com", IsVerified: true}
	realAna   = idptest.Person{Subject: "ana", Email: "ana@example.com", IsVerified: true}
)

func TestTheRecipesForIdentityProviders(t *testing.T) {
	t.Parallel()
	kinds := map[string]idptest.Kind{
		"Entra": idptest.Entra, "Google": idptest.Google, "Okta": idptest.Okta, "Keycloak": idptest.Keycloak,
	}
	for name, kind := range kinds {
		for suffix, change := range map[string]func(*Config){"": func(*Config) {}, "Trusted": trustingEmails} {
			t.Run(name+suffix, func(t *testing.T) {
				t.Parallel()
				provider, n := followRecipe(t, name, kind, change)
				bearer := func(person idptest.Person) *Client {
					claims := provider.BearerClaims(person)
					if name == "Okta" {
						claims["aud"] = "api://default"
					}
					return clientWithToken(n, provider.Sign(claims))
				}

				expectFragment(t, browse(t, provider, n, impostor), "error=unverified")
				bearer(impostor).Fails(domain.Unauthenticated, whoAmI, nil)
				expectUser(sessionOf(t, n, browse(t, provider, n, realAdmin)), n.Admin)
				expectUser(bearer(realAdmin), n.Admin)
				ana := n.Admin.NewUser("Ana", "member", Vars{"email": realAna.Email})
				expectUser(bearer(realAna), ana)
			})
		}
	}
}

func TestTheRecipeForSupabase(t *testing.T) {
	t.Parallel()
	const confirmed, unconfirmed = "00000000-0000-4000-8000-000000000001", "00000000-0000-4000-8000-000000000002"
	provider, n := followRecipe(t, "Supabase", idptest.Supabase, withSecret)

	// Supabase's own database. Its roles belong to the whole cluster, so none of this is committed.
	supabase, err := n.Superuser().Begin(t.Context())
	must(t, err)
	defer func() { must(t, supabase.Rollback(t.Context())) }()
	_, err = supabase.Exec(t.Context(), `create role anon; create role authenticated; create role supabase_auth_admin;
		create schema auth authorization supabase_auth_admin create table users (id uuid, email_confirmed_at timestamptz);
		insert into auth.users values ('`+confirmed+`', now()), ('`+unconfirmed+`', null);`+
		recipeBlock(t, "Supabase", "sql")+`set local role supabase_auth_admin`)
	must(t, err)

	unhooked := func(subject string) jwt.MapClaims {
		return provider.BearerClaims(idptest.Person{Subject: subject, Email: "admin@example.com"})
	}
	hooked := func(subject string) jwt.MapClaims {
		var claims jwt.MapClaims
		event := Vars{"user_id": subject, "claims": unhooked(subject)}
		must(t, supabase.QueryRow(t.Context(), `select add_email_verified($1) -> 'claims'`, event).Scan(&claims))
		return claims
	}

	refusal := clientWithToken(n, provider.Sign(unhooked(confirmed))).Do(whoAmI, nil).Get("errors.0.message").Str
	if !strings.Contains(refusal, "does not say that your address is verified") {
		t.Errorf("without the hook: %s", refusal)
	}
	clientWithToken(n, provider.Sign(hooked(unconfirmed))).Fails(domain.Unauthenticated, whoAmI, nil)
	expectUser(clientWithToken(n, provider.Sign(hooked(confirmed))), n.Admin)
	expectUser(clientWithJWT(n, jwt.SigningMethodHS256, []byte(sharedSecret), hooked(confirmed)), n.Admin)

	provider, n = followRecipe(t, "Supabase", idptest.Supabase, trustingEmails)
	expectUser(clientWithToken(n, provider.Sign(unhooked(confirmed))), n.Admin)
}

func TestWithoutUserInfoOnlyThoseWhoAreLinkedGetIn(t *testing.T) {
	t.Parallel()
	provider, n := followRecipe(t, "Okta", idptest.Okta, trustingEmails)
	n.Admin.NewUser("Ana", "member", Vars{"email": realAna.Email})
	sessionOf(t, n, browse(t, provider, n, realAdmin))

	provider.SetUserInfoDown(true)
	expectUser(sessionOf(t, n, browse(t, provider, n, realAdmin)), n.Admin)
	expectFragment(t, browse(t, provider, n, realAna), "error=unavailable")
}
