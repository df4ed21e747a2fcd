package localpg

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/countersign-io/countersign/internal/platform/fsutil"
)

const (
	pidFile    = "postmaster.pid"
	socketFile = ".s.PGSQL." + port

	stopTimeout     = time.Minute
	minRestartDelay = 100 * time.Millisecond
	maxRestartDelay = 2 * time.Second
)

func (c *cluster) serverArgs() []string {
	settings := map[string]string{
		"jit":          "off",
		"timezone":     "UTC",
		"max_wal_size": "512MB",
		// A statement's errors go to its caller alone, as they can quote users' data.
		"log_min_messages":        "log",
		"log_min_error_statement": "panic",
		"log_error_verbosity":     "terse",
		"log_checkpoints":         "off",
		"log_line_prefix":         "",
	}
	maps.Copy(settings, c.Settings)

	args := []string{"-D", childPath(c.Dir, c.account)}
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		args = append(args, "-c", name+"="+settings[name])
	}

	// The postmaster works in the cluster folder, so "." is that folder however long its path.
	return append(args,
		"-c", "listen_addresses=",
		"-c", "port="+port,
		"-c", "unix_socket_directories=.",
		"-c", "unix_socket_permissions=0700",
	)
}

// launch starts a postmaster and waits until it accepts queries.
func (c *cluster) launch(ctx context.Context) (*process, error) {
	lockedFolder, err := c.lockFolder(ctx)
	if err != nil {
		return nil, err
	}
	c.removeStalePIDFiles()
	p, err := c.start(invocation{name: "postgres", args: c.serverArgs(), folder: lockedFolder})
	if err != nil {
		return nil, err
	}
	if err := c.lock.record(p.cmd.Process.Pid); err != nil {
		_ = c.shutDown(p)
		return nil, fsutil.Unwritable(err)
	}

	for {
		select {
		case <-p.done:
			return nil, c.exitError(p)
		case <-ctx.Done():
			_ = c.shutDown(p)
			return nil, ctx.Err()
		case <-time.After(pollInterval):
		}
		if isReady(c.Dir, p.cmd.Process.Pid) {
			return p, nil
		}
	}
}

// removeStalePIDFiles needs the folder lock, which proves that the postmaster
// on record is dead. A power cut can also leave the files empty. Those of any
// other postmaster, one started by hand say, are for PostgreSQL to judge.
func (c *cluster) removeStalePIDFiles() {
	if pid, _ := readPIDFile(c.Dir); pid == 0 || pid == c.lock.postmaster {
		_ = os.Remove(filepath.Join(c.Dir, socketFile+".lock"))
		_ = os.Remove(filepath.Join(c.Dir, pidFile))
	}
}

// readPIDFile reads what pg_ctl reads: the process id on line 1, the state on line 8.
func readPIDFile(dir string) (pid int, ready bool) {
	text, _ := os.ReadFile(filepath.Join(dir, pidFile))
	lines := strings.Split(string(text), "\n")
	pid, _ = strconv.Atoi(lines[0])
	ready = len(lines) > 7 && strings.TrimSpace(lines[7]) == "ready"
	return pid, ready
}

// isReady says whether the postmaster with this process id accepts queries in dir.
func isReady(dir string, postmaster int) bool {
	pid, ready := readPIDFile(dir)
	return ready && pid == postmaster
}

// supervise keeps a postmaster running until ctx ends, and then shuts it down.
func (c *cluster) supervise(ctx context.Context, p *process) error {
	for {
		select {
		case <-ctx.Done():
			return c.shutDown(p)
		case <-p.done:
		}

		c.logger().Error("PostgreSQL stopped; restarting it", "status", p.cmd.ProcessState.String())
		restarted, ok := c.relaunch(ctx)
		if !ok {
			return nil
		}
		p = restarted
		c.logger().Info("PostgreSQL is running again")
	}
}

// relaunch retries until it succeeds, or until ctx ends: then ok is false.
func (c *cluster) relaunch(ctx context.Context) (p *process, ok bool) {
	delay := minRestartDelay
	for {
		if err := sleep(ctx, delay); err != nil {
			return nil, false
		}
		p, err := c.launch(ctx)
		if err == nil {
			return p, true
		}
		if ctx.Err() == nil {
			c.logger().Error("PostgreSQL did not restart; trying again", "error", err)
		}
		delay = min(2*delay, maxRestartDelay)
	}
}

// shutDown asks for PostgreSQL's fast shutdown and, if that hangs, its immediate one.
func (c *cluster) shutDown(p *process) error {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGQUIT, syscall.SIGKILL} {
		_ = p.cmd.Process.Signal(signal)
		select {
		case <-p.done:
			if signal != syscall.SIGINT {
				return fmt.Errorf("PostgreSQL was forced to stop after %s; it will recover at the next start", stopTimeout)
			}
			if !p.cmd.ProcessState.Success() {
				return c.exitError(p)
			}
			return nil
		case <-time.After(stopTimeout):
		}
	}
	return fmt.Errorf("PostgreSQL (process %d) does not stop", p.cmd.Process.Pid)
}
