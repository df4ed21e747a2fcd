package server

import (
	"context"
	"fmt"
	"sync"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/countersign-io/countersign/internal/api/operation"
	"github.com/countersign-io/countersign/internal/api/realtime"
	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/platform/optional"
	"github.com/countersign-io/countersign/internal/service/eventlog"
	"github.com/countersign-io/countersign/resolvers"
)

const (
	// maxConcurrentOperations bounds the results that a socket can make the server hold. Further operations wait as text.
	maxConcurrentOperations = 4
	// maxQueuedOperationBytes is the largest operation that waits beside others. A larger one holds up the socket's next
	// message.
	maxQueuedOperationBytes = 64 << 10
)

// socketHandler admits WebSocket and SSE connections.
type socketHandler struct {
	server *Server
}

// session is one connection.
type session struct {
	server *Server
	client domain.Client
	closer realtime.Closer
	// connection is nil without a token, and authErr then says so.
	connection *eventlog.Connection
	authErr    error

	running sync.WaitGroup
	// slots is a semaphore, with an entry for each query or mutation that runs or whose result waits to be written.
	// It is nil until the first one.
	slots chan struct{}
}

// Connect lets in a connection without a token, for what needs none, but not one whose token does not work.
func (h socketHandler) Connect(
	ctx context.Context, peer realtime.Peer, params map[string]string, closer realtime.Closer,
) (realtime.Session, error) {
	s := &session{
		server: h.server,
		client: h.server.newClient(peer.RemoteAddr, peer.ForwardedFor, peer.UserAgent),
		closer: closer,
	}
	if err := s.open(ctx, params["authorization"], params["x-organization"]); err != nil {
		return nil, h.refusalFor(err)
	}
	return s, nil
}

func (h socketHandler) refusalFor(err error) *realtime.Refusal {
	result := h.server.executor.Refuse(err)
	closeCode := realtime.CloseTryLater
	if result.Code() == domain.Unauthenticated {
		closeCode = realtime.CloseForbidden
	}
	return &realtime.Refusal{
		Code:   closeCode,
		Reason: string(result.Code()) + ": " + result.Errors[0].Message,
		Errors: result.ErrorsJSON(),
	}
}

// open counts the connection for its user, or without a token for its address. Close undoes that.
func (s *session) open(ctx context.Context, authorization, organization string) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), queryTimeout)
	defer cancel()

	caller := s.server.authenticate(ctx, authorization, organization, s.client)
	if authorization == "" {
		s.authErr = caller.Refusal
		return s.server.anonymousSockets.acquire(s.client.IPAddress)
	}
	if caller.Refusal != nil {
		return caller.Refusal
	}

	connection, err := s.server.Hub.Connect(ctx, caller.Viewer, s.signOut)
	if err != nil {
		return fmt.Errorf("connect to event hub: %w", err)
	}
	s.connection = connection
	return nil
}

// Close implements realtime.Session.
func (s *session) Close() {
	s.running.Wait()
	if s.connection != nil {
		s.connection.Close()
	} else {
		s.server.anonymousSockets.release(s.client.IPAddress)
	}
}

func (s *session) signOut() {
	s.closer.Close(realtime.CloseForbidden, "The token has expired or been revoked.")
}

func (s *session) interrupt() {
	s.closer.Close(realtime.CloseTryLater, "Reconnect, and resume from your cursor.")
}

// Start returns once a subscription's beginning is fixed, so whatever the client sends next comes after it. The part
// of an operation that may take long runs on another goroutine.
func (s *session) Start(ctx context.Context, request realtime.Request, stream *realtime.Stream) {
	executor := s.server.executor
	caller := s.currentCaller(ctx)
	if err := s.server.rateLimiter.take(caller); err != nil {
		s.refuse(stream, executor.Refuse(err))
		return
	}

	op, errs := executor.Prepare(request.Query, request.OperationName, request.Variables)
	switch {
	case errs != nil:
		s.refuse(stream, resolvers.Result{Errors: errs})
	case op.Definition.Operation == ast.Subscription:
		s.subscribe(ctx, caller, op, request.Query, stream)
	case op.Definition.Operation == ast.Mutation && request.ReadOnly:
		s.refuse(stream, executor.Refuse(errMutationByGET))
	default:
		s.executeOrQueue(ctx, caller, op, request, stream)
	}
}

func (s *session) refuse(stream *realtime.Stream, result resolvers.Result) {
	s.server.observeRefusal(result)
	stream.Fail(result.ErrorsJSON())
}

func (s *session) subscribe(
	ctx context.Context, caller resolvers.Caller, op *operation.Operation, query string, stream *realtime.Stream,
) {
	if domain.CodeOf(caller.Refusal) == domain.Unavailable {
		s.interrupt()
		return
	}

	subscriber := resolvers.Subscriber{Connection: s.connection, Stream: stream, Interrupt: s.interrupt, Query: query}
	catchUp := s.server.executor.Subscribe(ctx, caller, op, subscriber)
	if catchUp != nil {
		s.running.Go(catchUp)
	}
}

func (s *session) executeOrQueue(
	ctx context.Context, caller resolvers.Caller, op *operation.Operation,
	request realtime.Request, stream *realtime.Stream,
) {
	if s.slots == nil {
		s.slots = make(chan struct{}, maxConcurrentOperations)
	}
	select {
	case s.slots <- struct{}{}:
		caller.IdempotencyKey = request.IdempotencyKey
		s.running.Go(func() { s.executeInSlot(ctx, caller, op, stream) })
	default:
		s.queue(ctx, request, stream)
	}
}

// queue keeps only the text of an operation until a slot is free, and then reads the viewer again: a client that reads
// slowly must not keep old rights.
func (s *session) queue(ctx context.Context, request realtime.Request, stream *realtime.Stream) {
	dequeued := make(chan struct{})
	s.running.Go(func() {
		select {
		case <-ctx.Done():
			close(dequeued)
		case s.slots <- struct{}{}:
			close(dequeued)
			// The operation has passed these checks before.
			op, _ := s.server.executor.Prepare(request.Query, request.OperationName, request.Variables)
			caller := s.currentCaller(ctx)
			caller.IdempotencyKey = request.IdempotencyKey
			s.executeInSlot(ctx, caller, op, stream)
		}
	})

	size := len(request.Query) + len(request.OperationName) + len(request.Variables) +
		len(optional.OrZero(request.IdempotencyKey))
	if size > maxQueuedOperationBytes {
		<-dequeued
	}
}

// executeInSlot frees the operation's slot once its result is with the socket.
func (s *session) executeInSlot(
	ctx context.Context, caller resolvers.Caller, op *operation.Operation, stream *realtime.Stream,
) {
	defer func() { <-s.slots }()

	result := s.server.execute(context.WithoutCancel(ctx), caller, op, nil)
	stream.NextWait(ctx, result.JSON())
	stream.Complete()
}

// currentCaller reads the viewer again for each operation, as a request over HTTP does.
func (s *session) currentCaller(ctx context.Context) resolvers.Caller {
	if s.connection == nil {
		return resolvers.Caller{Refusal: s.authErr, Client: s.client}
	}

	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), queryTimeout)
	defer cancel()
	viewer, err := s.connection.Refresh(ctx)
	return resolvers.Caller{Viewer: viewer, Refusal: err, Client: s.client}
}
