package blob

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/xml"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/minio/minio-go/v7/pkg/s3utils"
	"github.com/minio/minio-go/v7/pkg/signer"
)

// maxAnswerBytes is far more than a page of a listing takes.
const maxAnswerBytes = 8 << 20

// answer is what the service said to a request that succeeded.
type answer struct {
	header http.Header
	body   []byte
}

// request sends what minio-go cannot send, or whose answer it cannot read. An empty key means the bucket. A refusal is
// a minio.ErrorResponse.
func (s *S3) request(ctx context.Context, method, key string, query url.Values) (answer, error) {
	var got answer
	err := s.call(ctx, func(ctx context.Context) error {
		request, err := s.newSignedRequest(ctx, method, key, query)
		if err != nil {
			return err
		}
		response, err := s.transport.RoundTrip(request)
		if err != nil {
			return err
		}
		defer response.Body.Close()

		got.header = response.Header
		got.body, err = io.ReadAll(io.LimitReader(response.Body, maxAnswerBytes))
		if err != nil {
			return fmt.Errorf("read the answer: %w", err)
		}
		if response.StatusCode/100 != 2 {
			return refusalOf(response.StatusCode, got.body)
		}
		return nil
	})
	return got, err
}

func (s *S3) newSignedRequest(ctx context.Context, method, key string, query url.Values) (*http.Request, error) {
	// Presigning is how minio-go tells whether the bucket belongs in the host or in the path. Its signature is dropped,
	// since bucket policies may refuse one in the query.
	address, err := s.client.Presign(ctx, method, s.bucket, key, time.Minute, nil)
	if err != nil {
		return nil, err
	}
	address.RawQuery = s3utils.QueryEncode(query)

	request, err := http.NewRequestWithContext(ctx, method, address.String(), nil)
	if err != nil {
		return nil, err
	}
	keys, err := s.credentials.GetWithContext(&credentials.CredContext{Context: ctx})
	if err != nil {
		return nil, err
	}
	request.Header.Set("X-Amz-Content-Sha256", fmt.Sprintf("%x", sha256.Sum256(nil)))
	return signer.SignV4(*request, keys.AccessKeyID, keys.SecretAccessKey, keys.SessionToken, s.region), nil
}

func refusalOf(status int, body []byte) error {
	var refusal minio.ErrorResponse
	_ = xml.Unmarshal(body, &refusal) // A proxy's page has no code.
	refusal.StatusCode = status
	if status == http.StatusNotImplemented {
		refusal.Code = minio.NotImplemented
	}
	refusal.Message = cmp.Or(refusal.Message, refusal.Code, fmt.Sprintf("status %d", status))
	return refusal
}
