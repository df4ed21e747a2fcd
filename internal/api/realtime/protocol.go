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

// dialect holds the names that differ between the two subprotocols.
type dialect struct {
	subprotocol, subscribe, stop, next string
}

var (
	modern = dialect{subprotocol: "graphql-transport-ws", subscribe: "subscribe", stop: "complete", next: "next"}
	legacy = dialect{subprotocol: "graphql-ws", subscribe: "start", stop: "stop", next: "data"}
)

type clientMessage struct {
	Type    string          `json:"type"`
	ID      string          `json:"id"`
	Payload json.RawMessage `json:"payload"`
}

func (m clientMessage) hasID() bool { return m.ID != "" && len(m.ID) <= maxIDSize }

func (m clientMessage) quotedID() string {
	quoted, _ := json.Marshal(m.ID) // Strings always encode.
	return string(quoted)
}

func (s *socket) handle(data []byte) {
	if !utf8.Valid(data) {
		s.Close(websocket.CloseInvalidFramePayloadData, "A message must be UTF-8")
		return
	}
	var m clientMessage
	if json.Unmarshal(data, &m) != nil {
		s.reject("A message must be a JSON object whose type and id are strings")
		return
	}
	var ok bool
	if m.Payload, ok = optionalObject(m.Payload); !ok {
		s.reject("A payload must be an object")
		return
	}
	namesOperation := m.Type == s.dialect.subscribe || m.Type == s.dialect.stop
	switch {
	case namesOperation && !m.hasID():
		s.reject("An operation needs an id of 1 to 1,024 bytes")
	case m.Type == "connection_init":
		s.initialise(m.Payload)
	case m.Type == s.dialect.subscribe:
		s.subscribe(m)
	case m.Type == s.dialect.stop:
		s.abandon(m.quotedID())
	case s.dialect == &modern && m.Type == "ping":
		s.send("pong", m.Payload)
	case s.dialect == &modern && m.Type == "pong":
	case s.dialect == &legacy && m.Type == "connection_terminate":
		s.Close(websocket.CloseNormalClosure, "")
	default:
		s.reject("Unknown message type")
	}
}

func (s *socket) initialise(payload json.RawMessage) {
	s.mu.Lock()
	opening := s.opening
	if opening != nil && !s.closed {
		s.opening = nil
		s.pingAt = time.Now().Add(s.t.opts.PingInterval)
		s.timer.Reset(s.t.opts.PingInterval)
	}
	s.mu.Unlock()
	if opening == nil {
		s.Close(closeSecondInit, "Too many initialisation requests")
		return
	}
	addInitParams(opening.params, payload)
	if refusal := s.connect(opening.peer, opening.params); refusal != nil {
		s.refuse(refusal)
		return
	}
	s.send("connection_ack", nil)
	if s.dialect == &legacy {
		s.send(legacyKeepAlive, nil) // The first one starts the client's own watch on the connection.
	}
}

func (s *socket) subscribe(m clientMessage) {
	request, err := parseRequest(m.Payload)
	if err != nil {
		s.reject("Invalid operation: " + err.Error())
		return
	}
	id := m.quotedID()
	if s.dialect == &legacy {
		s.abandon(id) // Here a repeated id replaces the operation.
	}
	s.mu.Lock()
	acknowledged, taken := s.session != nil, s.streamLocked(id) != nil
	s.mu.Unlock()
	switch {
	case !acknowledged:
		s.Close(closeUnauthorized, "Unauthorized")
	case taken:
		s.Close(closeDuplicateID, "Subscriber for "+m.ID+" already exists")
	default:
		s.start(id, request)
	}
}

func (s *socket) reject(reason string) {
	s.refuse(&Refusal{Code: closeBadRequest, Reason: reason, Errors: errorList(codeInvalidInput, reason)})
}

// refuseTooLarge tells the operation why, if the start of its message names one, and closes the socket.
func (s *socket) refuseTooLarge(start []byte) {
	refusal := &Refusal{
		Code: websocket.CloseMessageTooBig, Reason: codeLimitExceeded + ": " + reasonTooLarge, Errors: errorList(codeLimitExceeded, reasonTooLarge),
	}
	m := clientMessage{ID: leadingID(start)}
	s.mu.Lock()
	if m.hasID() && s.session != nil && s.admitLocked(len(refusal.Errors)) {
		s.writeError(m.quotedID(), refusal.Errors)
		s.closeLocked(refusal.Code, refusal.Reason)
	}
	s.mu.Unlock()
	s.refuse(refusal)
}

// leadingID is the id of a message that is cut off, or empty if it does not come before the cut.
func leadingID(start []byte) (id string) {
	decoder := json.NewDecoder(bytes.NewReader(start))
	if opening, _ := decoder.Token(); opening != json.Delim('{') {
		return ""
	}
	for {
		name, err := decoder.Token()
		if name == "id" {
			_ = decoder.Decode(&id) // Any other type is no id.
			return id
		}
		if err != nil || decoder.Decode(new(json.RawMessage)) != nil {
			return ""
		}
	}
}

func (s *socket) refuse(r *Refusal) {
	if s.dialect == &legacy {
		s.send("connection_error", firstError(r.Errors))
	}
	s.Close(r.Code, r.Reason)
}
