package worker

import (
	"fmt"
	"os"
	"syscall"
)

// executablePath is the running code, even if an upgrade has replaced its file.
func executablePath() (string, error) { return "/proc/self/exe", nil }

// processAttributes has the kernel kill the worker if the server dies. Its group is for lowerPriority.
func processAttributes() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL, Setpgid: true}
}

// lowerPriority goes by the worker's group, since Linux keeps a priority for each thread.
func lowerPriority(pid int) {
	const lowest = 19
	_ = syscall.Setpriority(syscall.PRIO_PGRP, pid, lowest) // A worker that is gone needs none.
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
