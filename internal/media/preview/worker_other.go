//go:build !linux

package preview

import (
	"os"
	"syscall"
)

func ownProgram() (string, error) { return os.Executable() }

// workerAttributes cannot tie the worker to us here. It exits when it finds its pipes closed.
func workerAttributes() *syscall.SysProcAttr { return nil }

// residentBytes is not known here, so only the limits on pixels and on pdfium apply.
func residentBytes(int) int64 { return 0 }

func giveWay() {}
