package worker

import (
	"bufio"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
)

// serveAndExit is the worker's main. A panic ends the process, which the server expects.
func serveAndExit[Request, Part any](handler Handler[Request, Part]) {
	// A signal to the whole service must not pass for a file that crashed its decoder.
	signal.Ignore(syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP)
	raiseOOMScore()

	if err := serve(handler, os.Stdin, os.NewFile(replyFD, "replies")); err != nil {
		os.Exit(1)
	}
	os.Exit(0)
}

// serve handles one file after another, until in ends.
func serve[Request, Part any](handler Handler[Request, Part], in io.Reader, out io.Writer) error {
	// From a bufio.Reader, gob reads no further than it must, so the file's bytes can follow a header.
	input := bufio.NewReader(in)
	headers := gob.NewDecoder(input)
	replies := gob.NewEncoder(out)

	for {
		var h header[Request]
		err := headers.Decode(&h)
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return fmt.Errorf("read header: %w", err)
		}

		if err := serveFile(handler, h, input, replies); err != nil {
			return err
		}
		// The next file must not be charged for this one's memory.
		debug.FreeOSMemory()
	}
}

func serveFile[Request, Part any](
	handler Handler[Request, Part], h header[Request], input io.Reader, replies *gob.Encoder,
) error {
	file := make([]byte, h.FileSize)
	if _, err := io.ReadFull(input, file); err != nil {
		return fmt.Errorf("read file: %w", err)
	}
	if err := handler.Prepare(h.Request); err != nil {
		return fmt.Errorf("prepare: %w", err)
	}
	if err := replies.Encode(reply[Part]{}); err != nil {
		return fmt.Errorf("send first reply: %w", err)
	}

	// If the pipe is broken, the last reply fails too.
	emit := func(part Part) { _ = replies.Encode(reply[Part]{Part: part}) }
	last := reply[Part]{IsLast: true}
	if err := handler.Handle(h.Request, file, emit); err != nil {
		last.Problem = err.Error()
	}

	if err := replies.Encode(last); err != nil {
		return fmt.Errorf("send last reply: %w", err)
	}
	return nil
}
