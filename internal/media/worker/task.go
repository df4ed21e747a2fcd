package worker

import "os"

// Handler is the code of a task. It runs in the worker, on one file at a time. Request says what to do with a file,
// and Part is a piece of the result. Both cross a pipe, so encoding/gob must be able to encode them.
type Handler[Request, Part any] interface {
	// Prepare does the setup that does not depend on the file, such as compiling a decoder. Its time does not count
	// against Limits.Timeout. If it fails, the worker ends and Runner.Run returns an error.
	Prepare(request Request) error

	// Handle reads the file and calls emit with each part of the result. Whatever goes wrong here, even a panic, is
	// the file's fault. The text of the error becomes the problem that Runner.Run returns, and may be logged, so it
	// must quote nothing from the file.
	Handle(request Request, file []byte, emit func(Part)) error
}

// Task is a registered Handler.
type Task[Request, Part any] struct {
	name string
}

// Register names a task, and must be called from an init function. The name must be unique in the program.
//
// In a process that was started as this task's worker, Register does not return: it serves files until the server
// goes away, and then exits. So main never runs there.
func Register[Request, Part any](name string, handler Handler[Request, Part]) *Task[Request, Part] {
	if registered[name] {
		panic("worker: the task " + name + " is registered twice")
	}
	registered[name] = true

	if len(os.Args) == 1 && os.Args[0] == processName(name) {
		serveAndExit(handler)
	}
	return &Task[Request, Part]{name: name}
}

// registered needs no lock, since init functions run one at a time.
var registered = map[string]bool{}

// processName is the os.Args[0] that makes this program a task's worker.
func processName(task string) string { return "countersign-" + task + "-worker" }
