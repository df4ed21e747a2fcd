package realtime

import (
	"cmp"
	"errors"
	"io"
	"mime"
	"net/http"
	"net/url"
	"strconv"
	"strings"
)

const eventStreamType = "text/event-stream"

// wantsEventStream reports whether an event stream is the first among the types that r likes best.
// Clients such as urql list it after JSON on every query.
func wantsEventStream(r *http.Request) bool {
	if r.Method != http.MethodGet && r.Method != http.MethodPost {
		return false
	}
	accept := strings.ToLower(strings.Join(r.Header.Values("Accept"), ","))
	return strings.Contains(accept, eventStreamType) && preferredMediaType(accept) == eventStreamType
}

// preferredMediaType is the first type of the highest quality in an Accept header, not counting */*.
func preferredMediaType(accept string) string {
	preferred := ""
	bestQuality := 0.0
	for item := range strings.SplitSeq(accept, ",") {
		mediaType, params, err := mime.ParseMediaType(item)
		if err != nil || mediaType == "*/*" {
			continue
		}
		quality, err := strconv.ParseFloat(params["q"], 64)
		if err != nil {
			quality = 1
		}
		if quality > bestQuality {
			preferred = mediaType
			bestQuality = quality
		}
	}
	return preferred
}

// readSSERequest reads the operation from a GET or a POST. If it cannot, it answers and reports false.
// The answer quotes the error, so the functions below do not wrap theirs.
func readSSERequest(w http.ResponseWriter, r *http.Request) (Request, bool) {
	mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))

	var request Request
	var err error
	switch {
	case r.Method == http.MethodGet:
		request, err = readQueryString(r.URL.RawQuery)
	case mediaType == "application/json":
		request, err = readBody(http.MaxBytesReader(w, r.Body, maxMessageSize))
	default:
		writeErrorResponse(w, http.StatusUnsupportedMediaType,
			errorList(codeInvalidInput, "The body must be application/json"))
		return Request{}, false
	}

	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		writeErrorResponse(w, http.StatusRequestEntityTooLarge, errorList(codeLimitExceeded, reasonTooLarge))
		return Request{}, false
	}
	if err != nil {
		writeErrorResponse(w, http.StatusBadRequest, errorList(codeInvalidInput, "Invalid operation: "+err.Error()))
		return Request{}, false
	}
	request.IdempotencyKey = cmp.Or(IdempotencyKeyOf(r.Header), request.IdempotencyKey)
	return request, true
}

func readQueryString(query string) (Request, error) {
	if len(query) > maxMessageSize {
		return Request{}, &http.MaxBytesError{Limit: maxMessageSize}
	}
	values, err := url.ParseQuery(query)
	if err != nil {
		return Request{}, err
	}
	return parseQueryString(values)
}

func readBody(body io.Reader) (Request, error) {
	data, err := io.ReadAll(body)
	if err != nil {
		return Request{}, err
	}
	return parseRequest(data)
}
