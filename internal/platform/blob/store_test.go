package blob_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"testing/iotest"

	"github.com/countersign-io/countersign/internal/platform/blob"
	"github.com/countersign-io/countersign/internal/platform/blob/s3test"
)

const key = "0198c0de-7a11-7000-8000-000000000001/ab/MZXW6YTBOI"

// testStore is a store, the folder where its bytes end up, and a way to take it away.
type testStore struct {
	blob.Store
	dir      string
	takeDown func()
	bringUp  func()
}

var testStores = map[string]func(testing.TB) testStore{
	"disk": func(t testing.TB) testStore {
		dir := filepath.Join(t.TempDir(), "files")
		disk, err := blob.NewDisk(dir)
		check(t, err)
		return testStore{
			Store:    disk,
			dir:      dir,
			takeDown: func() { check(t, os.Rename(dir, dir+".away")) },
			bringUp:  func() { check(t, os.Rename(dir+".away", dir)) },
		}
	},
	"s3":           func(t testing.TB) testStore { return newS3TestStore(t, false) },
	"s3 versioned": func(t testing.TB) testStore { return newS3TestStore(t, true) },
}

func newS3TestStore(t testing.TB, versioned bool) testStore {
	server := s3test.Start(t, versioned)
	store, err := blob.NewS3(t.Context(), server.Config)
	check(t, err)
	return testStore{Store: store, dir: server.Dir, takeDown: server.Stop, bringUp: server.Restart}
}

func eachStore(t *testing.T, test func(*testing.T, testStore)) {
	t.Parallel()
	for name, start := range testStores {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, start(t))
		})
	}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func randomBytes(size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{byte(size)}).Read(data)
	return data
}

func open(t *testing.T, s blob.Store, key string) blob.Object {
	t.Helper()
	object, err := s.Open(t.Context(), key)
	check(t, err)
	t.Cleanup(func() { _ = object.Close() })
	return object
}

func wantBytes(t *testing.T, object blob.Object, want []byte) {
	t.Helper()
	var got bytes.Buffer
	_, err := io.Copy(struct{ io.Writer }{&got}, io.NewSectionReader(object, 0, object.Size()))
	check(t, err)
	if !bytes.Equal(got.Bytes(), want) {
		t.Fatalf("read %d bytes that differ from the %d stored", got.Len(), len(want))
	}
}

// storedBytes is the size of everything under dir.
func storedBytes(t *testing.T, dir string) int64 {
	t.Helper()
	var total int64
	err := filepath.Walk(dir, func(_ string, info fs.FileInfo, err error) error {
		if err != nil {
			return err
		}
		if !info.IsDir() {
			total += info.Size()
		}
		return nil
	})
	check(t, err)
	return total
}

