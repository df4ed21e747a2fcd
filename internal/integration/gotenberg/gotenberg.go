// Package gotenberg has a Gotenberg service convert Office files to PDF.
package gotenberg

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"strconv"
)

// Client is safe for concurrent use. Its errors never hold the address, which may have a password in it.
type Client struct {
	endpoint string
	http     *http.Client
}

// New takes the service's base URL. A user and a password in it are sent as basic authentication.
func New(address string) (*Client, error) {
	base, err := url.Parse(address)
	if err != nil || (base.Scheme != "http" && base.Scheme != "https") || base.Host == "" {
		return nil, errors.New("it must be a URL such as http://gotenberg:3000")
	}
	// A redirect would send the file to where the operator has not said.
	refuseRedirect := func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return &Client{
		endpoint: base.JoinPath("forms/libreoffice/convert").String(),
		http:     &http.Client{CheckRedirect: refuseRedirect},
	}, nil
}

// WritePDF converts a file, whose own name it does not send. With wholeSheets, each sheet of a spreadsheet is one
// page. It writes nothing and returns nil if the service cannot read the file.
func (c *Client) WritePDF(
	ctx context.Context, out io.Writer, file io.Reader, extension string, wholeSheets bool,
) error {
	body, contentType := newForm(file, extension, wholeSheets)
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, c.endpoint, body)
	if err != nil {
		return errors.New("the request to Gotenberg cannot be made")
	}
	request.Header.Set("Content-Type", contentType)

	response, err := c.http.Do(request)
	if err != nil {
		return fmt.Errorf("reach Gotenberg: %w", errors.Unwrap(err))
	}
	defer response.Body.Close()

	switch response.StatusCode {
	case http.StatusOK:
		if _, err := io.Copy(out, response.Body); err != nil {
			return fmt.Errorf("read Gotenberg's answer: %w", err)
		}
		return nil
	case http.StatusBadRequest, http.StatusRequestEntityTooLarge:
		return nil
	default:
		return fmt.Errorf("the Gotenberg service answered with status %d", response.StatusCode)
	}
}

// newForm streams the file between the form's start and its end.
func newForm(file io.Reader, extension string, wholeSheets bool) (body io.Reader, contentType string) {
	var frame bytes.Buffer
	form := multipart.NewWriter(&frame)
	// Writing to memory cannot fail.
	_ = form.WriteField("singlePageSheets", strconv.FormatBool(wholeSheets))
	_, _ = form.CreateFormFile("files", "document"+extension)
	startSize := frame.Len()
	_ = form.Close()

	start := bytes.NewReader(frame.Next(startSize))
	return io.MultiReader(start, file, &frame), form.FormDataContentType()
}
