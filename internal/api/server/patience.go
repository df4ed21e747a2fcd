package server

import (
	"io"
	"net/http"
	"time"
)

// patientConn lets a file take any time, as long as each piece of it moves.
type patientConn struct {
	http.ResponseWriter
	body       io.Reader
	control    *http.ResponseController
	hasWritten bool
}

func (c *patientConn) Read(p []byte) (int, error) {
	_ = c.control.SetReadDeadline(time.Now().Add(patience))
	return c.body.Read(p)
}

func (c *patientConn) WriteHeader(status int) {
	_ = c.control.SetWriteDeadline(time.Now().Add(patience))
	c.ResponseWriter.WriteHeader(status)
}

func (c *patientConn) Write(p []byte) (int, error) {
	c.hasWritten = true
	_ = c.control.SetWriteDeadline(time.Now().Add(patience))
	return c.ResponseWriter.Write(p)
}

// watchedReader reports each read once it has ended.
type watchedReader struct {
	io.Reader
	hasRead func()
}

func (r watchedReader) Read(p []byte) (int, error) {
	defer r.hasRead()
	return r.Reader.Read(p)
}
