package server

import (
	"context"
	"sync"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/feed"
	"github.com/countersign-io/countersign/internal/ws"
	"github.com/countersign-io/countersign/resolvers"
)

// socketHandler admits WebSocket and SSE connections.
type socketHandler struct{ *Server }

// session is one connection.
type session struct {
	server *Server
	client domain.Client
	closer ws.Closer
	// connection is nil without a token, and refusal then says so.
	connection *feed.Connection
	refusal    error
	running    sync.WaitGroup
}

// Connect lets in a connection without a token, for what needs none, but not one whose token does not work.
func (h socketHandler) Connect(ctx context.Context, peer ws.Peer, params map[string]string, closer ws.Closer) (ws.Session, error) {
	s := &session{server: h.Server, client: h.clientFrom(peer.RemoteAddr, peer.ForwardedFor, peer.UserAgent), closer: closer}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), queryTimeout)
	defer cancel()
	caller := h.identify(ctx, params["authorization"], params["x-organization"], s.client)
	if s.refusal = caller.Refusal; params["authorization"] == "" {
		return s, nil
	}
	err := caller.Refusal
	if err == nil {
		s.connection, err = h.Hub.Connect(ctx, caller.Viewer, s.signOut)
	}
	if err == nil {
		return s, nil
	}
	result := h.executor.Refuse(err)
	refusal := &ws.Refusal{Code: ws.CloseTryLater, Reason: string(result.Code()) + ": " + result.Errors[0].Message, Errors: result.ErrorsJSON()}
	if result.Code() == domain.Unauthenticated {
		refusal.Code = ws.CloseForbidden
	}
	return nil, refusal
}

func (s *session) signOut() {
	s.closer.Close(ws.CloseForbidden, "The token has expired or been revoked.")
}

func (s *session) interrupt() {
	s.closer.Close(ws.CloseTryLater, "Reconnect, and resume from your cursor.")
}

// Start returns once a subscription's beginning is fixed, so whatever the client sends next comes after it.
func (s *session) Start(ctx context.Context, request ws.Request, stream *ws.Stream) (stop func()) {
	if rest := s.begin(ctx, request, stream); rest != nil {
		s.running.Go(rest)
	}
	return nil
}

// begin returns the part of an operation that may take long, if there is one.
func (s *session) begin(ctx context.Context, request ws.Request, stream *ws.Stream) (rest func()) {
	executor := s.server.executor
	caller := s.caller(ctx)
	if err := s.server.limiter.admit(caller); err != nil {
		stream.Fail(executor.Refuse(err).ErrorsJSON())
		return nil
	}
	switch op, problems := executor.Prepare(request.Query, request.OperationName, request.Variables); {
	case problems != nil:
		stream.Fail(resolvers.Result{Errors: problems}.ErrorsJSON())
	case op.Definition.Operation == ast.Subscription && domain.CodeOf(caller.Refusal) == domain.Unavailable:
		s.interrupt()
	case op.Definition.Operation == ast.Subscription:
		return executor.Subscribe(ctx, caller, op, resolvers.Subscriber{Connection: s.connection, Stream: stream, Interrupt: s.interrupt, Query: request.Query})
	case op.Definition.Operation == ast.Mutation && request.ReadOnly:
		stream.Fail(executor.Refuse(errMutationByGET).ErrorsJSON())
	default:
		return func() {
			stream.NextWait(ctx, s.server.execute(context.WithoutCancel(ctx), caller, op, nil).JSON())
			stream.Complete()
		}
	}
	return nil
}

// caller reads the viewer again for each operation, as a request over HTTP does.
func (s *session) caller(ctx context.Context) resolvers.Caller {
	caller := resolvers.Caller{Refusal: s.refusal, Client: s.client}
	if s.connection != nil {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), queryTimeout)
		defer cancel()
		caller.Viewer, caller.Refusal = s.connection.Refresh(ctx)
	}
	return caller
}

func (s *session) Close() {
	s.running.Wait()
	if s.connection != nil {
		s.connection.Close()
	}
}
