// Package realtime carries GraphQL operations over long-lived connections: the WebSocket subprotocols
// graphql-transport-ws and graphql-ws (legacy), and GraphQL over SSE in distinct-connections mode.
// It executes nothing: a [Handler] admits each connection, and its [Session] runs the operations.
//
// # Sending never waits
//
// gorilla/websocket frames every message, but writes it to an outbox instead of the network. The outbox
// makes one non-blocking system call, and only what the kernel does not take is queued, for a goroutine that
// lives until the queue is empty. One goroutine can therefore feed thousands of sockets, and a slow one delays
// nobody. A connection that falls 1 MiB behind, or takes no data for WriteTimeout, is closed with 1013.
// The close frame queues behind the data, so a peer that reads again sees all of it and then the code.
//
// # An idle socket is small
//
// ServeHTTP returns after the upgrade, which frees net/http's buffers and stack. What remains is one timer and
// one goroutine with a 128-byte buffer. That goroutine hands each message to a short-lived one and waits for it:
// its own stack never grows, messages are handled in order, and a client cannot outrun the Session.
//
// # Locks
//
// The order is conn.mu, gorilla's write lock, outbox.mu. None is held during a blocking write or a call to the
// Handler or the Session, and neither of those is called from a Stream or Closer method.
//
// # Dead peers
//
// Sockets get WebSocket ping frames, which browsers answer even in a throttled tab. SSE has no way to answer:
// it gets a comment every PingInterval, and a vanished peer is dropped when TCP gives up on it.
package realtime
