//go:build !linux

package worker

import (
	"os"
	"syscall"
)

func executablePath() (string, error) { return os.Executable() }

// processAttributes cannot tie the worker to us here. It exits when it finds its pipes closed.
func processAttributes() *syscall.SysProcAttr { return nil }

// residentBytes is not known here, so only the limits that a task sets for itself apply.
func residentBytes(int) int64 { return 0 }

func raiseOOMScore() {}

func lowerPriority(int) {}
