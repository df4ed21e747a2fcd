package blob

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"strings"
	"time"

	"github.com/minio/minio-go/v7/pkg/credentials"
)

// A roleSource asks for a role's present keys. The sources are written here because credentials.IAM chooses among them
// by itself, and falls back on addresses of its own. These call only an address that they were given.
type roleSource func(context.Context) (credentials.Value, error)

// metadataClient uses no proxy: its services are on the machine, and their answers are secret.
var metadataClient = newRoleClient(&http.Transport{DisableKeepAlives: true})

func newRoleSource(cfg S3Config) (roleSource, error) {
	endpoint := strings.TrimRight(strings.TrimSpace(cfg.CredentialsEndpoint), "/")

	var source roleSource
	switch cfg.Credentials {
	case FromWebIdentity:
		tokenFile := cfg.Getenv("AWS_WEB_IDENTITY_TOKEN_FILE")
		if tokenFile == "" {
			return nil, errors.New("S3 credentials by web identity need AWS_WEB_IDENTITY_TOKEN_FILE")
		}
		source = webIdentityRole(endpoint, cfg.Getenv("AWS_ROLE_ARN"), tokenFile)
	case FromContainer:
		if endpoint == "" {
			endpoint = cfg.Getenv("AWS_CONTAINER_CREDENTIALS_FULL_URI")
		} else {
			endpoint += cfg.Getenv("AWS_CONTAINER_CREDENTIALS_RELATIVE_URI")
		}
		token := cfg.Getenv("AWS_CONTAINER_AUTHORIZATION_TOKEN")
		source = containerRole(endpoint, token, cfg.Getenv("AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE"))
	case FromInstance:
		source = instanceRole(endpoint)
	default:
		return nil, fmt.Errorf("the S3 credentials must be %s, %s, %s or %s",
			FromKeys, FromWebIdentity, FromContainer, FromInstance)
	}

	if u, err := url.Parse(endpoint); err != nil || !isHTTP(u) {
		return nil, fmt.Errorf("the S3 credentials %q need a credentials endpoint, the URL that hands them out: "+
			"docs/storage.md lists those of AWS", cfg.Credentials)
	}
	return source, nil
}

// webIdentityRole trades the token in a file, which the platform replaces from time to time, at an STS.
func webIdentityRole(endpoint, roleARN, tokenFile string) roleSource {
	sts := &credentials.STSWebIdentity{
		Client:      newRoleClient(http.DefaultTransport),
		STSEndpoint: endpoint,
		RoleARN:     roleARN,
		GetWebIDTokenExpiry: func() (*credentials.WebIdentityToken, error) {
			token, err := readToken(tokenFile)
			return &credentials.WebIdentityToken{Token: token}, err
		},
	}
	return func(ctx context.Context) (credentials.Value, error) {
		return sts.RetrieveWithCredContext(&credentials.CredContext{Context: ctx})
	}
}

// containerRole asks the agent of ECS or of EKS Pod Identity.
func containerRole(endpoint, token, tokenFile string) roleSource {
	return func(ctx context.Context) (credentials.Value, error) {
		current, err := readToken(tokenFile)
		if err != nil {
			return credentials.Value{}, err
		}
		header := http.Header{}
		if authorization := cmp.Or(current, token); authorization != "" {
			header.Set("Authorization", authorization)
		}
		return fetchRoleKeys(ctx, endpoint, header)
	}
}

// instanceRole speaks version 2 of EC2's metadata service, and never falls back on version 1.
func instanceRole(endpoint string) roleSource {
	return func(ctx context.Context) (credentials.Value, error) {
		lifetime := http.Header{"X-Aws-Ec2-Metadata-Token-Ttl-Seconds": {"60"}}
		token, err := askMetadata(ctx, http.MethodPut, endpoint+"/latest/api/token", lifetime)
		if err != nil {
			return credentials.Value{}, fmt.Errorf("open a session (in a container, the hop limit must be 2): %w", err)
		}

		session := http.Header{"X-Aws-Ec2-Metadata-Token": {token}}
		roles := endpoint + "/latest/meta-data/iam/security-credentials/"
		role, err := askMetadata(ctx, http.MethodGet, roles, session)
		if err != nil {
			return credentials.Value{}, fmt.Errorf("find the instance's role: %w", err)
		}
		return fetchRoleKeys(ctx, roles+url.PathEscape(role), session)
	}
}

// readToken gives nothing for no path.
func readToken(path string) (string, error) {
	if path == "" {
		return "", nil
	}
	token, err := os.ReadFile(path)
	if err != nil {
		return "", fmt.Errorf("read the token: %w", err)
	}
	return strings.TrimSpace(string(token)), nil
}

func fetchRoleKeys(ctx context.Context, address string, header http.Header) (credentials.Value, error) {
	body, err := askMetadata(ctx, http.MethodGet, address, header)
	if err != nil {
		return credentials.Value{}, err
	}
	var keys struct {
		AccessKeyID     string `json:"AccessKeyId"`
		SecretAccessKey string
		Token           string
		Expiration      time.Time
	}
	if err := json.Unmarshal([]byte(body), &keys); err != nil {
		return credentials.Value{}, errors.New("the answer is not keys in JSON")
	}
	return credentials.Value{
		AccessKeyID:     keys.AccessKeyID,
		SecretAccessKey: keys.SecretAccessKey,
		SessionToken:    keys.Token,
		Expiration:      keys.Expiration,
		SignerType:      credentials.SignatureV4,
	}, nil
}

// askMetadata leaves the path out of its errors, since on ECS that is the secret.
func askMetadata(ctx context.Context, method, address string, header http.Header) (string, error) {
	request, err := http.NewRequestWithContext(ctx, method, address, nil)
	if err != nil {
		return "", errors.New("the address is malformed")
	}
	request.Header = header
	response, err := metadataClient.Do(request)
	if err != nil {
		return "", fmt.Errorf("reach %s: %w", request.Host, errors.Unwrap(err))
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return "", fmt.Errorf("%s answered with status %d", request.Host, response.StatusCode)
	}

	body, err := io.ReadAll(io.LimitReader(response.Body, maxAnswerBytes))
	if err != nil {
		return "", fmt.Errorf("read the answer of %s: %w", request.Host, err)
	}
	return strings.TrimSpace(string(body)), nil
}
