//go:build !linux || !(amd64 || arm64)

package sandbox

import (
	"errors"
	"os/exec"
)

// Check says why programs cannot be confined here.
func Check() error { return errors.New("programs can be confined only on Linux, on amd64 or arm64") }

func runConfined(*exec.Cmd, Limits) error { return Check() }
