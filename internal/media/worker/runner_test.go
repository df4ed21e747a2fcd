package worker

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
)

// The requests of wordsHandler, which say what it does besides emitting the file's words.
const (
	finish        = "finish"
	refuse        = "refuse"
	crash         = "crash"
	hang          = "hang"
	failToPrepare = "fail to prepare"
)

type wordsHandler struct{}

func (wordsHandler) Prepare(request string) error {
	if request == failToPrepare {
		return errors.New("no decoder")
	}
	return nil
}

func (wordsHandler) Handle(request string, file []byte, emit func(string)) error {
	for word := range strings.FieldsSeq(string(file)) {
		emit(word)
	}
	switch request {
	case refuse:
		return errors.New("it is damaged")
	case crash:
		panic("out of range")
	case hang:
		time.Sleep(time.Hour)
	}
	return nil
}

// environmentHandler emits the worker's environment, and then its working directory.
type environmentHandler struct{}

func (environmentHandler) Prepare(string) error { return nil }

func (environmentHandler) Handle(_ string, _ []byte, emit func(string)) error {
	for _, variable := range os.Environ() {
		emit(variable)
	}
	dir, err := os.Getwd()
	if err != nil {
		return err
	}
	emit(dir)
	return nil
}

var (
	wordsTask       *Task[string, string]
	environmentTask *Task[string, string]
)

func init() {
	wordsTask = Register("words", wordsHandler{})
	environmentTask = Register("environment", environmentHandler{})
}

// testRunner has the limits for its next job.
type testRunner struct {
	*Runner[string, string]
	t      *testing.T
	limits Limits
}

func newTestRunner(t *testing.T, task *Task[string, string]) *testRunner {
	runner := NewRunner(task)
	t.Cleanup(runner.Close)
	return &testRunner{
		Runner: runner,
		t:      t,
		limits: Limits{Timeout: time.Minute, MaxMemory: 1 << 30, IdleTimeout: time.Minute},
	}
}

func (r *testRunner) run(request, file string) (parts []string, problem string, err error) {
	problem, err = r.Run(r.t.Context(), Job[string, string]{
		Request:  request,
		File:     strings.NewReader(file),
		FileSize: int64(len(file)),
		Limits:   r.limits,
		OnPart:   func(part string) { parts = append(parts, part) },
	})
	return parts, problem, err
}

// expect runs a job on a file of two words, both of which must come back.
func (r *testRunner) expect(request, wantProblem string) {
	r.t.Helper()
	parts, problem, err := r.run(request, "one two")
	if err != nil {
		r.t.Fatalf("%s: %v", request, err)
	}
	if problem != wantProblem || !slices.Equal(parts, []string{"one", "two"}) {
		r.t.Fatalf("%s: got %q with the problem %q, want the problem %q", request, parts, problem, wantProblem)
	}
}

func TestPartsOutlastAProblem(t *testing.T) {
	r := newTestRunner(t, wordsTask)
	r.expect(refuse, "it is damaged")
	r.expect(crash, "it crashed the worker")
	r.expect(finish, "")

	r.limits.Timeout = 2 * time.Second
	r.expect(hang, "it takes longer than 2s")
	r.expect(finish, "")
}

func TestAFailureToPrepareIsAnError(t *testing.T) {
	r := newTestRunner(t, wordsTask)
	if _, problem, err := r.run(failToPrepare, "one"); err == nil {
		t.Errorf("got no error, and the problem %q", problem)
	}
	r.expect(finish, "")
}

func TestAWorkerInheritsNoEnvironment(t *testing.T) {
	t.Setenv("COUNTERSIGN_TEST_VARIABLE", "private")
	parts, _, err := newTestRunner(t, environmentTask).run(finish, "")
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(parts, []string{"/"}) {
		t.Errorf("got %d parts, want only the root directory", len(parts))
	}
}

func TestAWorkerThatDiedIsReplaced(t *testing.T) {
	r := newTestRunner(t, wordsTask)
	r.expect(finish, "")

	if err := r.process.cmd.Process.Kill(); err != nil {
		t.Fatal(err)
	}
	<-r.process.exited
	r.expect(finish, "")
}

func TestAnIdleWorkerEnds(t *testing.T) {
	r := newTestRunner(t, wordsTask)
	r.expect(finish, "")
	exited := r.process.exited

	r.limits.IdleTimeout = time.Millisecond
	r.expect(finish, "")
	<-exited
	r.expect(finish, "")
}

func TestCloseEndsTheWorker(t *testing.T) {
	r := newTestRunner(t, wordsTask)
	r.expect(finish, "")
	exited := r.process.exited

	r.Close()
	<-exited
	if _, _, err := r.run(finish, "one"); !errors.Is(err, ErrClosed) {
		t.Errorf("after Close: %v", err)
	}
}
