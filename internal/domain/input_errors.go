package domain

import "slices"

// MaxInputErrors bounds the errors that one request is told of.
const MaxInputErrors = 50

// InputErrors finds the errors that name an input among those that were joined: the first for each input, in order.
func InputErrors(err error) []*Error { return appendInputErrors(nil, err) }

func appendInputErrors(found []*Error, err error) []*Error {
	switch err := err.(type) { //nolint:errorlint // This walks the tree that errors.As only searches.
	case *Error:
		isKnown := slices.ContainsFunc(found, func(other *Error) bool { return other.Field == err.Field })
		if err.Field != "" && !isKnown && len(found) < MaxInputErrors {
			found = append(found, err)
		}
	case interface{ Unwrap() error }:
		found = appendInputErrors(found, err.Unwrap())
	case interface{ Unwrap() []error }:
		for _, joined := range err.Unwrap() {
			found = appendInputErrors(found, joined)
		}
	}
	return found
}
