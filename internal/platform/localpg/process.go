package localpg

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"time"
)

// process is one of PostgreSQL's programs, running.
type process struct {
	name string
	cmd  *exec.Cmd
	log  *processLog
	done chan struct{}
	err  error // Set before done is closed.
}

// invocation is what a program gets besides the cluster's account and environment.
type invocation struct {
	name   string
	args   []string
	folder *os.File // Becomes descriptor 3. start closes our copy.
	stdin  io.Reader
	stdout io.Writer
}

// start runs a program that does not outlive this process.
func (c *cluster) start(in invocation) (*process, error) {
	defer func() { _ = in.folder.Close() }()
	p := &process{
		name: in.name,
		cmd:  exec.Command(filepath.Join(c.BinDir, in.name), in.args...),
		log:  &processLog{logger: c.logger().With("program", in.name)},
		done: make(chan struct{}),
	}

	p.cmd.Dir = "/"
	// Our own environment holds secrets, and perhaps PG* settings meant for another server.
	p.cmd.Env = []string{"PATH=/usr/bin:/bin", "LC_ALL=C", "TZ=UTC"}
	p.cmd.ExtraFiles = []*os.File{in.folder}
	p.cmd.Stdin = in.stdin
	p.cmd.Stdout = in.stdout
	p.cmd.Stderr = p.log
	if in.stdout == nil {
		// The backends of a killed postmaster keep its log pipe open.
		p.cmd.WaitDelay = time.Second
	}
	// In a group of its own it misses the terminal's Ctrl-C, so that our last requests can finish.
	p.cmd.SysProcAttr = &syscall.SysProcAttr{Credential: c.account, Setpgid: true}

	started := make(chan error)
	go func() {
		// Linux signals the child when the thread that started it ends, not the process.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		cleanup, err := startWithDeathSignal(p.cmd)
		started <- err
		if err != nil {
			return
		}

		p.err = p.cmd.Wait()
		cleanup()
		close(p.done)
	}()
	if err := <-started; err != nil {
		return nil, fmt.Errorf("cannot run PostgreSQL%s: %w", c.rootAdvice(err.Error()), err)
	}
	return p, nil
}

// run waits for a program to succeed, and kills it if ctx ends first.
func (c *cluster) run(ctx context.Context, in invocation) error {
	p, err := c.start(in)
	if err != nil {
		return err
	}
	select {
	case <-p.done:
	case <-ctx.Done():
		_ = syscall.Kill(-p.cmd.Process.Pid, syscall.SIGKILL)
		<-p.done
		return ctx.Err()
	}
	if p.err != nil {
		return c.exitError(p)
	}
	return nil
}

// runExclusive runs a program that needs the cluster folder to itself.
func (c *cluster) runExclusive(ctx context.Context, stdin io.Reader, name string, args ...string) error {
	folder, err := c.lockFolder(ctx)
	if err != nil {
		return err
	}
	return c.run(ctx, invocation{name: name, args: args, folder: folder, stdin: stdin})
}

// exitError says in one line why p has exited.
func (c *cluster) exitError(p *process) error {
	reason := p.log.reason()
	if reason == "" {
		reason = p.cmd.ProcessState.String()
	}
	return fmt.Errorf("%s failed in %s%s: %s", p.name, c.Dir, c.rootAdvice(reason), reason)
}

// rootAdvice is what to add to an error that may come from running PostgreSQL as another user than root.
func (c *cluster) rootAdvice(reason string) string {
	reason = strings.ToLower(reason)
	isDenied := strings.Contains(reason, "permission denied") || strings.Contains(reason, "not permitted")
	if c.account == nil || !isDenied {
		return ""
	}
	return fmt.Sprintf(" as user %d (let that user reach it, or start as an ordinary user instead of root)",
		c.account.Uid)
}
