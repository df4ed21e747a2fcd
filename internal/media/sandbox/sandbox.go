// Package sandbox runs another maker's program on a user's file.
//
// The program can read the system's programs, libraries and fonts, and write to one folder. It can read nothing else,
// open no connection of any kind, and it has no privileges even if the server has. This takes Linux with Landlock, and
// no namespace, so it also works in a container.
//
// A process cannot confine only its child. So a second copy of this program confines itself, and then becomes the
// other program.
package sandbox

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"syscall"
	"time"
)

// ErrFailed means that the program ran, and ended badly or passed a limit. Unlike other errors, that may be the fault
// of its input.
var ErrFailed = errors.New("the program failed")

// Command is one run of a program. Its standard error is dropped, since programs quote what they read.
type Command struct {
	// Program is a path that Find has given.
	Program string
	Args    []string
	// Env is all of its environment.
	Env    []string
	Stdin  io.Reader
	Stdout io.Writer
	Limits Limits
	// MayRunUnconfined lets it run where Check fails. It is only for input that the server has made itself.
	MayRunUnconfined bool
}

// Limits say what a program may do besides reading the system's files and its own.
type Limits struct {
	// Readable are files and folders. Those that do not exist are ignored.
	Readable []string
	// Writable is a folder, or empty.
	Writable string
	// CPUTime and MaxMemory hold for each process. Unlike a deadline, they do not depend on how busy the machine is.
	CPUTime   time.Duration
	MaxMemory uint64
	// Niceness is from 0 to 19, which is the lowest priority.
	Niceness int
}

// Find looks for a program as a shell does, and follows links to where it is installed.
func Find(name string) (string, error) {
	path, err := exec.LookPath(name)
	if err != nil {
		return "", fmt.Errorf("find program: %w", err)
	}
	path, err = filepath.EvalSymlinks(path)
	if err != nil {
		return "", fmt.Errorf("follow the link to %s: %w", name, err)
	}
	return filepath.Abs(path)
}

// Run returns once the program has ended, and kills whatever that has started. It kills all of it when ctx ends.
func (c Command) Run(ctx context.Context) error {
	unavailable := Check()
	if unavailable != nil && !c.MayRunUnconfined {
		return unavailable
	}

	cmd := exec.CommandContext(ctx, c.Program, c.Args...)
	cmd.Env = append([]string{}, c.Env...) // Nil would pass on the server's.
	cmd.Dir = "/"
	cmd.Stdin = c.Stdin
	cmd.Stdout = c.Stdout
	cmd.WaitDelay = time.Second

	var err error
	if unavailable == nil {
		err = runConfined(cmd, c.Limits)
	} else {
		err = runUnconfined(cmd, c.Limits)
	}

	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	if exit, hasExited := errors.AsType[*exec.ExitError](err); hasExited {
		return fmt.Errorf("%w: %w", ErrFailed, exit)
	}
	return err
}

func runUnconfined(cmd *exec.Cmd, limits Limits) error {
	if err := cmd.Start(); err != nil {
		return fmt.Errorf("start program: %w", err)
	}
	_ = syscall.Setpriority(syscall.PRIO_PROCESS, cmd.Process.Pid, limits.Niceness) // It may have ended already.
	return cmd.Wait()
}
