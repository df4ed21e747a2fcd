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
	if json.Unmarshal(data, &fields) != nil {
		return Request{}, errMalformedRequest
	}
	return fields.check()
}

func parseQueryString(values url.Values) (Request, error) {
	fields := requestFields{OperationName: values.Get("operationName")}
	if values.Has("query") {
		fields.Query = new(values.Get("query"))
	}
	for name, field := range map[string]*json.RawMessage{"variables": &fields.Variables, "extensions": &fields.Extensions} {
		if text := values.Get(name); text != "" && json.Unmarshal([]byte(text), field) != nil {
			return Request{}, errMalformedRequest
		}
	}
	request, err := fields.check()
	request.ReadOnly = true
	return request, err
}

func (f requestFields) check() (Request, error) {
	if f.Query == nil {
		return Request{}, errors.New("query is missing")
	}
	variables, variablesOK := optionalObject(f.Variables)
	if _, extensionsOK := optionalObject(f.Extensions); !variablesOK || !extensionsOK {
		return Request{}, errMalformedRequest
	}
	return Request{Query: *f.Query, OperationName: f.OperationName, Variables: variables}, nil
}

// optionalObject returns a decoded value if it is an object, and nil if it is null or missing.
func optionalObject(value json.RawMessage) (object json.RawMessage, ok bool) {
	if len(value) == 0 || string(value) == "null" {
		return nil, true
	}
	return value, value[0] == '{'
}

func peerOf(r *http.Request) Peer {
	return Peer{RemoteAddr: r.RemoteAddr, UserAgent: r.UserAgent(), ForwardedFor: slices.Clone(r.Header.Values("X-Forwarded-For"))}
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
	members := membersOf(payload)
	for _, layer := range []map[string]json.RawMessage{membersOf(members["headers"]), members} {
		for name, value := range layer {
			var text string
			if value[0] == '"' && json.Unmarshal(value, &text) == nil {
				params[name] = text
			}
		}
	}
}

// membersOf returns an object's members under lower-case names, and nothing for any other value.
// Of names that differ only in case, the same one wins every time.
func membersOf(object json.RawMessage) map[string]json.RawMessage {
	var members map[string]json.RawMessage
	if json.Unmarshal(object, &members) != nil {
		return nil
	}
	lowered := make(map[string]json.RawMessage, len(members))
	for _, name := range slices.Sorted(maps.Keys(members)) {
		lowered[strings.ToLower(name)] = members[name]
	}
	return lowered
}
