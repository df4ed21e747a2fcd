package server

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"net/http"
	"strings"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/countersign-io/countersign/internal/domain"
)

// A node keeps at most 32 MiB of persisted queries. A longer one runs, and has to be sent each time.
const (
	maxPersistedQueries    = 1000
	maxPersistedQueryBytes = 32 << 10
)

// persistedQueries are Apollo's automatic persisted queries: a client sends a query's hash alone, and sends its text
// only when told that the hash is unknown.
type persistedQueries struct {
	textByHash *lru.Cache[string, string]
}

func newPersistedQueries() persistedQueries {
	cache, _ := lru.New[string, string](maxPersistedQueries) // Only a size below 1 fails.
	return persistedQueries{textByHash: cache}
}

// resolve fills in the query of a request that names one by its hash, and keeps that of a request that has both.
func (p persistedQueries) resolve(params *graphQLParams) *httpFailure {
	hash, failure := persistedHash(params.Extensions)
	if failure != nil || hash == "" {
		return failure
	}

	if params.Query == nil {
		text, found := p.textByHash.Get(hash)
		if !found {
			// Clients look for this very message.
			return &httpFailure{status: http.StatusOK, err: domain.PersistedQueryNotFound.Errorf("PersistedQueryNotFound")}
		}
		params.Query = &text
		return nil
	}

	sum := sha256.Sum256([]byte(*params.Query))
	if hex.EncodeToString(sum[:]) != hash {
		return invalidRequest(http.StatusBadRequest, "`persistedQuery.sha256Hash` is not the SHA-256 of `query`.")
	}
	if len(*params.Query) <= maxPersistedQueryBytes {
		p.textByHash.Add(hash, *params.Query)
	}
	return nil
}

// persistedHash is empty if the extensions name no persisted query.
func persistedHash(extensions json.RawMessage) (string, *httpFailure) {
	if len(extensions) == 0 {
		return "", nil
	}
	var given struct {
		PersistedQuery *struct {
			Version int    `json:"version"`
			Hash    string `json:"sha256Hash"`
		} `json:"persistedQuery"`
	}
	err := json.Unmarshal(extensions, &given)
	query := given.PersistedQuery
	switch {
	case err == nil && query == nil:
		return "", nil
	case err != nil || query.Version != 1 || query.Hash == "":
		return "", invalidRequest(http.StatusBadRequest, "`persistedQuery` needs the `version` 1, and a `sha256Hash`.")
	default:
		return strings.ToLower(query.Hash), nil
	}
}
