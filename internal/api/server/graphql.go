package server

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/resolvers"
)

// parameters are those of GraphQL over HTTP.
type parameters struct {
	Query         *string         `json:"query"`
	OperationName string          `json:"operationName"`
	Variables     json.RawMessage `json:"variables"`
	Extensions    json.RawMessage `json:"extensions"`
}

// serveGraphQL follows the audits of the graphql-http package, where those and the draft differ.
func (s *Server) serveGraphQL(w http.ResponseWriter, r *http.Request) {
	if s.sockets.Supports(r) {
		s.sockets.ServeHTTP(w, r)
		return
	}
	contentType, refusedStatus := plainJSON, http.StatusOK
	if prefersResponseJSON(r.Header.Get("Accept")) {
		contentType, refusedStatus = responseJSON, http.StatusBadRequest
	}
	refuse := func(status int, err error) {
		writeJSON(w, status, contentType, s.refused(s.executor.Refuse(err)).JSON())
	}
	p, status, err := readParameters(w, r)
	if err != nil {
		refuse(status, err)
		return
	}
	// A client that goes away must not cost a database connection, nor leave it unknown whether its change happened.
	ctx := context.WithoutCancel(r.Context())
	caller := s.identify(ctx, r.Header.Get("Authorization"), r.Header.Get("X-Organization"), s.clientOf(r))
	if err := s.limiter.admit(caller); err != nil {
		refuse(http.StatusTooManyRequests, err)
		return
	}
	switch op, problems := s.executor.Prepare(*p.Query, p.OperationName, p.Variables); {
	case problems != nil:
		writeJSON(w, refusedStatus, contentType, s.refused(resolvers.Result{Errors: problems}).JSON())
	case op.Definition.Operation == ast.Subscription:
		refuse(refusedStatus, domain.Invalid("query", "A subscription needs a WebSocket, or `Accept: text/event-stream`."))
	case op.Definition.Operation == ast.Mutation && r.Method != http.MethodPost:
		w.Header().Set("Allow", http.MethodPost)
		refuse(http.StatusMethodNotAllowed, errMutationByGET)
	default:
		writeJSON(w, http.StatusOK, contentType, s.execute(ctx, caller, op, r.Header).JSON())
	}
}

var errMutationByGET = domain.Invalid("query", "A mutation must be sent with POST.")

// refused reports the result of an operation that was never executed.
func (s *Server) refused(result resolvers.Result) resolvers.Result {
	if s.ObserveRefusal != nil {
		s.ObserveRefusal(result.Code())
	}
	return result
}

// identify refuses nobody: some fields need no token.
func (s *Server) identify(ctx context.Context, authorization, organization string, client domain.Client) resolvers.Caller {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	v, err := s.Services.Auth.Authenticate(ctx, authorization, organization)
	return resolvers.Caller{Viewer: v, Refusal: err, Client: client}
}

func (s *Server) execute(ctx context.Context, caller resolvers.Caller, op *operation.Operation, header http.Header) (result resolvers.Result) {
	headroom.count()
	timeout := queryTimeout
	if op.Definition.Operation == ast.Mutation {
		timeout = mutationTimeout
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	if s.Observe != nil {
		var done func(domain.ErrorCode)
		ctx, done = s.Observe(ctx, string(op.Definition.Operation), op.Definition.Name, header)
		defer func() { done(result.Code()) }()
	}
	return s.executor.Execute(ctx, caller, op)
}

func prefersResponseJSON(accept string) bool {
	for item := range strings.SplitSeq(accept, ",") {
		switch mediaType, _, _ := strings.Cut(item, ";"); strings.ToLower(strings.TrimSpace(mediaType)) {
		case "application/graphql-response+json":
			return true
		case "application/json":
			return false
		}
	}
	return false
}

func readParameters(w http.ResponseWriter, r *http.Request) (p parameters, status int, err error) {
	tooLarge := func() error { return domain.LimitExceeded.Errorf("The request is too large: the limit is 1 MiB.") }
	switch r.Method {
	case http.MethodGet:
		if len(r.URL.RawQuery) > operation.MaxBytes {
			return p, http.StatusRequestURITooLong, tooLarge()
		}
		values := r.URL.Query()
		p = parameters{
			Query: optional.NilIfZero(values.Get("query")), OperationName: values.Get("operationName"),
			Variables: []byte(values.Get("variables")), Extensions: []byte(values.Get("extensions")),
		}
	case http.MethodPost:
		if !isJSON(r.Header.Get("Content-Type")) {
			return p, http.StatusUnsupportedMediaType, domain.InvalidInput.Errorf("Send the request with `Content-Type: application/json`, in UTF-8.")
		}
		body, err := io.ReadAll(io.LimitReader(r.Body, operation.MaxBytes+1))
		if len(body) > operation.MaxBytes {
			discard(r.Body)
			return p, http.StatusRequestEntityTooLarge, tooLarge()
		}
		if errors.Join(err, json.Unmarshal(body, &p)) != nil {
			return p, http.StatusBadRequest, domain.InvalidInput.Errorf("The body must be one JSON object, with `query` and `operationName` as strings.")
		}
	default:
		w.Header().Set("Allow", "GET, POST")
		return p, http.StatusMethodNotAllowed, domain.InvalidInput.Errorf("Use GET or POST.")
	}
	switch {
	case p.Query == nil:
		return p, http.StatusBadRequest, domain.Invalid("query", "The request has no `query`. To try the API in a browser, open /graphiql.")
	case !isObjectOrNothing(p.Variables) || !isObjectOrNothing(p.Extensions):
		return p, http.StatusBadRequest, domain.InvalidInput.Errorf("`variables` and `extensions` must be JSON objects.")
	default:
		return p, http.StatusOK, nil
	}
}

// discard reads some more of a body that is refused, because many clients look at the answer only once they have sent all.
func discard(body io.Reader) { _, _ = io.CopyN(io.Discard, body, 32<<20) }

func isJSON(contentType string) bool {
	if contentType == "application/json" {
		return true
	}
	mediaType, parameters, err := mime.ParseMediaType(contentType)
	charset := strings.ToLower(parameters["charset"])
	return err == nil && mediaType == "application/json" && (charset == "" || charset == "utf-8" || charset == "utf8")
}

func isObjectOrNothing(value json.RawMessage) bool {
	return len(value) == 0 || string(value) == "null" || value[0] == '{' && json.Valid(value)
}
