package revocation

import (
	"bytes"
	"context"
	"encoding/pem"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"
)

// maxAnswerSize keeps a huge CRL out of every sealed file. OCSP is then asked, if the certificate names it.
const maxAnswerSize = 4 << 20

// httpAddresses leaves out others, such as LDAP's.
func httpAddresses(addresses []string) []string {
	return slices.DeleteFunc(slices.Clone(addresses), func(address string) bool {
		return !strings.HasPrefix(address, "http://") && !strings.HasPrefix(address, "https://")
	})
}

// fetch posts an OCSP request, or gets a file if there is none. It returns DER, also for an answer in PEM.
func fetch(ctx context.Context, address string, ocspRequest []byte) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, bytes.NewReader(ocspRequest))
	if err != nil {
		return nil, fmt.Errorf("make the request: %w", err)
	}
	if ocspRequest != nil {
		request.Method = http.MethodPost
		request.Header.Set("Content-Type", "application/ocsp-request")
	}

	response, err := http.DefaultClient.Do(request)
	if failure, hasAddress := errors.AsType[*url.Error](err); hasAddress {
		err = failure.Err
	}
	if err != nil {
		return nil, fmt.Errorf("send the request: %w", err)
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the server answered with status %d", response.StatusCode)
	}

	answer, err := io.ReadAll(io.LimitReader(response.Body, maxAnswerSize+1))
	if err != nil {
		return nil, fmt.Errorf("read the answer: %w", err)
	}
	if len(answer) > maxAnswerSize {
		return nil, fmt.Errorf("the answer is larger than %d MiB", maxAnswerSize>>20)
	}
	if block, _ := pem.Decode(answer); block != nil {
		return block.Bytes, nil
	}
	return answer, nil
}
