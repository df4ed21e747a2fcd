package idptest

import "github.com/golang-jwt/jwt/v5"

// Kind is how one provider tells who someone is, as its documentation has it.
type Kind struct {
	// idToken, accessToken and userInfo give the claims besides the issuer, the subject and the times.
	idToken     func(Person) Claims
	accessToken func(Person) Claims
	userInfo    func(Person) Claims
	// keysPath is under the issuer.
	keysPath string
}

// Person has an account at the provider.
type Person struct {
	Subject    string
	Email      string
	IsVerified bool
}

// Claims are those of a JWT.
type Claims = jwt.MapClaims

func addressOnly(p Person) Claims { return Claims{"email": p.Email} }

func withVerdict(p Person) Claims { return Claims{"email": p.Email, "email_verified": p.IsVerified} }

// withDomainVerdict is Entra's optional claim, which is a string in some tokens.
func withDomainVerdict(p Person) Claims {
	if p.IsVerified {
		return Claims{"email": p.Email, "xms_edov": "1"}
	}
	return Claims{"email": p.Email, "xms_edov": false}
}

// The kinds are set up as docs/identity.md says.
var (
	// Entra never sends email_verified.
	Entra = Kind{idToken: withDomainVerdict, accessToken: withDomainVerdict, userInfo: addressOnly, keysPath: "/keys"}
	// Google has access tokens that are no JWTs, so applications send the ID token.
	Google = Kind{idToken: withVerdict, accessToken: withVerdict, userInfo: withVerdict, keysPath: "/certs"}
	// Keycloak sends the verdict everywhere.
	Keycloak = Kind{
		idToken:     withVerdict,
		accessToken: withVerdict,
		userInfo:    withVerdict,
		keysPath:    "/protocol/openid-connect/certs",
	}
	// Okta leaves the verdict out of an ID token that comes with an access token.
	Okta = Kind{idToken: addressOnly, accessToken: withVerdict, userInfo: withVerdict, keysPath: "/v1/keys"}
	// Supabase, without a hook, has a verdict only among what its users write themselves. It signs in no browser for us.
	Supabase = Kind{
		accessToken: func(p Person) Claims {
			return Claims{
				"aud":           "authenticated",
				"role":          "authenticated",
				"email":         p.Email,
				"is_anonymous":  false,
				"user_metadata": Claims{"email_verified": true},
			}
		},
		keysPath: "/.well-known/jwks.json",
	}
)
