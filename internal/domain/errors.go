package domain

import (
	"errors"
	"fmt"
)

// ErrorCode is an error's extensions.code.
type ErrorCode string

// The codes are described in graph/core.graphqls.
const (
	Unauthenticated     ErrorCode = "UNAUTHENTICATED"
	Forbidden           ErrorCode = "FORBIDDEN"
	NotFound            ErrorCode = "NOT_FOUND"
	InvalidInput        ErrorCode = "INVALID_INPUT"
	Conflict            ErrorCode = "CONFLICT"
	Locked              ErrorCode = "LOCKED"
	InvalidTransition   ErrorCode = "INVALID_TRANSITION"
	DeadlinePassed      ErrorCode = "DEADLINE_PASSED"
	ConsentMissing      ErrorCode = "CONSENT_MISSING"
	UploadFailed        ErrorCode = "UPLOAD_FAILED"
	FileTooLarge        ErrorCode = "FILE_TOO_LARGE"
	UnsupportedFileType ErrorCode = "UNSUPPORTED_FILE_TYPE"
	LegalHold           ErrorCode = "LEGAL_HOLD"
	LimitExceeded       ErrorCode = "LIMIT_EXCEEDED"
	RateLimited         ErrorCode = "RATE_LIMITED"
	Unavailable         ErrorCode = "UNAVAILABLE"
	Internal            ErrorCode = "INTERNAL"

	PersistedQueryNotFound ErrorCode = "PERSISTED_QUERY_NOT_FOUND"
)

// ErrorCodes lists every code.
var ErrorCodes = []ErrorCode{
	Unauthenticated,
	Forbidden,
	NotFound,
	InvalidInput,
	Conflict,
	Locked,
	InvalidTransition,
	DeadlinePassed,
	ConsentMissing,
	UploadFailed,
	FileTooLarge,
	UnsupportedFileType,
	LegalHold,
	LimitExceeded,
	RateLimited,
	Unavailable,
	Internal,
	PersistedQueryNotFound,
}

// Error is what a caller may be told. Any other error is logged, and shown only as INTERNAL.
type Error struct {
	Code ErrorCode
	// Message is a sentence that a person can act on.
	Message string
	// Field names the input at fault, if one is.
	Field string
	// Cause is for the log alone.
	Cause error
}

func (e *Error) Error() string {
	if e.Cause != nil {
		return e.Message + " (" + e.Cause.Error() + ")"
	}
	return e.Message
}

func (e *Error) Unwrap() error { return e.Cause }

// At names the input at fault.
func (e *Error) At(field string) *Error {
	e.Field = field
	return e
}

// Because keeps the cause for the log.
func (e *Error) Because(cause error) *Error {
	e.Cause = cause
	return e
}

// Errorf makes an error with this code.
func (c ErrorCode) Errorf(format string, args ...any) *Error {
	return &Error{Code: c, Message: fmt.Sprintf(format, args...)}
}

// Invalid is INVALID_INPUT for one field.
func Invalid(field, format string, args ...any) *Error {
	return InvalidInput.Errorf(format, args...).At(field)
}

// Missing is the one answer for what does not exist and for what is hidden.
func Missing(what string) *Error {
	return NotFound.Errorf("There is no such %s, or you may not see it.", what)
}

// CodeOf is INTERNAL for an error that has no code, and empty for nil.
func CodeOf(err error) ErrorCode {
	if err == nil {
		return ""
	}
	if coded, ok := errors.AsType[*Error](err); ok {
		return coded.Code
	}
	return Internal
}
