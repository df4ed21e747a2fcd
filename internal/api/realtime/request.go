package realtime

import (
	"encoding/json"
	"errors"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
)

var errMalformedRequest = errors.New("query and operationName must be strings, and variables and extensions objects")

// requestFields is an operation as it travels, before it is checked.
type requestFields struct {
	Query         *string         `json:"query"`
	OperationName string          `json:"operationName"`
	Variables     json.RawMessage `json:"variables"`
	Extensions    json.RawMessage `json:"extensions"`
}

func parseRequest(data []byte) (Request, error) {
	var fields requestFields
	if err := json.Unmarshal(data, &fields); err != nil {
		return Request{}, errMalformedRequest
	}
	return fields.toRequest()
}

func parseQueryString(values url.Values) (Request, error) {
	fields := requestFields{OperationName: values.Get("operationName")}
	if values.Has("query") {
		fields.Query = new(values.Get("query"))
	}
	if err := decodeQueryValue(values.Get("variables"), &fields.Variables); err != nil {
		return Request{}, err
	}
	if err := decodeQueryValue(values.Get("extensions"), &fields.Extensions); err != nil {
		return Request{}, err
	}

	request, err := fields.toRequest()
	if err != nil {
		return Request{}, err
	}
	request.ReadOnly = true
	return request, nil
}

// decodeQueryValue takes an empty text for a value that is missing.
func decodeQueryValue(text string, value *json.RawMessage) error {
	if text == "" {
		return nil
	}
	if err := json.Unmarshal([]byte(text), value); err != nil {
		return errMalformedRequest
	}
	return nil
}

// toRequest checks the fields. Its errors are shown to the client as they are.
func (f requestFields) toRequest() (Request, error) {
	if f.Query == nil {
		return Request{}, errors.New("query is missing")
	}
	variables, variablesOK := optionalObject(f.Variables)
	extensions, extensionsOK := optionalObject(f.Extensions)
	if !variablesOK || !extensionsOK {
		return Request{}, errMalformedRequest
	}
	key, err := IdempotencyKeyIn(extensions)
	if err != nil {
		return Request{}, err
	}
	return Request{Query: *f.Query, OperationName: f.OperationName, Variables: variables, IdempotencyKey: key}, nil
}

// IdempotencyKeyOf is nil without the header.
func IdempotencyKeyOf(header http.Header) *string {
	values := header.Values("Idempotency-Key")
	if len(values) == 0 {
		return nil
	}
	return &values[0]
}

// IdempotencyKeyIn reads an operation's extensions, which may be missing. It is nil if they have no key.
func IdempotencyKeyIn(extensions json.RawMessage) (*string, error) {
	var known struct {
		IdempotencyKey *string `json:"idempotencyKey"`
	}
	if len(extensions) > 0 && json.Unmarshal(extensions, &known) != nil {
		return nil, errors.New("extensions.idempotencyKey must be a string")
	}
	return known.IdempotencyKey, nil
}

// optionalObject returns a decoded value if it is an object, and nil if it is null or missing.
func optionalObject(value json.RawMessage) (object json.RawMessage, ok bool) {
	if len(value) == 0 || string(value) == "null" {
		return nil, true
	}
	return value, value[0] == '{'
}

func peerOf(r *http.Request) Peer {
	return Peer{
		RemoteAddr:   r.RemoteAddr,
		UserAgent:    r.UserAgent(),
		ForwardedFor: slices.Clone(r.Header.Values("X-Forwarded-For")),
	}
}

func headerParams(r *http.Request) map[string]string {
	params := map[string]string{}
	for _, name := range []string{"authorization", "x-organization"} {
		if value := r.Header.Get(name); value != "" {
			params[name] = value
		}
	}
	return params
}

// addInitParams lays the payload of connection_init over params.
func addInitParams(params map[string]string, payload json.RawMessage) {
	members := lowerCaseMembers(payload)
	addStringMembers(params, lowerCaseMembers(members["headers"]))
	addStringMembers(params, members)
}

func addStringMembers(params map[string]string, members map[string]json.RawMessage) {
	for name, value := range members {
		if value[0] != '"' {
			continue
		}
		var text string
		if err := json.Unmarshal(value, &text); err == nil {
			params[name] = text
		}
	}
}

// lowerCaseMembers returns an object's members under lower-case names, and nothing for any other value.
// Of names that differ only in case, the same one wins every time.
func lowerCaseMembers(object json.RawMessage) map[string]json.RawMessage {
	var members map[string]json.RawMessage
	if err := json.Unmarshal(object, &members); err != nil {
		return nil
	}
	lowered := make(map[string]json.RawMessage, len(members))
	for _, name := range slices.Sorted(maps.Keys(members)) {
		lowered[strings.ToLower(name)] = members[name]
	}
	return lowered
}
