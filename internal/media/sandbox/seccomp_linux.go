//go:build amd64 || arm64

package sandbox

import (
	"fmt"
	"runtime"
	"unsafe"

	"golang.org/x/sys/unix"
)

// Offsets in the kernel's description of a system call.
const (
	callNumberOffset    = 0
	architectureOffset  = 4
	firstArgumentOffset = 16
)

// firstForeignCall starts the numbers of amd64's second set of system calls.
const firstForeignCall = 0x40000000

const (
	allowCall  = unix.SECCOMP_RET_ALLOW
	refuseCall = unix.SECCOMP_RET_ERRNO | uint32(unix.EPERM)
	// skipCall does nothing, and reports success.
	skipCall = unix.SECCOMP_RET_ERRNO
)

var architectures = map[string]uint32{"amd64": unix.AUDIT_ARCH_X86_64, "arm64": unix.AUDIT_ARCH_AARCH64}

var refusedCalls = []uint32{
	// These would reach another socket, such as the private PostgreSQL's.
	unix.SYS_CONNECT, unix.SYS_SENDTO, unix.SYS_SENDMSG, unix.SYS_SENDMMSG, unix.SYS_IO_URING_SETUP,
	// These would leave the group that is killed.
	unix.SYS_SETSID, unix.SYS_SETPGID,
	// These reach what processes of one user share, or files that an older Landlock does not guard.
	unix.SYS_SHMAT, unix.SYS_KEYCTL, unix.SYS_TRUNCATE, unix.SYS_UNSHARE,
}

// LibreOffice does not start unless it can listen in /tmp for a second copy of itself. None ever calls.
var skippedCalls = []uint32{unix.SYS_BIND, unix.SYS_LISTEN}

// restrictSystemCalls holds for this thread and all that it starts.
func restrictSystemCalls() error {
	filter := systemCallFilter()
	program := unix.SockFprog{Len: uint16(len(filter)), Filter: &filter[0]}
	_, _, errno := unix.Syscall(unix.SYS_PRCTL,
		unix.PR_SET_SECCOMP, unix.SECCOMP_MODE_FILTER, uintptr(unsafe.Pointer(&program)))
	if errno != 0 {
		return fmt.Errorf("filter system calls: %w", errno)
	}
	return nil
}

func systemCallFilter() bpfProgram {
	var p bpfProgram
	p.load(architectureOffset)
	p.returnUnless(unix.BPF_JEQ, architectures[runtime.GOARCH], refuseCall)

	p.load(callNumberOffset)
	p.returnIf(unix.BPF_JGE, firstForeignCall, refuseCall)
	for _, call := range refusedCalls {
		p.returnIf(unix.BPF_JEQ, call, refuseCall)
	}
	for _, call := range skippedCalls {
		p.returnIf(unix.BPF_JEQ, call, skipCall)
	}
	p.returnUnless(unix.BPF_JEQ, unix.SYS_SOCKET, allowCall)

	p.load(firstArgumentOffset)
	p.returnIf(unix.BPF_JEQ, unix.AF_UNIX, allowCall)
	p.returnAlways(refuseCall)
	return p
}

// bpfProgram compares the value that it loaded last.
type bpfProgram []unix.SockFilter

func (p *bpfProgram) load(offset uint32) {
	*p = append(*p, unix.SockFilter{Code: unix.BPF_LD | unix.BPF_W | unix.BPF_ABS, K: offset})
}

func (p *bpfProgram) returnIf(comparison uint16, value, verdict uint32) {
	*p = append(*p, unix.SockFilter{Code: unix.BPF_JMP | comparison | unix.BPF_K, K: value, Jf: 1})
	p.returnAlways(verdict)
}

func (p *bpfProgram) returnUnless(comparison uint16, value, verdict uint32) {
	*p = append(*p, unix.SockFilter{Code: unix.BPF_JMP | comparison | unix.BPF_K, K: value, Jt: 1})
	p.returnAlways(verdict)
}

func (p *bpfProgram) returnAlways(verdict uint32) {
	*p = append(*p, unix.SockFilter{Code: unix.BPF_RET | unix.BPF_K, K: verdict})
}
