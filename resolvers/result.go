package resolvers

import (
	"encoding/json"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/countersign-io/countersign/internal/domain"
)

// Result is what an operation gave.
type Result struct {
	// Data is JSON, or nil if nothing was executed.
	Data   []byte
	Errors gqlerror.List
	// HasDeferred says that Data already holds what was marked @defer. Relay drops that unless it is told.
	HasDeferred bool
}

// JSON is the result on the wire.
func (r Result) JSON() []byte {
	hasErrors := len(r.Errors) > 0
	hasData := r.Data != nil

	text := make([]byte, 0, len(r.Data)+16)
	text = append(text, '{')
	if hasErrors {
		text = append(text, `"errors":`...)
		text = append(text, r.ErrorsJSON()...)
	}
	if hasErrors && hasData {
		text = append(text, ',')
	}
	if hasData {
		text = append(text, `"data":`...)
		text = append(text, r.Data...)
	}
	if r.HasDeferred {
		text = append(text, `,"extensions":{"is_final":true}`...)
	}
	return append(text, '}')
}

// Code is that of the first error, or empty.
func (r Result) Code() domain.ErrorCode {
	if len(r.Errors) == 0 {
		return ""
	}
	return codeOf(r.Errors[0])
}

// codeOf also reads an error that was decoded from JSON.
func codeOf(err *gqlerror.Error) domain.ErrorCode {
	switch code := err.Extensions["code"].(type) {
	case domain.ErrorCode:
		return code
	case string:
		return domain.ErrorCode(code)
	default:
		return ""
	}
}

// ErrorsJSON is the array of errors alone.
func (r Result) ErrorsJSON() []byte {
	text, _ := json.Marshal(r.Errors) // Errors hold only text and numbers.
	return text
}
