package documenso

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"
)

var (
	// ErrGone means that the envelope was deleted at Documenso, or never existed.
	ErrGone = errors.New("the envelope no longer exists at Documenso")
	// ErrNotSealed means that the envelope is not COMPLETED.
	ErrNotSealed = errors.New("the envelope has not been sealed")
	// ErrBadSecret means that a webhook did not carry the configured secret.
	ErrBadSecret = errors.New("the webhook's secret is missing or wrong")
)

const (
	codeNotFound = "NOT_FOUND"
	// maxErrorBytes is how much of a message is quoted, and maxErrorBodyBytes how much of the response is read.
	maxErrorBytes     = 300
	maxErrorBodyBytes = 64 << 10
)

// Error is a refusal by Documenso, or of a Draft that Documenso would refuse.
type Error struct {
	StatusCode int
	// Code is Documenso's name for the cause, such as LIMIT_EXCEEDED. A proxy's answer has none.
	Code    string
	Message string
	// RetryAfter is how long Documenso asked us to wait, or 0.
	RetryAfter time.Duration
}

func (e *Error) Error() string {
	return fmt.Sprintf("Documenso: %s (%s)", e.Message, strings.TrimSpace(fmt.Sprint(e.StatusCode, " ", e.Code)))
}

// IsPermanent says that trying again is of no use until a person changes
// something: the file, the token, the address or the plan.
func (e *Error) IsPermanent() bool {
	switch e.StatusCode {
	case http.StatusRequestTimeout:
		return false
	case http.StatusTooManyRequests:
		// Only the monthly quota gives a code and no time to wait.
		return e.Code != "" && e.RetryAfter == 0
	default:
		return e.StatusCode < http.StatusInternalServerError
	}
}

// responseError reads the error from a response whose status is not 2xx.
func responseError(response *http.Response) *Error {
	var body struct {
		Message string
		Error   string
		Code    string
		Data    struct{ AppError struct{ Code string } }
	}
	// What is not JSON comes from a proxy, and is not worth quoting.
	_ = json.NewDecoder(io.LimitReader(response.Body, maxErrorBodyBytes)).Decode(&body)

	message := cmp.Or(body.Message, body.Error, http.StatusText(response.StatusCode))
	if response.StatusCode/100 == 3 {
		message = "the configured URL redirects; give the address that it leads to"
	}

	apiErr := &Error{
		StatusCode: response.StatusCode,
		Code:       cmp.Or(body.Data.AppError.Code, body.Code),
		Message:    strings.Join(strings.Fields(truncate(message, maxErrorBytes)), " "),
	}
	if wait := response.Header.Get("Retry-After"); wait != "" {
		apiErr.RetryAfter = max(parseRetryAfter(wait), time.Second)
	}
	return apiErr
}

// parseRetryAfter takes seconds or, as proxies may send, a date. It gives 0 for anything else.
func parseRetryAfter(header string) time.Duration {
	if date, err := http.ParseTime(header); err == nil {
		return time.Until(date)
	}
	seconds, _ := strconv.ParseInt(header, 10, 32)
	return time.Duration(seconds) * time.Second
}

func invalidDraft(message string) *Error {
	return &Error{StatusCode: http.StatusBadRequest, Code: "INVALID_DRAFT", Message: message}
}

// statusOf is 0 unless err is an *Error.
func statusOf(err error) int {
	if apiErr, ok := errors.AsType[*Error](err); ok {
		return apiErr.StatusCode
	}
	return 0
}

// isNotFound does not trust a bare 404, which a proxy gives for every address while Documenso restarts.
func isNotFound(err error) bool {
	apiErr, ok := errors.AsType[*Error](err)
	return ok && apiErr.StatusCode == http.StatusNotFound && apiErr.Code == codeNotFound
}

// truncate keeps at most limit bytes, and whole characters.
func truncate(text string, limit int) string {
	return strings.ToValidUTF8(text[:min(len(text), limit)], "")
}