func (s testStore) wantEmpty(t *testing.T) {
	t.Helper()
	if _, err := s.Open(t.Context(), key); !errors.Is(err, blob.ErrNotFound) {
		t.Errorf("Open = %v, want ErrNotFound", err)
	}
	if left := storedBytes(t, s.dir); left != 0 {
		t.Errorf("%d bytes are left behind", left)
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

func TestBytesComeBack(t *testing.T) {
	eachStore(t, func(t *testing.T, s testStore) {
		sizes := []int{0, 1, blob.HeadSize, blob.HeadSize + 1, blob.PartSize - 1, blob.PartSize, 2*blob.PartSize + 7}
		for _, size := range sizes {
			data := randomBytes(size)
			check(t, s.Put(t.Context(), key, iotest.DataErrReader(bytes.NewReader(data))))
			wantBytes(t, open(t, s, key), data)
		}
	})
}

func TestConcurrentReadsAgreeWithBytesReader(t *testing.T) {
	eachStore(t, func(t *testing.T, s testStore) {
		data := randomBytes(3 * blob.HeadSize)
		check(t, s.Put(t.Context(), key, bytes.NewReader(data)))
		object := open(t, s, key)
		model := bytes.NewReader(data)

		var readers sync.WaitGroup
		for seed := range uint64(3) {
			readers.Go(func() {
				random := rand.New(rand.NewPCG(seed, 0))
				var off int64
				for range 60 {
					if random.IntN(2) == 0 {
						off = random.Int64N(object.Size() + 1000)
					}
					size := 1 + random.IntN(70_000)
					got := make([]byte, size)
					want := make([]byte, size)
					n, err := object.ReadAt(got, off)
					wantN, wantErr := model.ReadAt(want, off)
					if !errors.Is(err, wantErr) || !bytes.Equal(got[:n], want[:wantN]) {
						t.Errorf("ReadAt(%d bytes, %d) = %d, %v; want %d, %v and the same bytes", size, off, n, err, wantN, wantErr)
					}
					off += int64(n)
				}
			})
		}
		readers.Wait()
	})
}

func TestFailedReaderLeavesNothing(t *testing.T) {
	eachStore(t, func(t *testing.T, s testStore) {
		// A cut HTTP body reads as io.ErrUnexpectedEOF, and ends the request's context.
		for _, cause := range []error{errors.New("too large"), io.ErrUnexpectedEOF} {
			for _, size := range []int{0, 1000, blob.PartSize, blob.PartSize + 1000} {
				ctx, cancel := context.WithCancel(t.Context())
				failure := readerFunc(func([]byte) (int, error) {
					cancel()
					return 0, cause
				})
				body := io.MultiReader(bytes.NewReader(randomBytes(size)), failure)
				if err := s.Put(ctx, key, body); !errors.Is(err, cause) {
					t.Errorf("Put = %v after %d bytes, want %v", err, size, cause)
				}
				s.wantEmpty(t)
			}
		}
	})
}

func TestCancelledPutLeavesNothing(t *testing.T) {
	eachStore(t, func(t *testing.T, s testStore) {
		ctx, cancel := context.WithCancel(t.Context())
		endless := readerFunc(func(p []byte) (int, error) {
			cancel()
			return len(p), nil
		})
		body := io.MultiReader(bytes.NewReader(randomBytes(blob.PartSize)), endless)
		if err := s.Put(ctx, key, body); !errors.Is(err, context.Canceled) {
			t.Errorf("Put = %v, want context.Canceled", err)
		}
		s.wantEmpty(t)
	})
}

func TestDeleteRemovesEveryVersionAndNothingElse(t *testing.T) {
	eachStore(t, func(t *testing.T, s testStore) {
		check(t, s.Delete(t.Context(), key))
		neighbour := randomBytes(10)
		check(t, s.Put(t.Context(), key+"2", bytes.NewReader(neighbour)))
		for version := range 3 {
			check(t, s.Put(t.Context(), key, bytes.NewReader(randomBytes(1000+version))))
		}
		check(t, s.Delete(t.Context(), key))
		check(t, s.Delete(t.Context(), key))
		wantBytes(t, open(t, s, key+"2"), neighbour)
		check(t, s.Delete(t.Context(), key+"2"))
		s.wantEmpty(t)
	})
}

// A Put that is waiting for its reader has left what a crash would leave.
func TestDeleteRemovesAnUnfinishedPut(t *testing.T) {
	eachStore(t, func(t *testing.T, s testStore) {
		interruption := readerFunc(func([]byte) (int, error) {
			if _, err := s.Open(t.Context(), key); !errors.Is(err, blob.ErrNotFound) || storedBytes(t, s.dir) == 0 {
				t.Errorf("Open = %v, want bytes that are written but not to be seen", err)
			}
			check(t, s.Delete(t.Context(), key))
			s.wantEmpty(t)
			return 0, io.EOF
		})
		body := io.MultiReader(bytes.NewReader(randomBytes(blob.PartSize)), interruption)
		if err := s.Put(t.Context(), key, body); err == nil {
			t.Error("Put acknowledged bytes that were deleted")
		}
		s.wantEmpty(t)
	})
}

func (s testStore) tryEveryCall(ctx context.Context, key string) map[string]error {
	_, openErr := s.Open(ctx, key)
	putErr := s.Put(ctx, key, bytes.NewReader(randomBytes(5)))
	deleteErr := s.Delete(ctx, key)
	return map[string]error{"Open": openErr, "Put": putErr, "Delete": deleteErr}
}

func TestStoreThatIsDownSaysSoAndRecovers(t *testing.T) {
	eachStore(t, func(t *testing.T, s testStore) {
		data := randomBytes(1000)
		check(t, s.Put(t.Context(), key, bytes.NewReader(data)))
		s.takeDown()
		results := s.tryEveryCall(t.Context(), key)
		results["Ping"] = s.Ping(t.Context())
		for call, err := range results {
			if err == nil || errors.Is(err, blob.ErrNotFound) {
				t.Errorf("%s = %v, want a failure", call, err)
			}
		}
		s.bringUp()
		check(t, s.Ping(t.Context()))
		wantBytes(t, open(t, s, key), data)
	})
}

func TestOddKeysAreRefused(t *testing.T) {
	eachStore(t, func(t *testing.T, s testStore) {
		for _, odd := range []string{"", ".", "../a", "a/../b", "/a", "a/", "a//b", ".partial/a", `a\b`, "a\x00", "a\n"} {
			for call, err := range s.tryEveryCall(t.Context(), odd) {
				if err == nil || errors.Is(err, blob.ErrNotFound) {
					t.Errorf("%s(%q) = %v, want a refusal", call, odd, err)
				}
			}
		}
		s.wantEmpty(t)
	})
}
