package operation

import (
	"errors"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/countersign-io/countersign/internal/domain"
)

// The limits, in characters, on the texts that can repeat a client's input.
const (
	maxMessageLength    = 500
	maxQuotedNameLength = 100
)

// Errors shows an error that has a code as the answer to a whole request.
func Errors(err error) gqlerror.List {
	domainErr, ok := errors.AsType[*domain.Error](err)
	if !ok {
		domainErr = domain.Internal.Errorf("The server failed.")
	}
	list := gqlerror.List{Present(domainErr)}
	for _, further := range domain.InputErrors(err) {
		if further.Field != domainErr.Field {
			list = append(list, Present(further))
		}
	}
	return list
}

// Present is the one form of an error on the wire.
func Present(err *domain.Error) *gqlerror.Error {
	presented := &gqlerror.Error{Message: err.Message, Extensions: map[string]any{"code": err.Code}}
	if err.Field != "" {
		presented.Extensions["field"] = err.Field
	}
	return presented
}

// withCode gives an error of gqlparser a code, and cuts its message to a safe length.
func withCode(err *gqlerror.Error, code domain.ErrorCode) *gqlerror.Error {
	err.Message = domain.Sanitize(err.Message, maxMessageLength)
	err.Extensions = map[string]any{"code": code}
	return err
}
