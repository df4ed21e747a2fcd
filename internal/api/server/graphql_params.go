package server

import (
	"cmp"
	"encoding/json"
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/api/realtime"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
)

// maxDrainBytes is how much of a refused body is still read.
const maxDrainBytes = 32 << 20

// graphQLParams are the parameters of GraphQL over HTTP.
type graphQLParams struct {
	Query         *string         `json:"query"`
	OperationName string          `json:"operationName"`
	Variables     json.RawMessage `json:"variables"`
	Extensions    json.RawMessage `json:"extensions"`
	// idempotencyKey comes from the header, or else from the extensions, as it does on a socket.
	idempotencyKey *string
}

// httpFailure is why a request could not be read, with the status to answer.
type httpFailure struct {
	status int
	err    error
}

func invalidRequest(status int, message string) *httpFailure {
	return &httpFailure{status: status, err: domain.InvalidInput.Errorf("%s", message)}
}

func requestTooLarge(status int) *httpFailure {
	return &httpFailure{status: status, err: domain.LimitExceeded.Errorf("The request is too large: the limit is 1 MiB.")}
}

// readParams reads a GET or a POST. Without a failure, Query is not nil.
func (s *Server) readParams(w http.ResponseWriter, r *http.Request) (graphQLParams, *httpFailure) {
	var params graphQLParams
	var failure *httpFailure
	switch r.Method {
	case http.MethodGet:
		params, failure = paramsFromURL(r)
	case http.MethodPost:
		params, failure = paramsFromBody(r)
	default:
		w.Header().Set("Allow", "GET, POST")
		failure = invalidRequest(http.StatusMethodNotAllowed, "Use GET or POST.")
	}
	if failure != nil {
		return graphQLParams{}, failure
	}

	if !isOptionalObject(params.Variables) || !isOptionalObject(params.Extensions) {
		return graphQLParams{}, invalidRequest(http.StatusBadRequest, "`variables` and `extensions` must be JSON objects.")
	}
	key, err := realtime.IdempotencyKeyIn(params.Extensions)
	if err != nil {
		return graphQLParams{}, invalidRequest(http.StatusBadRequest, "`extensions.idempotencyKey` must be a string.")
	}
	params.idempotencyKey = cmp.Or(realtime.IdempotencyKeyOf(r.Header), key)

	if failure := s.persisted.resolve(&params); failure != nil {
		return graphQLParams{}, failure
	}
	if params.Query == nil {
		err := domain.Invalid("query", "The request has no `query`. To try the API in a browser, open /graphiql.")
		return graphQLParams{}, &httpFailure{status: http.StatusBadRequest, err: err}
	}
	return params, nil
}

func paramsFromURL(r *http.Request) (graphQLParams, *httpFailure) {
	if len(r.URL.RawQuery) > operation.MaxBytes {
		return graphQLParams{}, requestTooLarge(http.StatusRequestURITooLong)
	}
	values := r.URL.Query()
	return graphQLParams{
		Query:         optional.NilIfZero(values.Get("query")),
		OperationName: values.Get("operationName"),
		Variables:     []byte(values.Get("variables")),
		Extensions:    []byte(values.Get("extensions")),
	}, nil
}

func paramsFromBody(r *http.Request) (graphQLParams, *httpFailure) {
	const malformed = "The body must be one JSON object, with `query` and `operationName` as strings."

	if !isJSON(r.Header.Get("Content-Type")) {
		return graphQLParams{}, invalidRequest(http.StatusUnsupportedMediaType,
			"Send the request with `Content-Type: application/json`, in UTF-8.")
	}

	body, err := io.ReadAll(io.LimitReader(r.Body, operation.MaxBytes+1))
	if len(body) > operation.MaxBytes {
		drainBody(r.Body)
		return graphQLParams{}, requestTooLarge(http.StatusRequestEntityTooLarge)
	}
	if err != nil {
		return graphQLParams{}, invalidRequest(http.StatusBadRequest, malformed)
	}

	var params graphQLParams
	if err := json.Unmarshal(body, &params); err != nil {
		return graphQLParams{}, invalidRequest(http.StatusBadRequest, malformed)
	}
	return params, nil
}

// drainBody reads some more of a body that is refused, because many clients look at the answer only once they have
// sent all.
func drainBody(body io.Reader) {
	_, _ = io.CopyN(io.Discard, body, maxDrainBytes)
}

func isJSON(contentType string) bool {
	if contentType == "application/json" {
		return true
	}
	mediaType, params, err := mime.ParseMediaType(contentType)
	if err != nil || mediaType != "application/json" {
		return false
	}
	charset := strings.ToLower(params["charset"])
	return charset == "" || charset == "utf-8" || charset == "utf8"
}

// isOptionalObject reports whether value is a JSON object, null or missing.
func isOptionalObject(value json.RawMessage) bool {
	if len(value) == 0 || string(value) == "null" {
		return true
	}
	return value[0] == '{' && json.Valid(value)
}
