//go:build !linux

package localpg

import (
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

// startTied starts cmd so that it is interrupted when this process ends: a
// shell waits on a pipe whose other end only we hold.
func startTied(cmd *exec.Cmd) (untie func(), err error) {
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	watcher := exec.Command("/bin/sh", "-c", `read -r _; kill -INT "$0"`, strconv.Itoa(cmd.Process.Pid))
	watcher.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if _, err = watcher.StdinPipe(); err == nil {
		err = watcher.Start()
	}
	if err != nil {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
		return nil, err
	}
	return func() {
		_ = watcher.Process.Kill()
		_ = watcher.Wait()
	}, nil
}

// shortName names dir by a link in a private temporary folder.
func shortName(dir string) (name string, release func(), err error) {
	parent, err := os.MkdirTemp("/tmp", "countersign-")
	if err != nil {
		return "", nil, err
	}
	release = func() { _ = os.RemoveAll(parent) }
	name = filepath.Join(parent, "pg")
	if err := os.Symlink(dir, name); err != nil {
		release()
		return "", nil, err
	}
	return name, release, nil
}
