// Package s3test runs a real S3 server, versitygw, for a test.
package s3test

import (
	"context"
	"crypto/rand"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"

	"github.com/countersign-io/countersign/internal/platform/testtool"

	"github.com/countersign-io/countersign/internal/platform/blob"
)

const startTimeout = time.Minute

// Server has one bucket, and is stopped after the test.
type Server struct {
	Config blob.S3Config
	// Dir holds all that the server keeps: objects, old versions and unfinished uploads.
	Dir string

	t         testing.TB
	address   string
	versioned bool
	cmd       *exec.Cmd // Nil while stopped.
	stdin     io.Closer
}

// Start returns a running server with an empty bucket.
func Start(t testing.TB, versioned bool) *Server {
	t.Helper()
	s := &Server{Dir: t.TempDir(), t: t, versioned: versioned}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	s.check(err)
	s.address = listener.Addr().String()
	s.check(listener.Close())

	s.Config = blob.S3Config{
		Endpoint:  "http://" + s.address,
		Bucket:    "countersign",
		Region:    "us-east-1",
		AccessKey: rand.Text(),
		SecretKey: rand.Text(),
	}

	s.check(os.Mkdir(filepath.Join(s.Dir, "buckets"), 0o700))
	s.check(os.Mkdir(filepath.Join(s.Dir, "versions"), 0o700))
	t.Cleanup(s.Stop)
	s.Restart()

	client, err := minio.New(s.address, &minio.Options{
		Creds:  credentials.NewStaticV4(s.Config.AccessKey, s.Config.SecretKey, ""),
		Region: s.Config.Region,
	})
	s.check(err)
	s.check(client.MakeBucket(context.Background(), s.Config.Bucket, minio.MakeBucketOptions{}))
	if versioned {
		s.check(client.EnableVersioning(context.Background(), s.Config.Bucket))
	}
	return s
}

// Stop kills the server, if it runs. Its data stays.
func (s *Server) Stop() {
	if s.cmd != nil {
		_ = s.stdin.Close()
		_ = s.cmd.Wait()
		s.cmd = nil
	}
}

// Restart stops the server if it runs, and starts it at the same address with the same data.
func (s *Server) Restart() {
	s.t.Helper()
	s.Stop()

	args := []string{"--quiet", "--keep-alive", "--port", s.address, "posix"}
	if s.versioned {
		args = append(args, "--versioning-dir", filepath.Join(s.Dir, "versions"))
	}
	cmd := testtool.Tied(testtool.Find(s.t, "versitygw"), append(args, filepath.Join(s.Dir, "buckets"))...)
	cmd.Env = []string{"ROOT_ACCESS_KEY=" + s.Config.AccessKey, "ROOT_SECRET_KEY=" + s.Config.SecretKey}
	cmd.Stderr = s.t.Output()

	var err error
	s.stdin, err = cmd.StdinPipe()
	s.check(err)
	s.check(cmd.Start())
	s.cmd = cmd
	s.check(testtool.WaitUntilListening(s.address, startTimeout))
}

func (s *Server) check(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatalf("s3test: %v", err)
	}
}
