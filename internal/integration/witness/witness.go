// Package witness asks an outside witness to cosign a checkpoint, by C2SP's tlog-witness protocol.
package witness

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/countersign-io/countersign/internal/domain"
	"github.com/countersign-io/countersign/internal/format/proof"
)

const (
	requestTimeout = 10 * time.Second
	maxAnswerSize  = 16 << 10
)

// httpClient follows no redirect.
var httpClient = &http.Client{
	Timeout:       requestTimeout,
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// Client reaches one witness. Its errors never hold the address, which may have a password in it.
type Client struct {
	proof.Witness

	address string
}

// New reads a witness's key, white space, and the URL under which its add-checkpoint is.
func New(setting string) (*Client, error) {
	parts := strings.Fields(setting)
	if len(parts) != 2 {
		return nil, errors.New("a witness is its key, a space, and its URL")
	}
	key, err := proof.ParseWitness(parts[0])
	if err != nil {
		return nil, err
	}
	base, err := url.Parse(parts[1])
	if err != nil || (base.Scheme != "http" && base.Scheme != "https") || base.Host == "" {
		return nil, fmt.Errorf("the URL of %s must be one such as https://witness.example.org", key.Name())
	}
	return &Client{Witness: key, address: base.JoinPath("add-checkpoint").String()}, nil
}

// Problem is why a witness did not cosign.
type Problem struct {
	Kind   domain.WitnessProblemKind
	Reason string
}

func (p *Problem) Error() string { return p.Reason }

// Problemf makes a Problem. Its reason is a clause about "it".
func Problemf(kind domain.WitnessProblemKind, format string, args ...any) *Problem {
	return &Problem{Kind: kind, Reason: fmt.Sprintf(format, args...)}
}

// Conflict means that the witness has last cosigned another size than the request says.
type Conflict struct {
	Size int64
}

func (c *Conflict) Error() string { return fmt.Sprintf("it has last cosigned %d entries", c.Size) }

// Request shows that a checkpoint extends the one of OldSize, which the witness has last cosigned.
type Request struct {
	OldSize     int64
	Consistency []string
	Checkpoint  string
}

// Cosign returns a cosignature that it has verified. Its error is a *Problem or a *Conflict.
func (c *Client) Cosign(ctx context.Context, r Request) (proof.Cosignature, error) {
	lines := append([]string{fmt.Sprint("old ", r.OldSize)}, r.Consistency...)
	status, answer, err := c.post(ctx, strings.Join(lines, "\n")+"\n\n"+r.Checkpoint)
	if failure, hasAddress := errors.AsType[*url.Error](err); hasAddress {
		err = failure.Err
	}
	if err != nil {
		return proof.Cosignature{}, Problemf(domain.WitnessUnreachable, "it does not answer: %v", err)
	}
	if status != http.StatusOK {
		return proof.Cosignature{}, refusalOf(status, answer, r.OldSize)
	}

	cosignature, err := c.Open(r.Checkpoint + answer)
	if err != nil {
		return proof.Cosignature{}, Problemf(domain.WitnessWrongKey, "its answer is no cosignature by the key %s", c.Key())
	}
	return cosignature, nil
}

func (c *Client) post(ctx context.Context, body string) (status int, answer string, err error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, c.address, strings.NewReader(body))
	if err != nil {
		return 0, "", err
	}
	response, err := httpClient.Do(request)
	if err != nil {
		return 0, "", err
	}
	defer response.Body.Close()
	text, err := io.ReadAll(io.LimitReader(response.Body, maxAnswerSize))
	return response.StatusCode, string(text), err
}

func refusalOf(status int, answer string, oldSize int64) error {
	answer = strings.TrimSpace(answer)
	size, err := strconv.ParseInt(answer, 10, 64)
	hasSize := status == http.StatusConflict && err == nil && size >= 0
	// Some witnesses say this of a log of the same size and another root.
	isOtherRoot := hasSize && size == oldSize

	switch {
	case status == http.StatusUnprocessableEntity || isOtherRoot:
		return Problemf(domain.WitnessLogForked,
			"it has cosigned a log of %d entries that this log does not extend", oldSize)
	case hasSize:
		return &Conflict{Size: size}
	case status == http.StatusForbidden || status == http.StatusNotFound:
		return Problemf(domain.WitnessUnknownLog,
			"it does not know this log's key, or its URL is wrong (status %d: %.100q)", status, answer)
	case status >= 500 || status == http.StatusTooManyRequests || status == http.StatusRequestTimeout:
		return Problemf(domain.WitnessUnreachable, "it answers with status %d", status)
	default:
		return Problemf(domain.WitnessRefuses, "it answers with status %d: %.100q", status, answer)
	}
}
