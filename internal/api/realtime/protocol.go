package realtime

import (
	"bytes"
	"encoding/json"
	"time"
	"unicode/utf8"

	"github.com/gorilla/websocket"
)

const (
	legacyKeepAlive = "ka"
	maxIDSize       = 1024
)

// protocol holds the names that differ between the two subprotocols: its own, and those of three message types.
type protocol struct {
	name      string
	subscribe string
	stop      string
	next      string
}

var (
	modernProtocol = protocol{name: "graphql-transport-ws", subscribe: "subscribe", stop: "complete", next: "next"}
	legacyProtocol = protocol{name: "graphql-ws", subscribe: "start", stop: "stop", next: "data"}
)

func (s *socket) isLegacy() bool { return s.protocol == &legacyProtocol }

type clientMessage struct {
	Type    string          `json:"type"`
	ID      string          `json:"id"`
	Payload json.RawMessage `json:"payload"`
}

func (m clientMessage) hasValidID() bool { return m.ID != "" && len(m.ID) <= maxIDSize }

func (m clientMessage) quotedID() string {
	quoted, _ := json.Marshal(m.ID) // Strings always encode.
	return string(quoted)
}

// handleMessage closes the socket if the message is malformed or out of place.
func (s *socket) handleMessage(data []byte) {
	if !utf8.Valid(data) {
		s.Close(websocket.CloseInvalidFramePayloadData, "A message must be UTF-8")
		return
	}
	var m clientMessage
	if err := json.Unmarshal(data, &m); err != nil {
		s.rejectMessage("A message must be a JSON object whose type and id are strings")
		return
	}
	payload, ok := optionalObject(m.Payload)
	if !ok {
		s.rejectMessage("A payload must be an object")
		return
	}
	m.Payload = payload

	needsID := m.Type == s.protocol.subscribe || m.Type == s.protocol.stop
	if needsID && !m.hasValidID() {
		s.rejectMessage("An operation needs an id of 1 to 1,024 bytes")
		return
	}

	switch {
	case m.Type == "connection_init":
		s.handleInit(m.Payload)
	case m.Type == s.protocol.subscribe:
		s.handleSubscribe(m)
	case m.Type == s.protocol.stop:
		s.stopStream(m.quotedID())
	case m.Type == "ping" && !s.isLegacy():
		s.send("pong", m.Payload)
	case m.Type == "pong" && !s.isLegacy():
		// Like any message, it has counted as a sign of life.
	case m.Type == "connection_terminate" && s.isLegacy():
		s.Close(websocket.CloseNormalClosure, "")
	default:
		s.rejectMessage("Unknown message type")
	}
}

func (s *socket) handleInit(payload json.RawMessage) {
	handshake, isFirst := s.takeHandshake()
	if !isFirst {
		s.Close(closeSecondInit, "Too many initialisation requests")
		return
	}

	addInitParams(handshake.params, payload)
	if refusal := s.connect(handshake.peer, handshake.params); refusal != nil {
		s.refuse(refusal)
		return
	}

	s.send("connection_ack", nil)
	if s.isLegacy() {
		s.send(legacyKeepAlive, nil) // The first one starts the client's own watch on the connection.
	}
}

// takeHandshake ends the wait for connection_init and starts the heartbeat. It reports false if that has been done.
func (s *socket) takeHandshake() (*handshake, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()

	handshake := s.handshake
	if handshake == nil {
		return nil, false
	}
	if !s.closed {
		s.handshake = nil
		s.nextPingAt = time.Now().Add(s.transport.opts.PingInterval)
		s.timer.Reset(s.transport.opts.PingInterval)
	}
	return handshake, true
}

func (s *socket) handleSubscribe(m clientMessage) {
	request, err := parseRequest(m.Payload)
	if err != nil {
		s.rejectMessage("Invalid operation: " + err.Error())
		return
	}

	id := m.quotedID()
	if s.isLegacy() {
		s.stopStream(id) // Here a repeated id replaces the operation.
	}

	s.mu.Lock()
	isAcknowledged := s.session != nil
	isDuplicate := s.findStreamLocked(id) != nil
	s.mu.Unlock()

	switch {
	case !isAcknowledged:
		s.Close(closeUnauthorized, "Unauthorized")
	case isDuplicate:
		s.Close(closeDuplicateID, "Subscriber for "+m.ID+" already exists")
	default:
		s.startStream(id, request)
	}
}

func (s *socket) rejectMessage(reason string) {
	s.refuse(&Refusal{Code: closeBadRequest, Reason: reason, Errors: errorList(codeInvalidInput, reason)})
}

// rejectTooLarge tells the operation why, if the start of its message names one, and closes the socket.
func (s *socket) rejectTooLarge(start []byte) {
	refusal := &Refusal{
		Code:   websocket.CloseMessageTooBig,
		Reason: codeLimitExceeded + ": " + reasonTooLarge,
		Errors: errorList(codeLimitExceeded, reasonTooLarge),
	}
	m := clientMessage{ID: leadingID(start)}

	s.mu.Lock()
	namesOperation := m.hasValidID() && s.session != nil
	if namesOperation && s.reserveLocked(len(refusal.Errors)) {
		s.writeError(m.quotedID(), refusal.Errors)
		s.closeLocked(refusal.Code, refusal.Reason)
	}
	s.mu.Unlock()

	s.refuse(refusal) // It does nothing if the socket was closed above.
}

// leadingID is the id of a message that is cut off, or empty if it does not come before the cut.
func leadingID(start []byte) string {
	decoder := json.NewDecoder(bytes.NewReader(start))
	first, err := decoder.Token()
	if err != nil || first != json.Delim('{') {
		return ""
	}

	for {
		name, err := decoder.Token()
		if err != nil {
			return ""
		}
		if name == "id" {
			var id string
			_ = decoder.Decode(&id) // Any other type is no id.
			return id
		}

		var skipped json.RawMessage
		if err := decoder.Decode(&skipped); err != nil {
			return ""
		}
	}
}

// refuse closes the socket. A legacy client is first sent the error.
func (s *socket) refuse(refusal *Refusal) {
	if s.isLegacy() {
		s.send("connection_error", firstError(refusal.Errors))
	}
	s.Close(refusal.Code, refusal.Reason)
}
