package sandbox

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// With "dial", a network and an address, the test binary is a program that says whether it could connect.
func TestMain(m *testing.M) {
	if len(os.Args) == 4 && os.Args[1] == "dial" {
		_, err := net.Dial(os.Args[2], os.Args[3])
		fmt.Print(err == nil)
		return
	}
	m.Run()
}

// The race detector maps far more than it uses.
var testLimits = Limits{CPUTime: time.Minute, MaxMemory: 1 << 46}

func shell(t *testing.T, dir, script string) Command {
	t.Helper()
	program, err := Find("sh")
	if err != nil {
		t.Fatal(err)
	}
	limits := testLimits
	limits.Writable = dir
	return Command{Program: program, Args: []string{"-c", script}, Env: []string{"PATH=/usr/bin:/bin"}, Limits: limits}
}

func outputOf(t *testing.T, c Command) (string, error) {
	var output strings.Builder
	c.Stdout = &output
	err := c.Run(t.Context())
	return strings.TrimSpace(output.String()), err
}

func TestAProgramHasItsFolderAndNothingElse(t *testing.T) {
	own := t.TempDir()
	outside := filepath.Join(t.TempDir(), "minutes")
	if err := os.WriteFile(outside, []byte("private"), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("SETTING", "private")

	command := shell(t, own, "cd "+own+" && echo kept$SETTING >note && cat note && nice")
	command.Limits.Niceness = 19
	if got, err := outputOf(t, command); got != "kept\n19" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	for _, script := range []string{"cat %s", "echo >%s", "rm %s", "echo >%s.new", "ls $(dirname %s)"} {
		got, err := outputOf(t, shell(t, own, fmt.Sprintf(script, outside)))
		if got != "" || !errors.Is(err, ErrFailed) {
			t.Errorf("%s: got %q, %v", script, got, err)
		}
	}
}

func TestAProgramConnectsToNothing(t *testing.T) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	for network, address := range map[string]string{"tcp": "127.0.0.1:0", "unix": filepath.Join(dir, "s")} {
		listener, err := net.Listen(network, address)
		if err != nil {
			t.Fatal(err)
		}
		defer listener.Close()

		command := Command{Program: self, Args: []string{"dial", network, listener.Addr().String()}, Limits: testLimits}
		command.Limits.Writable = dir
		if got, err := outputOf(t, command); got != "false" || err != nil {
			t.Errorf("%s: connected is %q, %v", network, got, err)
		}
	}
}

// cancelOnWrite ends a context once the program has said something.
type cancelOnWrite struct {
	text   strings.Builder
	cancel context.CancelFunc
}

func (w *cancelOnWrite) Write(data []byte) (int, error) {
	defer w.cancel()
	return w.text.Write(data)
}

func TestADeadlineEndsAllThatAProgramHasStarted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	output := &cancelOnWrite{cancel: cancel}
	command := shell(t, "", "sleep 600 & echo $!; wait")
	command.Stdout = output
	if err := command.Run(ctx); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}

	// A process that has ended has no command line, even before it is collected.
	path := "/proc/" + strings.TrimSpace(output.text.String()) + "/cmdline"
	for range 1000 {
		if line, _ := os.ReadFile(path); len(line) == 0 {
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	t.Error("the program's child lives on")
}

func TestAProgramThatCannotStartIsNotTheInputsFault(t *testing.T) {
	err := Command{Program: filepath.Join(t.TempDir(), "gone"), Limits: testLimits}.Run(t.Context())
	if err == nil || errors.Is(err, ErrFailed) || !strings.Contains(err.Error(), "no such file") {
		t.Errorf("got %v", err)
	}
}
