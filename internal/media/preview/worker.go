package preview

import (
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"
)

const (
	// startPatience covers compiling pdfium on a busy machine.
	startPatience = 5 * time.Minute
	memoryPoll    = 50 * time.Millisecond
)

// worker is the server's handle on the process that decodes files.
type worker struct {
	process  *os.Process
	tasks    io.Writer
	encoder  *gob.Encoder
	findings chan finding // Closed once the process has exited.
	exited   chan struct{}
}

func startWorker() (*worker, error) {
	w, err := spawn()
	if err != nil {
		return nil, fmt.Errorf("start the preview worker: %w", err)
	}
	return w, nil
}

func spawn() (*worker, error) {
	program, err := ownProgram()
	if err != nil {
		return nil, err
	}
	findings, findingsEnd, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer func() { _ = findingsEnd.Close() }()
	// Its standard output and error are dropped, since decoders quote what they read.
	cmd := &exec.Cmd{
		Path: program, Args: []string{workerName}, Env: []string{}, Dir: "/",
		ExtraFiles: []*os.File{findingsEnd}, SysProcAttr: workerAttributes(),
	}
	w := &worker{findings: make(chan finding), exited: make(chan struct{})}
	started := make(chan error)
	go func() {
		// Linux kills the worker when the thread that started it ends.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		defer func() { _ = findings.Close() }()
		var err error
		if w.tasks, err = cmd.StdinPipe(); err == nil {
			err = cmd.Start()
		}
		if started <- err; err == nil {
			w.listen(cmd, findings)
		}
	}()
	if err := <-started; err != nil {
		return nil, err
	}
	w.process, w.encoder = cmd.Process, gob.NewEncoder(w.tasks)
	return w, nil
}

func (w *worker) listen(cmd *exec.Cmd, findings io.Reader) {
	for decoder := gob.NewDecoder(findings); ; {
		var f finding
		if decoder.Decode(&f) != nil {
			break
		}
		w.findings <- f
	}
	_ = cmd.Process.Kill()
	_ = cmd.Wait()
	close(w.exited)
	close(w.findings)
}

// do returns what the worker found, and the problem that kept it from finding more.
func (w *worker) do(ctx context.Context, t task, r io.ReaderAt, within limits) (_ Result, problem string, _ error) {
	defer context.AfterFunc(ctx, func() { _ = w.process.Kill() })()
	deadline := time.AfterFunc(startPatience, func() { _ = w.process.Kill() })
	defer deadline.Stop()
	if err := w.encoder.Encode(t); err != nil {
		return Result{}, "", fmt.Errorf("reach the preview worker: %w", err)
	}
	if _, err := io.CopyN(w.tasks, io.NewSectionReader(r, 0, t.Size), t.Size); err != nil {
		return Result{}, "", fmt.Errorf("pass the file to the preview worker: %w", err)
	}
	if _, ok := <-w.findings; !ok {
		return Result{}, "", errors.New("the preview worker stopped before it looked at the file")
	}
	deadline.Stop()
	result, problem := w.collect(within)
	return result, problem, ctx.Err()
}

func (w *worker) collect(within limits) (result Result, problem string) {
	var text strings.Builder
	defer func() { result.Text = text.String() }()
	timeout, poll := time.After(within.time), time.Tick(memoryPoll)
	for {
		select {
		case f, ok := <-w.findings:
			if !ok {
				return result, "the decoder crashed"
			}
			result.PageCount = max(result.PageCount, f.PageCount)
			result.Thumbnail = append(result.Thumbnail, f.Thumbnail...)
			text.WriteString(f.Text)
			if f.Last {
				return result, f.Problem
			}
		case <-timeout:
			w.stop()
			return result, "it takes longer than " + within.time.String()
		case <-poll:
			if residentBytes(w.process.Pid) > within.memory {
				w.stop()
				return result, fmt.Sprintf("it takes more than %d MiB of memory", within.memory>>20)
			}
		}
	}
}

func (w *worker) hasExited() bool {
	select {
	case <-w.exited:
		return true
	default:
		return false
	}
}

// stop returns once the process is gone. It may be called again.
func (w *worker) stop() {
	_ = w.process.Kill()
	for range w.findings { //nolint:revive // Draining lets listen finish.
	}
}
