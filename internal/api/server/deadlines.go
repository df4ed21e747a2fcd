package server

import (
	"io"
	"net/http"
	"time"
)

// transferConn is a request's body and its response. It extends the connection's deadline before each read and write,
// so a file may take any time, as long as each piece of it moves.
type transferConn struct {
	http.ResponseWriter
	body       io.Reader
	control    *http.ResponseController
	hasWritten bool
}

func newTransferConn(w http.ResponseWriter, r *http.Request) *transferConn {
	return &transferConn{ResponseWriter: w, body: r.Body, control: http.NewResponseController(w)}
}

func (c *transferConn) Read(p []byte) (int, error) {
	_ = c.control.SetReadDeadline(time.Now().Add(clientTimeout))
	return c.body.Read(p)
}

func (c *transferConn) WriteHeader(status int) {
	_ = c.control.SetWriteDeadline(time.Now().Add(clientTimeout))
	c.ResponseWriter.WriteHeader(status)
}

func (c *transferConn) Write(p []byte) (int, error) {
	c.hasWritten = true
	_ = c.control.SetWriteDeadline(time.Now().Add(clientTimeout))
	return c.ResponseWriter.Write(p)
}

// progressReader reports each read once it has ended.
type progressReader struct {
	io.Reader
	afterRead func()
}

func (r progressReader) Read(p []byte) (int, error) {
	defer r.afterRead()
	return r.Reader.Read(p)
}
