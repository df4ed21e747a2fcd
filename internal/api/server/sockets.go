package server

import (
	"context"
	"sync"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/api/realtime"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/resolvers"
)

// socketHandler admits WebSocket and SSE connections.
type socketHandler struct{ *Server }

// session is one connection.
type session struct {
	server *Server
	client domain.Client
	closer realtime.Closer
	// connection is nil without a token, and refusal then says so.
	connection *eventlog.Connection
	refusal    error
	running    sync.WaitGroup
	// executing has an entry for each query or mutation that runs, or whose result waits to be written. The first one makes it.
	executing chan struct{}
}

const (
	// mostExecuting bounds the results that a socket can make the server hold. Further operations wait as text.
	mostExecuting = 4
	// longestKept is the largest operation that waits beside others. A larger one holds up the socket's next message.
	longestKept = 64 << 10
)

// Connect lets in a connection without a token, for what needs none, but not one whose token does not work.
func (h socketHandler) Connect(ctx context.Context, peer realtime.Peer, params map[string]string, closer realtime.Closer) (realtime.Session, error) {
	s := &session{server: h.Server, client: h.clientFrom(peer.RemoteAddr, peer.ForwardedFor, peer.UserAgent), closer: closer}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), queryTimeout)
	defer cancel()
	caller := h.identify(ctx, params["authorization"], params["x-organization"], s.client)
	err := caller.Refusal
	if params["authorization"] == "" {
		s.refusal, err = err, h.strangers.admit(s.client.IPAddress)
	} else if err == nil {
		s.connection, err = h.Hub.Connect(ctx, caller.Viewer, s.signOut)
	}
	if err == nil {
		return s, nil
	}
	result := h.executor.Refuse(err)
	refusal := &realtime.Refusal{Code: realtime.CloseTryLater, Reason: string(result.Code()) + ": " + result.Errors[0].Message, Errors: result.ErrorsJSON()}
	if result.Code() == domain.Unauthenticated {
		refusal.Code = realtime.CloseForbidden
	}
	return nil, refusal
}

func (s *session) signOut() {
	s.closer.Close(realtime.CloseForbidden, "The token has expired or been revoked.")
}

func (s *session) interrupt() {
	s.closer.Close(realtime.CloseTryLater, "Reconnect, and resume from your cursor.")
}

// Start returns once a subscription's beginning is fixed, so whatever the client sends next comes after it.
func (s *session) Start(ctx context.Context, request realtime.Request, stream *realtime.Stream) {
	if rest := s.begin(ctx, request, stream); rest != nil {
		s.running.Go(rest)
	}
}

// begin returns the part of an operation that may take long, if there is one.
func (s *session) begin(ctx context.Context, request realtime.Request, stream *realtime.Stream) (rest func()) {
	executor := s.server.executor
	caller := s.caller(ctx)
	if err := s.server.limiter.admit(caller); err != nil {
		stream.Fail(s.server.refused(executor.Refuse(err)).ErrorsJSON())
		return nil
	}
	switch op, problems := executor.Prepare(request.Query, request.OperationName, request.Variables); {
	case problems != nil:
		stream.Fail(s.server.refused(resolvers.Result{Errors: problems}).ErrorsJSON())
	case op.Definition.Operation == ast.Subscription && domain.CodeOf(caller.Refusal) == domain.Unavailable:
		s.interrupt()
	case op.Definition.Operation == ast.Subscription:
		return executor.Subscribe(ctx, caller, op, resolvers.Subscriber{Connection: s.connection, Stream: stream, Interrupt: s.interrupt, Query: request.Query})
	case op.Definition.Operation == ast.Mutation && request.ReadOnly:
		stream.Fail(s.server.refused(executor.Refuse(errMutationByGET)).ErrorsJSON())
	default:
		if s.executing == nil {
			s.executing = make(chan struct{}, mostExecuting)
		}
		select {
		case s.executing <- struct{}{}:
			return func() { s.answer(ctx, caller, op, stream) }
		default:
			s.postpone(ctx, request, stream)
		}
	}
	return nil
}

// postpone keeps only the text of an operation until its turn, and then reads the viewer again: a client that reads slowly
// must not keep old rights.
func (s *session) postpone(ctx context.Context, request realtime.Request, stream *realtime.Stream) {
	waited := make(chan struct{})
	s.running.Go(func() {
		select {
		case <-ctx.Done():
			close(waited)
		case s.executing <- struct{}{}:
			close(waited)
			op, _ := s.server.executor.Prepare(request.Query, request.OperationName, request.Variables) // It has passed before.
			s.answer(ctx, s.caller(ctx), op, stream)
		}
	})
	if len(request.Query)+len(request.OperationName)+len(request.Variables) > longestKept {
		<-waited
	}
}

// answer gives up the operation's turn once its result is with the socket.
func (s *session) answer(ctx context.Context, caller resolvers.Caller, op *operation.Operation, stream *realtime.Stream) {
	defer func() { <-s.executing }()
	stream.NextWait(ctx, s.server.execute(context.WithoutCancel(ctx), caller, op, nil).JSON())
	stream.Complete()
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
	} else {
		s.server.strangers.leave(s.client.IPAddress)
	}
}
