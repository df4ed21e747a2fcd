//go:build amd64 || arm64

package sandbox

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

const (
	// launcherName is the os.Args[0] that makes this program a launcher. The limits and the command follow it.
	launcherName = "countersign-sandbox"
	// reportFD is where the launcher says why it could not become the program: the first of exec.Cmd.ExtraFiles.
	reportFD = 3
	// maxWrittenFileSize keeps a program from filling the disk with one file.
	maxWrittenFileSize = 1 << 30
)

func init() {
	if len(os.Args) < 3 || os.Args[0] != launcherName {
		return
	}
	// Limits are set on a thread, and it must be that thread which becomes the program.
	runtime.LockOSThread()
	unix.CloseOnExec(reportFD)
	err := launch(os.Args[1], os.Args[2:])
	_, _ = unix.Write(reportFD, []byte(err.Error()))
	os.Exit(1)
}

// Check says why programs cannot be confined here.
func Check() error {
	_, err := landlockVersion()
	return err
}

func runConfined(cmd *exec.Cmd, limits Limits) error {
	encoded, err := json.Marshal(limits)
	if err != nil {
		return fmt.Errorf("encode limits: %w", err)
	}
	reports, reportWriter, err := os.Pipe()
	if err != nil {
		return fmt.Errorf("create report pipe: %w", err)
	}
	defer func() { _ = reports.Close() }()

	cmd.Args = append([]string{launcherName, string(encoded)}, cmd.Args...)
	cmd.Path = "/proc/self/exe"
	cmd.ExtraFiles = []*os.File{reportWriter}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Pdeathsig: syscall.SIGKILL}

	// Linux kills the program when the thread that started it ends.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	err = cmd.Start()
	_ = reportWriter.Close()
	if err != nil {
		return fmt.Errorf("start the launcher: %w", err)
	}

	report, _ := io.ReadAll(reports) // The pipe ends when the program starts, or the launcher is gone.
	killGroupOnExit(cmd.Process.Pid)
	err = cmd.Wait()
	if len(report) > 0 {
		return errors.New("confine the program: " + string(report))
	}
	return err
}

// killGroupOnExit waits for a process without collecting it, so that its id cannot yet be another's.
func killGroupOnExit(leader int) {
	var info unix.Siginfo
	for errors.Is(unix.Waitid(unix.P_PID, leader, &info, unix.WEXITED|unix.WNOWAIT, nil), unix.EINTR) {
		// A signal to the server has only interrupted the wait.
	}
	_ = unix.Kill(-leader, unix.SIGKILL)
}

// launch returns only if it fails.
func launch(encodedLimits string, command []string) error {
	var limits Limits
	if err := json.Unmarshal([]byte(encodedLimits), &limits); err != nil {
		return fmt.Errorf("decode limits: %w", err)
	}

	// A signal to the whole service must not pass for input that crashed the program.
	signal.Ignore(syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP)
	// Both fail only where the server has already given up more.
	_ = os.WriteFile("/proc/self/oom_score_adj", []byte("1000"), 0)
	_ = unix.Setpriority(unix.PRIO_PROCESS, 0, limits.Niceness)

	if err := unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0); err != nil {
		return fmt.Errorf("give up new privileges: %w", err)
	}
	if err := restrictFiles(command[0], limits); err != nil {
		return err
	}
	var noCapabilities [2]unix.CapUserData
	if err := unix.Capset(&unix.CapUserHeader{Version: unix.LINUX_CAPABILITY_VERSION_3}, &noCapabilities[0]); err != nil {
		return fmt.Errorf("give up capabilities: %w", err)
	}
	if err := restrictSystemCalls(); err != nil {
		return err
	}
	return become(command, limits)
}

// become allocates nothing once the limits are set, since this process may already have mapped more than they allow.
func become(command []string, limits Limits) error {
	args, err := syscall.SlicePtrFromStrings(command)
	if err != nil {
		return fmt.Errorf("encode arguments: %w", err)
	}
	environment, err := syscall.SlicePtrFromStrings(os.Environ())
	if err != nil {
		return fmt.Errorf("encode environment: %w", err)
	}

	for _, limit := range [...]resourceLimit{
		{unix.RLIMIT_CORE, 0},
		{unix.RLIMIT_CPU, uint64(limits.CPUTime.Seconds())},
		{unix.RLIMIT_FSIZE, maxWrittenFileSize},
		{unix.RLIMIT_DATA, limits.MaxMemory},
	} {
		if err := limit.apply(); err != nil {
			return fmt.Errorf("set resource limit: %w", err)
		}
	}
	_, _, errno := unix.RawSyscall(unix.SYS_EXECVE,
		uintptr(unsafe.Pointer(args[0])), uintptr(unsafe.Pointer(&args[0])), uintptr(unsafe.Pointer(&environment[0])))
	return fmt.Errorf("run %s: %w", command[0], errno)
}

type resourceLimit struct {
	resource int
	most     uint64
}

// apply keeps a limit that is lower already.
func (l resourceLimit) apply() error {
	var present unix.Rlimit
	if err := unix.Getrlimit(l.resource, &present); err != nil {
		return err
	}
	most := min(l.most, present.Max)
	return unix.Setrlimit(l.resource, &unix.Rlimit{Cur: most, Max: most})
}
