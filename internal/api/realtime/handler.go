package realtime

import (
	"context"
	"encoding/json"
	"fmt"
)

// Close codes after which clients reconnect, for a [Refusal] or a [Closer].
const (
	CloseForbidden = 4403
	CloseTryLater  = 1013
)

const (
	closeBadRequest     = 4400
	closeUnauthorized   = 4401
	closeBadSubprotocol = 4406
	closeInitTimeout    = 4408
	closeDuplicateID    = 4409
	closeSecondInit     = 4429
	closeInternal       = 4500
)

// Request is one GraphQL operation.
type Request struct {
	Query         string
	OperationName string
	// Variables is a JSON object, or nil.
	Variables json.RawMessage
	// IdempotencyKey is nil if none was sent.
	IdempotencyKey *string
	// ReadOnly marks a request that came by GET, and so must not run a mutation.
	ReadOnly bool
}

// Peer describes the other end, as the request that opened the connection gave it.
type Peer struct {
	// RemoteAddr is host:port.
	RemoteAddr string
	UserAgent  string
	// ForwardedFor holds the X-Forwarded-For header lines, unsplit and unchecked.
	ForwardedFor []string
}

// Handler admits connections.
type Handler interface {
	// Connect is called once for each connection, and ctx ends when that does.
	//
	// params has lower-case keys. It holds the request's authorization and x-organization headers, overridden by the
	// string members of connection_init's "headers" object, overridden by those of connection_init itself.
	//
	// An error that is not a [*Refusal] is logged, and the peer learns only that the server failed.
	Connect(ctx context.Context, peer Peer, params map[string]string, closer Closer) (Session, error)
}

// Session runs the operations of one connection.
type Session interface {
	// Start begins an operation, and ctx ends when that does. The connection's next message waits for Start to
	// return, so long work belongs on another goroutine. The Stream may be used at once, or later from anywhere.
	Start(ctx context.Context, request Request, stream *Stream)
	// Close is called once, after every operation has ended and every Start has returned.
	Close()
}

// Closer ends a connection.
type Closer interface {
	// Close ends every stream at once, and sends the code after what is already queued. SSE has no codes: its
	// response ends without "complete", so that the client reconnects. Close never blocks, and the first call wins.
	Close(code int, reason string)
}

// Refusal is the error with which a Handler turns a connection away.
//
// Over SSE the status is 429 if the first error's code is LIMIT_EXCEEDED or RATE_LIMITED, otherwise 503 for
// [CloseTryLater], and otherwise 401.
type Refusal struct {
	// Code is the WebSocket close code; zero means [CloseForbidden].
	Code   int
	Reason string
	// Errors is an array of GraphQL errors. Without it, one is made from Reason.
	Errors json.RawMessage
}

func (r *Refusal) Error() string {
	return fmt.Sprintf("connection refused (%d): %s", r.Code, r.Reason)
}
