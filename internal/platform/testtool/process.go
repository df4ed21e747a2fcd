package testtool

import (
	"fmt"
	"net"
	"os/exec"
	"time"
)

// Tied is a command that is killed when its standard input closes, so that it cannot outlive a test, however that ends.
func Tied(program string, args ...string) *exec.Cmd {
	const untilStdinCloses = `"$@" & read -r _; kill -KILL $!; wait`
	return exec.Command("/bin/sh", append([]string{"-c", untilStdinCloses, "sh", program}, args...)...)
}

// WaitUntilListening waits for a server that the test has started.
func WaitUntilListening(address string, timeout time.Duration) error {
	for deadline := time.Now().Add(timeout); ; time.Sleep(10 * time.Millisecond) {
		conn, err := net.Dial("tcp", address)
		if err == nil {
			return conn.Close()
		}
		if time.Now().After(deadline) {
			return fmt.Errorf("the server did not start: %w", err)
		}
	}
}
