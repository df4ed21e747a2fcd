package worker

import (
	"fmt"
	"os"
	"syscall"
)

// executablePath is the running code, even if an upgrade has replaced its file.
func executablePath() (string, error) { return "/proc/self/exe", nil }

// processAttributes has the kernel kill the worker if the server dies.
func processAttributes() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
}

// residentBytes returns 0 for a process that is gone.
func residentBytes(pid int) int64 {
	text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/statm", pid))
	var mapped, resident int64
	_, _ = fmt.Sscan(string(text), &mapped, &resident)
	return resident * int64(os.Getpagesize())
}

// raiseOOMScore makes this process the kernel's first choice when memory runs out.
func raiseOOMScore() { _ = os.WriteFile("/proc/self/oom_score_adj", []byte("1000"), 0) }
