package localpg

import (
	"fmt"
	"os"
	"os/exec"
	"syscall"
)

const installCommand = "sudo apt-get install postgresql%s"

// versionSuffix joins a major version to the package's name.
const versionSuffix = "-%d"

// childPath is how a child that runs under account names the cluster folder.
func childPath(dir string, account *syscall.Credential) string {
	if account == nil {
		return dir
	}
	return "/proc/self/fd/3"
}

// startWithDeathSignal starts cmd so that it is interrupted when the calling thread ends.
func startWithDeathSignal(cmd *exec.Cmd) (cleanup func(), err error) {
	cmd.SysProcAttr.Pdeathsig = syscall.SIGINT
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	return func() {}, nil
}

// shortName names dir by a descriptor, which leaves nothing to clean up after a crash.
func shortName(dir string) (name string, release func(), err error) {
	fd, err := syscall.Open(dir, syscall.O_RDONLY|syscall.O_DIRECTORY|syscall.O_CLOEXEC, 0)
	if err != nil {
		return "", nil, fmt.Errorf("open %s: %w", dir, err)
	}
	return fmt.Sprintf("/proc/%d/fd/%d", os.Getpid(), fd), func() { _ = syscall.Close(fd) }, nil
}
