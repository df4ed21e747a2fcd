package worker

// The server and the worker speak gob over two pipes. For each file:
//
//  1. The server writes a header to the worker's standard input, followed by the file's bytes.
//  2. The worker sends an empty reply. Whatever goes wrong from then on is the file's fault.
//  3. The worker sends a reply for each part of the result.
//  4. The worker sends a reply with IsLast set.

// replyFD is the worker's descriptor for replies: the first of exec.Cmd.ExtraFiles.
const replyFD = 3

type header[Request any] struct {
	Request  Request
	FileSize int64
}

type reply[Part any] struct {
	Part   Part
	IsLast bool
	// Problem is the text of the handler's error, in the last reply.
	Problem string
}
