package realtime

import (
	"encoding/json"
	"net/http"
	"slices"
)

const (
	codeForbidden       = "FORBIDDEN"
	codeInternal        = "INTERNAL"
	codeInvalidInput    = "INVALID_INPUT"
	codeLimitExceeded   = "LIMIT_EXCEEDED"
	codeRateLimited     = "RATE_LIMITED"
	codeUnauthenticated = "UNAUTHENTICATED"
	codeUnavailable     = "UNAVAILABLE"
)

const (
	reasonInternal = "Internal server error"
	reasonShutdown = "The server is shutting down"
	reasonTooLarge = "A message may be at most 1 MiB"
	reasonTooSlow  = "The client does not read fast enough"
)

type graphQLError struct {
	Message    string `json:"message"`
	Extensions struct {
		Code string `json:"code"`
	} `json:"extensions"`
}

// errorList is a JSON array of one GraphQL error.
func errorList(code, message string) []byte {
	e := graphQLError{Message: message}
	e.Extensions.Code = code
	list, _ := json.Marshal([]graphQLError{e}) // Strings always encode.
	return list
}

// firstError returns the first element of a JSON array, or an INTERNAL error if there is none.
func firstError(list []byte) []byte {
	var elements []json.RawMessage
	err := json.Unmarshal(list, &elements)
	if err != nil || len(elements) == 0 {
		return firstError(errorList(codeInternal, reasonInternal))
	}
	return elements[0]
}

// errorResult wraps an array of errors in an execution result.
func errorResult(list []byte) []byte {
	return slices.Concat([]byte(`{"errors":`), list, []byte(`}`))
}

func writeErrorResponse(w http.ResponseWriter, status int, list []byte) {
	w.Header().Set("Content-Type", "application/json; charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.WriteHeader(status)
	_, _ = w.Write(errorResult(list)) // A peer that has left needs no answer.
}

func internalRefusal() *Refusal {
	return &Refusal{Code: closeInternal, Reason: reasonInternal, Errors: errorList(codeInternal, reasonInternal)}
}

// withDefaults returns a copy in which Code and Errors are set.
func (r Refusal) withDefaults() *Refusal {
	if r.Code == 0 {
		r.Code = CloseForbidden
	}
	if len(r.Errors) == 0 {
		code := codeUnauthenticated
		if r.Code == CloseTryLater {
			code = codeUnavailable
		}
		r.Errors = errorList(code, r.Reason)
	}
	return &r
}

func (r *Refusal) httpStatus() int {
	var first graphQLError
	_ = json.Unmarshal(firstError(r.Errors), &first) // Without a code, the close code decides.
	switch code := first.Extensions.Code; {
	case code == codeLimitExceeded, code == codeRateLimited:
		return http.StatusTooManyRequests
	case r.Code == CloseTryLater:
		return http.StatusServiceUnavailable
	case r.Code == closeInternal:
		return http.StatusInternalServerError
	default:
		return http.StatusUnauthorized
	}
}
