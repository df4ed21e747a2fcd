package server

import (
	"context"
	"net/http"
	"strings"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/resolvers"
)

var errMutationByGET = domain.Invalid("query", "A mutation must be sent with POST.")

// serveGraphQL follows the audits of the graphql-http package, where those and the draft differ.
func (s *Server) serveGraphQL(w http.ResponseWriter, r *http.Request) {
	if s.sockets.Supports(r) {
		s.sockets.ServeHTTP(w, r)
		return
	}

	contentType, invalidQueryStatus := negotiate(r.Header.Get("Accept"))
	refuse := func(status int, result resolvers.Result) {
		s.observeRefusal(result)
		writeJSON(w, status, contentType, result.In(languageOf(r)).JSON())
	}

	params, failure := s.readParams(w, r)
	if failure != nil {
		refuse(failure.status, s.executor.Refuse(failure.err))
		return
	}

	// A client that goes away must not cost a database connection, nor leave it unknown whether its change happened.
	ctx := context.WithoutCancel(r.Context())
	caller := s.authenticate(ctx, r.Header.Get("Authorization"), r.Header.Get("X-Organization"), s.requestClient(r))
	caller.Locale = localeOf(r)
	if err := s.rateLimiter.take(caller); err != nil {
		refuse(http.StatusTooManyRequests, s.executor.Refuse(err))
		return
	}

	op, errs := s.executor.Prepare(*params.Query, params.OperationName, params.Variables)
	switch {
	case errs != nil:
		refuse(invalidQueryStatus, resolvers.Result{Errors: errs})
	case op.Definition.Operation == ast.Subscription:
		err := domain.Invalid("query", "A subscription needs a WebSocket, or `Accept: text/event-stream`.")
		refuse(invalidQueryStatus, s.executor.Refuse(err))
	case op.Definition.Operation == ast.Mutation && r.Method != http.MethodPost:
		w.Header().Set("Allow", http.MethodPost)
		refuse(http.StatusMethodNotAllowed, s.executor.Refuse(errMutationByGET))
	default:
		caller.IdempotencyKey = params.idempotencyKey
		result := s.execute(ctx, caller, op, r.Header)
		writeJSON(w, http.StatusOK, contentType, result.In(languageOf(r)).JSON())
	}
}

// negotiate picks the JSON type that an Accept header names first, and the status that an invalid query has with it.
func negotiate(accept string) (contentType string, invalidQueryStatus int) {
	for item := range strings.SplitSeq(accept, ",") {
		mediaType, _, _ := strings.Cut(item, ";")
		switch strings.ToLower(strings.TrimSpace(mediaType)) {
		case "application/graphql-response+json":
			return graphQLResponseJSON, http.StatusBadRequest
		case "application/json":
			return plainJSON, http.StatusOK
		}
	}
	return plainJSON, http.StatusOK
}

// observeRefusal reports the result of an operation that was never executed.
func (s *Server) observeRefusal(result resolvers.Result) {
	if s.ObserveRefusal != nil {
		s.ObserveRefusal(result.Code())
	}
}

// authenticate refuses nobody, because some fields need no token. A failure is kept in the Caller for those that do.
func (s *Server) authenticate(
	ctx context.Context, authorization, organization string, client domain.Client,
) resolvers.Caller {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	viewer, err := s.Services.Authn.Authenticate(ctx, authorization, organization)
	return resolvers.Caller{Viewer: viewer, Refusal: err, Client: client}
}

// execute runs a query or a mutation under its timeout, whatever the transport.
func (s *Server) execute(
	ctx context.Context, caller resolvers.Caller, op *operation.Operation, header http.Header,
) resolvers.Result {
	processGC.countOperation()

	timeout := queryTimeout
	if op.Definition.Operation == ast.Mutation {
		timeout = mutationTimeout
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()

	var result resolvers.Result
	if s.Observe != nil {
		var done func(domain.ErrorCode)
		ctx, done = s.Observe(ctx, string(op.Definition.Operation), op.Definition.Name, header)
		defer func() { done(result.Code()) }()
	}
	result = s.executor.Execute(ctx, caller, op)
	return result
}
