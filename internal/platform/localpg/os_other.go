//go:build !linux

package localpg

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"syscall"
)

const installCommand = "brew install postgresql%s"

// versionSuffix joins a major version to the package's name.
const versionSuffix = "@%d"

// childPath is how a child names the cluster folder. Its account must be able to walk there.
func childPath(dir string, _ *syscall.Credential) string { return dir }

// startWithDeathSignal starts cmd so that it is interrupted when this process ends.
func startWithDeathSignal(cmd *exec.Cmd) (cleanup func(), err error) {
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	watcher, err := startWatcher(cmd.Process.Pid)
	if err != nil {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
		return nil, fmt.Errorf("start the watcher: %w", err)
	}
	return func() {
		_ = watcher.Process.Kill()
		_ = watcher.Wait()
	}, nil
}

// startWatcher starts a shell that waits on a pipe whose other end only we hold, and then interrupts pid.
func startWatcher(pid int) (*exec.Cmd, error) {
	watcher := exec.Command("/bin/sh", "-c", `read -r _; kill -INT "$0"`, strconv.Itoa(pid))
	watcher.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if _, err := watcher.StdinPipe(); err != nil {
		return nil, err
	}
	if err := watcher.Start(); err != nil {
		return nil, err
	}
	return watcher, nil
}

// shortName names dir by a link in a private temporary folder.
func shortName(dir string) (name string, release func(), err error) {
	parent, err := os.MkdirTemp("/tmp", "countersign-")
	if err != nil {
		return "", nil, fmt.Errorf("make a short name for %s: %w", dir, err)
	}
	release = func() { _ = os.RemoveAll(parent) }
	name = filepath.Join(parent, "pg")
	if err := os.Symlink(dir, name); err != nil {
		release()
		return "", nil, fmt.Errorf("make a short name for %s: %w", dir, err)
	}
	return name, release, nil
}
