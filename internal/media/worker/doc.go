// Package worker runs code that reads users' files in a confined child process.
//
// Anyone who can upload chooses what a decoder reads, and a decoder can loop,
// crash or take gigabytes. A goroutine can be neither stopped nor limited, so
// such code runs in a worker: a second copy of this program.
//
// The worker gets an empty environment and one file at a time through a pipe.
// It sends each part of its result as soon as it has it, so the parts made
// before a hang or a crash are kept. It is killed when a file takes too long or,
// on Linux, too much memory, and after a time without work, which gives all of
// its memory back.
//
// # Adding a task
//
// A package implements [Handler], and registers it by name from its init function:
//
//	var task *worker.Task[request, page]
//
//	func init() { task = worker.Register("ocr", &handler{}) }
//
// It then calls [NewRunner] once, and [Runner.Run] for each file. Each Runner has
// a process of its own, so a slow task does not hold up another. Programs and
// tests need no further wiring.
package worker
