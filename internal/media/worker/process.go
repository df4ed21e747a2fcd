package worker

import (
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"time"
)

const (
	// prepareTimeout covers sending the file and Handler.Prepare, which may compile a decoder on a busy machine.
	prepareTimeout     = 5 * time.Minute
	memoryPollInterval = 50 * time.Millisecond
)

// process is the server's handle on one running worker.
type process[Request, Part any] struct {
	cmd     *exec.Cmd
	stdin   io.Writer
	headers *gob.Encoder // Writes to stdin.
	// Both channels are closed once the process has exited.
	replies chan reply[Part]
	exited  chan struct{}
}

func startProcess[Request, Part any](task *Task[Request, Part]) (*process[Request, Part], error) {
	path, err := executablePath()
	if err != nil {
		return nil, fmt.Errorf("find executable: %w", err)
	}
	replyReader, replyWriter, err := os.Pipe()
	if err != nil {
		return nil, fmt.Errorf("create reply pipe: %w", err)
	}
	// The worker has its own copy. With ours closed, the pipe ends when the worker does.
	defer func() { _ = replyWriter.Close() }()

	p := &process[Request, Part]{
		// Standard output and error are dropped, since decoders quote what they read.
		cmd: &exec.Cmd{
			Path:        path,
			Args:        []string{processName(task.name)},
			Env:         []string{},
			Dir:         "/",
			ExtraFiles:  []*os.File{replyWriter},
			SysProcAttr: processAttributes(),
		},
		replies: make(chan reply[Part]),
		exited:  make(chan struct{}),
	}

	started := make(chan error)
	go p.supervise(replyReader, started)
	if err := <-started; err != nil {
		return nil, err
	}
	return p, nil
}

// supervise starts the process, tells started how that went, and forwards replies until the process is gone.
func (p *process[Request, Part]) supervise(replyReader *os.File, started chan<- error) {
	// Linux kills the worker when the thread that started it ends.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer func() { _ = replyReader.Close() }()

	err := p.start()
	started <- err
	if err != nil {
		return
	}

	p.forwardReplies(replyReader)
	p.kill()
	_ = p.cmd.Wait()
	close(p.exited)
	close(p.replies)
}

func (p *process[Request, Part]) start() error {
	stdin, err := p.cmd.StdinPipe()
	if err != nil {
		return fmt.Errorf("create input pipe: %w", err)
	}
	p.stdin = stdin
	p.headers = gob.NewEncoder(stdin)

	if err := p.cmd.Start(); err != nil {
		return fmt.Errorf("start process: %w", err)
	}
	return nil
}

// forwardReplies returns when the pipe ends, or holds something that is no reply.
func (p *process[Request, Part]) forwardReplies(pipe io.Reader) {
	decoder := gob.NewDecoder(pipe)
	for {
		var r reply[Part]
		if err := decoder.Decode(&r); err != nil {
			return
		}
		p.replies <- r
	}
}

// run has the results of Runner.Run. After an error the process must not be used again.
func (p *process[Request, Part]) run(ctx context.Context, job Job[Request, Part]) (problem string, err error) {
	stopWatching := context.AfterFunc(ctx, p.kill)
	defer stopWatching()

	if err := p.send(job); err != nil {
		return "", err
	}
	problem = p.receive(job)
	if err := ctx.Err(); err != nil {
		return "", err
	}
	return problem, nil
}

// send passes the job on, and waits until the worker is about to look at the file.
func (p *process[Request, Part]) send(job Job[Request, Part]) error {
	timeout := time.AfterFunc(prepareTimeout, p.kill)
	defer timeout.Stop()

	if err := p.headers.Encode(header[Request]{Request: job.Request, FileSize: job.FileSize}); err != nil {
		return fmt.Errorf("send request: %w", err)
	}
	if _, err := io.CopyN(p.stdin, io.NewSectionReader(job.File, 0, job.FileSize), job.FileSize); err != nil {
		return fmt.Errorf("send file: %w", err)
	}
	if _, ok := <-p.replies; !ok {
		return errors.New("the process stopped before it looked at the file")
	}
	return nil
}

// receive passes parts to the job until the worker finishes, crashes, or is stopped for exceeding a limit.
func (p *process[Request, Part]) receive(job Job[Request, Part]) (problem string) {
	timeout := time.After(job.Limits.Timeout)
	memoryPoll := time.Tick(memoryPollInterval)

	for {
		select {
		case r, ok := <-p.replies:
			if !ok {
				return "it crashed the worker"
			}
			if r.IsLast {
				return r.Problem
			}
			job.OnPart(r.Part)

		case <-timeout:
			p.stop()
			return "it takes longer than " + job.Limits.Timeout.String()

		case <-memoryPoll:
			if residentBytes(p.cmd.Process.Pid) > job.Limits.MaxMemory {
				p.stop()
				return fmt.Sprintf("it takes more than %d MiB of memory", job.Limits.MaxMemory>>20)
			}
		}
	}
}

func (p *process[Request, Part]) hasExited() bool {
	select {
	case <-p.exited:
		return true
	default:
		return false
	}
}

func (p *process[Request, Part]) kill() { _ = p.cmd.Process.Kill() }

// stop returns once the process is gone. It may be called again.
func (p *process[Request, Part]) stop() {
	p.kill()
	for range p.replies {
		// Draining lets supervise finish.
	}
}
